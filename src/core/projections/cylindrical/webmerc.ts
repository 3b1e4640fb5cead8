import { ellipsoid } from '../../ellipsoid/ellipsoid';
import type { ProjectionDeclaration } from '../types';
import { OVER, reachOf } from '../values';
import { mercator } from './merc';

export const webmerc: ProjectionDeclaration = {
  id: 'webmerc',
  name: 'Web Mercator',
  aliases: ['Pseudo-Mercator', 'Google Mercator', 'Spherical Mercator'],
  family: 'cylindrical',
  summary: "The sphere's Mercator applied to ellipsoidal latitudes, as in web map tiles.",
  figure: 'sphere',
  properties: ['conformal', 'orthogonal'],
  parameters: [OVER],
  examples: [{}],
  create: (values) => mercator(ellipsoid('sphere'), 1, reachOf(values)),
};
