import { lazy } from '../lazy';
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
 * The largest side, in degrees, of a square that keeps a position's detail: one whose centre rounds back to the digits
 * that were written or, for a position that is the centre of a square, one of that size, give or take a tenth.
 */
export function largestCell(position: WrittenPosition, options: FormatOptions): number {
  const isCentre = position.assumptions?.some(({ kind }) => kind === 'square-centre');
  return (isCentre ? 2.2 : 0.5) * resolutionOf(position, options);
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

export function padded(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** The texts of the numbers under 1000: as they are, and padded to three digits. */
const thousands = lazy(() => {
  const plain = Array.from({ length: 1000 }, (_, n) => String(n));
  return { plain, three: plain.map((text) => text.padStart(3, '0')) };
});
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** The digits of a whole number under 2³¹, padded with zeros to a width. */
function digitsOf(whole: number, width: number): string {
  const { plain, three } = thousands();
  let text = '';
  for (; whole >= 1000 || width > 3; whole = (whole / 1000) | 0, width -= 3) text = three[whole % 1000] + text;
  return (width === 3 ? three[whole] : width === 2 && whole < 10 ? `0${whole}` : plain[whole]) + text;
}

/** As `toFixed`, but never a negative zero, and faster for the sizes of coordinates, which big files are full of. */
export function fixed(value: number, decimals: number): string {
  const size = Math.abs(value);
  const whole = Math.floor(size);
  const scaled = decimals < POWERS.length ? (size - whole) * POWERS[decimals] : NaN;
  const fraction = Math.round(scaled);
  // Near a tie only the exact product tells which way to round.
  if (size < 2e9 && Math.abs(scaled - fraction) < 0.499999) {
    const carries = fraction === POWERS[decimals];
    const before = digitsOf(carries ? (whole + 1) | 0 : whole | 0, 1);
    const text = decimals === 0 ? before : `${before}.${digitsOf(carries ? 0 : fraction | 0, decimals)}`;
    return value < 0 && whole + fraction > 0 ? `-${text}` : text;
  }
  const text = value.toFixed(decimals);
  return value < 0 && value > -1 && Number(text) === 0 ? text.slice(1) : text;
}
