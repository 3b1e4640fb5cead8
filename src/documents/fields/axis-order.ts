/** Which of two columns is the easting, where their headers do not settle it. */
import { contains } from '../../core/crs/area';
import type { Crs } from '../../core/crs/model';
import { unlessRefused } from '../../core/errors';
import { orderInName } from '../../core/notation/axis-names';
import type { AxisOrder } from '../../core/notation/types';
import type { Assumption } from '../../core/types';
import { locate } from '../model/position';
import { type Column, listed, medianOf } from './column';
import { EASTING } from './lexicon';
import type { Pair } from './named-pairs';
import { has } from './role';

/** How many degrees outside its area of use a system is still met. */
export const AREA_MARGIN = 3;

/** Whether a point is in a system's area of use, or within `margin` degrees of it. */
export function fitsArea(crs: Crs, x: number, y: number, margin: number): boolean {
  const place = unlessRefused(() => locate({ crs, x, y }, crs.base));
  if (!place) return false;
  const { area } = crs;
  const lon = place.lon + crs.datum.primeMeridian.lon;
  const steps = [-margin, 0, margin];
  return (
    !area || steps.some((east) => steps.some((north) => contains(area, { lon: lon + east, lat: place.lat + north })))
  );
}

/** Many national grids call the northing X. GIS programs still call the easting X, so the header does not settle it. */
function callsNorthingX({ axes }: Crs): boolean {
  return axes.some(
    ({ abbreviation, direction, meridian }) =>
      abbreviation?.toUpperCase() === 'X' && direction === 'north' && meridian === undefined,
  );
}

export function isCalledX({ role }: Column): boolean {
  return role.pairKind !== 'degrees' && has(role.words, /^(?:x|xcoord\w*|coordx)$/) && !has(role.words, EASTING);
}

/** Whether the values of columns X and Y lie in a system's area of use only with X as the northing. */
export function fitsOnlySwapped(crs: Crs | undefined, x: number, y: number): boolean {
  // Every place is in the area of a global system, and small values may be degrees beside a projected one.
  if (!crs?.area || crs.kind === 'geocentric' || crs.area.north - crs.area.south > 150) return false;
  if (Number.isNaN(x + y) || Math.max(Math.abs(x), Math.abs(y)) <= 180 !== (crs.kind === 'geographic')) return false;
  const fits = (margin: number): boolean => !fitsArea(crs, x, y, margin) && fitsArea(crs, y, x, margin);
  return fits(AREA_MARGIN) || (callsNorthingX(crs) && fits(0));
}

/** The pair with X as the northing, if only that order lies in the system's area of use. */
export function inOrderOfArea(pair: Pair, crs: Crs | undefined): Pair {
  if (!crs || !isCalledX(pair.x) || !fitsOnlySwapped(crs, medianOf(pair.x), medianOf(pair.y))) return pair;
  const [north, east] = crs.kind === 'geographic' ? ['latitude', 'longitude'] : ['northing', 'easting'];
  const message = `${listed([pair.x])} is read as the ${north} and ${listed([pair.y])} as the ${east}, since only that order lies in the area of use of ${crs.name}.`;
  return {
    ...pair,
    x: pair.y,
    y: pair.x,
    assumptions: [{ kind: 'axis-order', message, warning: !callsNorthingX(crs) }],
  };
}

/** The warning for a column X that is read as the easting of a system which calls its northing X. */
export function notesOnX(crs: Crs, easting: Column): Assumption[] {
  const message = `The column X is read as the easting, though ${crs.name} calls its northing X.`;
  return callsNorthingX(crs) && isCalledX(easting) ? [{ kind: 'axis-order', message, warning: true }] : [];
}

/** Well-known text has the longitude first, but some files give it both ways: `WKT_LNG_LAT` and `WKT_LAT_LNG`. */
export function saysLatitudeFirst({ role }: Column): boolean {
  return orderInName(role.words.join('')) === 'latLon';
}

/** Whether such a column's first number is nearer to the latitude of the row's other position than to its longitude. */
export function hasLatitudeFirst(column: Column, other: Pair | undefined): boolean {
  if (!other || !saysLatitudeFirst(column)) return false;
  const numbersIn = ({ values }: Column): number[] => (values.at(0)?.match(/-?\d+\.\d+/g) ?? []).map(Number);
  const [first] = numbersIn(column);
  const [x, y] = other.x === other.y ? numbersIn(other.x) : [numbersIn(other.x)[0], numbersIn(other.y)[0]];
  return Math.abs(first - y) < Math.abs(first - x);
}

export function longitudeFirstNote(column: Column): Assumption {
  const message = `${listed([column])} is read with the longitude first, as geometries have it, though its name starts with the latitude.`;
  return { kind: 'axis-order', message, warning: true };
}

/** The names above a printed data frame are no header, since its index has none, but they still give the order. */
export function orderInTitle(titles: readonly string[] = []): AxisOrder | undefined {
  return orderInName(titles.at(-1) ?? '');
}
