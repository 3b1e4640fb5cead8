import { HALF_PI } from '../../math/angles';
import { EDGE, reject } from '../domain';
import type { Jacobian, ProjectionDeclaration, RawProjection } from '../types';
import { nonPolarRadiansOf } from '../values';
import { EQUIDISTANT } from './aeqd';
import { widened } from './widened';

const MOST_STEPS = 40;
const SETTLED = 1e-14;

export const wintri: ProjectionDeclaration = {
  id: 'wintri',
  name: 'Winkel Tripel',
  aliases: ['Winkel III'],
  family: 'azimuthal',
  summary: 'A compromise for general world maps, with low distortion overall.',
  figure: 'sphere',
  properties: [],
  parameters: [{ name: 'lat_1', label: 'Standard parallel', kind: 'latitude' }],
  examples: [{}, { lat_1: 40, lon_0: 150 }, { lat_1: 0 }],
  create: (values) => winkel(values.lat_1 === undefined ? 1 / HALF_PI : Math.cos(nonPolarRadiansOf(values, 'lat_1'))),
};

/** Winkel (1921): the mean of Aitoff's map and an equidistant cylinder whose equator has the scale `width`. */
function winkel(width: number): RawProjection {
  const aitoff = widened(EQUIDISTANT, 0.5);
  const trial = new Float64Array(2);

  function forward(xy: Float64Array, i: number): void {
    const lam = xy[i];
    const phi = xy[i + 1];
    aitoff.forward(xy, i);
    xy[i] = (xy[i] + width * lam) / 2;
    xy[i + 1] = (xy[i + 1] + phi) / 2;
  }

  function jacobian(lam: number, phi: number): Jacobian {
    const { xLam, xPhi, yLam, yPhi } = aitoff.jacobian(lam, phi);
    return { xLam: (xLam + width) / 2, xPhi: xPhi / 2, yLam: yLam / 2, yPhi: (yPhi + 1) / 2 };
  }

  /** Newton's method, held inside the graticule, so that for a point off the map it stalls at the edge. */
  function inverse(xy: Float64Array, i: number): void {
    let phi = clamp(xy[i + 1], HALF_PI);
    let lam = clamp((2 * xy[i]) / (width + Math.cos(phi)), Math.PI);
    let miss = Infinity;
    for (let step = 0; step < MOST_STEPS && miss > SETTLED; step++) {
      trial[0] = lam;
      trial[1] = phi;
      forward(trial, 0);
      const dx = xy[i] - trial[0];
      const dy = xy[i + 1] - trial[1];
      miss = Math.sqrt(dx * dx + dy * dy);
      const { xLam, xPhi, yLam, yPhi } = jacobian(lam, phi);
      const determinant = xLam * yPhi - xPhi * yLam;
      lam = clamp(lam + (dx * yPhi - dy * xPhi) / determinant, Math.PI);
      phi = clamp(phi + (dy * xLam - dx * yLam) / determinant, HALF_PI);
    }
    if (!(miss <= EDGE)) return reject(xy, i);
    xy[i] = lam;
    xy[i + 1] = phi;
  }

  return { forward, inverse, jacobian, shape: aitoff.shape };
}

function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}
