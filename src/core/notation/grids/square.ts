/** The digits that place a point within a 100 km square, which MGRS and the British National Grid share. */
import { GeodesyError } from '../../errors';
import { largestCell, METRES_PER_DEGREE, padded } from '../digits';
import type { FormatOptions, WrittenPosition } from '../types';

export const SQUARE = 100_000;

/** Digits in one run or in two. A run of six or more is whole, so that a height after it is left alone. */
export const SQUARE_DIGITS = String.raw`(?: {0,3}(?<digits>\d{1,5}(?: {1,3}|, ?)\d{1,5}|\d{1,16}))?`;

/** The easting's and the northing's digits, as many as the position's detail needs, down to 1 m. They truncate. */
export function writeDigits(metres: readonly number[], position: WrittenPosition, options: FormatOptions): string[] {
  const side = largestCell(position, options) * METRES_PER_DEGREE;
  const count = Math.min(5, Math.max(2, 5 - Math.floor(Math.log10(side))));
  return metres.map((value) => padded(value % SQUARE, 5).slice(0, count));
}

/** The centre of the square that the digits name, in metres from the corner of the 100 km one, and its side. */
export function readDigits(digits = ''): { east: number; north: number; side: number } {
  const runs = digits.split(/[ ,]+/);
  const all = runs.join('');
  if (all.length % 2 || runs[0].length !== runs.at(-1)!.length) {
    throw new GeodesyError(
      'syntax',
      `A grid reference has as many digits for the northing as for the easting, unlike ${digits}.`,
    );
  }
  const count = all.length / 2;
  const side = SQUARE / 10 ** count;
  return { east: (Number(all.slice(0, count)) + 0.5) * side, north: (Number(all.slice(count)) + 0.5) * side, side };
}

/** The digits of each half, or 0 where the halves differ. */
export function digitsEach(digits = ''): number {
  const [first, second] = digits.split(/[ ,]+/);
  if (second === undefined) return first.length % 2 ? 0 : first.length / 2;
  return first.length === second.length ? first.length : 0;
}
