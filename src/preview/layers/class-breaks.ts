/** Divides a measure's values into classes on both sides of true scale. */
import { NEGLIGIBLE, type Measure } from './measures';
import { rankOf, roundNumber } from './round-numbers';

/** How far a map departs from no distortion. */
export interface DistortionRange {
  readonly least: number;
  readonly most: number;
  /** The size that most of the region of interest stays within. */
  readonly spread: number;
  /** The size that most of what is visible stays within. */
  readonly reach: number;
}

export interface Level {
  readonly departure: number;
  readonly label: string;
}

/** The class limits on each side of no distortion, from the nearest outwards, as far as the map has such values. */
export interface ClassBreaks {
  readonly below: readonly Level[];
  readonly zero: Level;
  readonly above: readonly Level[];
  /** How many limits a side can have. A class has the same depth of colour on both sides. */
  readonly depth: number;
}

/** The limits that the region of interest gets. */
const LIMITS = [1, 2, 3, 4];
/** The limits for the area around it, as steps in the series of round numbers above its last limit. */
const OUTER_LIMITS = [2, 4];
const WIDE_ANGLES = [10, 15, 20, 30, 45];

/**
 * There are no classes where the distortion is negligible. Several maps share one set of breaks, so that their colours
 * are comparable.
 */
export function classBreaks({ unit }: Measure, ranges: readonly DistortionRange[]): ClassBreaks | undefined {
  const largest = (pick: (range: DistortionRange) => number): number =>
    Math.max(...ranges.map((range) => pick(range) || 0));
  const [spread, reach] = [largest((range) => range.spread), largest((range) => range.reach)];
  if (!(spread > NEGLIGIBLE[unit])) return undefined;
  const whole = unit === 'degrees' ? angleBreaks(spread) : scaleBreaks(unit, spread, reach);
  const upTo = (levels: readonly Level[], extreme: number): Level[] =>
    levels.filter((_, i) => extreme > (i === 0 ? NEGLIGIBLE[unit] : Math.abs(levels[i - 1].departure)));
  const [deepest, highest] = [largest(({ least }) => -least), largest(({ most }) => most)];
  return { ...whole, below: upTo(whole.below, deepest), above: upTo(whole.above, highest) };
}

function angleBreaks(spread: number): ClassBreaks {
  const least = (0.8 * spread) / (LIMITS.length + 1);
  const step = least > 5 ? (WIDE_ANGLES.find((angle) => angle >= least) ?? 45) : roundNumber(rankOf(least) + 1);
  const side = (sign: number): Level[] => LIMITS.map((limit) => levelOf(sign * limit * step, '°'));
  return { below: side(-1), zero: levelOf(0, '°'), above: side(1), depth: LIMITS.length };
}

/**
 * Errors of scale grow with the square of the distance, so equal steps would use up the colours far from the centre.
 */
function scaleBreaks(unit: 'ppm' | 'ratio', spread: number, reach: number): ClassBreaks {
  const rankFor = (departure: number): number => rankOf(unit === 'ppm' ? departure / 1e6 : Math.expm1(departure));
  const top = rankFor(spread);
  const outer = OUTER_LIMITS.map((limit) => top + limit).filter((rank) => rank <= rankFor(Math.max(spread, reach)));
  const errors = [...LIMITS.map((limit) => top - LIMITS.length + limit), ...outer].map(roundNumber);
  const level = (error: number): Level =>
    unit === 'ppm'
      ? levelOf(1e6 * error)
      : { departure: Math.log1p(error), label: String(+(1 + error).toPrecision(12)) };
  const opposite = (error: number): number => (error < 0.3 ? -error : +(1 / (1 + error)).toPrecision(2) - 1);
  return { below: errors.map(opposite).map(level), zero: level(0), above: errors.map(level), depth: errors.length };
}

function levelOf(value: number, suffix = ''): Level {
  const [divisor, prefix] = Math.abs(value) >= 1e6 ? [1e6, 'M'] : Math.abs(value) >= 1e3 ? [1e3, 'k'] : [1, ''];
  return {
    departure: value,
    label: `${value < 0 ? '−' : ''}${+Math.abs(value / divisor).toPrecision(3)}${prefix}${suffix}`,
  };
}
