import { keepWithinAntimeridian } from '../antimeridian';
import { band, reject } from '../domain';
import { onPlane } from '../plane';
import type { RawProjection } from '../types';
import { radial, type RadialLaw } from './radial';

/**
 * Aitoff's device: an equatorial azimuthal map of longitudes shrunk by `shrink`, stretched back along the equator.
 * `aspect` widens the result and lowers it by one factor.
 */
export function widened(law: RadialLaw, shrink: number, aspect = 1): RawProjection {
  const azimuthal = radial(0, law);
  const shrunk: RawProjection = {
    forward(xy, i) {
      xy[i] *= shrink;
      if (Math.abs(xy[i]) > Math.PI) return reject(xy, i);
      azimuthal.forward(xy, i);
    },
    inverse(xy, i) {
      azimuthal.inverse(xy, i);
      xy[i] /= shrink;
      keepWithinAntimeridian(xy, i);
    },
    jacobian(lam, phi) {
      const { xLam, xPhi, yLam, yPhi } = azimuthal.jacobian(shrink * lam, phi);
      return { xLam: shrink * xLam, xPhi, yLam: shrink * yLam, yPhi };
    },
    shape: band(-90, 90, Math.min(180, 179 / shrink)),
  };
  return onPlane(shrunk, { xx: aspect / shrink, xy: 0, yx: 0, yy: 1 / aspect });
}
