import { HALF_PI, TWO_PI } from '../../math/angles';
import { band, within } from '../domain';
import type { ProjectionDeclaration } from '../types';

/**
 * What `ob_tran` wraps for a rotated pole; it is not in the registry. One degree is an arc of the equator's length,
 * which the system takes as its unit. Models count rotated longitudes up to 360°, so the inverse takes those too.
 */
export const longlat: ProjectionDeclaration = {
  id: 'longlat',
  name: 'Rotated Longitude and Latitude',
  aliases: ['latlong', 'lonlat', 'latlon'],
  family: 'cylindrical',
  summary: 'The rotated graticule itself, as weather and climate models use it.',
  figure: 'sphere',
  properties: ['true-meridians', 'orthogonal'],
  parameters: [],
  examples: [{}],
  create: () => ({
    forward() {},
    inverse(xy, i) {
      xy[i] = within(xy[i], TWO_PI);
      xy[i + 1] = within(xy[i + 1], HALF_PI);
    },
    jacobian: () => ({ xLam: 1, xPhi: 0, yLam: 0, yPhi: 1 }),
    shape: band(-90, 90),
  }),
};
