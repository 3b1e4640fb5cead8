/** The six auxiliary latitudes of Snyder's chapter 3, in degrees. */
import { GeodesyError } from '../errors';
import { cosLatitude, DEGREE, HALF_PI } from '../math/angles';
import { solveIncreasing } from '../math/solve';
import { authalicLatitude } from './authalic';
import { conformalRise, isometricLatitude, isometricShortfall } from './conformal';
import { meridianOf } from './meridian';
import { checkLatitude, shown } from './range';
import { LATITUDE_KINDS, type Ellipsoid, type LatitudeKind } from './types';

/** ln 2 radians in degrees, as a part whose multiples are exact and the remainder. */
const LN2_DEGREES = { head: 39.75, tail: -0.03559197252271319 };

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
  checkArguments(e, kind);
  const phi = checkLatitude(lat) * DEGREE;
  if (kind === 'isometric') return isometricDegrees(e.e2, lat);
  return isFixedPoint(e, lat) ? lat : ANGLES[kind](e, phi) / DEGREE;
}

/** The geodetic latitude from an auxiliary one. */
export function geodeticLatitude(e: Ellipsoid, kind: LatitudeKind, value: number): number {
  checkArguments(e, kind);
  if (kind === 'isometric') {
    if (typeof value !== 'number' || Number.isNaN(value)) {
      throw new GeodesyError('out-of-range', `An isometric latitude is a number of degrees, not ${shown(value)}.`);
    }
    return geodeticLatitude(e, 'conformal', Math.atan(Math.sinh(value * DEGREE)) / DEGREE);
  }
  if (isFixedPoint(e, checkLatitude(value))) return value;
  const zeta = Math.abs(value) * DEGREE;
  return (Math.sign(value) * solveIncreasing((phi) => ANGLES[kind](e, phi), zeta, zeta, 0, HALF_PI)) / DEGREE;
}

/** ψ grows to hundreds of degrees. Whole powers of two are taken out of its logarithm, so that it is rounded once. */
function isometricDegrees(e2: number, lat: number): number {
  const [sin, cos] = [Math.sin(Math.abs(lat) * DEGREE), cosLatitude(lat)];
  if (sin < cos || cos === 0) return (Math.sign(lat) * isometricLatitude(e2, sin, cos)) / DEGREE;
  const growth = (1 + sin) / cos;
  const doublings = Math.round(Math.log2(growth));
  const rest = (Math.log(growth / 2 ** doublings) - isometricShortfall(e2, sin)) / DEGREE;
  return Math.sign(lat) * (doublings * LN2_DEGREES.head + (doublings * LN2_DEGREES.tail + rest));
}

function isFixedPoint(e: Ellipsoid, lat: number): boolean {
  return e.f === 0 || Math.abs(lat) === 90;
}

function checkArguments(e: Ellipsoid, kind: LatitudeKind): void {
  if (!Number.isFinite(e?.e2 + e?.f + e?.n)) {
    throw new GeodesyError('invalid-argument', "The first argument must be an ellipsoid, such as ellipsoid('WGS84').");
  }
  if (LATITUDE_KINDS.includes(kind)) return;
  throw new GeodesyError('invalid-argument', `There is no "${kind}" latitude. Use ${LATITUDE_KINDS.join(', ')}.`);
}
