import type { TextRange } from '../../../core/types';
import { finish } from '../../task';
import type { FoundPosition, ScanOptions } from '../../types';
import { emptyFindings } from '../findings';
import { Systems } from '../systems';
import type { Index } from '../types';
import { positionsOf } from '../values';
import { readGeometries } from './scanner';

/** A geometry in running text is found from as far as this within it. */
const REACH = 20_000;
const INSIDE = /[\s\d.,()eE+-]/;

/** The positions of geometries in any text that overlap or touch a range. */
export function findWkt(text: string, range: TextRange, options: ScanOptions): FoundPosition[] {
  let [start, end] = [range.start, range.end];
  while (start > Math.max(0, range.start - REACH) && INSIDE.test(text[start - 1])) start--;
  while (end < Math.min(text.length, range.end + REACH) && INSIDE.test(text[end])) end++;
  // Room for the tags of a collection around it, and for an SRID.
  const around = { start: Math.max(0, start - 2000), end: Math.min(text.length, end + 2000) };
  const [found, systems] = [emptyFindings(text), new Systems(options)];
  finish(readGeometries(found, around, { systems, strict: false }));
  if (found.entries.count === 0) return [];
  const index: Index = { ...found, format: 'wkt', end: text.length, system: systems.undeclaredIn(found) };
  return [...positionsOf(index, found.entries.touching(range))];
}
