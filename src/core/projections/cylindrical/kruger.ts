/**
 * The transverse Mercator by Krüger's series, as in Karney, Transverse Mercator with an accuracy of a few nanometers
 * (2011). The conformal sphere is projected to ζ′ = ξ′ + iη′, and the series that takes conformal to rectifying
 * latitude, applied to that complex number, gives ζ = ξ + iη.
 */
import { conformalRise, conformalSeries } from '../../ellipsoid/conformal';
import { meridianOf } from '../../ellipsoid/meridian';
import type { Ellipsoid } from '../../ellipsoid/types';
import { GeodesyError } from '../../errors';
import { DEGREE } from '../../math/angles';
import { sineSeries } from '../../math/series';
import { conformalJacobian } from '../conformal-jacobian';
import { band, EDGE, reject } from '../domain';
import type { RawProjection } from '../types';
import { TO_CONFORMAL, TO_RECTIFYING } from './kruger-coefficients';

export function kruger(ellipsoid: Ellipsoid, k0: number, phi0: number): RawProjection {
  const { e2, n } = ellipsoid;
  const [alpha, beta] = [TO_RECTIFYING, TO_CONFORMAL].map((rows) =>
    Float64Array.from(rows, (row, k) => n ** (k + 1) * row.reduceRight((sum, c) => sum * n + c)),
  );
  const mostEta = Math.min(12, Math.log(0.09 / n) / 2);
  if (mostEta < 0.1) throw new GeodesyError('unsupported', 'The transverse Mercator needs a flattening under 0.13.');
  const series = conformalSeries(ellipsoid);
  const meridian = meridianOf(ellipsoid);
  const scale = k0 * meridian.radius;
  const y0 = k0 * meridian.arc(phi0);
  const sum = (c: Float64Array, xi: number, eta: number) => {
    let [re, im, dRe, dIm] = [xi, eta, 1, 0];
    c.forEach((term, j) => {
      const k = 2 * (j + 1);
      re += term * Math.sin(k * xi) * Math.cosh(k * eta);
      im += term * Math.cos(k * xi) * Math.sinh(k * eta);
      dRe += k * term * Math.cos(k * xi) * Math.cosh(k * eta);
      dIm -= k * term * Math.sin(k * xi) * Math.sinh(k * eta);
    });
    return [re, im, dRe, dIm];
  };
  const sphere = (lam: number, phi: number) => {
    const [z, x, y] = [conformalRise(e2, Math.sin(phi)), Math.cos(phi) * Math.cos(lam), Math.cos(phi) * Math.sin(lam)];
    return [Math.atan2(z, x), Math.asinh(y / Math.hypot(z, x)), x, y, z];
  };
  return {
    forward(xy, i) {
      const [xi, eta] = sphere(xy[i], xy[i + 1]);
      if (Math.abs(eta) > mostEta) return reject(xy, i);
      const [re, im] = sum(alpha, xi, eta);
      xy[i] = scale * im;
      xy[i + 1] = scale * re - y0;
    },
    inverse(xy, i) {
      const [xi, eta] = sum(beta, (xy[i + 1] + y0) / scale, xy[i] / scale);
      if (Math.abs(xi) > Math.PI + EDGE || Math.abs(eta) > mostEta) return reject(xy, i);
      const chi = Math.atan2(Math.sin(xi), Math.hypot(Math.sinh(eta), Math.cos(xi)));
      xy[i] = Math.atan2(Math.sinh(eta), Math.cos(xi));
      xy[i + 1] = chi + sineSeries(series, Math.sin(chi), Math.cos(chi));
    },
    jacobian(lam, phi) {
      const [xi, eta, x, y, z] = sphere(lam, phi);
      const [, , dRe, dIm] = sum(alpha, xi, eta);
      const r2 = x * x + z * z;
      const [xiLam, etaLam] = [(y * z) / r2, (x * Math.hypot(x, y, z)) / r2];
      return conformalJacobian(e2, phi, scale * (dRe * etaLam + dIm * xiLam), scale * (dRe * xiLam - dIm * etaLam));
    },
    shape: band(-90, 90, Math.min(60, Math.atan(Math.sinh(mostEta)) / DEGREE)),
  };
}
