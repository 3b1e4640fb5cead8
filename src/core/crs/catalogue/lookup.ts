import { GeodesyError } from '../../errors';
import { commonCrs, WGS84_CRS } from '../common';
import type { Crs, Datum } from '../model';

export function crsOfCode(authority: string, code: string): Crs {
  const crs = commonCrs(`${authority}:${code}`.toUpperCase());
  if (!crs) throw new GeodesyError('unknown-crs', `There is no system ${authority}:${code} in the catalogue.`);
  return crs;
}

export function findDatum(name: string): Datum | undefined {
  return /^(D_)?WGS[ _]?(19)?84$/i.test(name) ? WGS84_CRS.datum : undefined;
}
