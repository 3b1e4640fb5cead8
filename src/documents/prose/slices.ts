/** The positions that are written in plain text and code, or listed one a line. */
import type { TextRange } from '../../core/types';
import type { CoordinateList } from '../model/coordinate-list';
import { inOrder } from '../model/edits';
import type { Problem, ScanOptions } from '../model/types';
import type { TextPosition } from '../structure/match';
import { linesIn, LONGEST_LINE, readLine } from './lists';

export type Found = TextPosition | Problem;

/** A few milliseconds of searching. */
const SLICE = 1 << 13;

/** For a list: its lines that reach a range, and those of `written` that the lines do not cover. */
export function withLines(text: string, range: TextRange, options: ScanOptions, written: readonly Found[]): Found[] {
  const near = linesIn(text, { start: Math.max(0, range.start - LONGEST_LINE), end: range.end + 1 });
  const lines = [...near].flatMap((line) => readLine(text, line, options) ?? []);
  const read = lines.flatMap((line): Found[] => {
    const within = written.filter(({ start, end }) => start < line.end && end > line.start);
    // A line that fails as a whole may still hold several positions.
    if (!('source' in line)) return within.length > 0 ? [] : [line];
    // Only the search sees a datum or an order that the text names outside the line.
    const seen = within.find((one) => 'source' in one);
    if (seen?.syntax?.metadata?.datum ?? seen?.syntax?.orderFrom) return [];
    const doubts = seen?.assumptions.filter(({ kind, warning }) => kind === 'source-crs' && warning) ?? [];
    return [doubts.length > 0 ? { ...line, assumptions: [...line.assumptions, ...doubts] } : line];
  });
  const others = written.filter(({ start, end }) => !read.some((line) => start < line.end && end > line.start));
  return inOrder([...read.filter(({ end }) => end >= range.start), ...others]);
}

/** What starts in a range, a slice at a time, without the vertices of geometries. */
export function* slicesOf(
  range: TextRange,
  geometries: readonly CoordinateList[],
  read: (slice: TextRange) => Found[],
): Iterable<{ found: Found[]; end: number }> {
  for (let start = range.start; start < range.end; start += SLICE) {
    const end = Math.min(range.end, start + SLICE);
    const isInGeometry = geometries.some(
      (list) => list.recordOf(list.firstFrom(start) - 1) === list.recordOf(list.firstFrom(end)),
    );
    const isOwn = (one: Found): boolean =>
      one.start >= start && one.start < end && geometries.every((list) => list.indicesTouching(one).length === 0);
    yield { found: isInGeometry ? [] : read({ start, end }).filter(isOwn), end };
  }
}
