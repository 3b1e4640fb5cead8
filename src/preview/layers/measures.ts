/** What the distortion layer can show, and how its values are divided into classes round true scale. */
import type { Distortion } from '../../core/distortion/distortion';

export interface Measure {
  readonly label: string;
  /** Its departure from no distortion: the logarithm of a ratio, or the value itself. */
  readonly departure: (factors: Distortion) => number;
  readonly unit: 'ratio' | 'ppm' | 'degrees';
  /** Set where it cannot be negative. */
  readonly oneSided?: boolean;
}

export const MEASURES = {
  h: { label: 'Meridian scale h', unit: 'ratio', departure: ({ h }) => Math.log(h) },
  k: { label: 'Parallel scale k', unit: 'ratio', departure: ({ k }) => Math.log(k) },
  area: { label: 'Areal scale', unit: 'ratio', departure: ({ area }) => Math.log(area) },
  omega: { label: 'Angular distortion ω', unit: 'degrees', oneSided: true, departure: ({ omega }) => omega },
  ppm: { label: 'Scale error, ppm', unit: 'ppm', departure: scaleError },
  convergence: { label: 'Convergence γ', unit: 'degrees', departure: ({ convergence }) => convergence },
} as const satisfies Record<string, Measure>;

export type MeasureId = keyof typeof MEASURES;

/** In parts per million, in the direction where it is largest. */
export function scaleError({ a, b }: Distortion): number {
  return 1e6 * (a - 1 >= 1 - b - 1e-12 ? a - 1 : b - 1);
}

export interface Level {
  readonly departure: number;
  readonly label: string;
}

/** The class limits on each side of no distortion, from the nearest outwards. */
export interface Ladder {
  readonly below: readonly Level[];
  readonly zero: Level;
  readonly above: readonly Level[];
}

const RUNGS = 4;
/** Ratios for world maps, where even steps would spend all the colours on the poles. */
const WIDE_RATIOS = [1.05, 1.1, 1.25, 1.5, 2, 4, 10];
const WIDE_ANGLES = [10, 15, 20, 30, 45];
/** Smaller departures are rounding, or the last digit of a published constant. */
const NEGLIGIBLE = { ratio: 1e-9, ppm: 1e-3, degrees: 1e-7 };

/** The classes for departures of up to about `spread`. There are none if it is negligible. */
export function ladderFor({ unit, oneSided }: Measure, spread: number): Ladder | undefined {
  if (!(spread > NEGLIGIBLE[unit])) return undefined;
  const side = (sign: number): Level[] => {
    if (unit === 'ratio' && spread > Math.log(1.25))
      return wideRatios(spread).map((ratio) => ratioLevel(ratio ** sign, 3));
    const step = roundStep(spread / (RUNGS + 1), unit === 'degrees');
    const values = Array.from({ length: RUNGS }, (_, i) => sign * (i + 1) * step);
    return values.map((value) => (unit === 'ratio' ? ratioLevel(1 + value, 12) : plainLevel(value, unit)));
  };
  const zero = unit === 'ratio' ? ratioLevel(1, 1) : plainLevel(0, unit);
  return { below: oneSided ? [] : side(-1), zero, above: side(1) };
}

function wideRatios(spread: number): number[] {
  const end = Math.max(RUNGS, WIDE_RATIOS.findLastIndex((ratio) => Math.log(ratio) <= spread) + 1);
  return WIDE_RATIOS.slice(end - RUNGS, end);
}

function roundStep(least: number, angular: boolean): number {
  if (angular && least > 5) return WIDE_ANGLES.find((step) => step >= 0.8 * least) ?? 45;
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= 0.8 * least) ?? 10);
}

function ratioLevel(ratio: number, digits: number): Level {
  const rounded = Number(ratio.toPrecision(ratio < 1 && digits === 3 ? 2 : digits));
  return { departure: Math.log(rounded), label: String(rounded) };
}

function plainLevel(value: number, unit: Measure['unit']): Level {
  const size = Math.abs(value).toLocaleString('en', { maximumSignificantDigits: 3 });
  return { departure: value, label: `${value < 0 ? '−' : ''}${size}${unit === 'degrees' ? '°' : ''}` };
}
