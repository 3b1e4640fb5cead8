/** Finds out, before anything is written, whether heights can reach the target's vertical system. */
import { withoutHeights } from '../../core/crs/heights';
import { unlessRefused } from '../../core/errors';
import { BUT_FOR_ITS_UNIT } from '../../core/operations/notes';
import type { Assumption } from '../../core/types';
import type { Batch } from '../contents/format';
import { readValues } from '../contents/read';
import { Coordinate } from '../model/coordinate';
import { targetHasHeights } from '../model/target';
import type { Change, ColumnRequest } from '../model/types';
import type { Converter } from './converter';

/** How many coordinates are tried, at most. */
const SAMPLE = 256;

export function horizontalTarget<T extends ColumnRequest>(target: T): T {
  return target.kind === 'crs' && targetHasHeights(target) ? { ...target, crs: withoutHeights(target.crs) } : target;
}

export function horizontalChange(change: Change): Change {
  if (change.kind === 'add') return { ...change, columns: change.columns.map(horizontalTarget) };
  return change.kind === 'convert' ? { ...change, target: horizontalTarget(change.target) } : change;
}

/**
 * The notes that say why no height of a batch can be converted, as when a geoid grid is missing. Undefined if one can,
 * which the first that is tried usually shows, or if there are none. `selected` marks the coordinates to try.
 */
export function whyHeightsStay(batch: Batch, selected: Uint8Array, converter: Converter): Assumption[] | undefined {
  const [coordinate, step] = [new Coordinate(), Math.ceil(selected.length / SAMPLE)];
  let reasons: Assumption[] | undefined;
  for (let i = selected.indexOf(1); i >= 0; i = selected.indexOf(1, i + step)) {
    batch.coordinates.get(i, coordinate);
    const result = unlessRefused(() => converter.convertOne(coordinate, readValues(batch, coordinate)));
    if (!result || Number.isNaN(coordinate.z) || result.surface === 'ground') continue;
    if (!result.heightFault) return undefined;
    reasons ??= result.assumptions.filter(({ kind }) => kind === 'height').map(withUnitKept);
  }
  return reasons;
}

/** A transformer changes the unit of a height that it cannot convert, but a file keeps such heights as they are. */
function withUnitKept(reason: Assumption): Assumption {
  if (!reason.unconverted) return reason;
  const [message, short] = [reason.message, reason.short ?? reason.message].map((text) =>
    text.replace(BUT_FOR_ITS_UNIT, ''),
  );
  return { ...reason, message, short };
}
