/** The six auxiliary latitudes of Snyder's chapter 3, in degrees. */
import { GeodesyError } from '../errors';
import { cosLatitude, DEGREE, HALF_PI } from '../math/angles';
import { solveIncreasing } from '../math/solve';
import { authalicLatitude } from './authalic';
import { conformalRise, isometricLatitude } from './conformal';
import { meridianOf } from './meridian';
import { checkLatitude } from './range';
import { LATITUDE_KINDS, type Ellipsoid, type LatitudeKind } from './types';

/** Those that are angles, as functions of φ in radians. */
const ANGLES: Record<Exclude<LatitudeKind, 'isometric'>, (e: Ellipsoid, phi: number) => number> = {
  conformal: (e, phi) => Math.atan2(conformalRise(e.e2, Math.sin(phi)), Math.cos(phi)),
  authalic: (e, phi) => authalicLatitude(e.e2, Math.sin(phi), Math.cos(phi)),
  rectifying: (e, phi) => meridianOf(e).arc(phi) / meridianOf(e).radius,
  geocentric: (e, phi) => Math.atan2((1 - e.f) ** 2 * Math.sin(phi), Math.cos(phi)),
  parametric: (e, phi) => Math.atan2((1 - e.f) * Math.sin(phi), Math.cos(phi)),
};

/** An auxiliary latitude from the geodetic one. The isometric latitude is in degrees too, and infinite at a pole. */
export function auxiliaryLatitude(e: Ellipsoid, kind: LatitudeKind, lat: number): number {
  checkKind(kind);
  const phi = checkLatitude(lat) * DEGREE;
  if (kind === 'isometric') return isometricLatitude(e.e2, Math.sin(phi), cosLatitude(lat)) / DEGREE;
  return isFixedPoint(e, lat) ? lat : ANGLES[kind](e, phi) / DEGREE;
}

/** The geodetic latitude from an auxiliary one. */
export function geodeticLatitude(e: Ellipsoid, kind: LatitudeKind, value: number): number {
  checkKind(kind);
  if (kind === 'isometric') return geodeticLatitude(e, 'conformal', Math.atan(Math.sinh(value * DEGREE)) / DEGREE);
  if (isFixedPoint(e, checkLatitude(value))) return value;
  const zeta = Math.abs(value) * DEGREE;
  return (Math.sign(value) * solveIncreasing((phi) => ANGLES[kind](e, phi), zeta, zeta, 0, HALF_PI)) / DEGREE;
}

function isFixedPoint(e: Ellipsoid, lat: number): boolean {
  return e.f === 0 || Math.abs(lat) === 90;
}

function checkKind(kind: LatitudeKind): void {
  if (LATITUDE_KINDS.includes(kind)) return;
  throw new GeodesyError('invalid-argument', `There is no "${kind}" latitude. Use ${LATITUDE_KINDS.join(', ')}.`);
}
