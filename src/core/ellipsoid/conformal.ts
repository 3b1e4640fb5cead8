/** The conformal latitude χ and the isometric latitude ψ = asinh tan χ, in radians. Snyder (3-1) and (3-7). */
import { atanhRatio, sineSeries } from '../math/series';
import { asinhTan } from '../math/trig';
import { perEllipsoid } from './cache';
import { inverseSeries } from './inverse-series';
import type { Ellipsoid } from './types';

/** From this ψ on, the latitude rounds to a pole. */
const POLAR_ISOMETRIC = 40;

/** e atanh(e sin φ): by how much ψ falls short of its value on a sphere. */
export function isometricShortfall(e2: number, sinPhi: number): number {
  return e2 * sinPhi * atanhRatio(e2 * sinPhi * sinPhi);
}

/** tan χ cos φ, which is finite at the poles. Karney, Transverse Mercator with an accuracy of a few nanometers, (7). */
export function conformalRise(e2: number, sinPhi: number): number {
  const x = isometricShortfall(e2, sinPhi);
  const x2 = x * x;
  if (x2 > 1e-4) return sinPhi * Math.cosh(x) - Math.sinh(x);
  const coshLessOne = x2 * (1 / 2 + x2 * (1 / 24 + x2 * (1 / 720)));
  return sinPhi + (sinPhi * coshLessOne - x * (1 + x2 * (1 / 6 + x2 * (1 / 120))));
}

export function isometricLatitude(e2: number, sinPhi: number, cosPhi: number): number {
  return asinhTan(sinPhi, cosPhi) - isometricShortfall(e2, sinPhi);
}

/** dψ/dφ. */
export function isometricSlope(e2: number, phi: number): number {
  return (1 - e2) / ((1 - e2 * Math.sin(phi) ** 2) * Math.cos(phi));
}

/** The series that takes χ to φ. */
export const conformalSeries = perEllipsoid(({ e2 }: Ellipsoid) =>
  inverseSeries((phi) => Math.atan2(conformalRise(e2, Math.sin(phi)), Math.cos(phi))),
);

/** φ from ψ, given `conformalSeries`. */
export function latitudeOfIsometric(series: Float64Array, psi: number): number {
  const growth = Math.expm1(Math.min(Math.abs(psi), POLAR_ISOMETRIC));
  const rise = growth * (growth + 2);
  const run = 2 * (growth + 1);
  const phi = Math.atan(rise / run) + sineSeries(series, rise / (rise + 2), run / (rise + 2));
  return psi < 0 ? -phi : phi;
}
