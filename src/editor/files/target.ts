import type { ExtensionContext } from 'vscode';
import { GeodesyError } from '../../core/errors';
import { findNotation } from '../../core/notation/registry';
import type { TextRange } from '../../core/types';
import { writePosition } from '../../documents/position';
import type { Scan } from '../../documents/scan';
import type { FoundPosition, Target } from '../../documents/types';
import { pickTarget } from '../convert/pick-target';
import { formatSettings } from '../settings';

/** The first position of a document, or of some ranges in it. */
export function firstPosition(scan: Scan, ranges?: readonly TextRange[]): FoundPosition | undefined {
  const [first] = ranges ? ranges.flatMap((range) => scan.positionsIn(range)) : scan.positions();
  return first;
}

/** What `sample` would become. Formats other than text and tables hold only plain numbers in one system. */
function previewIn({ format }: Scan, sample: FoundPosition, target: Target): string {
  if (format === 'text' || format === 'csv') return writePosition(sample, target, formatSettings());
  if (target.kind === 'crs') return writePosition(sample, target, { ...formatSettings(), order: 'lonLat' });
  if (target.kind === 'notation' && target.notation === 'dd') return writePosition(sample, target, { order: 'lonLat' });
  throw new GeodesyError('unsupported', `This format cannot hold ${nameOf(target)}.`);
}

/** Asks what to convert a document, or some ranges in it, to. */
export async function askTarget(
  context: ExtensionContext,
  title: string,
  scan: Scan,
  ranges?: readonly TextRange[],
): Promise<Target | undefined> {
  const sample = firstPosition(scan, ranges);
  if (!sample) throw new GeodesyError('invalid-argument', 'No coordinates were found to convert.');
  return (await pickTarget(context, { title, sample, preview: (target) => previewIn(scan, sample, target) }))?.target;
}

export function nameOf(target: Target): string {
  if (target.kind === 'crs') return target.crs.name;
  if (target.kind === 'latitude') return `${target.inverse ? 'geodetic' : target.latitude} latitude`;
  return findNotation(target.notation)?.name ?? target.notation;
}
