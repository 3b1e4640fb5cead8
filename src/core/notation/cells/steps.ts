/** Codes that cut the graticule into ever smaller cells. Counting in whole steps keeps the cell edges exact. */
import type { Position } from '../../types';

/** An edge such as 47.35° has no exact double, and may lie this many degrees above the nearest one. */
const ROUND_OFF = 1e-12;

/** The steps from the antimeridian and from the south pole. The north pole belongs to the last row. */
export function stepsOf(
  { lon, lat }: Position,
  perDegreeEast: number,
  perDegreeNorth: number,
): [east: number, north: number] {
  const east = Math.floor((lon + 180 + ROUND_OFF) * perDegreeEast) % (360 * perDegreeEast);
  return [east, Math.min(Math.floor((lat + 90 + ROUND_OFF) * perDegreeNorth), 180 * perDegreeNorth - 1)];
}

/** The digits of a number in a system whose places have the given bases, the most significant first. */
export function toPlaces(value: number, bases: readonly number[]): number[] {
  let place = bases.reduce((product, base) => product * base, 1);
  return bases.map((base) => Math.floor(value / (place /= base)) % base);
}

/** Where the cell that leading digits name starts, and its size, in units of which the first place counts `first`. */
export function fromPlaces(
  digits: readonly number[],
  bases: readonly number[],
  first: number,
): [start: number, size: number] {
  let [steps, parts] = [digits[0], 1];
  for (let i = 1; i < digits.length; i++) {
    steps = steps * bases[i] + digits[i];
    parts *= bases[i];
  }
  return [(steps * first) / parts, first / parts];
}

/** How many places are needed, at least `fewest`, for a cell no larger than `largest`. */
export function placesFor(largest: number, bases: readonly number[], first: number, fewest: number): number {
  let count = 1;
  for (let size = first; count < bases.length && (count < fewest || size > largest); count++) size /= bases[count];
  return count;
}
