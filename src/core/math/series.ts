import { HALF_PI } from './angles';

/** Σ c[k − 1] sin 2kx by Clenshaw's recurrence, from the sine and cosine of x. */
export function sineSeries(c: Float64Array, sin: number, cos: number): number {
  const twiceCos2x = 2 * (cos - sin) * (cos + sin);
  let next = 0;
  let afterNext = 0;
  for (let k = c.length - 1; k >= 0; k--) {
    const current = c[k] - afterNext + twiceCos2x * next;
    afterNext = next;
    next = current;
  }
  return 2 * sin * cos * next;
}

/** The rounding error of an angle near π/2. A smaller coefficient is noise. */
const NEGLIGIBLE = 1.5e-16;
const MOST_SAMPLES = 2048;

/**
 * The coefficients for `sineSeries` of a smooth odd function of period π, by a discrete sine transform.
 * It takes as many terms as double precision needs, so it serves any flattening.
 */
export function fitSineSeries(fn: (x: number) => number): Float64Array {
  for (let count = 16; ; count *= 2) {
    const nodes = Array.from({ length: count }, (_, j) => ((j + 0.5) * HALF_PI) / count);
    const samples = nodes.map(fn);
    const c: number[] = [];
    for (let k = 1; k <= count / 2; k++) {
      c.push((2 / count) * samples.reduce((sum, sample, j) => sum + sample * Math.sin(2 * k * nodes[j]), 0));
      if (k > 1 && Math.abs(c[k - 1]) < NEGLIGIBLE && Math.abs(c[k - 2]) < NEGLIGIBLE) {
        return Float64Array.from(c.slice(0, -2));
      }
    }
    if (count === MOST_SAMPLES) return Float64Array.from(c);
  }
}

/** atanh(x) / x from x². The Earth's eccentricity is small enough for the Taylor series, which is much faster. */
export function atanhRatio(x2: number): number {
  if (x2 > 0.009) return Math.atanh(Math.sqrt(x2)) / Math.sqrt(x2);
  const x4 = x2 * x2;
  const tail = 1 / 9 + x2 * (1 / 11) + x4 * (1 / 13 + x2 * (1 / 15));
  return 1 + (x2 * (1 / 3) + x4 * (1 / 5 + x2 * (1 / 7)) + x4 * x4 * tail);
}
