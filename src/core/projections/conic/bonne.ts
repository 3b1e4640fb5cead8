import { unitMeridianRadius, unitParallelRadius } from '../../ellipsoid/curvature';
import { meridianOf } from '../../ellipsoid/meridian';
import type { Ellipsoid } from '../../ellipsoid/types';
import { HALF_PI } from '../../math/angles';
import { within } from '../domain';
import type { ProjectionDeclaration, RawProjection } from '../types';
import { radiansOf, refuseParameter } from '../values';
import { bentParallels, longitudeAlong } from './bent-parallels';

/** The midpoint rule is exact to rounding over this many radians of a meridian. */
const SHORT_ARC = 1e-5;

export const bonne: ProjectionDeclaration = {
  id: 'bonne',
  name: 'Bonne',
  aliases: ['Werner'],
  family: 'conic',
  summary: 'Keeps areas and the length of every parallel, on the concentric arcs of older atlases.',
  figure: 'ellipsoid',
  properties: ['equal-area', 'true-parallels'],
  parameters: [{ name: 'lat_1', label: 'Standard parallel', kind: 'latitude', required: true }],
  examples: [{ lat_1: 45 }, { lat_1: 90 }, { lat_1: -30, lon_0: 135 }, { lat_1: 0.01 }],
  create(values, ellipsoid) {
    const phi1 = radiansOf(values, 'lat_1');
    if (Math.abs(phi1) < 1e-10) refuseParameter('lat_1', 'lat_1 cannot be 0 for bonne. That map is sinu.');
    return concentricArcs(ellipsoid, phi1);
  },
};

/** Snyder (19-8) to (19-14). */
function concentricArcs(ellipsoid: Ellipsoid, phi1: number): RawProjection {
  const { e2 } = ellipsoid;
  const meridian = meridianOf(ellipsoid);
  const [arc1, quarter, sign] = [meridian.arc(phi1), meridian.arc(HALF_PI), Math.sign(phi1)];
  const rho1 = unitParallelRadius(e2, phi1) / Math.sin(phi1);
  // Werner's map has ρ₁ = 0, so next to its pole the difference of two arcs would be all that is left.
  const rhoAt = (phi: number) =>
    Math.abs(phi1 - phi) < SHORT_ARC
      ? rho1 + (phi1 - phi) * unitMeridianRadius(e2, Math.sin((phi1 + phi) / 2))
      : rho1 + (arc1 - meridian.arc(phi));
  const bendAt = (phi: number) => unitParallelRadius(e2, phi) / rhoAt(phi);
  const bendSlope = (phi: number) =>
    (unitMeridianRadius(e2, Math.sin(phi)) * (bendAt(phi) - Math.sin(phi))) / rhoAt(phi);
  return {
    ...bentParallels(ellipsoid, phi1, { at: bendAt, slope: bendSlope }),
    inverse(xy, i) {
      const x = xy[i];
      const y = xy[i + 1];
      const rho = sign * Math.sqrt(x * x + (rho1 - y) ** 2);
      // ρ₁ − ρ, which would cancel for a standard parallel near the equator.
      const rise = (y * (2 * rho1 - y) - x * x) / (rho1 + rho);
      xy[i + 1] = meridian.latitude(within(arc1 + rise, quarter));
      xy[i] = longitudeAlong(rho * Math.atan2(sign * x, sign * (rho1 - y)), unitParallelRadius(e2, xy[i + 1]));
    },
  };
}
