import type { ExtensionContext } from 'vscode';
import { GeodesyError } from '../../core/errors';
import { findNotation } from '../../core/notation/registry';
import type { TextRange } from '../../core/types';
import type { Scan } from '../../documents/scan';
import type { FoundPosition, Target } from '../../documents/types';
import { pickTarget } from '../convert/pick-target';
import { targetOf } from '../convert/target';

/** The first position of a document, or of some ranges in it. */
export function firstPosition(scan: Scan, ranges?: readonly TextRange[]): FoundPosition | undefined {
  const [first] = ranges ? ranges.flatMap((range) => scan.positionsIn(range)) : scan.positions();
  return first;
}

/** The target that `to` names, or else the one that the user picks, with `sample` as each would write it. */
export async function chooseTarget(
  context: ExtensionContext,
  to: string | undefined,
  title: string,
  sample: FoundPosition | undefined,
): Promise<Target | undefined> {
  if (to !== undefined) return targetOf(to, sample);
  if (!sample) throw new GeodesyError('invalid-argument', 'No coordinates were found to convert.');
  return (await pickTarget(context, { title, sample }))?.target;
}

export function nameOf(target: Target): string {
  if (target.kind === 'crs') return target.crs.name;
  if (target.kind === 'latitude') return `${target.inverse ? 'geodetic' : target.latitude} latitude`;
  return findNotation(target.notation)?.name ?? target.notation;
}
