/** A map's positions are geodetic degrees on its own datum, east of Greenwich. This joins them to its system. */
import type { Crs } from '../../core/crs/model';
import { plainBase } from '../../core/crs/plain-base';
import { wrapLongitude } from '../../core/math/angles';
import type { OperationContext } from '../../core/operations/context';
import type { Position } from '../../core/types';
import { documentTransformer } from '../../documents/model/transformer';
import type { FoundPosition } from '../../documents/model/types';

/** A position on the map of `crs`, as values that a transformer takes. */
export function sourcePointOnMap(crs: Crs, { lon, lat }: Position): FoundPosition['source'] {
  return { crs: plainBase(crs), x: wrapLongitude(lon - crs.datum.primeMeridian.lon), y: lat };
}

/** Turns points of `from` into positions on the map of `crs`, in place. */
export function toMapDatum(from: Crs, crs: Crs, xy: Float64Array, context?: OperationContext): Float64Array {
  documentTransformer(from, plainBase(crs), context).array(xy);
  for (let i = 0; i < xy.length; i += 2) xy[i] = wrapLongitude(xy[i] + crs.datum.primeMeridian.lon);
  return xy;
}
