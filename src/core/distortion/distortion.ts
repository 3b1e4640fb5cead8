/**
 * Tissot's indicatrix and the first fundamental form, from a projection's Jacobian. Snyder (4-1) to (4-15), (4-27) and
 * (4-28). The axes come from the Jacobian's entries, because (4-13) cancels wherever a map is nearly conformal.
 */
import { unitMeridianRadius, unitParallelRadius } from '../ellipsoid/curvature';
import type { Ellipsoid } from '../ellipsoid/types';
import { GeodesyError } from '../errors';
import { DEGREE, wrapLongitude } from '../math/angles';
import type { Jacobian, Projection } from '../projections/types';

/** Scales are lengths on the map over lengths on the ellipsoid. Angles are in degrees. */
export interface Distortion {
  /** The scale along the meridian. */
  readonly h: number;
  /** The scale along the parallel. */
  readonly k: number;
  /** The greatest scale in any direction. */
  readonly a: number;
  /** The least scale in any direction. */
  readonly b: number;
  /** The scale of areas. */
  readonly area: number;
  /** The most by which any angle is changed. */
  readonly omega: number;
  /** The acute angle at which the meridian and the parallel cross on the map. */
  readonly theta: number;
  /** The bearing of grid north, clockwise from the meridian on the map. */
  readonly convergence: number;
  /** The direction of `a` on the map, clockwise from grid north, from 0 up to 180. A circle takes the meridian's. */
  readonly orientation: number;
  /** ds² = E dφ² + 2F dφ dλ + G dλ² on the map, in metres and radians. */
  readonly E: number;
  readonly F: number;
  readonly G: number;
  /** Whether east is anticlockwise from north on the map, as for `omerc` with `no_rot`. */
  readonly mirrored: boolean;
}

/** Axes that differ by less than this part are equal but for rounding. */
const ROUNDING = 1e-15;
/** A scale beyond this, or under its inverse, may be on its way to a singularity. */
const SUSPECT_SCALE = 10;
/** How far away the scales are taken again to see whether they have a limit, in degrees: 11 µm on the Earth. */
const NUDGE = 1e-10;
/** By what part they may change over that step. Scales can grow without bound very slowly towards a cone's apex. */
const MOST_CHANGE = { atPole: 1e-4, elsewhere: 1e-2 };

/**
 * The distortion at a position, relative to `ellipsoid` even where the projection's formulas are for a sphere.
 * At a pole it is the limit along the given meridian.
 */
export function distortionAt(
  projection: Projection,
  lon: number,
  lat: number,
  ellipsoid: Ellipsoid = projection.ellipsoid,
): Distortion {
  const result = findDistortion(projection, lon, lat, ellipsoid);
  if (typeof result !== 'string') return result;
  const place = `longitude ${lon}, latitude ${lat}`;
  const { name } = projection.declaration;
  throw new GeodesyError(
    result,
    result === 'singular'
      ? `${name} is singular at ${place}: a scale there is zero or infinite.`
      : `The position at ${place} is outside the domain of ${name}.`,
  );
}

/** Like `distortionAt`, for those who sample many positions: it returns the reason for a refusal. */
export function findDistortion(
  projection: Projection,
  lon: number,
  lat: number,
  ellipsoid: Ellipsoid = projection.ellipsoid,
): Distortion | 'outside-domain' | 'singular' {
  const jacobian = projection.jacobian(lon, lat);
  if (!jacobian) return 'outside-domain';
  const here = indicatrix(jacobian, lat, ellipsoid);
  if (!(here.b > ROUNDING * here.a)) return 'singular';
  const atPole = Math.abs(lat) >= 90;
  if (!atPole && here.a < SUSPECT_SCALE && here.b > 1 / SUSPECT_SCALE) return here;

  const nearLat = lat > 0 ? Math.min(lat, 90) - NUDGE : Math.max(lat, -90) + NUDGE;
  const nearJacobian = projection.jacobian(lon, nearLat);
  if (!nearJacobian) return atPole ? 'outside-domain' : here;
  const near = indicatrix(nearJacobian, nearLat, ellipsoid);
  const change = Math.max(Math.abs(near.a / here.a - 1), Math.abs(near.b / here.b - 1));
  return change < (atPole ? MOST_CHANGE.atPole : MOST_CHANGE.elsewhere) ? here : 'singular';
}

function indicatrix({ xLam, xPhi, yLam, yPhi }: Jacobian, lat: number, { a: radius, e2 }: Ellipsoid): Distortion {
  // In floating point cos 90° is 6e-17, here and in the Jacobian alike, so at a pole their ratio is the limit.
  const phi = Math.max(-90, Math.min(90, lat)) * DEGREE;
  const perLam = 1 / (radius * unitParallelRadius(e2, phi));
  const perPhi = 1 / (radius * unitMeridianRadius(e2, Math.sin(phi)));
  const [xEast, yEast, xNorth, yNorth] = [xLam * perLam, yLam * perLam, xPhi * perPhi, yPhi * perPhi];

  // Any linear map is a scaled rotation plus a scaled reflection. The Cauchy-Riemann equations say the second is nil.
  const rotation = length(xEast + yNorth, yEast - xNorth) / 2;
  const reflection = length(xEast - yNorth, yEast + xNorth) / 2;
  const determinant = xEast * yNorth - xNorth * yEast;
  const [greater, lesser] = determinant < 0 ? [reflection, rotation] : [rotation, reflection];
  const isCircle = lesser < ROUNDING * greater;
  const area = Math.abs(determinant);
  const a = isCircle ? greater : greater + lesser;
  const meridian = Math.atan2(xNorth, yNorth) / DEGREE;
  const major = (Math.atan2(yEast - xNorth, xEast + yNorth) + Math.atan2(yEast + xNorth, xEast - yNorth)) / 2;
  return {
    h: length(xNorth, yNorth),
    k: length(xEast, yEast),
    a,
    b: isCircle ? a : area / a,
    area,
    omega: isCircle ? 0 : (2 * Math.atan2(lesser, Math.sqrt(area))) / DEGREE,
    theta: Math.atan2(area, Math.abs(xEast * xNorth + yEast * yNorth)) / DEGREE,
    convergence: 0 - meridian,
    orientation: ((isCircle ? meridian : 90 - major / DEGREE) + 360) % 180,
    E: xPhi * xPhi + yPhi * yPhi,
    F: xPhi * xLam + yPhi * yLam,
    G: xLam * xLam + yLam * yLam,
    mirrored: determinant < 0,
  };
}

/** Several times faster than Math.hypot, and scales do not overflow. */
function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/**
 * The scale along a line that leaves in `azimuth` (clockwise from true north), and that line's `bearing` on the map
 * (clockwise from grid north, from 0 up to 360).
 */
export function inAzimuth(d: Distortion, azimuth: number): { scale: number; bearing: number } {
  const north = d.h * Math.cos(azimuth * DEGREE);
  const east = d.k * Math.sin(azimuth * DEGREE);
  const along = north + east * Math.sign(d.F) * Math.cos(d.theta * DEGREE);
  const across = (d.mirrored ? -east : east) * Math.sin(d.theta * DEGREE);
  const bearing = wrapLongitude(Math.atan2(across, along) / DEGREE - d.convergence);
  return { scale: length(along, across), bearing: (bearing + 360) % 360 };
}
