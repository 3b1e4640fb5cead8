/** Trigonometry for the projections' inner loops: as accurate as `Math`, and several times faster over these ranges. */
import { HALF_PI } from './angles';

/** sin x for |x| ≤ π/2, by its Taylor series. The first term left out is under 2·10⁻¹⁸. */
function quarterSine(x: number): number {
  const u = x * x;
  const u2 = u * u;
  const u4 = u2 * u2;
  const low = 1 / 120 - u * (1 / 5040) + u2 * (1 / 362880 - u * (1 / 39916800));
  const high = 1 / 6227020800 - u * (1 / 1307674368000) + u2 * (1 / 355687428096000 - u * (1 / 121645100408832000));
  return x + x * u * (u * (low + u4 * (high + u4 * (1 / 51090942171709440000))) - 1 / 6);
}

/** The results of `sinCos`, which stay in an array for the reason given at `PairMap`. */
const sineAndCosine = new Float64Array(2);

/**
 * The sine and cosine of `angles[i]`, which is within ±3π/2. They are exactly 0 and ±1 at multiples of `HALF_PI`.
 * The next call overwrites the result.
 */
export function sinCos(angles: Float64Array, i: number): Float64Array {
  const x = angles[i];
  const size = Math.abs(x);
  const sin = quarterSine(size <= HALF_PI ? x : (x < 0 ? -Math.PI : Math.PI) - x);
  // Where the cosine is near 1 the square root is both faster and closer.
  sineAndCosine[0] = sin;
  if (size < 0.75) sineAndCosine[1] = Math.sqrt(1 - sin * sin);
  else sineAndCosine[1] = quarterSine(size <= Math.PI ? HALF_PI - size : size - 3 * HALF_PI);
  return sineAndCosine;
}

/** `Math.atan2`, by way of the faster `Math.atan` where that serves. */
export function arctan2(y: number, x: number): number {
  return x > 0 ? Math.atan(y / x) : Math.atan2(y, x);
}

/** asinh tan x, the inverse Gudermannian, from the sine and cosine of x. Accurate near 0 and near ±π/2. */
export function asinhTan(sin: number, cos: number): number {
  const size = Math.abs(sin);
  const half = Math.log1p((2 * size * (1 + size)) / (cos * cos)) / 2;
  return sin < 0 ? -half : half;
}

/** `Math.sinh`, by its Taylor series where that is short. */
export function sinh(x: number): number {
  const u = x * x;
  if (u > 0.01) return Math.sinh(x);
  return x + x * u * (1 / 6 + u * (1 / 120 + u * (1 / 5040 + u * (1 / 362880))));
}
