/** Krüger's series ζ + Σ cₖ sin 2kζ, for complex ζ = ξ + iη. */
import { perEllipsoid } from '../../ellipsoid/cache';
import type { Ellipsoid } from '../../ellipsoid/types';
import { polynomial } from '../../math/polynomial';
import { TO_CONFORMAL, TO_RECTIFYING } from './kruger-coefficients';

interface Series {
  readonly all: Float64Array;
  /** How many terms count while |η| is under `NEAR`. */
  readonly near: number;
}

/** About 640 km on the Earth, which takes in any survey zone. */
const NEAR = 0.1;
const NEGLIGIBLE = 1e-17;

export const krugerSeries = perEllipsoid(({ n }: Ellipsoid) => ({
  toRectifying: seriesOf(TO_RECTIFYING, n),
  toConformal: seriesOf(TO_CONFORMAL, n),
}));

function seriesOf(rows: readonly number[][], n: number): Series {
  const all = Float64Array.from(rows, (row, k) => n ** (k + 1) * polynomial(row, n));
  const last = all.findLastIndex((c, k) => Math.abs(c) * Math.cosh(2 * (k + 1) * NEAR) > NEGLIGIBLE);
  return { all, near: last + 1 };
}

/**
 * Adds the sum to each ξ, η of a batch by Clenshaw's recurrence. `circular` holds sin 2ξ and cos 2ξ, and `hyperbolic`
 * holds sinh 2η and cosh 2η.
 */
export function addSeries(
  series: Series,
  zeta: Float64Array,
  circular: Float64Array,
  hyperbolic: Float64Array,
  end: number,
): void {
  const { all, near } = series;
  for (let i = 0; i < end; i += 2) {
    const twiceCosRe = 2 * circular[i + 1] * hyperbolic[i + 1];
    const twiceCosIm = -2 * circular[i] * hyperbolic[i];
    let re = 0;
    let im = 0;
    let earlierRe = 0;
    let earlierIm = 0;
    for (let k = (Math.abs(zeta[i + 1]) < NEAR ? near : all.length) - 1; k >= 0; k--) {
      const nextRe = all[k] - earlierRe + (twiceCosRe * re - twiceCosIm * im);
      const nextIm = twiceCosRe * im + (twiceCosIm * re - earlierIm);
      earlierRe = re;
      earlierIm = im;
      re = nextRe;
      im = nextIm;
    }
    const sinRe = circular[i] * hyperbolic[i + 1];
    const sinIm = circular[i + 1] * hyperbolic[i];
    zeta[i] += sinRe * re - sinIm * im;
    zeta[i + 1] += sinRe * im + sinIm * re;
  }
}

/** The real and imaginary parts of the derivative, 1 + Σ 2k cₖ cos 2kζ. */
export function seriesSlope({ all }: Series, xi: number, eta: number): [number, number] {
  let [re, im] = [0, 0];
  for (let k = all.length; k > 0; k--) {
    re += 2 * k * all[k - 1] * Math.cos(2 * k * xi) * Math.cosh(2 * k * eta);
    im -= 2 * k * all[k - 1] * Math.sin(2 * k * xi) * Math.sinh(2 * k * eta);
  }
  return [1 + re, im];
}
