/** Krüger's series ζ + Σ cₖ sin 2kζ, for complex ζ = ξ + iη. */
import { perEllipsoid } from '../../ellipsoid/cache';
import type { Ellipsoid } from '../../ellipsoid/types';
import { polynomial } from '../../math/polynomial';
import { TO_CONFORMAL, TO_RECTIFYING } from './kruger-coefficients';

interface Series {
  readonly all: Float64Array;
  /** The terms that count while |η| is under `NEAR`. */
  readonly near: Float64Array;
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
  return { all, near: all.slice(0, last + 1) };
}

/** Adds the sum to ξ and η by Clenshaw's recurrence. `zeta` holds ξ, η, sin 2ξ, cos 2ξ, sinh 2η and cosh 2η. */
export function addSeries(series: Series, zeta: Float64Array): void {
  const c = Math.abs(zeta[1]) < NEAR ? series.near : series.all;
  const twiceCosRe = 2 * zeta[3] * zeta[5];
  const twiceCosIm = -2 * zeta[2] * zeta[4];
  let re = 0;
  let im = 0;
  let earlierRe = 0;
  let earlierIm = 0;
  for (let k = c.length - 1; k >= 0; k--) {
    const nextRe = c[k] - earlierRe + (twiceCosRe * re - twiceCosIm * im);
    const nextIm = twiceCosRe * im + twiceCosIm * re - earlierIm;
    earlierRe = re;
    earlierIm = im;
    re = nextRe;
    im = nextIm;
  }
  const sinRe = zeta[2] * zeta[5];
  const sinIm = zeta[3] * zeta[4];
  zeta[0] += sinRe * re - sinIm * im;
  zeta[1] += sinRe * im + sinIm * re;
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
