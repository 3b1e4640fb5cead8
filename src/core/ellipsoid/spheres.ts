/** Spheres that stand in for an ellipsoid. Radii are in metres and latitudes in degrees. */
import { authalicQ } from './authalic';
import { meridianRadius, primeVerticalRadius } from './curvature';
import { meridianOf } from './meridian';
import type { Ellipsoid } from './types';

/** The sphere with the same area. Snyder (3-13). */
export function authalicRadius(e: Ellipsoid): number {
  return e.a * Math.sqrt(authalicQ(e.e2, 1) / 2);
}

/** The sphere with meridians of the same length. */
export function rectifyingRadius(e: Ellipsoid): number {
  return e.a * meridianOf(e).radius;
}

/** Gauss's conformal sphere, which has the ellipsoid's curvature at `lat`. */
export function conformalRadius(e: Ellipsoid, lat: number): number {
  return Math.sqrt(meridianRadius(e, lat) * primeVerticalRadius(e, lat));
}

/**
 * The factors that turn a spherical map's scales into scales on the ellipsoid: along the meridian, along the parallel,
 * of shape and of area. Snyder (4-29) to (4-32).
 */
export function sphereCorrections(
  e: Ellipsoid,
  lat: number,
  radius = authalicRadius(e),
): { Cm: number; Cp: number; Cs: number; Ca: number } {
  const Cm = radius / meridianRadius(e, lat);
  const Cp = radius / primeVerticalRadius(e, lat);
  return { Cm, Cp, Cs: Cm / Cp, Ca: Cm * Cp };
}
