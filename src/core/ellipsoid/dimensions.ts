import { degreeLengths, meridianRadius, primeVerticalRadius } from './curvature';
import { meridianArc } from './meridian';
import { authalicRadius, conformalRadius, rectifyingRadius, sphereCorrections } from './spheres';
import type { Ellipsoid } from './types';

/** An ellipsoid's lengths at one latitude, in metres. */
export interface Dimensions {
  /** From the equator; negative in the south. */
  readonly meridianArc: number;
  readonly meridianRadius: number;
  readonly primeVerticalRadius: number;
  readonly degreeOfLatitude: number;
  readonly degreeOfLongitude: number;
  /** The radii of the spheres with the same area, the same meridians, and the same curvature at this latitude. */
  readonly sphereRadii: { readonly authalic: number; readonly rectifying: number; readonly conformal: number };
  /** The factors that turn scales on the authalic sphere into scales on the ellipsoid. */
  readonly corrections: { readonly Cm: number; readonly Cp: number; readonly Cs: number; readonly Ca: number };
}

export function dimensionsAt(e: Ellipsoid, lat: number): Dimensions {
  const degree = degreeLengths(e, lat);
  return {
    meridianArc: meridianArc(e, lat),
    meridianRadius: meridianRadius(e, lat),
    primeVerticalRadius: primeVerticalRadius(e, lat),
    degreeOfLatitude: degree.lat,
    degreeOfLongitude: degree.lon,
    sphereRadii: { authalic: authalicRadius(e), rectifying: rectifyingRadius(e), conformal: conformalRadius(e, lat) },
    corrections: sphereCorrections(e, lat),
  };
}
