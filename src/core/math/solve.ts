const MOST_STEPS = 100;

/**
 * The x between `low` and `high` at which an increasing function takes the value `target`.
 * Secant steps from `start`, with bisection whenever one would leave the bracket.
 */
export function solveIncreasing(
  fn: (x: number) => number,
  target: number,
  start: number,
  low: number,
  high: number,
): number {
  let x = start;
  let miss = fn(x) - target;
  let slope = 1;
  for (let step = 0; step < MOST_STEPS && miss !== 0; step++) {
    if (miss > 0) high = x;
    else low = x;
    const secant = x - miss / slope;
    if (Math.abs(secant - x) <= Number.EPSILON * Math.abs(x)) return secant;
    const next = secant > low && secant < high ? secant : (low + high) / 2;
    if (next === x) break;
    const nextMiss = fn(next) - target;
    slope = (nextMiss - miss) / (next - x);
    x = next;
    miss = nextMiss;
  }
  return x;
}
