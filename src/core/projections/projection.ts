import { ellipsoid as ellipsoidOf } from '../ellipsoid/ellipsoid';
import type { Ellipsoid } from '../ellipsoid/types';
import { clampLatitude, DEGREE, wrapLongitude } from '../math/angles';
import { fromDegrees, toDegrees } from './degrees';
import { checkParameters, declarationOf, innerDeclarationOf } from './parameters';
import type { PairMap, Projection, ProjectionSpec } from './types';
import { numberOf } from './values';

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

  const forward = fromDegrees(raw.forward, lon0, a, x0, y0);
  return {
    declaration,
    parameters,
    ellipsoid,
    forward,
    inverse: toDegrees(raw.inverse, lon0, a, x0, y0),
    jacobian(lon, lat) {
      probe[0] = lon;
      probe[1] = lat;
      forward(probe);
      if (Number.isNaN(probe[0])) return undefined;
      const { xLam, xPhi, yLam, yPhi } = raw.jacobian(wrapLongitude(lon - lon0) * DEGREE, clampLatitude(lat) * DEGREE);
      return { xLam: a * xLam, xPhi: a * xPhi, yLam: a * yLam, yPhi: a * yPhi };
    },
    shape: raw.shape,
    toFrame: fromDegrees(raw.frame?.to ?? unchanged, lon0, 1 / DEGREE, 0, 0),
    fromFrame: toDegrees(raw.frame?.from ?? unchanged, lon0, 1 / DEGREE, 0, 0),
  };
}

const probe = new Float64Array(2);
