const MOST_STEPS = 100;
/** Newton's method doubles the correct digits, so after a step this small against x there is nothing left to gain. */
const LAST_STEP = 1e-11;

/**
 * The x between `low` and `high` at which an increasing function takes the value `target`, or the nearer end.
 * Newton's steps from `start`, with bisection whenever one would leave the bracket.
 */
export function solveWithSlope(
  fn: (x: number) => number,
  slope: (x: number) => number,
  target: number,
  start: number,
  low: number,
  high: number,
): number {
  let x = Math.max(low, Math.min(high, start));
  for (let step = 0; step < MOST_STEPS; step++) {
    const miss = fn(x) - target;
    if (miss === 0) break;
    if (miss > 0) high = x;
    else low = x;
    const next = x - miss / slope(x);
    if (Math.abs(next - x) <= LAST_STEP * Math.abs(x)) return Math.max(low, Math.min(high, next));
    if (high - low <= Number.EPSILON * Math.abs(x)) break;
    x = next > low && next < high ? next : (low + high) / 2;
  }
  return x;
}
