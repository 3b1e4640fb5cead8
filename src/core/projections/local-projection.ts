/** Projections that are defined by a forward formula near their origin, and inverted exactly by Newton's method. */
import { DEGREE, HALF_PI } from '../math/angles';
import { EDGE, reject, within, type Box } from './domain';
import type { PairMap, RawProjection } from './types';

/** A point of a map with its derivatives. Its fields are reused, so that nothing is allocated per point. */
class Sample {
  lam = NaN;
  phi = NaN;
  x = NaN;
  y = NaN;
  xLam = NaN;
  xPhi = NaN;
  yLam = NaN;
  yPhi = NaN;
}

/** Fills in a sample from its `lam` and `phi`. */
export type Formula = (sample: Sample) => void;

const MOST_STEPS = 30;
/** A step from a miss this small leaves only rounding error. */
const CLOSE_ENOUGH = 1e-13;

/** `formula` is one to one within `domain`, in degrees, and `guess` is a rough inverse. */
export function localProjection(formula: Formula, guess: PairMap, domain: Box): RawProjection {
  const reach = domain.east * DEGREE;
  const [south, north] = [domain.south * DEGREE, domain.north * DEGREE];
  const at = new Sample();
  const isInside = () => Math.abs(at.lam) <= reach + EDGE && at.phi >= south - EDGE && at.phi <= north + EDGE;
  return {
    forward(xy, i) {
      at.lam = xy[i];
      at.phi = xy[i + 1];
      // A pole is on every meridian.
      if (Math.abs(at.phi) === HALF_PI && Math.abs(at.lam) > reach) at.lam = 0;
      if (!isInside()) return reject(xy, i);
      formula(at);
      xy[i] = at.x;
      xy[i + 1] = at.y;
    },
    inverse(xy, i) {
      const x = xy[i];
      const y = xy[i + 1];
      guess(xy, i);
      at.lam = Math.max(-reach, Math.min(reach, xy[i]));
      at.phi = Math.max(south, Math.min(north, xy[i + 1]));
      for (let step = 0; step < MOST_STEPS; step++) {
        formula(at);
        const dx = x - at.x;
        const dy = y - at.y;
        const determinant = at.xLam * at.yPhi - at.xPhi * at.yLam;
        const isDone = Math.abs(dx) + Math.abs(dy) < CLOSE_ENOUGH;
        // At a pole the longitude is free, and a last step would only throw it about.
        if (!isDone || Math.abs(determinant) > EDGE) {
          at.lam += (dx * at.yPhi - dy * at.xPhi) / determinant;
          at.phi += (dy * at.xLam - dx * at.yLam) / determinant;
        }
        if (!isDone) continue;
        if (!isInside()) break;
        xy[i] = at.lam;
        xy[i + 1] = within(at.phi, HALF_PI);
        return;
      }
      reject(xy, i);
    },
    jacobian(lam, phi) {
      at.lam = lam;
      at.phi = phi;
      formula(at);
      return { xLam: at.xLam, xPhi: at.xPhi, yLam: at.yLam, yPhi: at.yPhi };
    },
    shape: domain,
  };
}
