/**
 * The first half of every oblique conformal projection: the ellipsoid goes conformally onto a sphere, and the sphere
 * is turned. Points on it are unit vectors, with x through longitude 0, y through 90° east and z through the pole.
 */
import { conformalSeries, isometricLatitude, latitudeOfIsometric } from '../ellipsoid/conformal';
import { unitNormalRadius, unitParallelRadius } from '../ellipsoid/curvature';
import type { Ellipsoid } from '../ellipsoid/types';
import { HALF_PI } from '../math/angles';
import { EDGE } from './domain';
import type { PairMap, RawProjection } from './types';

/** A conformal map to a sphere: longitude becomes `stretch` λ, and isometric latitude `stretch` ψ + `shift`. */
export interface SphereMapping {
  readonly stretch: number;
  readonly shift: number;
  /** The radius that makes the scale true at the origin. */
  readonly radius: number;
  /** The origin's latitude on the sphere. */
  readonly sinOrigin: number;
  readonly cosOrigin: number;
}

type Vector = readonly [number, number, number];

export interface ConformalSphere {
  /** Writes the turned vector of the position at `i`. It is NaN in the sliver where stretched longitudes overlap. */
  readonly toVector: (xy: Float64Array, i: number, vector: Float64Array) => void;
  /** The inverse. The vector need not be of unit length. */
  readonly fromVector: (vector: Float64Array, xy: Float64Array, i: number) => void;
  /** The turned vector, and its derivative with respect to λ. */
  readonly withDerivative: (lam: number, phi: number) => [Vector, Vector];
  /** Longitude and latitude on the turned sphere. */
  readonly frame: RawProjection['frame'];
}

/** The sphere of conformal latitudes, which keeps longitudes. */
export function conformalLatitudeMapping({ e2 }: Ellipsoid, phi0: number): SphereMapping {
  const psi0 = isometricLatitude(e2, Math.sin(phi0), Math.cos(phi0));
  const cosOrigin = 1 / Math.cosh(psi0);
  const radius = unitParallelRadius(e2, phi0) / cosOrigin;
  return { stretch: 1, shift: 0, radius, sinOrigin: Math.tanh(psi0), cosOrigin };
}

/** Gauss's sphere, whose scale is true to the second order about the latitude `phi0`. */
export function gaussMapping({ e2 }: Ellipsoid, phi0: number): SphereMapping {
  const [sin, cos] = [Math.sin(phi0), Math.cos(phi0)];
  const stretch = Math.sqrt(1 + (e2 * cos ** 4) / (1 - e2));
  const sinOrigin = sin / stretch;
  const cosOrigin = (cos * Math.sqrt(1 + (e2 * cos * cos) / (1 - e2))) / stretch;
  const shift = Math.asinh(sinOrigin / cosOrigin) - stretch * isometricLatitude(e2, sin, cos);
  return { stretch, shift, radius: Math.sqrt(1 - e2) * unitNormalRadius(e2, sin) ** 2, sinOrigin, cosOrigin };
}

/** The axes of a sphere turned about y, so that the latitude with this sine and cosine comes to the equator. */
export function tiltedAxes(sin: number, cos: number): [Vector, Vector, Vector] {
  return [
    [cos, 0, sin],
    [0, 1, 0],
    [-sin, 0, cos],
  ];
}

/** `axes` are the turned sphere's x, y and z, as vectors of the unturned one. */
export function conformalSphere(
  ellipsoid: Ellipsoid,
  mapping: SphereMapping,
  axes: readonly Vector[],
): ConformalSphere {
  const { e2 } = ellipsoid;
  const { stretch, shift } = mapping;
  const series = conformalSeries(ellipsoid);
  const m = Float64Array.from(axes.flat());
  const plain = new Float64Array(3);

  function toPlain(xy: Float64Array, i: number): void {
    const lam = stretch * xy[i];
    const phi = xy[i + 1];
    const growth = Math.exp(stretch * isometricLatitude(e2, Math.sin(phi), Math.cos(phi)) + shift);
    const cos = 2 / (growth + 1 / growth);
    plain[0] = cos * Math.cos(lam);
    plain[1] = cos * Math.sin(lam);
    plain[2] = (cos * (growth - 1 / growth)) / 2;
  }

  function turn(vector: Float64Array): void {
    for (let k = 0; k < 3; k++) vector[k] = m[3 * k] * plain[0] + m[3 * k + 1] * plain[1] + m[3 * k + 2] * plain[2];
  }

  function fromVector(vector: Float64Array, xy: Float64Array, i: number): void {
    const x = m[0] * vector[0] + m[3] * vector[1] + m[6] * vector[2];
    const y = m[1] * vector[0] + m[4] * vector[1] + m[7] * vector[2];
    const z = m[2] * vector[0] + m[5] * vector[1] + m[8] * vector[2];
    xy[i] = Math.atan2(y, x) / stretch;
    xy[i + 1] = latitudeOfIsometric(series, (Math.asinh(z / Math.sqrt(x * x + y * y)) - shift) / stretch);
  }

  const turned = new Float64Array(3);
  const to: PairMap = (xy, i) => {
    toPlain(xy, i);
    turn(turned);
    xy[i] = Math.atan2(turned[1], turned[0]);
    xy[i + 1] = Math.atan2(turned[2], Math.sqrt(turned[0] ** 2 + turned[1] ** 2));
  };
  const from: PairMap = (xy, i) => {
    turned[0] = Math.cos(xy[i + 1]) * Math.cos(xy[i]);
    turned[1] = Math.cos(xy[i + 1]) * Math.sin(xy[i]);
    turned[2] = Math.sin(xy[i + 1]);
    fromVector(turned, xy, i);
  };

  return {
    toVector(xy, i, vector) {
      toPlain(xy, i);
      if (stretch * Math.abs(xy[i]) > Math.PI + EDGE && Math.abs(xy[i + 1]) < HALF_PI) plain[0] = NaN;
      turn(vector);
    },
    fromVector,
    withDerivative(lam, phi) {
      toPlain(Float64Array.of(lam, phi), 0);
      turn(turned);
      const along = (k: number) => stretch * (m[3 * k + 1] * plain[0] - m[3 * k] * plain[1]);
      return [
        [turned[0], turned[1], turned[2]],
        [along(0), along(1), along(2)],
      ];
    },
    frame: { to, from },
  };
}
