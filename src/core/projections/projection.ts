import { ellipsoid as ellipsoidOf } from '../ellipsoid/ellipsoid';
import type { Ellipsoid } from '../ellipsoid/types';
import { DEGREE, wrapLongitude } from '../math/angles';
import { checkParameters, declarationOf, innerDeclarationOf } from './parameters';
import type { PairMap, Projection, ProjectionSpec } from './types';
import { numberOf } from './values';

/** One and a half turns. A larger number is not a longitude, and wrapping it would hide the mistake. */
const MOST_LONGITUDE = 540;
/** A pole that came through a change of units may be this far past 90°. */
const MOST_LATITUDE = 90 + 1e-10;

const unchanged: PairMap = () => {};

/** Checks a spec and wraps its mathematics with degrees, the central meridian, the radius and the false origin. */
export function createProjection(spec: ProjectionSpec, ellipsoid: Ellipsoid): Projection {
  const declaration = declarationOf(spec.id);
  const parameters = checkParameters(spec);
  const inner = innerDeclarationOf(spec);
  const standIn = (inner ?? declaration).fixedEllipsoid ?? (spec.radius === undefined ? undefined : { a: spec.radius });
  const figure = standIn ? ellipsoidOf(standIn) : ellipsoid;
  const raw = declaration.create(parameters, figure, inner?.create(parameters, figure));
  const origin = { ...parameters, ...raw.origin };
  const [lon0, x0, y0] = ['lon_0', 'x_0', 'y_0'].map((name) => numberOf(origin, name));
  const { a } = figure;

  const forward = (xy: Float64Array) => fromDegrees(xy, lon0, raw.forward, a, x0, y0);
  return {
    declaration,
    parameters,
    ellipsoid,
    forward,
    inverse: (xy) => toDegrees(xy, lon0, raw.inverse, a, x0, y0),
    jacobian(lon, lat) {
      probe[0] = lon;
      probe[1] = lat;
      forward(probe);
      if (Number.isNaN(probe[0])) return undefined;
      const { xLam, xPhi, yLam, yPhi } = raw.jacobian(wrapLongitude(lon - lon0) * DEGREE, clampLatitude(lat) * DEGREE);
      return { xLam: a * xLam, xPhi: a * xPhi, yLam: a * yLam, yPhi: a * yPhi };
    },
    shape: raw.shape,
    toFrame: (xy) => fromDegrees(xy, lon0, raw.frame?.to ?? unchanged, 1 / DEGREE, 0, 0),
    fromFrame: (xy) => toDegrees(xy, lon0, raw.frame?.from ?? unchanged, 1 / DEGREE, 0, 0),
  };
}

const probe = new Float64Array(2);

function clampLatitude(lat: number): number {
  return lat > 90 ? 90 : lat < -90 ? -90 : lat;
}

/** Maps every position, then scales and shifts the result. */
function fromDegrees(xy: Float64Array, lon0: number, map: PairMap, scale: number, x0: number, y0: number): void {
  for (let i = 0; i < xy.length; i += 2) {
    if (Math.abs(xy[i]) <= MOST_LONGITUDE && Math.abs(xy[i + 1]) <= MOST_LATITUDE) {
      xy[i] = wrapLongitude(xy[i] - lon0) * DEGREE;
      xy[i + 1] = clampLatitude(xy[i + 1]) * DEGREE;
      map(xy, i);
      xy[i] = xy[i] * scale + x0;
      xy[i + 1] = xy[i + 1] * scale + y0;
      if (Number.isFinite(xy[i] + xy[i + 1])) continue;
    }
    xy[i] = xy[i + 1] = NaN;
  }
}

/** Undoes the shift and the scale of every point, then maps it to a position. */
function toDegrees(xy: Float64Array, lon0: number, map: PairMap, scale: number, x0: number, y0: number): void {
  for (let i = 0; i < xy.length; i += 2) {
    if (Number.isFinite(xy[i] + xy[i + 1])) {
      xy[i] = (xy[i] - x0) / scale;
      xy[i + 1] = (xy[i + 1] - y0) / scale;
      map(xy, i);
      const lat = xy[i + 1] / DEGREE;
      xy[i] = wrapLongitude(xy[i] / DEGREE + lon0);
      xy[i + 1] = clampLatitude(lat);
      if (Math.abs(xy[i]) <= 180 && Math.abs(lat) <= MOST_LATITUDE) continue;
    }
    xy[i] = xy[i + 1] = NaN;
  }
}
