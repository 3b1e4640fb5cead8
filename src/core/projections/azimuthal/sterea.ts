import { gaussMapping } from '../conformal-sphere';
import type { ProjectionDeclaration } from '../types';
import { K_0, LAT_0, numberOf, radiansOf } from '../values';
import { stereographic } from './stere';

/** EPSG method 9809: the stereographic of Gauss's sphere. */
export const sterea: ProjectionDeclaration = {
  id: 'sterea',
  name: 'Oblique Stereographic',
  aliases: ['Double Stereographic'],
  family: 'azimuthal',
  summary: 'The stereographic of national grids such as the Dutch and the Romanian, for small round regions.',
  figure: 'ellipsoid',
  properties: ['conformal', 'orthogonal'],
  parameters: [LAT_0, K_0],
  examples: [{ lat_0: 52.15616055555555, lon_0: 5.38763888888889, k_0: 0.9999079 }, {}, { lat_0: -90 }],
  create: (values, ellipsoid) =>
    stereographic(ellipsoid, gaussMapping(ellipsoid, radiansOf(values, 'lat_0')), numberOf(values, 'k_0')),
};
