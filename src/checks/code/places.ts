/** Where on the Earth some coordinates are, and what to call that place. */
import { nearestCity } from '../../core/advice/places/nearest-city';
import { centreOf, overlap, widened, widthOf } from '../../core/crs/bounds';
import { utmCrs, utmCrsAt } from '../../core/crs/common';
import { onEarth } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { unlessRefused } from '../../core/errors';
import { wrapLongitude } from '../../core/math/angles';
import type { Bounds, Position } from '../../core/types';
import { locate } from '../../documents/model/position';
import { fitsDegrees, precisionOf } from './axes';
import type { ValuePair } from './values';

/** In metres. A city that is further away does not name a place. */
const NEAR = 60_000;
const MOST_PAIRS = 50;

/** The box around some points of a system, in degrees. Undefined if one of them is no position in it. */
export function boundsOf(points: readonly (readonly [x: number, y: number])[], crs: Crs): Bounds | undefined {
  if (points.length === 0 || !onEarth(crs) || crs.kind === 'geocentric') return undefined;
  if (crs.kind === 'geographic' && !points.every(([x, y]) => fitsDegrees(x, y))) return undefined;
  const positions = unlessRefused(() => points.map(([x, y]) => locate({ crs, x, y }, crs.base)));
  if (!positions) return undefined;
  const lons = positions.map(({ lon }) =>
    crs.datum.primeMeridian.lon ? wrapLongitude(lon + crs.datum.primeMeridian.lon) : lon,
  );
  const lats = positions.map(({ lat }) => lat);
  return { west: Math.min(...lons), south: Math.min(...lats), east: Math.max(...lons), north: Math.max(...lats) };
}

/** Small round numbers are made up, and are nowhere. */
export function placeOfPairs(pairs: readonly ValuePair[] = [], crs: Crs): Bounds | undefined {
  const some = pairs.slice(0, MOST_PAIRS);
  if (some.some(({ x, y }) => x.number === undefined || y.number === undefined)) return undefined;
  const isReal = (pair: ValuePair): boolean => {
    const size = Math.max(Math.abs(pair.x.number!), Math.abs(pair.y.number!));
    return crs.kind === 'geographic' ? precisionOf(pair) > 0 && size > 5 : size > 1000;
  };
  return some.some(isReal)
    ? boundsOf(
        some.map(({ x, y }) => [x.number!, y.number!]),
        crs,
      )
    : undefined;
}

/** `at Helsinki`, or `at 60.2°N 24.9°E`. */
export function describePlace(position: Position): string {
  const city = nearestCity(position);
  if (city && city.distance < NEAR) return `${city.distance < NEAR / 4 ? 'at' : 'near'} ${city.name}`;
  const { lon, lat } = position;
  return `at ${Math.abs(lat).toFixed(1)}°${lat < 0 ? 'S' : 'N'} ${Math.abs(lon).toFixed(1)}°${lon < 0 ? 'W' : 'E'}`;
}

/** The UTM zone of a place that is narrow enough for one. */
export function zoneFor(place: Bounds | undefined): Crs | undefined {
  return place && widthOf(place) <= 12 ? utmCrsAt(centreOf(place)) : undefined;
}

/** With two significant digits or more. */
export function describeLength(metres: number): string {
  const [value, unit] = metres >= 10_000 ? [metres / 1000, 'km'] : [metres, 'm'];
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
}

/** `margin` is in degrees. */
export function liesNear(area: Bounds, place: Bounds, margin: number): boolean {
  // A single point has no area to share.
  return overlap(widened(area, margin), widened(place, 1e-6)) !== undefined;
}

/** A PROJ string states no area, but one of UTM has its zone's. */
export function areaOf(crs: Crs): Crs['area'] {
  const { zone, south } = crs.kind === 'projected' && crs.projection.id === 'utm' ? crs.projection.parameters : {};
  return crs.area ?? (typeof zone === 'number' ? utmCrs(zone, Boolean(south)).area : undefined);
}

/** Whether a position is far outside the area of a system, and inside it with its two values exchanged. */
export function fitsOnlySwapped(lon = NaN, lat = NaN, crs?: Crs): boolean {
  const area = crs && areaOf(crs);
  const point = (x: number, y: number): Bounds => ({ west: x, south: y, east: x, north: y });
  if (!area || !fitsDegrees(lon, lat) || !fitsDegrees(lat, lon)) return false;
  return liesNear(area, point(lat, lon), 0) && !liesNear(area, point(lon, lat), 4);
}
