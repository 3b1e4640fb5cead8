import { DEGREE } from '../../math/angles';
import { EDGE, within } from '../domain';
import type { ProjectionDeclaration } from '../types';
import { LAT_0, numberOf } from '../values';
import { geodesicRadial, type GeodesicLaw } from './geodesic-radial';
import { guam } from './guam';
import { radial, type RadialLaw } from './radial';

/** Under this distance the scale across the radius is 1 to eleven digits, and the quotient is no better. */
const NEAR_CENTRE = 1e-5;

/** Snyder (25-1) and (25-2). The antipode has no one place on the map. */
export const EQUIDISTANT: RadialLaw = {
  across(sinC, cosC) {
    if (sinC > EDGE) return Math.atan2(sinC, cosC) / sinC;
    return cosC > 0 ? 1 : NaN;
  },
  along: () => 1,
  distance: (rho) => within(rho, Math.PI),
  reach: 179.5,
};

export const aeqd: ProjectionDeclaration = {
  id: 'aeqd',
  name: 'Azimuthal Equidistant',
  aliases: ['Postel', 'Guam'],
  family: 'azimuthal',
  summary: 'Keeps distances and directions from its centre, for range maps and for the poles.',
  figure: 'ellipsoid',
  properties: [],
  parameters: [LAT_0, { name: 'guam', label: 'Guam approximation', kind: 'flag', default: false }],
  examples: [{ lat_0: 90 }, {}, { lat_0: 40, lon_0: -100 }, { lat_0: -90 }, { lat_0: 13.5, lon_0: 144.75, guam: true }],
  create(values, ellipsoid) {
    const lat0 = numberOf(values, 'lat_0');
    if (ellipsoid.f === 0) return radial(lat0 * DEGREE, EQUIDISTANT);
    return values.guam ? guam(ellipsoid, lat0) : geodesicRadial(ellipsoid, lat0, alongGeodesics(ellipsoid.f));
  },
};

/** A geodesic stops being the shortest after half a turn, on a stretch of parallel up to 180° f from the antipode. */
function alongGeodesics(f: number): GeodesicLaw {
  return {
    radius: ({ s12 }) => s12,
    scales: ({ s12, m12 }) => [1, s12 < NEAR_CENTRE ? 1 : s12 / m12, 0],
    length: (rho, follow) => (follow(rho).a12 <= 180 + EDGE / DEGREE ? rho : NaN),
    reach: EQUIDISTANT.reach - 200 * f,
  };
}
