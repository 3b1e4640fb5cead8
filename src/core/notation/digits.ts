import type { FormatOptions, WrittenPosition } from './types';

/** A degree of arc on the Earth, near enough to choose digits by. */
export const METRES_PER_DEGREE = 111_111;

/** About 1 cm, for a position that does not say how well it is known. */
const DEFAULT_RESOLUTION = 1e-7;
const MOST_DECIMALS = 15;

/** The detail to keep, in degrees. */
function resolutionOf(position: Partial<WrittenPosition>, options: FormatOptions): number {
  return options.resolution ?? position.resolution ?? DEFAULT_RESOLUTION;
}

/** The fewest decimals whose last digit is no coarser than `step`, give or take a fifth. */
export function decimalsFor(step: number): number {
  return Math.min(MOST_DECIMALS, Math.max(0, Math.ceil(-Math.log10(step) - 0.08)));
}

/** The decimals to write in a field of which `perDegree` units make a degree. */
export function decimalsOf(position: Partial<WrittenPosition>, options: FormatOptions, perDegree: number): number {
  // A double holds about 1e-14 of a degree, so further digits would be noise.
  return options.precision ?? decimalsFor(Math.max(1e-13, resolutionOf(position, options)) * perDegree);
}

/**
 * The largest side, in degrees, of a square that keeps a position's detail. It is twice the resolution, since a square
 * is read as its centre, and a tenth more for rounding.
 */
export function largestCell(position: WrittenPosition, options: FormatOptions): number {
  return 2.2 * resolutionOf(position, options);
}

/** The size of the last digit of a number as written: 0.01 for `1.25`, `1,25` and `125e-2`. */
export function lastDigit(number: string): number {
  const [, fraction = '', exponent = 0] = /^[^.,eE]*(?:[.,](\d*))?(?:[eE]([-+]?\d+))?/.exec(number)!;
  return Number(`1e${Number(exponent) - fraction.length}`);
}

/** Reads a number that may have a decimal comma. */
export function decimal(number: string): number {
  return Number(number.replace(',', '.'));
}

/** As `toFixed`, but never a negative zero. */
export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return value < 0 && value > -1 && Number(text) === 0 ? text.slice(1) : text;
}

export function padded(value: number, width: number): string {
  return String(value).padStart(width, '0');
}
