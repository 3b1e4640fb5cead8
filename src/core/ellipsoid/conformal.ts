/** The conformal latitude χ and the isometric latitude ψ = asinh tan χ, in radians. Snyder (3-1) and (3-7). */
import { atanhRatio, sineSeries } from '../math/series';
import { perEllipsoid } from './cache';
import { inverseSeries } from './inverse-series';
import type { Ellipsoid } from './types';

/** e atanh(e sin φ): by how much ψ falls short of its value on a sphere. */
export function isometricShortfall(e2: number, sinPhi: number): number {
  return e2 * sinPhi * atanhRatio(e2 * sinPhi * sinPhi);
}

/** tan χ cos φ, which is finite at the poles. Karney, Transverse Mercator with an accuracy of a few nanometers, (7). */
export function conformalRise(e2: number, sinPhi: number): number {
  const sinh = Math.sinh(isometricShortfall(e2, sinPhi));
  return sinPhi * Math.sqrt(1 + sinh * sinh) - sinh;
}

export function isometricLatitude(e2: number, sinPhi: number, cosPhi: number): number {
  return Math.asinh(sinPhi / cosPhi) - isometricShortfall(e2, sinPhi);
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
  const tanChi = Math.sinh(Math.max(-100, Math.min(100, psi)));
  const cosChi = 1 / Math.sqrt(1 + tanChi * tanChi);
  return Math.atan(tanChi) + sineSeries(series, tanChi * cosChi, cosChi);
}
