/** The first half of every oblique conformal projection: the ellipsoid goes conformally onto a sphere, which is turned. */
import { conformalRise, conformalSeries, isometricLatitude, latitudeOfIsometric } from '../ellipsoid/conformal';
import { unitNormalRadius } from '../ellipsoid/curvature';
import type { Ellipsoid } from '../ellipsoid/types';
import { HALF_PI } from '../math/angles';
import { arctan2, asinhTan, sinCos } from '../math/trig';
import { conformalJacobian } from './conformal-jacobian';
import { EDGE, reject } from './domain';
import { frameOf, rotation, type Axes, type TurnedSphere, type Vector } from './turned-sphere';
import type { RawProjection } from './types';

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

interface ConformalSphere extends TurnedSphere {
  /** Whether the position at `i` is in the sliver about the antimeridian where stretched longitudes overlap. */
  readonly overlaps: (xy: Float64Array, i: number) => boolean;
  /** The turned vector, and its derivative with respect to λ. At a pole, stretched longitudes leave it none. */
  readonly withDerivative: (lam: number, phi: number) => [Vector, Vector];
}

/** The sphere of conformal latitudes, which keeps longitudes. */
export function conformalLatitudeMapping({ e2 }: Ellipsoid, phi0: number): SphereMapping {
  const [sin, cos] = sinCos(Float64Array.of(phi0), 0);
  const rise = conformalRise(e2, sin);
  const length = Math.hypot(rise, cos);
  const radius = length * unitNormalRadius(e2, sin);
  return { stretch: 1, shift: 0, radius, sinOrigin: rise / length, cosOrigin: cos / length };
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

export function conformalSphere(ellipsoid: Ellipsoid, { stretch, shift }: SphereMapping, axes: Axes): ConformalSphere {
  const { e2 } = ellipsoid;
  const series = conformalSeries(ellipsoid);
  const { turn, turnBack } = rotation(axes);
  return {
    toVector(xy, i, v) {
      const phi = sinCos(xy, i + 1);
      const psi = stretch * isometricLatitude(e2, phi[0], phi[1]) + shift;
      const t = Math.exp(-Math.abs(psi));
      const cos = (2 * t) / (1 + t * t);
      v[0] = stretch * xy[i];
      const lam = sinCos(v, 0);
      v[0] = cos * lam[1];
      v[1] = cos * lam[0];
      v[2] = (Math.sign(psi) * (1 - t * t)) / (1 + t * t);
      turn(v);
    },
    fromVector(v, xy, i) {
      turnBack(v);
      const psi = asinhTan(v[2], Math.sqrt(v[0] * v[0] + v[1] * v[1]));
      xy[i] = arctan2(v[1], v[0]) / stretch;
      xy[i + 1] = latitudeOfIsometric(series, (psi - shift) / stretch);
    },
    overlaps: (xy, i) => stretch * Math.abs(xy[i]) > Math.PI + EDGE && Math.abs(xy[i + 1]) < HALF_PI,
    withDerivative(lam, phi) {
      const psi = stretch * isometricLatitude(e2, Math.sin(phi), Math.cos(phi)) + shift;
      const [x, y] = [Math.cos(stretch * lam) / Math.cosh(psi), Math.sin(stretch * lam) / Math.cosh(psi)];
      const rate = stretch !== 1 && Math.abs(phi) === HALF_PI ? NaN : stretch;
      return [turn<Vector>([x, y, Math.tanh(psi)]), turn<Vector>([-rate * y, rate * x, 0])];
    },
  };
}

/** A double projection: `spherical`, a conformal map of the unit sphere, applied to the turned sphere. */
export function throughSphere(
  ellipsoid: Ellipsoid,
  mapping: SphereMapping,
  axes: Axes,
  spherical: RawProjection,
): RawProjection {
  const sphere = conformalSphere(ellipsoid, mapping, axes);
  const frame = frameOf(sphere);
  return {
    forward(xy, i) {
      if (sphere.overlaps(xy, i)) return reject(xy, i);
      frame.to(xy, i);
      spherical.forward(xy, i);
    },
    inverse(xy, i) {
      spherical.inverse(xy, i);
      frame.from(xy, i);
    },
    jacobian(lam, phi) {
      const [[x, y, z], [dx, dy, dz]] = sphere.withDerivative(lam, phi);
      const cos = Math.hypot(x, y);
      const [east, north] = [(x * dy - y * dx) / (cos * cos), dz / cos];
      const { xLam, xPhi, yLam, yPhi } = spherical.jacobian(Math.atan2(y, x), Math.atan2(z, cos));
      return conformalJacobian(ellipsoid.e2, phi, xLam * east + xPhi * north, yLam * east + yPhi * north);
    },
    shape: spherical.shape,
    frame,
  };
}
