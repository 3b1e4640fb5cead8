import { ellipsoid } from '../../ellipsoid/ellipsoid';
import { HALF_PI } from '../../math/angles';
import { rotated } from '../oblique/rotation';
import { onPlane } from '../plane';
import type { ProjectionDeclaration } from '../types';
import { K_0, LAT_0, numberOf, radiansOf } from '../values';
import { cea } from './cea';

/** Snyder (10-3) and (8-3). */
export const tcea: ProjectionDeclaration = {
  id: 'tcea',
  name: 'Transverse Cylindrical Equal-Area',
  family: 'cylindrical',
  summary: 'Keeps areas, with constant scale along one meridian, for regions that run north and south.',
  figure: 'sphere',
  properties: ['equal-area'],
  parameters: [LAT_0, K_0],
  examples: [{}, { lat_0: -20, lon_0: -75, k_0: 0.98 }],
  create(values) {
    const cylinder = cea.create({ k_0: values.k_0 }, ellipsoid({ a: 1 }));
    const transverse = rotated(cylinder, { alpha: 0, beta: HALF_PI, lambda0: HALF_PI });
    return onPlane(transverse, {
      xx: 0,
      xy: -1,
      yx: 1,
      yy: 0,
      x0: numberOf(values, 'k_0') * radiansOf(values, 'lat_0'),
    });
  },
};
