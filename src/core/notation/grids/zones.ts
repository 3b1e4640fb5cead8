/** The zones and latitude bands of UTM and UPS on WGS 84, from NGA.SIG.0012 and NGA.STND.0037. */
import { upsCrs, utmCrs, utmZoneOf } from '../../crs/common';
import { projectionOf } from '../../crs/projected';
import { GeodesyError } from '../../errors';
import type { Projection } from '../../projections/types';
import type { Position } from '../../types';

const BANDS = 'CDEFGHJKLMNPQRSTUVWX';

/** A point of a UTM zone, or of UPS where `zone` is 0. */
export interface GridPoint {
  readonly zone: number;
  readonly south: boolean;
  readonly easting: number;
  readonly northing: number;
}

const projections = new Array<Projection | undefined>(122);
const pair = new Float64Array(2);

function projectionFor(zone: number, south: boolean): Projection {
  return (projections[2 * zone + Number(south)] ??= projectionOf(zone === 0 ? upsCrs(south) : utmCrs(zone, south)));
}

/** A position in its standard zone. */
export function toGrid(position: Position): GridPoint {
  const zone = utmZoneOf(position);
  const south = position.lat < 0;
  pair[0] = position.lon;
  pair[1] = position.lat;
  projectionFor(zone, south).forward(pair);
  return { zone, south, easting: pair[0], northing: pair[1] };
}

export function fromGrid({ zone, south, easting, northing }: GridPoint): Position {
  pair[0] = easting;
  pair[1] = northing;
  projectionFor(zone, south).inverse(pair);
  return { lon: pair[0], lat: pair[1] };
}

export function zoneNumber(digits: string): number {
  const zone = Number(digits);
  if (zone >= 1 && zone <= 60) return zone;
  throw new GeodesyError('out-of-range', `UTM zones run from 1 to 60, not ${digits}.`);
}

/** The letter of a position's band: C to X in UTM, and A, B, Y or Z, by pole and side, in UPS. */
export function bandOf({ lat }: Position, { zone, south, easting }: GridPoint): string {
  if (zone === 0) return (south ? 'AB' : 'YZ')[easting >= 2_000_000 ? 1 : 0];
  return BANDS[Math.min(BANDS.length - 1, Math.floor(lat / 8) + 10)];
}

/** The latitudes that a UTM band lies between. */
export function bandLimits(letter: string): [south: number, north: number] {
  const index = BANDS.indexOf(letter);
  if (index < 0)
    throw new GeodesyError('syntax', `${letter} is not a latitude band of UTM. They run from C to X, without I and O.`);
  return [8 * index - 80, letter === 'X' ? 84 : 8 * index - 72];
}

/** Such as "band T (40° to 48°)". */
export function describeBand(letter: string): string {
  return `band ${letter} (latitudes ${bandLimits(letter).join('° to ')}°)`;
}
