/**
 * Conformal maps of the whole sphere with a cusp at each pole. With ζ = λ + iψ, w = tan(ζ/4) puts the world in the unit
 * circle, and the map has the derivative ((1 + w²) / (1 − ρw²))² with respect to ζ.
 */
import { HALF_PI } from '../../math/angles';
import { complexPolynomial, multiply, type Complex } from '../../math/complex-polynomial';
import { conformalJacobian } from '../conformal-jacobian';
import { band } from '../domain';
import { onPlane } from '../plane';
import type { Jacobian, RawProjection } from '../types';
import { lagrange } from './lagrng';

export function twoCusped(rho: number): RawProjection {
  const circle = onPlane(lagrange(2, 0), { xx: 0.5, xy: 0, yx: 0, yy: 0.5 });
  const polynomial = complexPolynomial(powerSeries(rho));
  const cusp = Float64Array.of(0, 1);
  polynomial.apply(cusp, 0);
  const start = new Float64Array(2);
  return {
    forward(xy, i) {
      circle.forward(xy, i);
      polynomial.apply(xy, i);
    },
    inverse(xy, i) {
      start[0] = xy[i] / cusp[1];
      start[1] = xy[i + 1] / cusp[1];
      undoAugust(start);
      polynomial.solve(xy, i, start[0], start[1]);
      circle.inverse(xy, i);
    },
    jacobian: (lam, phi) => jacobian(rho, lam, phi),
    shape: band(-90, 90),
  };
}

/** The map as a series in w, to double precision: the integral of 4 (1 + w²) / (1 − ρw²)². */
function powerSeries(rho: number): Complex[] {
  const terms: Complex[] = [[4, 0]];
  for (let n = 1, power = 1; power > 1e-17; n++, power *= rho) {
    terms.push([0, 0], [(4 * power * ((n + 1) * rho + n)) / (2 * n + 1), 0]);
  }
  return terms;
}

/** w from a point of the map with ρ = 0, scaled to have its cusps at ±i: w = 2 sinh(asinh(z) / 3). */
function undoAugust(z: Float64Array): void {
  const x = z[0];
  const y = z[1];
  // With asinh z = α + iβ, sinh² α and cos² β are the two roots of one quadratic.
  const inside = (1 - y) * (1 + y) - x * x;
  const large = (Math.abs(inside) + Math.sqrt(inside * inside + 4 * x * x)) / 2;
  const small = x === 0 ? 0 : (x * x) / large;
  const sinh2 = inside > 0 ? small : large;
  const alpha = (x < 0 ? -1 : 1) * Math.asinh(Math.sqrt(sinh2));
  const beta = Math.atan2(y / Math.sqrt(1 + sinh2), Math.sqrt(inside > 0 ? large : small));
  z[0] = 2 * Math.sinh(alpha / 3) * Math.cos(beta / 3);
  z[1] = 2 * Math.cosh(alpha / 3) * Math.sin(beta / 3);
}

/** In q = exp(iζ/2), which vanishes at the pole, the derivative is 16q² / ((1 + ρ)(1 + q²) + 2q(1 − ρ))². */
function jacobian(rho: number, lam: number, phi: number): Jacobian {
  const size2 = Math.cos(phi) / (1 + Math.abs(Math.sin(phi)));
  const size = Math.abs(phi) === HALF_PI ? 0 : Math.sqrt(size2);
  const turn = phi < 0 ? -lam : lam;
  const q2: Complex = [size2 * Math.cos(turn), size2 * Math.sin(turn)];
  const re = (1 + rho) * (1 + q2[0]) + 2 * (1 - rho) * size * Math.cos(turn / 2);
  const im = (1 + rho) * q2[1] + 2 * (1 - rho) * size * Math.sin(turn / 2);
  const reciprocal: Complex = [(4 * re) / (re * re + im * im), (-4 * im) / (re * re + im * im)];
  return conformalJacobian(0, phi, ...multiply(q2, multiply(reciprocal, reciprocal)));
}
