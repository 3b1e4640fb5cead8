import { conformalSeries, isometricLatitude, latitudeOfIsometric } from '../../ellipsoid/conformal';
import type { Ellipsoid } from '../../ellipsoid/types';
import { HALF_PI } from '../../math/angles';
import { sinCos } from '../../math/trig';
import { conformalJacobian } from '../conformal-jacobian';
import { band, reject, within } from '../domain';
import type { ProjectionDeclaration, RawProjection } from '../types';
import { K_0, LAT_TS } from '../values';
import { equatorScale } from './true-scale';

/** The latitude at which the spherical map is square. */
export const SQUARE_LATITUDE = 85.0511287798066;

export const merc: ProjectionDeclaration = {
  id: 'merc',
  name: 'Mercator',
  family: 'cylindrical',
  summary: 'Shows every line of constant bearing as straight, for navigation and for regions along the equator.',
  figure: 'ellipsoid',
  properties: ['conformal', 'orthogonal'],
  parameters: [LAT_TS, K_0],
  examples: [{}, { lat_ts: 41, lon_0: 51 }, { k_0: 0.997, lon_0: 110 }],
  create: (values, ellipsoid) => mercator(ellipsoid, equatorScale(values, ellipsoid.e2)),
};

/** Snyder (7-6) and (7-7). */
export function mercator(ellipsoid: Ellipsoid, k0: number): RawProjection {
  const { e2 } = ellipsoid;
  const series = conformalSeries(ellipsoid);
  return {
    forward(xy, i) {
      if (Math.abs(xy[i + 1]) >= HALF_PI) return reject(xy, i);
      const phi = sinCos(xy, i + 1);
      xy[i] *= k0;
      xy[i + 1] = k0 * isometricLatitude(e2, phi[0], phi[1]);
    },
    inverse(xy, i) {
      xy[i] = within(xy[i] / k0, Math.PI);
      xy[i + 1] = latitudeOfIsometric(series, xy[i + 1] / k0);
    },
    jacobian: (_lam, phi) => conformalJacobian(e2, phi, k0, 0),
    shape: band(-SQUARE_LATITUDE, SQUARE_LATITUDE),
  };
}
