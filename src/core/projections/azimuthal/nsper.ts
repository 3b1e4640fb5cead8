import { DEGREE } from '../../math/angles';
import { within } from '../domain';
import type { ProjectionDeclaration } from '../types';
import { LAT_0, radiansOf } from '../values';
import { radial, type RadialLaw } from './radial';
import { HEIGHT, heightOf } from './viewpoint';

export const nsper: ProjectionDeclaration = {
  id: 'nsper',
  name: 'Near-Sided Perspective',
  aliases: ['Vertical Perspective', 'General Perspective'],
  family: 'azimuthal',
  summary: 'The view straight down from a given height.',
  figure: 'sphere',
  properties: [],
  parameters: [HEIGHT, LAT_0],
  examples: [{ h: 10000000, lat_0: 40, lon_0: -10 }, { h: 500000 }, { h: 3000000, lat_0: -90 }],
  create: (values, ellipsoid) => radial(radiansOf(values, 'lat_0'), perspective(heightOf(values, ellipsoid))),
};

/** Snyder (23-1) to (23-4), where P = 1 + h. */
function perspective(h: number): RadialLaw {
  const horizon = 1 / (1 + h);
  const edge = Math.sqrt(h / (2 + h));
  return {
    across: (_sinC, cosC) => (cosC >= horizon ? h / (h + (1 - cosC)) : NaN),
    along: (_sinC, cosC) => (h * (h * cosC - (1 - cosC))) / (h + (1 - cosC)) ** 2,
    distance(rho) {
      const sight = Math.atan(within(rho, edge) / h);
      return Math.asin(Math.min(1, (1 + h) * Math.sin(sight))) - sight;
    },
    reach: Math.acos(horizon) / DEGREE,
  };
}
