import { unitParallelRadius } from '../../ellipsoid/curvature';
import type { ParameterValues } from '../types';
import { numberOf, radiansOf, refuseParameter } from '../values';

/** The scale along a cylinder's equator. As in PROJ, `lat_ts` takes precedence over `k_0`. */
export function equatorScale(values: ParameterValues, e2: number): number {
  if (values.lat_ts === undefined) return numberOf(values, 'k_0', 1);
  if (Math.abs(numberOf(values, 'lat_ts')) === 90) refuseParameter('lat_ts', 'lat_ts cannot be a pole on a cylinder.');
  return unitParallelRadius(e2, radiansOf(values, 'lat_ts'));
}
