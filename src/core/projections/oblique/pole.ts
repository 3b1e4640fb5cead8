/** The pole of a great circle, in radians. */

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
  return poleOnMeridian(lam, lam1, phi1);
}

/** Of the circle through one point, given the pole's longitude. PROJ takes the equator for a point that is on it. */
export function poleOnMeridian(lam: number, lam1: number, phi1: number): Pole {
  return { lam, phi: Math.atan(-Math.cos(lam - lam1) / Math.tan(phi1)) };
}

/** Of the circle that leaves a point in an azimuth. Snyder (9-7) and (9-8). */
export function poleOfAzimuth(lam: number, phi: number, azimuth: number): Pole {
  const [x, y] = [-Math.sin(phi) * Math.sin(azimuth), -Math.cos(azimuth)];
  return { lam: lam + Math.atan2(y, x), phi: Math.atan2(Math.cos(phi) * Math.sin(azimuth), Math.hypot(x, y)) };
}
