import type { Ellipsoid } from '../../ellipsoid/types';
import type { Parameter, ParameterValues } from '../types';
import { numberOf, refuseParameter } from '../values';

/** In equatorial radii. PROJ has the same limit. */
const MOST_HEIGHT = 1e10;

export const HEIGHT: Parameter = { name: 'h', label: 'Height of the viewpoint', kind: 'length', required: true };

/** The viewpoint's height above the surface, in equatorial radii. */
export function heightOf(values: ParameterValues, { a }: Ellipsoid): number {
  const h = numberOf(values, 'h');
  if (h > 0 && h <= MOST_HEIGHT * a) return h / a;
  refuseParameter('h', `h must be greater than 0 and at most ${MOST_HEIGHT * a}, not ${h}.`);
}
