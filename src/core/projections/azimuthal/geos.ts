import { unitMeridianRadius, unitNormalRadius } from '../../ellipsoid/curvature';
import { DEGREE, HALF_PI } from '../../math/angles';
import { EDGE, reject } from '../domain';
import type { ProjectionDeclaration, RawProjection } from '../types';
import { HEIGHT, heightOf } from './viewpoint';

export const geos: ProjectionDeclaration = {
  id: 'geos',
  name: 'Geostationary Satellite View',
  aliases: ['GOES', 'Meteosat', 'Himawari'],
  family: 'azimuthal',
  summary: 'The scanning angles of a weather satellite above the equator, times its height.',
  figure: 'ellipsoid',
  properties: [],
  parameters: [HEIGHT, { name: 'sweep', label: 'Sweep axis', kind: 'choice', choices: ['x', 'y'], default: 'y' }],
  examples: [{ h: 35785831 }, { h: 35786023, lon_0: -75, sweep: 'x' }],
  create: (values, ellipsoid) => scanningAngles(ellipsoid.e2, heightOf(values, ellipsoid), values.sweep === 'x'),
};

/**
 * The normalized geostationary projection of the CGMS LRIT/HRIT Global Specification. The instrument turns about one
 * axis by the outer angle, then tilts out of that plane by the inner one. `sweepsX` makes x the inner angle.
 */
function scanningAngles(e2: number, h: number, sweepsX: boolean): RawProjection {
  const orbit = 1 + h;
  const [outer, inner] = sweepsX ? [1, 0] : [0, 1];
  /** The line of sight: its part east, north, and towards the Earth's centre. */
  const sight = new Float64Array(3);

  function lookAt(lam: number, phi: number): void {
    const normal = unitNormalRadius(e2, Math.sin(phi));
    sight[0] = normal * Math.cos(phi) * Math.sin(lam);
    sight[1] = normal * (1 - e2) * Math.sin(phi);
    sight[2] = orbit - normal * Math.cos(phi) * Math.cos(lam);
  }

  /** The change in x and y for a change in `sight`. */
  function step(change: readonly number[]): number[] {
    const level2 = sight[outer] ** 2 + sight[2] ** 2;
    const dLevel2 = sight[outer] * change[outer] + sight[2] * change[2];
    const dOuter = (h * (sight[2] * change[outer] - sight[outer] * change[2])) / level2;
    const dInner =
      (h * (level2 * change[inner] - sight[inner] * dLevel2)) / (Math.sqrt(level2) * (level2 + sight[inner] ** 2));
    return sweepsX ? [dInner, dOuter] : [dOuter, dInner];
  }

  return {
    forward(xy, i) {
      lookAt(xy[i], xy[i + 1]);
      if ((orbit - sight[2]) * orbit < 1 - EDGE) return reject(xy, i);
      xy[i + outer] = h * Math.atan(sight[outer] / sight[2]);
      xy[i + inner] = h * Math.atan(sight[inner] / Math.sqrt(sight[outer] ** 2 + sight[2] ** 2));
    },
    inverse(xy, i) {
      if (Math.max(Math.abs(xy[i]), Math.abs(xy[i + 1])) >= h * HALF_PI) return reject(xy, i);
      sight[outer] = Math.tan(xy[i + outer] / h);
      sight[inner] = Math.tan(xy[i + inner] / h) * Math.sqrt(1 + sight[outer] ** 2);
      const spread = sight[0] ** 2 + sight[1] ** 2 / (1 - e2);
      const discriminant = 1 - spread * h * (2 + h);
      if (discriminant < -EDGE) return reject(xy, i);
      const root = Math.sqrt(Math.max(0, discriminant));
      const depth = (orbit - root) / (1 + spread);
      const front = (orbit * spread + root) / (1 + spread);
      const east = depth * sight[0];
      xy[i] = Math.atan2(east, front);
      xy[i + 1] = Math.atan2(depth * sight[1], (1 - e2) * Math.sqrt(east * east + front * front));
    },
    jacobian(lam, phi) {
      lookAt(lam, phi);
      const north = unitMeridianRadius(e2, Math.sin(phi));
      const inward = north * Math.sin(phi);
      const [xLam, yLam] = step([orbit - sight[2], 0, sight[0]]);
      const [xPhi, yPhi] = step([-inward * Math.sin(lam), north * Math.cos(phi), inward * Math.cos(lam)]);
      return { xLam, xPhi, yLam, yPhi };
    },
    shape: { kind: 'cap', radius: Math.acos(1 / orbit) / DEGREE },
  };
}
