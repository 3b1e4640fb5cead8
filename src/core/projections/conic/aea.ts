import { authalicGap, authalicQuotient, authalicSeries, authalicSlope } from '../../ellipsoid/authalic';
import { unitNormalRadius } from '../../ellipsoid/curvature';
import { toGeodetic } from '../../ellipsoid/inverse-series';
import type { Ellipsoid } from '../../ellipsoid/types';
import { batchArray, type BatchMap } from '../../math/batch';
import { LATITUDES, sinCos, sinCosOf } from '../../math/trig';
import { atLatitude, batched } from '../batched';
import { band, EDGE } from '../domain';
import type { ProjectionDeclaration, RawProjection } from '../types';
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

const trig = batchArray();

/**
 * Snyder (14-12) to (14-19). His (nρ)² = C − nq is counted here from the pole nearer the apex, where it is least, and
 * the rise from the equator.
 */
export function equalAreaConic(ellipsoid: Ellipsoid, phi0: number, phi1: number, phi2: number): RawProjection {
  const { e2 } = ellipsoid;
  const [sin1, sin2] = [Math.sin(phi1), Math.sin(phi2)];
  const n = (standardSines(phi1, phi2).sum * parallelQuotient(e2, sin1, sin2)) / authalicQuotient(e2, sin1, sin2);
  const [sign, size] = [Math.sign(n), Math.abs(n)];
  const qPole = authalicGap(e2, 0, 1);

  const [sin, cos] = sinCosOf(Math.max(sign * phi1, sign * phi2));
  const polarSquare = Math.max(0, (cos * unitNormalRadius(e2, sin)) ** 2 - size * authalicGap(e2, sin, cos));
  const equator = Math.sqrt(polarSquare + size * qPole);
  const nearRise = qPole / (equator + Math.sqrt(polarSquare));
  const farRise = -qPole / (equator + Math.sqrt(polarSquare + 2 * size * qPole));

  const toRise: BatchMap = (xy, end) => {
    sinCos(xy, LATITUDES, trig, end);
    for (let i = 0; i < end; i += 2) xy[i + 1] = authalicGap(e2, sign * trig[i], trig[i + 1]);
    for (let i = 1; i < end; i += 2)
      xy[i] = (sign * (qPole - xy[i])) / (equator + Math.sqrt(polarSquare + size * xy[i]));
  };
  const toAuthalic: BatchMap = (xy, end) => {
    for (let i = 0; i < end; i += 2) {
      const rise = sign * xy[i + 1];
      // The differences in q to both poles, whose product is (q(90°) cos β)².
      const toNear = shortOfPole(nearRise - rise) * (2 * equator - size * (rise + nearRise));
      const toFar = shortOfPole(rise - farRise) * (2 * equator - size * (rise + farRise));
      trig[i] = (xy[i + 1] * (2 * equator - size * rise)) / qPole;
      trig[i + 1] = Math.sqrt(Math.abs(toNear * toFar)) / qPole;
    }
  };
  const { place, locate } = cone(n, equator / n, atLatitude(toRise, phi0)[1]);
  return {
    forward: batched(toRise, place),
    inverse: batched(locate, toAuthalic, toGeodetic(authalicSeries(ellipsoid), trig)),
    jacobian(lam, phi) {
      const along = Math.sqrt(polarSquare + size * authalicGap(e2, sign * Math.sin(phi), Math.cos(phi)));
      return coneJacobian(n * lam, along, authalicSlope(e2, phi) / (2 * along));
    },
    shape: band(-90, 90),
  };
}

/** A distance from a pole's arc: 0 where rounding hides it, which the latitude would magnify, and NaN past the arc. */
function shortOfPole(distance: number): number {
  if (distance > 8 * Number.EPSILON) return distance;
  return distance >= -EDGE ? 0 : NaN;
}
