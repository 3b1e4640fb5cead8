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
import { arctan2, sinCos, sinh } from '../../math/trig';
import { conformalJacobian } from '../conformal-jacobian';
import { conformalLatitudeMapping, conformalSphere } from '../conformal-sphere';
import { band, EDGE, reject } from '../domain';
import { frameOf, TRANSVERSE_AXES } from '../turned-sphere';
import type { RawProjection } from '../types';
import { addSeries, krugerSeries, seriesSlope } from './kruger-series';

/** The series is within 0.1 mm while n exp 2η′ is below this: on the Earth, to 74° from the central meridian. */
const MOST_GROWTH = 0.09;
/** On a sphere, η′ at 0.0007° from the two points that lie at infinity. */
const MOST_ETA = 12;
/** How far from the central meridian the map is drawn, in degrees. */
const DRAWN_REACH = 70;

export function kruger(ellipsoid: Ellipsoid, k0: number, phi0: number): RawProjection {
  const { e2 } = ellipsoid;
  const mostEta = Math.min(MOST_ETA, Math.log(MOST_GROWTH / ellipsoid.n) / 2);
  if (mostEta < 0.1) throw new GeodesyError('unsupported', 'The transverse Mercator needs a flattening under 0.13.');
  const { toRectifying, toConformal } = krugerSeries(ellipsoid);
  const toGeodetic = conformalSeries(ellipsoid);
  const scale = k0 * meridianOf(ellipsoid).radius;
  /** ξ and η, then the sine and cosine of 2ξ and the hyperbolic ones of 2η. */
  const zeta = new Float64Array(6);

  function toZeta(xy: Float64Array, i: number): void {
    const phi = sinCos(xy, i + 1);
    const cosPhi = phi[1];
    const z = conformalRise(e2, phi[0]);
    const lam = sinCos(xy, i);
    const x = cosPhi * lam[1];
    const y = cosPhi * lam[0];
    const r2 = x * x + z * z;
    const twice = 2 / r2;
    zeta[2] = twice * x * z;
    zeta[3] = twice * x * x - 1;
    zeta[4] = twice * y * Math.sqrt(r2 + y * y);
    zeta[5] = twice * y * y + 1;
    zeta[0] = arctan2(z, x);
    zeta[1] = (Math.sign(y) * Math.log1p(Math.abs(zeta[4]) + twice * y * y)) / 2;
  }

  toZeta(Float64Array.of(0, phi0), 0);
  addSeries(toRectifying, zeta);
  const xi0 = zeta[0];
  const reach = Math.min(DRAWN_REACH, Math.floor(Math.atan(Math.sinh(mostEta)) / DEGREE));
  return {
    forward(xy, i) {
      toZeta(xy, i);
      if (!(Math.abs(zeta[1]) <= mostEta)) return reject(xy, i);
      addSeries(toRectifying, zeta);
      xy[i] = scale * zeta[1];
      xy[i + 1] = scale * (zeta[0] - xi0);
    },
    inverse(xy, i) {
      zeta[0] = xy[i + 1] / scale + xi0;
      zeta[1] = xy[i] / scale;
      // η exceeds η′ by about a quarter of n exp 2η′. Much further out, the series diverges.
      if (Math.abs(zeta[0]) > Math.PI + EDGE || Math.abs(zeta[1]) > mostEta + MOST_GROWTH) return reject(xy, i);
      doubleAngles(zeta);
      addSeries(toConformal, zeta);
      if (Math.abs(zeta[1]) > mostEta + EDGE) return reject(xy, i);
      const y = sinh(zeta[1]);
      const xi = sinCos(zeta, 0);
      const run = Math.sqrt(xi[1] * xi[1] + y * y);
      const shrink = 1 / Math.sqrt(1 + y * y);
      xy[i] = arctan2(y, xi[1]);
      xy[i + 1] = Math.atan(xi[0] / run) + sineSeries(toGeodetic, xi[0] * shrink, run * shrink);
    },
    jacobian(lam, phi) {
      toZeta(Float64Array.of(lam, phi), 0);
      const [re, im] = seriesSlope(toRectifying, zeta[0], zeta[1]);
      const [x, y] = [Math.cos(phi) * Math.cos(lam), Math.cos(phi) * Math.sin(lam)];
      const z = conformalRise(e2, Math.sin(phi));
      const rate = scale / (x * x + z * z);
      const [xiLam, etaLam] = [rate * y * z, rate * x * Math.hypot(x, y, z)];
      return conformalJacobian(e2, phi, re * etaLam + im * xiLam, re * xiLam - im * etaLam);
    },
    shape: band(-reach, reach),
    frame: frameOf(conformalSphere(ellipsoid, conformalLatitudeMapping(ellipsoid, 0), TRANSVERSE_AXES)),
  };
}

function doubleAngles(zeta: Float64Array): void {
  const xi = sinCos(zeta, 0);
  const sinhEta = sinh(zeta[1]);
  zeta[2] = 2 * xi[0] * xi[1];
  zeta[3] = 1 - 2 * xi[0] * xi[0];
  zeta[4] = 2 * sinhEta * Math.sqrt(1 + sinhEta * sinhEta);
  zeta[5] = 1 + 2 * sinhEta * sinhEta;
}
