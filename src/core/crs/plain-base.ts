import { DEGREE_UNIT, LON_LAT, WGS84_CRS } from './common';
import { geographicCrs, type Crs, type GeographicCrs } from './model';

const plainBases = new WeakMap<GeographicCrs, GeographicCrs>();

/** The system's base in geodetic degrees, east and north. It keeps its prime meridian, which belongs to the datum. */
export function plainBase({ base }: Crs): GeographicCrs {
  if (base === WGS84_CRS) return base;
  let plain = plainBases.get(base);
  if (!plain) {
    plain = geographicCrs({ ...base, unit: DEGREE_UNIT, axes: LON_LAT, geocentricLatitude: false });
    plainBases.set(base, plain);
  }
  return plain;
}
