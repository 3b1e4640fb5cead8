/** Where a system applies, and whether two systems are the same. */
import type { Assumption, Bounds, Position } from '../types';
import { layoutOf } from './axes';
import { covers } from './bounds';
import { utmCrsAt, WGS84_CRS } from './common';
import { sameBody, sameDatum } from './datum/compare';
import type { Crs, ProjectedCrs } from './model';
import { projectionOf } from './projected';

export function contains(bounds: Bounds, { lon, lat }: Position): boolean {
  return covers(bounds, lon, lat);
}

/** Whether a position, in degrees from Greenwich, is in the system's area of use. True if it states none. */
export function isInArea(crs: Crs, position: Position): boolean {
  if (!crs.area || contains(crs.area, position)) return true;
  // The wide UTM zones of Norway and Svalbard reach beyond the areas that EPSG gives them.
  return position.lat >= 56 && position.lat <= 84 && Number.isFinite(position.lon) && utmCrsAt(position) === crs;
}

/**
 * A warning for a position outside the area of use. `swapped` is where it would be with its two numbers exchanged:
 * by default, its latitude and longitude.
 */
export function areaWarning(
  crs: Crs,
  position: Position,
  swapped: Position = { lon: position.lat, lat: position.lon },
): Assumption | undefined {
  if (!crs.area || isInArea(crs, position)) return undefined;
  const hint = isInArea(crs, swapped) ? ' With its axes swapped it would be inside.' : '';
  const message = `The point is outside the area of use of ${crs.name} (${crs.area.name}).${hint}`;
  return { kind: 'area-of-use', message, warning: true };
}

export function onEarth(crs: Crs): boolean {
  return sameBody(crs.datum, WGS84_CRS.datum);
}

/** Whether a point has the same numbers in both systems. Names, and the order that axes are listed in, may differ. */
export function sameCrs(a: Crs, b: Crs): boolean {
  if (a === b) return true;
  return (
    a.kind === b.kind &&
    sameDatum(a.datum, b.datum) &&
    sameValue(a.datum.primeMeridian.lon, b.datum.primeMeridian.lon) &&
    sameValue(a.unit.size, b.unit.size) &&
    !a.base.geocentricLatitude === !b.base.geocentricLatitude &&
    sameValues({ ...layoutOf(a) }, { ...layoutOf(b) }) &&
    (a.kind !== 'projected' || sameProjection(a, b as ProjectedCrs))
  );
}

function sameProjection(a: ProjectedCrs, b: ProjectedCrs): boolean {
  return a.projection.id === b.projection.id && sameValues(projectionOf(a).parameters, projectionOf(b).parameters);
}

function sameValues(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  return Object.keys({ ...a, ...b }).every((key) => sameValue(a[key], b[key]));
}

function sameValue(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-12 * Math.abs(a) : a === b;
}
