/**
 * The sinusoidal map with each parallel bent into a circular arc of its true length, which is what the Bonne and the
 * polyconic are. Snyder (18-12), (18-13), (19-10) and (19-11), in a form that lets an arc be straight.
 */
import { unitMeridianRadius, unitParallelRadius } from '../../ellipsoid/curvature';
import { meridianOf } from '../../ellipsoid/meridian';
import type { Ellipsoid } from '../../ellipsoid/types';
import { sinc, sineShortfall } from '../../math/sinc';
import { band, EDGE } from '../domain';
import type { RawProjection } from '../types';

/** The angle through which a parallel turns in one radian of longitude, and that angle's derivative. */
interface Bend {
  readonly at: (phi: number) => number;
  readonly slope: (phi: number) => number;
}

/** All but the inverse. `phi0` is the latitude of the origin. */
export function bentParallels(ellipsoid: Ellipsoid, phi0: number, bend: Bend): Omit<RawProjection, 'inverse'> {
  const { e2 } = ellipsoid;
  const { arc } = meridianOf(ellipsoid);
  const arc0 = arc(phi0);
  return {
    forward(xy, i) {
      const phi = xy[i + 1];
      const half = (xy[i] * bend.at(phi)) / 2;
      const chord = xy[i] * unitParallelRadius(e2, phi) * sinc(half);
      xy[i] = chord * Math.cos(half);
      xy[i + 1] = arc(phi) - arc0 + chord * Math.sin(half);
    },
    jacobian(lam, phi) {
      const radius = unitParallelRadius(e2, phi);
      const arcSlope = unitMeridianRadius(e2, Math.sin(phi));
      const turn = lam * bend.at(phi);
      const stretching = -lam * arcSlope * Math.sin(phi);
      const curling = lam * lam * radius * bend.slope(phi);
      const versine = sinc(turn / 2) ** 2 / 2;
      return {
        xLam: radius * Math.cos(turn),
        xPhi: stretching * sinc(turn) + curling * turn * (sineShortfall(turn) - versine),
        yLam: radius * Math.sin(turn),
        yPhi: arcSlope + stretching * turn * versine + curling * (sinc(turn) - versine),
      };
    },
    shape: band(-90, 90),
  };
}

/** The longitude at a `distance` along a parallel of this `radius`; NaN past the parallel's end. */
export function longitudeAlong(distance: number, radius: number): number {
  if (!(Math.abs(distance) <= Math.PI * radius + EDGE)) return NaN;
  return distance === 0 ? 0 : Math.max(-Math.PI, Math.min(Math.PI, distance / radius));
}
