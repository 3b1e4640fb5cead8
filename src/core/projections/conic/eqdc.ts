import { unitMeridianRadius, unitParallelRadius } from '../../ellipsoid/curvature';
import { meridianOf } from '../../ellipsoid/meridian';
import type { Ellipsoid } from '../../ellipsoid/types';
import { HALF_PI } from '../../math/angles';
import { batched } from '../batched';
import { band, within } from '../domain';
import type { ProjectionDeclaration } from '../types';
import { LAT_0, LAT_1, LAT_2, radiansOf } from '../values';
import { cone, coneJacobian, parallelQuotient, standardSines } from './cone';

/** Parallels closer than this, in radians, are too close to subtract their meridian arcs. */
const CLOSE = 2e-3;

/** Snyder (16-8) to (16-13). */
export const eqdc: ProjectionDeclaration = {
  id: 'eqdc',
  name: 'Equidistant Conic',
  aliases: ['Simple Conic'],
  family: 'conic',
  summary: 'Keeps distances along every meridian and on one or two parallels, for atlas maps of mid-latitudes.',
  figure: 'ellipsoid',
  properties: ['true-meridians', 'orthogonal'],
  parameters: [LAT_0, LAT_1, LAT_2],
  examples: [
    { lat_0: 23, lat_1: 29.5, lat_2: 45.5, lon_0: -96 },
    { lat_1: -5, lat_2: -42, lon_0: -60 },
    { lat_1: 55, lat_2: 55 },
  ],
  create(values, ellipsoid) {
    const { e2 } = ellipsoid;
    const { arc, latitude, radius } = meridianOf(ellipsoid);
    const [phi1, phi2] = [radiansOf(values, 'lat_1'), radiansOf(values, 'lat_2')];
    const n = coneConstant(ellipsoid, phi1, phi2);
    const standard = Math.abs(phi1) > Math.abs(phi2) ? phi1 : phi2;
    const standardRadius = Math.abs(standard) === HALF_PI ? 0 : unitParallelRadius(e2, standard) / n;
    const { place, locate } = cone(n, standardRadius + arc(standard), arc(radiansOf(values, 'lat_0')));
    return {
      forward: batched((xy, end) => {
        for (let i = 1; i < end; i += 2) xy[i] = arc(xy[i]);
      }, place),
      inverse: batched(locate, (xy, end) => {
        for (let i = 1; i < end; i += 2) xy[i] = latitude(within(xy[i], radius * HALF_PI));
      }),
      jacobian(lam, phi) {
        const along = unitParallelRadius(e2, standard) + n * (standard - phi) * meanRadius(ellipsoid, phi, standard);
        return coneJacobian(n * lam, along, unitMeridianRadius(e2, Math.sin(phi)));
      },
      shape: band(-90, 90),
    };
  },
};

/** n = (m₁ − m₂) / (M₂ − M₁), Snyder (16-10), with both differences in forms that do not cancel. */
function coneConstant(ellipsoid: Ellipsoid, phi1: number, phi2: number): number {
  const { e2 } = ellipsoid;
  const { sum, difference } = standardSines(phi1, phi2);
  if (phi1 === phi2) return Math.sin(phi1);
  const squares = sum * difference * parallelQuotient(e2, Math.sin(phi1), Math.sin(phi2));
  const radii = squares / (unitParallelRadius(e2, phi1) + unitParallelRadius(e2, phi2));
  return radii / ((phi2 - phi1) * meanRadius(ellipsoid, phi1, phi2));
}

/** (M₂ − M₁) / (φ₂ − φ₁), by Simpson's rule when the latitudes are close. */
function meanRadius(ellipsoid: Ellipsoid, phi1: number, phi2: number): number {
  const { arc } = meridianOf(ellipsoid);
  if (Math.abs(phi2 - phi1) > CLOSE) return (arc(phi2) - arc(phi1)) / (phi2 - phi1);
  const at = (phi: number) => unitMeridianRadius(ellipsoid.e2, Math.sin(phi));
  return (at(phi1) + 4 * at((phi1 + phi2) / 2) + at(phi2)) / 6;
}
