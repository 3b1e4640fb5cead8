/**
 * Azimuthal maps of an ellipsoid, on which the geodesics from the centre are straight and keep their azimuths.
 * Karney, Algorithms for geodesics (2013), sections 3 and 8.
 */
import geographiclib from 'geographiclib-geodesic';
import { unitMeridianRadius, unitParallelRadius } from '../../ellipsoid/curvature';
import type { Ellipsoid } from '../../ellipsoid/types';
import { DEGREE } from '../../math/angles';
import { reject } from '../domain';
import type { RawProjection } from '../types';
import { capAbout } from './radial';

/** A geodesic from the centre, by GeographicLib's names. Angles are in degrees. */
export interface Ray {
  /** Its length. */
  readonly s12: number;
  /** Its reduced length. */
  readonly m12: number;
  /** Its geodesic scale. */
  readonly M12: number;
  /** Its arc on the auxiliary sphere. */
  readonly a12: number;
  readonly azi1: number;
  readonly azi2: number;
  readonly lon2: number;
  readonly lat2: number;
}

/** Traces one geodesic to any length. */
export type Follow = (s12: number) => Ray;

export interface GeodesicLaw {
  /** ρ. NaN outside the domain. */
  readonly radius: (ray: Ray) => number;
  /** The scales along the radius and across it, and the change in ρ for a unit step to the right. */
  readonly scales: (ray: Ray, follow: () => Follow) => [along: number, across: number, shear: number];
  /** The length that gives ρ, on the geodesic to `follow`. NaN off the map. */
  readonly length: (rho: number, follow: Follow) => number;
  /** How far from the centre to draw, in degrees. */
  readonly reach: number;
}

export function geodesicRadial({ f, e2 }: Ellipsoid, lat0: number, law: GeodesicLaw): RawProjection {
  const { Geodesic, STANDARD, REDUCEDLENGTH, GEODESICSCALE, DISTANCE_IN } = geographiclib.Geodesic;
  const outputs = STANDARD | REDUCEDLENGTH | GEODESICSCALE;
  const solver = new Geodesic(1, f);
  const rayTo = (lam: number, phi: number) => solver.Inverse(lat0, 0, phi / DEGREE, lam / DEGREE, outputs) as Ray;
  const leave = (azimuth: number): Follow => {
    const line = solver.DirectLine(lat0, 0, azimuth, 0, outputs | DISTANCE_IN);
    return (s12) => line.Position(s12, outputs) as Ray;
  };
  return {
    forward(xy, i) {
      const ray = rayTo(xy[i], xy[i + 1]);
      const rho = law.radius(ray);
      xy[i] = rho * Math.sin(ray.azi1 * DEGREE);
      xy[i + 1] = rho * Math.cos(ray.azi1 * DEGREE);
    },
    inverse(xy, i) {
      const rho = Math.hypot(xy[i], xy[i + 1]);
      const follow = leave(Math.atan2(xy[i], xy[i + 1]) / DEGREE);
      const length = law.length(rho, follow);
      if (Number.isNaN(length)) return reject(xy, i);
      const { lon2, lat2 } = follow(length);
      xy[i] = lon2 * DEGREE;
      xy[i + 1] = lat2 * DEGREE;
    },
    jacobian(lam, phi) {
      const ray = rayTo(lam, phi);
      const [along, across, shear] = law.scales(ray, () => leave(ray.azi1));
      const [sin1, cos1] = [Math.sin(ray.azi1 * DEGREE), Math.cos(ray.azi1 * DEGREE)];
      const [sin2, cos2] = [Math.sin(ray.azi2 * DEGREE), Math.cos(ray.azi2 * DEGREE)];
      const step = (ahead: number, right: number) => {
        const outward = along * ahead + shear * right;
        return [outward * sin1 + across * right * cos1, outward * cos1 - across * right * sin1];
      };
      const [east, north] = [unitParallelRadius(e2, phi), unitMeridianRadius(e2, Math.sin(phi))];
      const [xLam, yLam] = step(east * sin2, east * cos2);
      const [xPhi, yPhi] = step(north * cos2, -north * sin2);
      return { xLam, xPhi, yLam, yPhi };
    },
    ...capAbout(lat0 * DEGREE, law.reach),
  };
}
