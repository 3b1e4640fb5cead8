import { isometricSlope } from '../ellipsoid/conformal';
import type { Jacobian } from './types';

/** A conformal map's Jacobian from its derivatives along the parallel, by the Cauchy-Riemann equations. */
export function conformalJacobian(e2: number, phi: number, xLam: number, yLam: number): Jacobian {
  const slope = isometricSlope(e2, phi);
  return { xLam, xPhi: -yLam * slope, yLam, yPhi: xLam * slope };
}
