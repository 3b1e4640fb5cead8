import { HALF_PI } from '../../math/angles';
import { solveWithSlope } from '../../math/newton';
import { band, EDGE, reject } from '../domain';
import type { Jacobian, ParameterValues, ProjectionDeclaration, RawProjection } from '../types';
import { OVER } from '../values';

export const vandg: ProjectionDeclaration = {
  id: 'vandg',
  name: 'Van der Grinten',
  aliases: ['Van der Grinten I'],
  family: 'other',
  summary: 'A compromise with the whole world in a circle, which greatly enlarges high latitudes.',
  figure: 'sphere',
  properties: [],
  parameters: [OVER],
  examples: [{}, { lon_0: -85 }],
  create: vanDerGrinten,
};

/**
 * Snyder's (29-1) to (29-6) lose most of their digits near the axes, so this meets the same two circles another way.
 * On a map of radius 1, with l = λ/π, the meridian is l (x² + y² − 1) + x (1 − l²) = 0. The parallel that crosses the
 * central meridian at t = tan(asin(2φ/π) / 2) is y (1 + t³) = t + t² (x² + y²).
 */
function vanDerGrinten({ over }: ParameterValues): RawProjection {
  const point = { y: NaN, r2: NaN };
  const parallel = (t: number) => t + t * t * (point.r2 - point.y * t);
  const parallelSlope = (t: number) => 1 + t * (2 * point.r2 - 3 * point.y * t);
  return {
    forward,
    inverse(xy, i) {
      const x = xy[i] / Math.PI;
      point.y = Math.abs(xy[i + 1]) / Math.PI;
      point.r2 = x * x + point.y * point.y;
      const isBeyond = point.r2 > 1 + EDGE;
      if (isBeyond && (!over || x === 0)) return reject(xy, i);
      const inside = isBeyond ? 1 - point.r2 : Math.max(0, 1 - point.r2);
      const t = solveWithSlope(parallel, parallelSlope, point.y, point.y, 0, 1);
      xy[i] = x === 0 ? 0 : (2 * Math.PI * x) / (inside + Math.sqrt(inside * inside + 4 * x * x));
      xy[i + 1] = (Math.sign(xy[i + 1]) * Math.PI * t) / (1 + t * t);
    },
    jacobian,
    shape: band(-90, 90),
  };
}

/** cos θ, where sin θ = 2φ/π. */
function cosTheta(phi: number): number {
  return Math.sqrt((HALF_PI - phi) * (HALF_PI + phi)) / HALF_PI;
}

function crossing(phi: number): number {
  return Math.abs(phi) / (HALF_PI * (1 + cosTheta(phi)));
}

/** Finds the slope of the chord from the parallel's crossing to the point, which is the root of a quadratic. */
function forward(xy: Float64Array, i: number): void {
  const l = xy[i] / Math.PI;
  const t = crossing(xy[i + 1]);
  const room = (1 - t) * (1 + t);
  const bend = (t * t * (1 + t)) / (1 + t + t * t);
  const linear = (1 - l) * (1 + l);
  const root = (2 * l) / (linear + Math.sqrt(linear * linear + 4 * l * l * (room + bend * (2 * t - bend))));
  const slope = bend * root;
  const x = (room * root) / (1 + slope * slope);
  xy[i] = Math.PI * x;
  xy[i + 1] = Math.PI * Math.sign(xy[i + 1]) * (t + slope * x);
}

/** By implicit differentiation of the two circles. */
function jacobian(lam: number, phi: number): Jacobian {
  const at = Float64Array.of(lam, Math.abs(phi));
  forward(at, 0);
  const [x, y, l, t] = [at[0] / Math.PI, at[1] / Math.PI, lam / Math.PI, crossing(phi)];
  const r2 = x * x + y * y;
  const [meridianX, meridianY] = [2 * l * x + 1 - l * l, 2 * l * y];
  const [parallelX, parallelY] = [-2 * t * t * x, 1 + t * t * (t - 2 * y)];
  const determinant = meridianX * parallelY - meridianY * parallelX;
  const perLam = (1 - r2 + 2 * l * x) / determinant;
  const perPhi = (2 * (1 + t * (2 * r2 - 3 * y * t))) / (determinant * cosTheta(phi) * (1 + cosTheta(phi)));
  const side = phi < 0 ? -1 : 1;
  return {
    xLam: parallelY * perLam,
    xPhi: -side * meridianY * perPhi,
    yLam: -side * parallelX * perLam,
    yPhi: meridianX * perPhi,
  };
}
