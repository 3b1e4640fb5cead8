/** The text that converting one position gives: in its document, or standing alone, as on the clipboard. */
import { GeodesyError } from '../../core/errors';
import type { FormatOptions } from '../../core/notation/types';
import type { ConverterOptions } from '../../documents/convert/converter';
import { losslessOptions } from '../../documents/convert/digits';
import { convertPosition } from '../../documents/convert/position';
import { convertSelected } from '../../documents/convert/selections';
import type { Scan } from '../../documents/drivers/scan';
import { applyEditsToText } from '../../documents/model/edits';
import { touches } from '../../documents/model/ranges';
import type { FoundPosition, Rewrite, Target, Task } from '../../documents/model/types';

/** A task pauses every few hundred positions, and a vertex is converted with all of its geometry. */
const MOST_PAUSES = 40;

/** With the digits that a conversion of its file would write, and with its height where that changes. */
export function textAlone(position: FoundPosition, target: Target, options: ConverterOptions): string {
  const result = convertPosition(position, target, { ...options, ...losslessOptions(position, target, options) });
  const hasHeight = result.zChanged && result.form === 'numbers' && result.crs.kind !== 'geocentric';
  return hasHeight ? [result.text(), result.value('z')].join(options.separator ?? ', ') : result.text();
}

function finishIfShort(task: Task<Rewrite>): Rewrite | undefined {
  for (let pauses = 0; pauses < MOST_PAUSES; pauses++) {
    const step = task.next();
    if (step.done) return step.value;
  }
  return undefined;
}

/**
 * What will stand in the place of a position, by making the conversion: in the format's order, with its separators and
 * quotes. `isUserSelected` is for one that counts only because it was selected. Refuses what cannot be written there.
 */
export function textInPlace(
  scan: Scan,
  position: FoundPosition,
  isUserSelected: boolean,
  target: Target,
  options: FormatOptions,
): string {
  const selected = {
    found: isUserSelected ? [] : [position],
    userSelected: isUserSelected ? [position] : [],
    problems: [],
  };
  const rewrite = finishIfShort(convertSelected(scan, selected, target, { ...options, isPreview: true }));
  if (!rewrite) {
    const result = convertPosition(position, target, { ...options, ...losslessOptions(position, target, options) });
    const values = [result.value('x'), result.value('y')];
    // A table's columns may be in either order.
    const { fields } = position;
    if (scan.columns && fields && fields.y.start < fields.x.start) values.reverse();
    return scan.driver.pair?.(values[0], values[1]) ?? result.text();
  }
  if (rewrite.converted === 0)
    throw new GeodesyError('unsupported', rewrite.problems[0]?.message ?? 'It cannot be converted here.');
  const values = [position, position.fields?.z ?? position];
  const own = { start: Math.min(...values.map(({ start }) => start)), end: Math.max(...values.map(({ end }) => end)) };
  const edits = rewrite.edits.filter((edit) => touches(edit, own));
  // A table keeps its values where the result goes into a new column.
  if (scan.columns && edits.length === 0 && rewrite.edits.some(({ start }) => start > own.end))
    return textAlone(position, target, options);
  const range = {
    start: Math.min(own.start, edits[0]?.start ?? Infinity),
    end: Math.max(own.end, edits.at(-1)?.end ?? 0),
  };
  return applyEditsToText(scan.text, edits, range).replace(/\s+/g, ' ');
}
