/** One degree, in radians. */
export const DEGREE = Math.PI / 180;
export const HALF_PI = Math.PI / 2;
export const TWO_PI = 2 * Math.PI;

/** The same meridian within ±180°. Both ends of the range stay as they are. */
export function wrapLongitude(lon: number): number {
  return Math.abs(lon) <= 180 ? lon : lon - 360 * Math.round(lon / 360);
}

/** The cosine of a latitude in degrees, exact at the poles and accurate to the last digit near them. */
export function cosLatitude(lat: number): number {
  return Math.sin((90 - Math.abs(lat)) * DEGREE);
}

export function clampLatitude(lat: number): number {
  return lat > 90 ? 90 : lat < -90 ? -90 : lat;
}
