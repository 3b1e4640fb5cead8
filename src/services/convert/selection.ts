/** What the cursors and selections in a document hold, and its conversion to lines of text. */
import type { Crs } from '../../core/crs/model';
import { attempt, GeodesyError, unlessRefused } from '../../core/errors';
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption, TextRange } from '../../core/types';
import { convertPosition } from '../../documents/convert/position';
import { convertSelected, selectedPositionsOf, readRanges, type Selected } from '../../documents/convert/selections';
import type { Scan } from '../../documents/drivers/scan';
import type { FoundPosition, Rewrite, Target, Task } from '../../documents/model/types';
import { outcomeOf, type CommandOutcome } from './outcome';
import { textAlone } from './preview';

export interface SelectionScan {
  readonly scan: Scan;
  readonly ranges: readonly TextRange[];
  readonly selected: Selected;
  /** All the positions of `selected`, in the order of the text. */
  readonly positions: readonly FoundPosition[];
}

/** Such as `465403, 5247151`. */
const TWO_NUMBERS = /^\W*\d[\d.]*\W+\d[\d.]*\W*$/;
const THREE_NUMBERS = /^\W*\d[\d.]*(?:[^\w.]+\d[\d.]*){2}\W*$/;

/** A bare selection in a file of any format is in the system that the rest of the file is in. */
export function scanSelections(scan: Scan, ranges: readonly TextRange[]): SelectionScan {
  const crs = scan.options.crs ?? (scan.format.isUnstructured ? undefined : scan.crs);
  const selected = readRanges(scan, ranges, { ...scan.options, crs });
  return { scan, ranges, selected, positions: selectedPositionsOf(selected) };
}

/** Refuses selections that hold no position, with the reason. */
export function firstSelected({ positions, selected }: SelectionScan): FoundPosition {
  if (positions.length === 0) throw new GeodesyError('syntax', selected.problems[0].message);
  return positions[0];
}

/** Whether nothing could be read, and the first selection has the look of an x and a y. */
export const isGridPair = (selections: SelectionScan): boolean => isUnread(selections, TWO_NUMBERS);
/** The same for three numbers, as of a local frame. */
export const isTriple = (selections: SelectionScan): boolean => isUnread(selections, THREE_NUMBERS);

function isUnread({ selected, positions, scan }: SelectionScan, look: RegExp): boolean {
  const [problem] = selected.problems;
  return !positions.length && look.test(scan.text.slice(problem.start, problem.end).slice(0, 100));
}

/** Whether one of the positions counts only because the user selected it, as `12.33 56.77` does. */
export function isUserSelected({ selected }: SelectionScan, position: FoundPosition): boolean {
  return !selected.found.includes(position);
}

/** Two numbers that cannot be a latitude and a longitude are x and y in the projection that the user has set. */
export function assumedProjection(
  selections: SelectionScan,
  projection: () => Crs | undefined,
): { crs: Crs; note: Assumption } | undefined {
  const crs = isGridPair(selections) ? unlessRefused(projection) : undefined;
  if (crs?.kind !== 'projected') return undefined;
  return { crs, note: { kind: 'source-crs', message: `Read as x and y in the active projection, ${crs.name}.` } };
}

/** Converts the selected positions where they stand. */
export function convertInPlace(
  { scan, selected }: SelectionScan,
  target: Target,
  format: FormatOptions,
): Task<Rewrite> {
  return convertSelected(scan, selected, target, { ...format, merge: true });
}

/** A line for each selected position that converts. The document is not changed. */
export function convertToLines(
  { scan, selected, positions }: SelectionScan,
  target: Target,
  options: FormatOptions,
): { lines: string[]; outcome: CommandOutcome } {
  const converting = { ...options, epoch: scan.options.epoch, heightReference: scan.options.heightReference };
  const lines: string[] = [];
  const problems = [...selected.problems];
  const assumptions: Assumption[] = [];
  for (const position of positions) {
    const text = attempt(() => textAlone(position, target, converting));
    if (text instanceof GeodesyError) {
      problems.push({ start: position.start, end: position.end, kind: 'unconvertible', message: text.message });
      continue;
    }
    lines.push(text);
    assumptions.push(...convertPosition(position, target, converting).assumptions);
  }
  return { lines, outcome: outcomeOf(scan.text, { converted: lines.length, problems, assumptions }) };
}
