/** The ellipsoid that positions are measured on, and the maps that they are compared with. */
import { sameCrs } from '../../core/crs/compare/same';
import { DEGREE_UNIT, LON_LAT, WGS84_CRS } from '../../core/crs/common';
import { geographicCrs, type Crs, type GeographicCrs, type ProjectedCrs } from '../../core/crs/model';
import { projectionOf } from '../../core/crs/projected';
import { transformer } from '../../core/crs/transformer';
import type { Grid } from '../../core/measure/grid';
import { commonBase } from '../position';
import type { FoundPosition } from '../types';

/** A system's base with plain geodetic degrees, east positive, whatever its own units and axes. */
export function geodeticBase({ base }: Crs): GeographicCrs {
  if (base === WGS84_CRS) return base;
  return geographicCrs({ ...base, unit: DEGREE_UNIT, axes: LON_LAT, geocentricLatitude: false });
}

/** Positions of one system are measured on its own datum, since a datum shift changes lengths by up to 20 ppm. */
export function groundOf(positions: readonly FoundPosition[]): GeographicCrs {
  const { crs } = positions[0].source;
  const isShared = positions.every(({ source }) => sameCrs(source.crs.base, crs.base));
  return geodeticBase(isShared ? crs : commonBase(crs));
}

/** A projected system as a map of positions on `ground`, in metres east and north. */
export function gridOf(crs: ProjectedCrs, ground: GeographicCrs): Grid {
  const toBase = transformer(ground, geodeticBase(crs));
  return { ellipsoid: ground.datum.ellipsoid, project: (xy) => projectionOf(crs).forward(toBase.array(xy)) };
}
