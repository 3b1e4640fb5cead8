import { GeodesyError } from '../errors';

/** Returns a latitude in degrees, or refuses it. */
export function checkLatitude(lat: number): number {
  if (typeof lat === 'number' && Math.abs(lat) <= 90) return lat;
  throw new GeodesyError('out-of-range', `A latitude is a number from -90° to 90°, not ${shown(lat)}.`);
}

/** A bad argument, for a message. A string is quoted, so that "45" does not pass for the number. */
export function shown(value: unknown): string {
  return typeof value === 'string' ? `"${value}"` : String(value);
}
