import { checkLatitude } from '../ellipsoid/range';
import { GeodesyError } from '../errors';
import type { Position } from '../types';

/** A way from one position to another. Azimuths are in degrees clockwise from north, from 0 up to 360. */
export interface Course {
  /** In metres. */
  readonly distance: number;
  readonly startAzimuth: number;
  /** The direction of travel on arrival. The back azimuth is its opposite. */
  readonly endAzimuth: number;
}

/** Where a course ends, with the direction of travel there. */
export interface Arrival extends Position {
  readonly azimuth: number;
}

/** The same direction, from 0° up to 360°. */
export function wrapAzimuth(azimuth: number): number {
  const turned = azimuth % 360;
  return turned < 0 ? (turned + 360) % 360 : turned + 0;
}

export function checkPosition({ lon, lat }: Position): void {
  checkLatitude(lat);
  if (!Number.isFinite(lon)) throw new GeodesyError('out-of-range', `Longitude ${lon} is not a finite number.`);
}

export function checkDeparture(start: Position, azimuth: number, distance: number): void {
  checkPosition(start);
  for (const [name, value] of Object.entries({ azimuth, distance })) {
    if (!Number.isFinite(value)) {
      throw new GeodesyError('invalid-argument', `The ${name} ${value} is not a finite number.`);
    }
  }
}
