/** Azimuthal maps of a sphere, which differ only in the radius they give to an angular distance c. Snyder (20-2). */
import { HALF_PI } from '../../math/angles';
import { reject } from '../domain';
import { rotationFrame } from '../oblique/rotation';
import type { RawProjection } from '../types';

export interface RadialLaw {
  /** ρ / sin c, which is the scale across the radius. NaN outside the domain. */
  readonly across: (sinC: number, cosC: number) => number;
  /** dρ/dc, which is the scale along the radius. */
  readonly along: (sinC: number, cosC: number) => number;
  /** c from ρ. NaN off the map. */
  readonly distance: (rho: number) => number;
  /** How far from the centre to draw, in degrees. */
  readonly reach: number;
}

/** A cap of `radius` degrees about the point at latitude `phi0` on the central meridian. */
export function capAbout(phi0: number, radius: number): Pick<RawProjection, 'shape' | 'frame'> {
  return { shape: { kind: 'cap', radius }, frame: rotationFrame({ alpha: HALF_PI - phi0, beta: 0 }) };
}

export function radial(phi0: number, law: RadialLaw): RawProjection {
  const [sin0, cos0] = [Math.sin(phi0), Math.cos(phi0)];
  return {
    forward(xy, i) {
      const sinPhi = Math.sin(xy[i + 1]);
      const cosPhi = Math.cos(xy[i + 1]);
      const front = cosPhi * Math.cos(xy[i]);
      const east = cosPhi * Math.sin(xy[i]);
      const north = cos0 * sinPhi - sin0 * front;
      const scale = law.across(Math.sqrt(east * east + north * north), sin0 * sinPhi + cos0 * front);
      xy[i] = scale * east;
      xy[i + 1] = scale * north;
    },
    inverse(xy, i) {
      const rho = Math.sqrt(xy[i] ** 2 + xy[i + 1] ** 2);
      const c = law.distance(rho);
      if (Number.isNaN(c)) return reject(xy, i);
      const shrink = rho === 0 ? 0 : Math.sin(c) / rho;
      const east = shrink * xy[i];
      const north = shrink * xy[i + 1];
      const front = cos0 * Math.cos(c) - sin0 * north;
      xy[i] = Math.atan2(east, front);
      xy[i + 1] = Math.atan2(sin0 * Math.cos(c) + cos0 * north, Math.sqrt(east * east + front * front));
    },
    jacobian(lam, phi) {
      const [sinLam, cosLam, sinPhi, cosPhi] = [Math.sin(lam), Math.cos(lam), Math.sin(phi), Math.cos(phi)];
      const [east, north] = [cosPhi * sinLam, cos0 * sinPhi - sin0 * cosPhi * cosLam];
      const [sinC, cosC] = [Math.sqrt(east * east + north * north), sin0 * sinPhi + cos0 * cosPhi * cosLam];
      const [outX, outY] = sinC === 0 ? [0, 1] : [east / sinC, north / sinC];
      const [along, across] = [law.along(sinC, cosC), law.across(sinC, cosC)];
      /** The map's step for a step of the unit vector, given along the centre's east, north and up. */
      const step = (dEast: number, dNorth: number, dUp: number) => {
        const outward = along * (cosC * (outX * dEast + outY * dNorth) - sinC * dUp);
        const sideways = across * (outY * dEast - outX * dNorth);
        return [outward * outX + sideways * outY, outward * outY - sideways * outX];
      };
      const [xLam, yLam] = step(cosPhi * cosLam, sin0 * east, -cos0 * east);
      const [xPhi, yPhi] = step(
        -sinPhi * sinLam,
        cos0 * cosPhi + sin0 * sinPhi * cosLam,
        sin0 * cosPhi - cos0 * sinPhi * cosLam,
      );
      return { xLam, xPhi, yLam, yPhi };
    },
    ...capAbout(phi0, law.reach),
  };
}
