import {
  authalicGap,
  authalicQ,
  authalicRun,
  authalicSeries,
  authalicSlope,
  latitudeOfAuthalic,
} from '../../ellipsoid/authalic';
import { unitNormalRadius } from '../../ellipsoid/curvature';
import type { Ellipsoid } from '../../ellipsoid/types';
import { arctan2, sinCos } from '../../math/trig';
import { EDGE, reject } from '../domain';
import { frameOf, onePlusCos, type TurnedSphere } from '../turned-sphere';
import type { ProjectionDeclaration } from '../types';
import { LAT_0, radiansOf } from '../values';

/** 1 + cos c within a millimetre of the antipode, which is spread over the whole rim. */
const AT_ANTIPODE = 1e-20;

/** Snyder (24-17) to (24-20) and (24-26) to (24-30), in any aspect. */
export const laea: ProjectionDeclaration = {
  id: 'laea',
  name: 'Lambert Azimuthal Equal-Area',
  family: 'azimuthal',
  summary: 'Keeps areas, and directions from its centre, for continents, hemispheres and polar regions.',
  figure: 'ellipsoid',
  properties: ['equal-area'],
  parameters: [LAT_0],
  examples: [{ lat_0: 52, lon_0: 10 }, {}, { lat_0: 90 }, { lat_0: -90 }],
  create(values, ellipsoid) {
    const { e2 } = ellipsoid;
    const phi0 = radiansOf(values, 'lat_0');
    const sphere = authalicSphere(ellipsoid, phi0);
    const { toVector, fromVector } = sphere;
    const qPole = authalicQ(e2, 1);
    // Rq D and Rq / D: the stretch that makes the scale true in all directions at the centre.
    const width = (unitNormalRadius(e2, Math.sin(phi0)) * qPole) / authalicRun(e2, Math.sin(phi0));
    const height = qPole / (2 * width);
    const v = new Float64Array(3);
    return {
      forward(xy, i) {
        toVector(xy, i, v);
        const depth = onePlusCos(v[0], v[1], v[2]);
        if (depth < AT_ANTIPODE) return reject(xy, i);
        const k = Math.sqrt(2 / depth);
        xy[i] = k * width * v[1];
        xy[i + 1] = k * height * v[2];
      },
      inverse(xy, i) {
        const x = xy[i] / width;
        const y = xy[i + 1] / height;
        const sinHalfSquared = (x * x + y * y) / 4;
        if (sinHalfSquared > 1 + EDGE) return reject(xy, i);
        const cosHalf = Math.sqrt(Math.max(0, 1 - sinHalfSquared));
        v[0] = 2 * cosHalf * cosHalf - 1;
        v[1] = x * cosHalf;
        v[2] = y * cosHalf;
        fromVector(v, xy, i);
      },
      jacobian(lam, phi) {
        const [[x, y, z], ...tangents] = sphere.withDerivatives(lam, phi);
        const depth = onePlusCos(x, y, z);
        const k = Math.sqrt(2 / depth);
        const [xLam, xPhi] = tangents.map(([dx, dy]) => k * width * (dy - (y * dx) / (2 * depth)));
        const [yLam, yPhi] = tangents.map(([dx, , dz]) => k * height * (dz - (z * dx) / (2 * depth)));
        return { xLam, xPhi, yLam, yPhi };
      },
      shape: { kind: 'cap', radius: 179.9 },
      frame: frameOf(sphere),
    };
  },
};

interface AuthalicSphere extends TurnedSphere {
  /** The turned vector, and its derivatives with respect to λ and φ. */
  readonly withDerivatives: (lam: number, phi: number) => number[][];
}

/** The sphere of authalic latitudes, tilted to bring the latitude `phi0` to the equator. */
function authalicSphere(ellipsoid: Ellipsoid, phi0: number): AuthalicSphere {
  const { e2 } = ellipsoid;
  const series = authalicSeries(ellipsoid);
  const qPole = authalicGap(e2, 0, 1);
  /** Writes cos β and sin β, as the x and z of the central meridian. */
  const toMeridian = (xy: Float64Array, i: number, v: Float64Array) => {
    const phi = sinCos(xy, i + 1);
    const versine = authalicGap(e2, Math.abs(phi[0]), phi[1]) / qPole;
    v[0] = Math.sqrt(versine * (2 - versine));
    v[2] = phi[0] < 0 ? versine - 1 : 1 - versine;
  };
  const centre = new Float64Array(3);
  toMeridian(Float64Array.of(0, phi0), 0, centre);
  const [cos0, , sin0] = centre;
  return {
    toVector(xy, i, v) {
      toMeridian(xy, i, v);
      const lam = sinCos(xy, i);
      const x = v[0] * lam[1];
      v[1] = v[0] * lam[0];
      v[0] = cos0 * x + sin0 * v[2];
      v[2] = cos0 * v[2] - sin0 * x;
    },
    fromVector(v, xy, i) {
      const x = cos0 * v[0] - sin0 * v[2];
      xy[i] = arctan2(v[1], x);
      xy[i + 1] = latitudeOfAuthalic(series, sin0 * v[0] + cos0 * v[2], Math.sqrt(x * x + v[1] * v[1]));
    },
    withDerivatives(lam, phi) {
      const sin = authalicQ(e2, Math.sin(phi)) / qPole;
      const cos = (Math.cos(phi) * authalicRun(e2, Math.sin(phi))) / qPole;
      const rate = authalicSlope(e2, phi) / (qPole * cos);
      const [sinLam, cosLam] = [Math.sin(lam), Math.cos(lam)];
      return [
        [cos * cosLam, cos * sinLam, sin],
        [-cos * sinLam, cos * cosLam, 0],
        [-rate * sin * cosLam, -rate * sin * sinLam, rate * cos],
      ].map(([x, y, z]) => [cos0 * x + sin0 * z, y, cos0 * z - sin0 * x]);
    },
  };
}
