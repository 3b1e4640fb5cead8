/** The rotation of the graticule, which gives any projection a transverse or oblique aspect. Snyder (5-7) to (5-10b). */
import { HALF_PI, TWO_PI } from '../../math/angles';
import type { PairMap, RawProjection } from '../types';

/** In radians. */
interface Rotation {
  /** The latitude to which the North Pole moves. */
  readonly alpha: number;
  /** The longitude to which it moves. */
  readonly beta: number;
  /** The meridian that comes to lie along `beta`. */
  readonly lambda0?: number;
}

/** A longitude that rounding took this far past ±π stays on its side of the map. */
const SLACK = 1e-12;

function wrap(lam: number): number {
  if (Math.abs(lam) <= Math.PI + SLACK) return Math.max(-Math.PI, Math.min(Math.PI, lam));
  return lam - TWO_PI * Math.round(lam / TWO_PI);
}

/** To and from the rotated graticule. */
export function rotationFrame({ alpha, beta, lambda0 = 0 }: Rotation): { to: PairMap; from: PairMap } {
  const tilt = (before: number, cosAlpha: number, after: number): PairMap => {
    const sinAlpha = Math.sin(alpha);
    return (xy, i) => {
      const sinPhi = Math.sin(xy[i + 1]);
      const cosPhi = Math.cos(xy[i + 1]);
      const forward = cosPhi * Math.cos(xy[i] - before);
      const x = sinAlpha * forward + cosAlpha * sinPhi;
      const y = cosPhi * Math.sin(xy[i] - before);
      xy[i] = wrap(Math.atan2(y, x) + after);
      xy[i + 1] = Math.atan2(sinAlpha * sinPhi - cosAlpha * forward, Math.sqrt(x * x + y * y));
    };
  };
  const cosAlpha = exactCosine(alpha);
  return { to: tilt(lambda0, cosAlpha, beta), from: tilt(beta, -cosAlpha, lambda0) };
}

function exactCosine(alpha: number): number {
  return Math.abs(alpha) === HALF_PI ? 0 : Math.cos(alpha);
}

/** `inner` applied to the rotated graticule. Any origin of its own is dropped, as in PROJ. */
export function rotated(inner: RawProjection, rotation: Rotation): RawProjection {
  const { alpha, beta, lambda0 = 0 } = rotation;
  const [sinAlpha, cosAlpha] = [Math.sin(alpha), exactCosine(alpha)];
  const { to, from } = rotationFrame(rotation);
  const turned = new Float64Array(2);
  return {
    forward: inTurn(to, inner.forward),
    inverse: inTurn(inner.inverse, from),
    jacobian(lam, phi) {
      turned[0] = lam;
      turned[1] = phi;
      to(turned, 0);
      const { xLam, xPhi, yLam, yPhi } = inner.jacobian(turned[0], turned[1]);
      const [xEast, yEast] = [xLam / Math.cos(turned[1]), yLam / Math.cos(turned[1])];
      // The parts of the rotated graticule's east that lie along true east and true north.
      const [sinLam, cosLam] = [Math.sin(lam - lambda0), Math.cos(lam - lambda0)];
      const [sinTurned, cosTurned] = [Math.sin(turned[0] - beta), Math.cos(turned[0] - beta)];
      const [sinPhi, cosPhi] = [Math.sin(phi), Math.cos(phi)];
      const east = sinTurned * sinAlpha * sinLam + cosTurned * cosLam;
      const north = sinTurned * (sinAlpha * sinPhi * cosLam - cosAlpha * cosPhi) - cosTurned * sinPhi * sinLam;
      return {
        xLam: cosPhi * (east * xEast - north * xPhi),
        xPhi: north * xEast + east * xPhi,
        yLam: cosPhi * (east * yEast - north * yPhi),
        yPhi: north * yEast + east * yPhi,
      };
    },
    shape: inner.shape,
    frame: inner.frame ? { to: inTurn(to, inner.frame.to), from: inTurn(inner.frame.from, from) } : { to, from },
  };
}

function inTurn(first: PairMap, second: PairMap): PairMap {
  return (xy, i) => {
    first(xy, i);
    if (!Number.isNaN(xy[i] + xy[i + 1])) second(xy, i);
  };
}
