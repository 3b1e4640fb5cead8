/** What the distortion layer can show, and how its values are divided into classes round true scale. */
import type { Distortion } from '../../core/distortion/distortion';
import { rankOf, roundNumber } from './round-numbers';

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

/** In parts per million. Where the scale depends on the direction, it is the size of the largest error, with no sign. */
export function scaleError({ a, b }: Distortion): number {
  return 1e6 * (a - b < NEGLIGIBLE.ratio ? a - 1 : Math.max(a - 1, 1 - b));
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
const WIDE_ANGLES = [10, 15, 20, 30, 45];
/** Smaller departures are rounding. */
const NEGLIGIBLE = { ratio: 1e-9, ppm: 1e-3, degrees: 1e-7 };

/** The classes for departures of up to about `spread`. There are none if it is negligible. */
export function ladderFor({ unit, oneSided }: Measure, spread: number): Ladder | undefined {
  if (!(spread > NEGLIGIBLE[unit])) return undefined;
  const rungs = Array.from({ length: RUNGS }, (_, i) => i + 1);
  if (unit === 'degrees') {
    const least = (0.8 * spread) / (RUNGS + 1);
    const step = least > 5 ? (WIDE_ANGLES.find((angle) => angle >= least) ?? 45) : roundNumber(rankOf(least) + 1);
    const side = (sign: number): Level[] => rungs.map((rung) => levelOf(sign * rung * step, '°'));
    return { below: oneSided ? [] : side(-1), zero: levelOf(0, '°'), above: side(1) };
  }
  // Errors of scale grow with the square of the distance, so even steps would spend all the colours far out.
  const top = rankOf(unit === 'ppm' ? spread / 1e6 : Math.expm1(spread));
  const errors = rungs.map((rung) => roundNumber(top - RUNGS + rung));
  const level = (error: number): Level =>
    unit === 'ppm'
      ? levelOf(1e6 * error)
      : { departure: Math.log1p(error), label: String(+(1 + error).toPrecision(12)) };
  const opposite = (error: number): number => (error < 0.3 ? -error : +(1 / (1 + error)).toPrecision(2) - 1);
  return { below: errors.map(opposite).map(level), zero: level(0), above: errors.map(level) };
}

function levelOf(value: number, suffix = ''): Level {
  const [divisor, prefix] = Math.abs(value) >= 1e6 ? [1e6, 'M'] : Math.abs(value) >= 1e3 ? [1e3, 'k'] : [1, ''];
  return {
    departure: value,
    label: `${value < 0 ? '−' : ''}${+Math.abs(value / divisor).toPrecision(3)}${prefix}${suffix}`,
  };
}
