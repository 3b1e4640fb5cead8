import type { TextRange } from '../../core/types';
import type { Edit } from './types';

function isInOrder(ranges: readonly TextRange[]): boolean {
  for (let i = 1; i < ranges.length; i++) if (ranges[i - 1].end > ranges[i].start) return false;
  return true;
}

/** Puts ranges in the order of the text, in place. Insertions at one offset keep their order. */
export function inOrder<T extends TextRange>(ranges: T[]): T[] {
  return isInOrder(ranges) ? ranges : ranges.sort((p, q) => p.start - q.start || p.end - q.end);
}

/** The text, or a range of it, after edits that do not overlap. */
export function applyEditsToText(text: string, edits: readonly Edit[], range?: TextRange): string {
  let result = '';
  let copied = range?.start ?? 0;
  for (const edit of isInOrder(edits) ? edits : inOrder([...edits])) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied, range?.end);
}

const gainOf = ({ start, end, text }: Edit): number => text.length - (end - start);

/** Where a range is after edits that are in order. It takes in what they put in its place, or at its ends. */
export function rangeAfter(edits: readonly Edit[], range: TextRange): TextRange {
  let { start, end } = range;
  for (const edit of edits) {
    if (edit.start > range.end) break;
    const gain = gainOf(edit);
    if (edit.start < range.start) start += edit.end <= range.start ? gain : edit.start - range.start;
    end += gain + Math.max(0, edit.end - range.end);
  }
  return { start, end };
}

/** As `rangeAfter`, for many ranges. It is quickest for ranges in order. */
export function rangeMapper(edits: readonly Edit[]): (range: TextRange) => TextRange {
  let [first, gain] = [0, 0];
  return (range) => {
    while (first > 0 && edits[first - 1].end >= range.start) gain -= gainOf(edits[--first]);
    while (first < edits.length && edits[first].end < range.start) gain += gainOf(edits[first++]);
    let last = first;
    while (last < edits.length && edits[last].start <= range.end) last++;
    const { start, end } = rangeAfter(edits.slice(first, last), range);
    return { start: start + gain, end: end + gain };
  };
}

/** Whether a selection overlaps something, or a cursor touches it. */
export function reaches({ start, end }: TextRange, found: TextRange): boolean {
  return start === end ? found.start <= end && found.end >= start : found.start < end && found.end > start;
}

export const replacement = ({ start, end }: TextRange, text: string): Edit => ({ start, end, text });

export const insertion = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
