/** Between longitude, latitude (degrees) and height, and Earth-centred X, Y, Z. Each maps one triple in place. */
import { DEGREE } from '../math/angles';
import { unitNormalRadius } from './curvature';
import type { Ellipsoid } from './types';

const MOST_STEPS = 60;

export function toGeocentric(e: Ellipsoid, xyz: Float64Array): void {
  const lam = xyz[0] * DEGREE;
  const phi = Math.abs(xyz[1]) <= 90 ? xyz[1] * DEGREE : NaN;
  const height = xyz[2];
  const sinPhi = Math.sin(phi);
  const normal = e.a * unitNormalRadius(e.e2, sinPhi);
  const fromAxis = (normal + height) * Math.cos(phi);
  xyz[0] = fromAxis * Math.cos(lam);
  xyz[1] = fromAxis * Math.sin(lam);
  xyz[2] = (normal * (1 - e.e2) + height) * sinPhi;
}

/** Finds the nearest point of the ellipsoid, at any height or depth. */
export function fromGeocentric(e: Ellipsoid, xyz: Float64Array): void {
  const { a, e2 } = e;
  const p = Math.sqrt(xyz[0] * xyz[0] + xyz[1] * xyz[1]) / a;
  const z = xyz[2] / a;
  const b = 1 - e.f;
  const bz = b * Math.abs(z);
  // The foot has parametric latitude cos η = p / (u + e²), sin η = bz / u. Their squares sum to a convex, falling
  // function of u, so Newton's method climbs to the root from any start below it.
  let u = Math.max(bz, Math.sqrt(p * p + bz * bz) - e2);
  for (let step = 0; step < MOST_STEPS && u > 0; step++) {
    const cos2 = (p / (u + e2)) ** 2;
    const sin2 = (bz / u) ** 2;
    const change = (cos2 + sin2 - 1) / (2 * (cos2 / (u + e2) + sin2 / u));
    u += change;
    if (!(change > 1e-9 * u)) break;
  }
  // u is 0 only in the equator's plane near the centre, where the nearest points are off that plane.
  const cosEta = p === 0 ? 0 : p / (u + e2);
  const sinEta = u > 0 ? bz / u : Math.sqrt(1 - cosEta * cosEta);
  const length = Math.sqrt(sinEta * sinEta + (b * cosEta) ** 2);
  xyz[0] = Math.atan2(xyz[1], xyz[0]) / DEGREE;
  xyz[1] = Math.atan2(z < 0 ? -sinEta : sinEta, b * cosEta) / DEGREE;
  xyz[2] = (a * (p * b * cosEta + Math.abs(z) * sinEta - b * Math.sqrt(cosEta ** 2 + sinEta ** 2))) / length;
}
