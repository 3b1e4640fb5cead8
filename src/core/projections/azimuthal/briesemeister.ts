import { HALF_PI } from '../../math/angles';
import { rotated } from '../oblique/rotation';
import type { ProjectionDeclaration } from '../types';
import { radiansOf } from '../values';
import { EQUAL_AREA } from './hammer';
import { widened } from './widened';

const AXIS_RATIO = 1.75;

/** Briesemeister (1953): Hammer's map about 45° N, 10° E, with axes of 1.75 to 1. */
export const briesemeister: ProjectionDeclaration = {
  id: 'briesemeister',
  name: 'Briesemeister',
  family: 'azimuthal',
  summary: 'Keeps areas, in an oblique ellipse that groups the continents around Europe.',
  figure: 'sphere',
  properties: ['equal-area'],
  parameters: [
    { name: 'lat_0', label: 'Latitude of the centre', kind: 'latitude', default: 45 },
    { name: 'lon_0', label: 'Central meridian', kind: 'longitude', default: 10 },
  ],
  examples: [{}, { lat_0: -30, lon_0: 140 }],
  create: (values) =>
    rotated(widened(EQUAL_AREA, 0.5, Math.sqrt(AXIS_RATIO / 2)), {
      alpha: HALF_PI - radiansOf(values, 'lat_0'),
      beta: 0,
    }),
};
