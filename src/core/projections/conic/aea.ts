import {
  authalicGap,
  authalicQuotient,
  authalicSeries,
  authalicSlope,
  latitudeOfAuthalic,
} from '../../ellipsoid/authalic';
import { unitNormalRadius } from '../../ellipsoid/curvature';
import type { Ellipsoid } from '../../ellipsoid/types';
import { sinCos } from '../../math/trig';
import { band, EDGE, reject } from '../domain';
import type { PairMap, ProjectionDeclaration, RawProjection } from '../types';
import { LAT_0, LAT_1, LAT_2, radiansOf } from '../values';
import { cone, coneJacobian, parallelQuotient, standardSines } from './cone';

export const aea: ProjectionDeclaration = {
  id: 'aea',
  name: 'Albers Equal-Area Conic',
  aliases: ['Albers'],
  family: 'conic',
  summary: 'Keeps areas, with true scale on two parallels, for mid-latitude regions that run east and west.',
  figure: 'ellipsoid',
  properties: ['equal-area', 'orthogonal'],
  parameters: [LAT_0, LAT_1, LAT_2],
  examples: [
    { lat_0: 23, lat_1: 29.5, lat_2: 45.5, lon_0: -96 },
    { lat_1: -18, lat_2: -36, lon_0: 132 },
    { lat_0: 40, lat_1: 40, lat_2: 40 },
  ],
  create: (values, ellipsoid) =>
    equalAreaConic(ellipsoid, radiansOf(values, 'lat_0'), radiansOf(values, 'lat_1'), radiansOf(values, 'lat_2')),
};

/**
 * Snyder (14-12) to (14-19). His (nρ)² = C − nq is counted here from the pole nearer the apex, where it is least, and
 * the rise from the equator.
 */
export function equalAreaConic(ellipsoid: Ellipsoid, phi0: number, phi1: number, phi2: number): RawProjection {
  const { e2 } = ellipsoid;
  const series = authalicSeries(ellipsoid);
  const [sin1, sin2] = [Math.sin(phi1), Math.sin(phi2)];
  const n = (standardSines(phi1, phi2).sum * parallelQuotient(e2, sin1, sin2)) / authalicQuotient(e2, sin1, sin2);
  const [sign, size] = [Math.sign(n), Math.abs(n)];
  const qPole = authalicGap(e2, 0, 1);

  const [sin, cos] = sinCos(Float64Array.of(Math.max(sign * phi1, sign * phi2)), 0);
  const polarSquare = Math.max(0, (cos * unitNormalRadius(e2, sin)) ** 2 - size * authalicGap(e2, sin, cos));
  const equator = Math.sqrt(polarSquare + size * qPole);
  const nearRise = qPole / (equator + Math.sqrt(polarSquare));
  const farRise = -qPole / (equator + Math.sqrt(polarSquare + 2 * size * qPole));

  const toRise: PairMap = (xy, i) => {
    const phi = sinCos(xy, i + 1);
    const gap = authalicGap(e2, sign * phi[0], phi[1]);
    xy[i + 1] = (sign * (qPole - gap)) / (equator + Math.sqrt(polarSquare + size * gap));
  };
  const origin = Float64Array.of(0, phi0);
  toRise(origin, 0);
  const { place, locate } = cone(n, equator / n, origin[1]);
  return {
    forward(xy, i) {
      toRise(xy, i);
      place(xy, i);
    },
    inverse(xy, i) {
      locate(xy, i);
      const rise = sign * xy[i + 1];
      if (!(rise < nearRise + EDGE && rise > farRise - EDGE)) return reject(xy, i);
      // The differences in q to both poles, whose product is (q(90°) cos β)².
      const toNear = Math.max(0, (nearRise - rise) * (2 * equator - size * (rise + nearRise)));
      const toFar = Math.max(0, (rise - farRise) * (2 * equator - size * (rise + farRise)));
      const sinBeta = (sign * rise * (2 * equator - size * rise)) / qPole;
      xy[i + 1] = latitudeOfAuthalic(series, sinBeta, Math.sqrt(toNear * toFar) / qPole);
    },
    jacobian(lam, phi) {
      const along = Math.sqrt(polarSquare + size * authalicGap(e2, sign * Math.sin(phi), Math.cos(phi)));
      return coneJacobian(n * lam, along, authalicSlope(e2, phi) / (2 * along));
    },
    shape: band(-90, 90),
  };
}
