/** Finds hex WKB and encoded polylines in text. They are longer than any excerpt, and have no look-alikes to replace. */
import { unlessRefused } from '../../core/errors';
import { readWkb, WKB_START, type Wkb } from '../../core/notation/geometry/wkb';
import type { TextRange } from '../../core/types';
import type { CrsResolver } from '../source-crs/resolver';
import { EncodedGeometries } from '../geometry/encoded/geometries';
import type { WktCall, WktCallOf } from '../geometry/wkt/reader';
import { emptyFindings } from '../contents/findings';
import type { Findings } from '../contents/format';
import { polylinesIn } from './polylines';

export interface Encoded {
  readonly found: Findings;
  readonly geometries: EncodedGeometries;
  /** What a record says of each, by its start. */
  readonly calls: ReadonlyMap<number, WktCall>;
  /** The end of the last of them. */
  readonly end: number;
}

/** The start of WKB that is a word of its own, or follows `\x` or `0x`. */
const START = new RegExp(String.raw`0(?<![\da-wyz_]0)(?=[01])(?<=(?=${WKB_START})0)[\da-f]{17}`, 'gi');
const START_LENGTH = 18;
/** How far before a cursor the geometry that it is in may start. */
const REACH = 100_000;

const isHex = (code: number): boolean => (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 102);
/** `?` to `~`. */
const isOfPolyline = (code: number): boolean => code >= 63 && code <= 126;

function startOfRun(text: string, offset: number, least: number, isPart: (code: number) => boolean): number {
  let start = offset;
  while (start > least && isPart(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Other digits that happen to parse give values that no system has, such as 1e-300. */
function isPlausible({ shapes }: Wkb): boolean {
  const fits = (value: number): boolean => value === 0 || (Math.abs(value) > 1e-20 && Math.abs(value) < 1e9);
  return shapes.every(({ parts }) => parts.every((part) => part.every(({ x, y }) => fits(x) && fits(y))));
}

function wkbIn(text: string, { start, end }: TextRange): Wkb[] {
  const from = Math.max(0, start - 1);
  return [...text.slice(from, end + START_LENGTH).matchAll(START)].flatMap(({ index }) => {
    const wkb =
      from + index >= start && from + index < end ? unlessRefused(() => readWkb(text, from + index)) : undefined;
    return wkb && isPlausible(wkb) ? [wkb] : [];
  });
}

/** The geometries that start in some ranges, which are in order and apart. */
export function findEncoded(
  text: string,
  ranges: readonly TextRange[],
  resolver: CrsResolver,
  callOf: WktCallOf,
): Encoded {
  const found = emptyFindings(text);
  const geometries = new EncodedGeometries(found, resolver);
  const calls = new Map<number, WktCall>();
  let end = 0;
  const all = ranges.flatMap((range) => [...wkbIn(text, range), ...polylinesIn(text, range)]);
  for (const geometry of all.sort((p, q) => p.start - q.start)) {
    if (geometry.start < end) continue;
    const call = 'shapes' in geometry ? callOf(geometry) : undefined;
    if (call?.relabel) calls.set(geometry.start, call);
    if ('shapes' in geometry) geometries.addWkb(geometry, geometry.start, call?.source);
    else geometries.addPolyline(geometry, geometry.start);
    ({ end } = geometry);
  }
  return { found, geometries, calls, end };
}

/** A range, widened to the start of a geometry that it may begin in. */
export function withEncodedStart(text: string, { start, end }: TextRange): TextRange {
  const least = Math.max(0, start - REACH);
  const first = Math.min(...[isHex, isOfPolyline].map((isPart) => startOfRun(text, start, least, isPart)));
  return { start: first === least && least > 0 ? start : first, end: end + 1 };
}

/** Where a window must stop so as not to cut WKB in two: at `limit`, or at the start of the WKB that runs past it. */
export function beforeCutWkb(text: string, start: number, limit: number): number {
  const first = startOfRun(text, limit, start, isHex);
  const from = Math.max(0, first - 1);
  return text.slice(from, first + START_LENGTH).search(START) === first - from ? first : limit;
}
