/** How ranges of a text lie to each other. */
import type { TextRange } from '../../core/types';

export const isInside = (inner: TextRange, outer: TextRange): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

/** Whether two ranges overlap, or one ends where the other starts. */
export const touches = (p: TextRange, q: TextRange): boolean => p.start <= q.end && p.end >= q.start;

export function shifted<T extends TextRange>(one: T, by: number): T {
  return { ...one, start: one.start + by, end: one.end + by };
}
