/**
 * What the conics share: meridians at angles θ = nλ about an apex, and parallels as arcs of radius ρ. Snyder (14-1),
 * (14-2), (14-10) and (14-11). As there, n and ρ are negative when the apex is to the south.
 *
 * A parallel is given by its rise, the distance north along the central meridian from a reference parallel. Unlike ρ,
 * this keeps its digits as the cone opens towards a cylinder.
 */
import { batchArray, type BatchMap } from '../../math/batch';
import { arctan2, LONGITUDES, sinCos } from '../../math/trig';
import { EDGE } from '../domain';
import type { Jacobian } from '../types';
import { refuseParameter } from '../values';

interface Cone {
  /** From λ and the rise to x and y. */
  readonly place: BatchMap;
  /** The inverse. It refuses the gap between the two edges of the unrolled cone. */
  readonly locate: BatchMap;
}

const work = batchArray();

/** `radius` is ρ of the reference parallel, and `originRise` the rise at which y is 0. */
export function cone(n: number, radius: number, originRise: number): Cone {
  const sign = Math.sign(n);
  return {
    place(xy, end) {
      for (let i = 0; i < end; i += 2) xy[i] *= n / 2;
      sinCos(xy, LONGITUDES, work, end);
      for (let i = 0; i < end; i += 2) {
        const chord = 2 * (radius - xy[i + 1]) * work[i];
        xy[i] = chord * work[i + 1];
        xy[i + 1] += chord * work[i] - originRise;
      }
    },
    locate(xy, end) {
      for (let i = 0; i < end; i += 2) {
        const x = xy[i];
        const y = xy[i + 1] + originRise;
        const below = radius - y;
        const rho = sign * Math.sqrt(x * x + below * below);
        work[i] = below;
        work[i + 1] = rho;
        xy[i + 1] = (y * (radius + below) - x * x) / (rho + radius);
      }
      for (let i = 0; i < end; i += 2) {
        const lam = arctan2(sign * xy[i], sign * work[i]) / n;
        const excess = Math.abs(lam) - Math.PI;
        if (excess <= 0) xy[i] = lam;
        else xy[i] = excess * n * work[i + 1] <= EDGE ? Math.sign(lam) * Math.PI : NaN;
      }
    },
  };
}

/** `along` is nρ, the map's length of a radian of the parallel, and `across` is −dρ/dφ. */
export function coneJacobian(theta: number, along: number, across: number): Jacobian {
  const [sin, cos] = [Math.sin(theta), Math.cos(theta)];
  return { xLam: along * cos, xPhi: -across * sin, yLam: along * sin, yPhi: across * cos };
}

/** sin φ₁ + sin φ₂ and sin φ₂ − sin φ₁, each without cancellation. Refuses parallels that give a cylinder. */
export function standardSines(phi1: number, phi2: number): { sum: number; difference: number } {
  if (Math.abs(phi1 + phi2) < 1e-10) {
    refuseParameter(
      'lat_1',
      'A cone needs standard parallels (lat_1, lat_2) that are not symmetric about the equator.',
    );
  }
  const [middle, half] = [(phi1 + phi2) / 2, (phi2 - phi1) / 2];
  return { sum: 2 * Math.sin(middle) * Math.cos(half), difference: 2 * Math.cos(middle) * Math.sin(half) };
}

/** (m₁² − m₂²) / (sin² φ₂ − sin² φ₁), for the radii m of two parallels. */
export function parallelQuotient(e2: number, sin1: number, sin2: number): number {
  return (1 - e2) / ((1 - e2 * sin1 * sin1) * (1 - e2 * sin2 * sin2));
}
