/** The coordinates in well-known text, which may be a template such as `POINT({lon} {lat})`. */
import type { AxisOrder } from '../../core/notation/types';
import { named, pairOf } from './axes';
import type { ValuePair, Scalar } from './values';

export const STARTS_WKT = /^\s*(?:SRID=(\d+);\s*)?(?:MULTI)?(?:POINT|LINESTRING|POLYGON)\s*(?:Z\s*)?\(/di;
const VALUE = String.raw`-?\d+(?:\.\d+)?|[$#]?\{[^{}]{1,60}\}|%\(\w+\)[sf]`;
const PAIR = new RegExp(String.raw`[(,]\s*(${VALUE})\s+(${VALUE})`, 'dg');
const LONGEST = 5000;

/** The last name in a placeholder: `lat` in `{row['lat']:.5f}`. */
export const nameInPlaceholder = (text: string): string =>
  /(\w+)\W*$/.exec(text.replace(/[:!][.\w]*\}$|\)[sfd]$/, ''))?.[1] ?? '';

/** `offset` is that of the text. A long geometry gives no pairs, because a fix must swap all or none. */
export function pairsInWkt(text: string, offset: number, order: AxisOrder): ValuePair[] {
  if (text.length > LONGEST || !STARTS_WKT.test(text)) return [];
  return [...text.matchAll(PAIR)].flatMap((match) => {
    const [first, second] = [1, 2].map((group): Scalar => {
      const [start, end] = match.indices![group]!.map((index) => index + offset);
      const [written, number] = [match[group], Number(match[group])];
      if (Number.isNaN(number)) return named(nameInPlaceholder(written), { start, end });
      return { kind: 'scalar', start, end, number, literal: { start, end, text: written } };
    });
    return pairOf(first, second, order);
  });
}
