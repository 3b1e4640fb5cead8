/** The pole of a great circle, in radians. */
import { HALF_PI } from '../../math/angles';

export interface Pole {
  readonly lam: number;
  readonly phi: number;
}

/** Of the circle through two points. Snyder (9-1) and (9-2). */
export function poleOfPoints(lam1: number, phi1: number, lam2: number, phi2: number): Pole {
  const [first, second] = [Math.cos(phi1) * Math.sin(phi2), Math.sin(phi1) * Math.cos(phi2)];
  const lam = Math.atan2(
    first * Math.cos(lam1) - second * Math.cos(lam2),
    second * Math.sin(lam2) - first * Math.sin(lam1),
  );
  // A point on the equator does not fix the circle's tilt, so the other one does.
  const [lamOn, phiOn] = phi1 === 0 ? [lam2, phi2] : [lam1, phi1];
  if (phiOn === 0) return { lam, phi: Math.cos(lam - lam1) >= 0 ? -HALF_PI : HALF_PI };
  return { lam, phi: Math.atan(-Math.cos(lam - lamOn) / Math.tan(phiOn)) };
}

/** Of the circle that leaves a point in an azimuth. Snyder (9-7) and (9-8). */
export function poleOfAzimuth(lam: number, phi: number, azimuth: number): Pole {
  const [x, y] = [-Math.sin(phi) * Math.sin(azimuth), -Math.cos(azimuth)];
  return { lam: lam + Math.atan2(y, x), phi: Math.atan2(Math.cos(phi) * Math.sin(azimuth), Math.hypot(x, y)) };
}
