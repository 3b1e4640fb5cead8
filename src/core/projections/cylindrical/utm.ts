import { wrapLongitude } from '../../math/angles';
import type { ProjectionDeclaration } from '../types';
import { numberOf, refuseParameter, SOUTH } from '../values';
import { ALGORITHM_PARAMETERS, tmerc } from './tmerc';

export const utm: ProjectionDeclaration = {
  id: 'utm',
  name: 'Universal Transverse Mercator',
  aliases: ['UTM'],
  family: 'cylindrical',
  summary: 'The transverse Mercator in sixty zones of 6°, for surveys and large-scale maps.',
  figure: 'ellipsoid',
  properties: ['conformal', 'orthogonal'],
  parameters: [{ name: 'zone', label: 'Zone', kind: 'integer', min: 1, max: 60 }, SOUTH, ...ALGORITHM_PARAMETERS],
  examples: [{ zone: 31 }, { zone: 56, south: true }],
  create(values, ellipsoid) {
    if (ellipsoid.f === 0) refuseParameter('ellps', 'UTM is defined on an ellipsoid. On a sphere, use tmerc.');
    const zoneOfMeridian = Math.min(60, Math.floor(wrapLongitude(numberOf(values, 'lon_0')) / 6) + 31);
    const zone = numberOf(values, 'zone', zoneOfMeridian);
    return {
      ...tmerc.create({ ...values, k_0: 0.9996 }, ellipsoid),
      origin: { lon_0: 6 * zone - 183, x_0: 500_000, y_0: values.south ? 10_000_000 : 0 },
    };
  },
};
