import { unitParallelRadius } from '../../ellipsoid/curvature';
import type { ParameterValues } from '../types';
import { nonPolarRadiansOf, numberOf } from '../values';

/** The scale along a cylinder's equator. As in PROJ, `lat_ts` takes precedence over `k_0`. */
export function equatorScale(values: ParameterValues, e2: number): number {
  if (values.lat_ts === undefined) return numberOf(values, 'k_0', 1);
  return unitParallelRadius(e2, nonPolarRadiansOf(values, 'lat_ts'));
}
