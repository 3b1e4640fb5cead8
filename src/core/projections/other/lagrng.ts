import { HALF_PI } from '../../math/angles';
import { keepWithinAntimeridian } from '../antimeridian';
import { conformalJacobian } from '../conformal-jacobian';
import { band, reject } from '../domain';
import type { ProjectionDeclaration, RawProjection } from '../types';
import { nonPolarRadiansOf, numberOf } from '../values';

/** The denominator at which the map runs off to infinity, but for rounding. */
const UNBOUNDED = 1e-10;

export const lagrng: ProjectionDeclaration = {
  id: 'lagrng',
  name: 'Lagrange',
  family: 'other',
  summary: 'Keeps shapes, with the whole world in a circle and circular meridians and parallels.',
  figure: 'sphere',
  properties: ['conformal', 'orthogonal'],
  parameters: [
    { name: 'W', label: 'Longitude divisor', kind: 'scale', default: 2 },
    { name: 'lat_1', label: 'Straight parallel', kind: 'latitude', default: 0 },
  ],
  examples: [{}, { W: 1.4, lat_1: 30 }, { W: 0.8, lon_0: 60 }],
  create: (values) => lagrange(numberOf(values, 'W'), nonPolarRadiansOf(values, 'lat_1')),
};

/** Lambert (1772) and Lagrange (1779): x + iy = 2 tan((λ + iψ − iψ₁) / 2W), where ψ is the isometric latitude. */
export function lagrange(w: number, phi1: number): RawProjection {
  const psi1 = Math.asinh(Math.tan(phi1));
  const heightOf = (phi: number) => (Math.asinh(Math.tan(phi)) - psi1) / w;
  return {
    forward(xy, i) {
      const across = xy[i] / w;
      const up = heightOf(xy[i + 1]);
      const denominator = Math.cos(across) + Math.cosh(up);
      if (Math.abs(xy[i + 1]) === HALF_PI) {
        xy[i] = 0;
        xy[i + 1] = 2 * Math.sign(up);
      } else if (Math.abs(across) <= Math.PI && denominator > UNBOUNDED) {
        xy[i] = (2 * Math.sin(across)) / denominator;
        xy[i + 1] = (2 * Math.sinh(up)) / denominator;
      } else reject(xy, i);
    },
    inverse(xy, i) {
      const x = xy[i];
      const y = xy[i + 1];
      const up = Math.log((x * x + (2 + y) ** 2) / (x * x + (2 - y) ** 2)) / 2;
      xy[i] = w * Math.atan2(4 * x, (2 - y) * (2 + y) - x * x);
      xy[i + 1] = Math.atan(Math.sinh(w * up + psi1));
      keepWithinAntimeridian(xy, i);
    },
    jacobian(lam, phi) {
      const [sin, cos, up] = [Math.sin(lam / w), Math.cos(lam / w), heightOf(phi)];
      const scale = 2 / (w * (cos + Math.cosh(up)) ** 2);
      return conformalJacobian(0, phi, scale * (1 + cos * Math.cosh(up)), scale * sin * Math.sinh(up));
    },
    shape: band(-90, 90, Math.min(180, 140 * w)),
  };
}
