import { unitMeridianRadius, unitParallelRadius } from '../../ellipsoid/curvature';
import { meridianOf } from '../../ellipsoid/meridian';
import type { Ellipsoid } from '../../ellipsoid/types';
import { HALF_PI } from '../../math/angles';
import { solveWithSlope } from '../../math/newton';
import type { ProjectionDeclaration, RawProjection } from '../types';
import { LAT_0, radiansOf } from '../values';
import { bentParallels, longitudeAlong } from './bent-parallels';

export const poly: ProjectionDeclaration = {
  id: 'poly',
  name: 'American Polyconic',
  aliases: ['Polyconic', 'Hassler'],
  family: 'conic',
  summary: 'Keeps the length of every parallel and of the central meridian, as on older US and Brazilian sheets.',
  figure: 'ellipsoid',
  properties: ['true-parallels'],
  parameters: [LAT_0],
  examples: [{}, { lat_0: 30, lon_0: -96 }],
  create: (values, ellipsoid) => polyconic(ellipsoid, radiansOf(values, 'lat_0')),
};

/** Snyder (18-12) and (18-13). The parallels' circles are nested, so one latitude fits any point, however far out. */
function polyconic(ellipsoid: Ellipsoid, phi0: number): RawProjection {
  const { e2 } = ellipsoid;
  const { arc } = meridianOf(ellipsoid);
  const arc0 = arc(phi0);
  const point = { x: NaN, y: NaN };
  /** Zero when the circle of latitude `phi` passes through the point. */
  const miss = (phi: number) => {
    const rise = point.y - arc(phi);
    return (point.x ** 2 + rise * rise) * Math.sin(phi) - 2 * rise * unitParallelRadius(e2, phi);
  };
  const missSlope = (phi: number) =>
    (point.x ** 2 + (point.y - arc(phi)) ** 2) * Math.cos(phi) +
    2 * unitParallelRadius(e2, phi) * unitMeridianRadius(e2, Math.sin(phi));
  return {
    ...bentParallels(ellipsoid, phi0, { at: Math.sin, slope: Math.cos }),
    inverse(xy, i) {
      const y = xy[i + 1] + arc0;
      point.x = xy[i];
      point.y = Math.abs(y);
      const phi = solveWithSlope(miss, missSlope, 0, point.y / (1 + point.x ** 2 / 2), 0, HALF_PI);
      const sin = Math.sin(phi);
      const radius = unitParallelRadius(e2, phi);
      const turn = Math.atan2(point.x * sin, radius - (point.y - arc(phi)) * sin);
      xy[i] = longitudeAlong(phi === 0 ? point.x : (turn * radius) / sin, radius);
      xy[i + 1] = Math.sign(y) * phi;
    },
  };
}
