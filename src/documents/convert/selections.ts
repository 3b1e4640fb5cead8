/** The positions that a user means by a cursor or a selection, and their conversion. */
import { attempt, GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { inOrder } from '../model/edits';
import type { Scan } from '../drivers/scan';
import { isInside, shifted } from '../model/ranges';
import { readSelection } from '../prose/read-selection';
import { valueRangesOf } from '../model/position';
import type { FoundPosition, Problem, Rewrite, ScanOptions, Target, Task } from '../model/types';
import { convertDocument, type DocumentOptions } from './document';

export interface Selected {
  /** Those that the scan knows, with what their keys, call or format says about them. */
  readonly found: FoundPosition[];
  /** Those that count only because they were selected, such as `12.33 56.77`. */
  readonly userSelected: FoundPosition[];
  readonly problems: Problem[];
}

/** Longer than any one position. */
const LONGEST_READING = 2000;
const NO_POSITION = 'There is no coordinate at the cursor. Select the text to have it read as one.';

function readGenerously(text: string, range: TextRange, options: ScanOptions): FoundPosition | Problem {
  const position = attempt(() => readSelection(text.slice(range.start, range.end), options));
  if (position instanceof GeodesyError) return { ...range, kind: 'unreadable', message: position.message };
  const fields = position.fields && {
    x: shifted(position.fields.x, range.start),
    y: shifted(position.fields.y, range.start),
    z: position.fields.z && shifted(position.fields.z, range.start),
  };
  return { ...shifted(position, range.start), fields };
}

function linesIn(text: string, range: TextRange): TextRange[] {
  return [...text.slice(range.start, range.end).matchAll(/\S(?:[^\r\n]*\S)?/g)].map(({ 0: line, index }) => ({
    start: range.start + index,
    end: range.start + index + line.length,
  }));
}

const isProblem = (reading: FoundPosition | Problem): reading is Problem => 'message' in reading;

function hasOtherDigits(text: string, range: TextRange, position: FoundPosition): boolean {
  return /\d/.test(text.slice(range.start, position.start) + text.slice(position.end, range.end));
}

/** The lines that none of `found` touches. Both lists are in order. */
function untouched(lines: readonly TextRange[], found: readonly FoundPosition[]): TextRange[] {
  let next = 0;
  return lines.filter(({ start, end }) => {
    while (next < found.length && found[next].end <= start) next++;
    return next === found.length || found[next].start >= end;
  });
}

function readRange(scan: Scan, range: TextRange, options: ScanOptions): Selected {
  const { text } = scan;
  const near = scan.positionsIn(range);
  const lines = linesIn(text, range);
  if (!lines.length) {
    const problems: Problem[] = near.length ? [] : [{ ...range, kind: 'unreadable', message: NO_POSITION }];
    return { found: near.slice(-1), userSelected: [], problems };
  }
  const found = near.filter((position) => valueRangesOf(position).every((value) => isInside(value, range)));
  const isSettled =
    found.length > 1 || (found.length === 1 && (!scan.format.isUnstructured || !hasOtherDigits(text, range, found[0])));
  const readings = untouched(lines, found).map((line) => readGenerously(text, line, options));
  const userSelected = readings.filter((reading): reading is FoundPosition => !isProblem(reading));
  const problems = readings.filter(isProblem);
  if (readings.length && !problems.length) return { found, userSelected, problems };

  const whole = { start: lines[0].start, end: lines[lines.length - 1].end };
  const canBeOne = !isSettled && !userSelected.length && whole.end - whole.start <= LONGEST_READING;
  const asOne = canBeOne ? readGenerously(text, whole, options) : undefined;
  if (asOne && !isProblem(asOne)) return { found: [], userSelected: [asOne], problems: [] };
  // Among detected positions, the other lines are prose or syntax rather than failures.
  return found.length ? { found, userSelected: [], problems: [] } : { found, userSelected, problems };
}

/** Reads cursors and selections. `options` are those that made the scan. Two cursors in one position count once. */
export function readRanges(scan: Scan, ranges: readonly TextRange[], options: ScanOptions): Selected {
  const parts = ranges.map((range) => readRange(scan, range, options));
  const byStart = new Map(parts.flatMap(({ found }) => found).map((position) => [position.start, position]));
  return {
    found: [...byStart.values()],
    userSelected: parts.flatMap(({ userSelected }) => userSelected),
    problems: parts.flatMap(({ problems }) => problems),
  };
}

/** Every selected position, in the order of the text. */
export function selectedPositionsOf({ found, userSelected }: Selected): FoundPosition[] {
  return inOrder([...found, ...userSelected]);
}

export function* convertSelected(
  scan: Scan,
  selected: Selected,
  target: Target,
  options: DocumentOptions,
): Task<Rewrite> {
  const ranges = inOrder(selected.found.filter((position) => scan.isInStructure(position)));
  const inStructure = new Set(ranges);
  const loosePositions = selectedPositionsOf(selected).filter((position) => !inStructure.has(position));
  const rewrite = yield* convertDocument(scan, { kind: 'convert', target }, { ...options, ranges, loosePositions });
  const problems = [...selected.problems, ...rewrite.problems];
  return { ...rewrite, problems, failed: problems.length };
}
