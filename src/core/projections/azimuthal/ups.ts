import type { ProjectionDeclaration } from '../types';
import { refuseParameter, SOUTH } from '../values';
import { stere } from './stere';

export const ups: ProjectionDeclaration = {
  id: 'ups',
  name: 'Universal Polar Stereographic',
  aliases: ['UPS'],
  family: 'azimuthal',
  summary: 'The polar stereographic that completes UTM north of 84° N and south of 80° S.',
  figure: 'ellipsoid',
  properties: ['conformal', 'orthogonal'],
  parameters: [SOUTH],
  examples: [{}, { south: true }],
  create(values, ellipsoid) {
    if (ellipsoid.f === 0) refuseParameter('ellps', 'UPS is defined on an ellipsoid. On a sphere, use stere.');
    return {
      ...stere.create({ lat_0: values.south ? -90 : 90, k_0: 0.994 }, ellipsoid),
      origin: { lon_0: 0, x_0: 2_000_000, y_0: 2_000_000 },
    };
  },
};
