import type { TextRange } from '../core/types';
import type { Edit } from './types';

/** Puts ranges in the order of the text, in place. Insertions at one offset keep their order. */
export function inOrder<T extends TextRange>(ranges: T[]): T[] {
  const sorted = ranges.every((range, i) => i === 0 || ranges[i - 1].end <= range.start);
  return sorted ? ranges : ranges.sort((p, q) => p.start - q.start || p.end - q.end);
}

/** The text, or a range of it, after edits that do not overlap. */
export function applyEditsToText(text: string, edits: readonly Edit[], range?: TextRange): string {
  let result = '';
  let copied = range?.start ?? 0;
  for (const edit of inOrder([...edits])) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied, range?.end);
}
