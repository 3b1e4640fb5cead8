import { cosLatitude, DEGREE } from '../math/angles';
import { checkLatitude } from './range';
import type { Ellipsoid } from './types';

/** The meridian's radius of curvature for a = 1, which is also dM/dφ. Snyder (4-18). */
export function unitMeridianRadius(e2: number, sinPhi: number): number {
  const w2 = 1 - e2 * sinPhi * sinPhi;
  return (1 - e2) / (w2 * Math.sqrt(w2));
}

/** The radius of curvature at right angles to the meridian, for a = 1. Snyder (4-20). */
export function unitNormalRadius(e2: number, sinPhi: number): number {
  return 1 / Math.sqrt(1 - e2 * sinPhi * sinPhi);
}

/** The radius of a parallel for a = 1: Snyder's m (14-15). */
export function unitParallelRadius(e2: number, phi: number): number {
  return Math.cos(phi) * unitNormalRadius(e2, Math.sin(phi));
}

/** In metres, at a latitude in degrees. */
export function meridianRadius(e: Ellipsoid, lat: number): number {
  return e.a * unitMeridianRadius(e.e2, Math.sin(checkLatitude(lat) * DEGREE));
}

/** In metres, at a latitude in degrees. */
export function primeVerticalRadius(e: Ellipsoid, lat: number): number {
  return e.a * unitNormalRadius(e.e2, Math.sin(checkLatitude(lat) * DEGREE));
}

/** Metres per degree of latitude and of longitude. Snyder (4-19) and (4-21). */
export function degreeLengths(e: Ellipsoid, lat: number): { lat: number; lon: number } {
  return { lat: meridianRadius(e, lat) * DEGREE, lon: primeVerticalRadius(e, lat) * cosLatitude(lat) * DEGREE };
}
