import { unitMeridianRadius, unitParallelRadius } from '../../ellipsoid/curvature';
import { meridianOf } from '../../ellipsoid/meridian';
import type { Ellipsoid } from '../../ellipsoid/types';
import { DEGREE, HALF_PI } from '../../math/angles';
import { solveWithSlope } from '../../math/newton';
import { longitudeAlong } from '../conic/bent-parallels';
import { around, EDGE, reject } from '../domain';
import type { RawProjection } from '../types';

/** The approximation to the azimuthal equidistant that is used on Guam. Snyder (25-18), (25-19), (25-30) and (25-31). */
export function guam(ellipsoid: Ellipsoid, lat0: number): RawProjection {
  const { e2 } = ellipsoid;
  const { arc } = meridianOf(ellipsoid);
  const arc0 = arc(lat0 * DEGREE);
  const point = { x: NaN };
  /** The height above the equator at which the parallel `phi` passes the point's x. */
  const height = (phi: number) => arc(phi) + (point.x ** 2 * Math.sin(phi)) / (2 * unitParallelRadius(e2, phi));
  const heightSlope = (phi: number) => {
    const [radius, arcSlope] = [unitParallelRadius(e2, phi), unitMeridianRadius(e2, Math.sin(phi))];
    return arcSlope + ((point.x / radius) ** 2 * (radius * Math.cos(phi) + arcSlope * Math.sin(phi) ** 2)) / 2;
  };
  return {
    forward(xy, i) {
      point.x = xy[i] *= unitParallelRadius(e2, xy[i + 1]);
      xy[i + 1] = height(xy[i + 1]) - arc0;
    },
    inverse(xy, i) {
      const y = xy[i + 1] + arc0;
      point.x = xy[i];
      const phi = solveWithSlope(height, heightSlope, y, Math.atan(y / (1 + point.x ** 2 / 2)), -HALF_PI, HALF_PI);
      if (Math.abs(height(phi) - y) > EDGE) return reject(xy, i);
      xy[i] = longitudeAlong(point.x, unitParallelRadius(e2, phi));
      xy[i + 1] = phi;
    },
    jacobian(lam, phi) {
      const [sin, radius] = [Math.sin(phi), unitParallelRadius(e2, phi)];
      const arcSlope = unitMeridianRadius(e2, sin);
      return {
        xLam: radius,
        xPhi: -lam * arcSlope * sin,
        yLam: lam * radius * sin,
        yPhi: arcSlope + (lam * lam * (radius * Math.cos(phi) - arcSlope * sin * sin)) / 2,
      };
    },
    shape: around(lat0, 30),
  };
}
