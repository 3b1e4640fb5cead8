/** A map's positions are geodetic degrees on its own datum, east of Greenwich. This joins them to its system. */
import { DEGREE_UNIT, LON_LAT } from '../core/crs/common';
import { geographicCrs, type Crs, type GeographicCrs } from '../core/crs/model';
import { transformer } from '../core/crs/transformer';
import { wrapLongitude } from '../core/math/angles';
import type { Position } from '../core/types';
import type { FoundPosition } from '../documents/types';

const plainBases = new WeakMap<GeographicCrs, GeographicCrs>();

/** The system's base in geodetic degrees, east and north. It keeps its prime meridian, which belongs to the datum. */
export function plainBase({ base }: Crs): GeographicCrs {
  let plain = plainBases.get(base);
  if (!plain) {
    plain = geographicCrs({ ...base, unit: DEGREE_UNIT, axes: LON_LAT, geocentricLatitude: false });
    plainBases.set(base, plain);
  }
  return plain;
}

/** A position on the map of `crs`, as values that a transformer takes. */
export function sourceOf(crs: Crs, { lon, lat }: Position): FoundPosition['source'] {
  return { crs: plainBase(crs), x: wrapLongitude(lon - crs.datum.primeMeridian.lon), y: lat };
}

/** Turns points of `from` into positions on the map of `crs`, in place. */
export function toGround(from: Crs, crs: Crs, xy: Float64Array): Float64Array {
  transformer(from, plainBase(crs)).array(xy);
  for (let i = 0; i < xy.length; i += 2) xy[i] = wrapLongitude(xy[i] + crs.datum.primeMeridian.lon);
  return xy;
}
