import { type Distortion, distortionAt } from '../distortion/distortion';
import { geodeticLatitude } from '../ellipsoid/latitudes';
import { GeodesyError } from '../errors';
import { createProjection } from '../projections/projection';
import type { Projection } from '../projections/types';
import type { Crs, ProjectedCrs } from './model';
import { toCrs } from './parse';

const projections = new WeakMap<ProjectedCrs, Projection>();

/** The system's projection: degrees east of its prime meridian to metres east and north, whatever its own axes. */
export function projectionOf(crs: ProjectedCrs): Projection {
  let projection = projections.get(crs);
  if (!projection) projections.set(crs, (projection = createProjection(crs.projection, crs.datum.ellipsoid)));
  return projection;
}

/** The distortion of a projected system, relative to its ellipsoid. `lon` and `lat` are degrees on `crs.base`. */
export function distortion(system: Crs | string, lon: number, lat: number): Distortion {
  const crs = toCrs(system);
  if (crs.kind !== 'projected') {
    throw new GeodesyError('invalid-argument', `${crs.name} is a ${crs.kind} system. Only a projected one distorts.`);
  }
  const geodetic = crs.base.geocentricLatitude ? geodeticLatitude(crs.datum.ellipsoid, 'geocentric', lat) : lat;
  return distortionAt(projectionOf(crs), lon, geodetic);
}
