/** Maps whose parallels are straight and evenly divided by the meridians: x = λ width(φ), y = y(φ). */
import { DEGREE, HALF_PI } from '../../math/angles';
import { band, EDGE, reject, within } from '../domain';
import type { RawProjection } from '../types';

/** A parallel on the map. Its fields are reused, so that nothing is allocated per point. */
export class Parallel {
  phi = NaN;
  y = NaN;
  /** The length of one radian of longitude. */
  width = NaN;
}

/** The northern half of such a map, which the southern half mirrors. */
export interface Parallels {
  /** Fills in a parallel from its `phi`. */
  readonly fromLatitude: (parallel: Parallel) => void;
  /** Fills in a parallel from its `y`, which is no greater than the pole's. */
  readonly fromHeight: (parallel: Parallel) => void;
  /** The derivatives with respect to φ. */
  readonly slopes: (phi: number) => { y: number; width: number };
}

/** A part of one hemisphere with a central meridian of its own, in degrees. */
interface Lobe {
  readonly west: number;
  readonly centre: number;
  readonly east: number;
  /** A position on a cut belongs to the western lobe, unless the eastern one claims it. */
  readonly claimsWestEdge?: boolean;
}

/** Each hemisphere's lobes, from west to east. */
export interface Interruption {
  readonly north: readonly Lobe[];
  readonly south: readonly Lobe[];
}

const WHOLE: readonly Lobe[] = [{ west: -180, centre: 0, east: 180 }];
/** A y this close to the pole's is the pole's but for rounding. */
const AT_POLE = 1.5e-15;

/** The lobes meet along the equator. As in PROJ, the first one's central meridian has its longitude for x. */
export function pseudocylindrical(parallels: Parallels, interruption?: Interruption): RawProjection {
  const { north, south } = interruption ?? { north: WHOLE, south: WHOLE };
  const at = new Parallel();
  const moveTo = (phi: number) => {
    at.phi = Math.abs(phi);
    parallels.fromLatitude(at);
    return at;
  };
  const top = moveTo(HALF_PI).y;
  const equatorWidth = moveTo(0).width;
  const equatorShift = north[0].centre * DEGREE * (1 - equatorWidth);

  function lobeAt(lam: number, side: number): Lobe {
    const lobes = side >= 0 ? north : south;
    let k = lobes.length - 1;
    while (k > 0 && (lobes[k].claimsWestEdge ? lam < lobes[k].west * DEGREE : lam <= lobes[k].west * DEGREE)) k--;
    return lobes[k];
  }

  /** Where the outline is nearly level, a rounded y moves it a long way sideways, so the edge is sought lower too. */
  function reaches(x: number, span: number): boolean {
    if (x <= span * at.width + EDGE) return true;
    if (at.phi === HALF_PI) return false;
    at.y = Math.max(0, at.y - EDGE);
    parallels.fromHeight(at);
    return x <= span * at.width + EDGE;
  }

  return {
    forward(xy, i) {
      const centre = lobeAt(xy[i], xy[i + 1]).centre * DEGREE;
      moveTo(xy[i + 1]);
      xy[i] = (xy[i] - centre) * at.width + centre * equatorWidth + equatorShift;
      xy[i + 1] = Math.sign(xy[i + 1]) * at.y;
    },
    inverse(xy, i) {
      at.y = within(Math.abs(xy[i + 1]), top);
      if (Number.isNaN(at.y)) return reject(xy, i);
      if (at.y > top - AT_POLE) moveTo(HALF_PI);
      else parallels.fromHeight(at);
      const { phi, width } = at;
      const lobe = lobeAt((xy[i] - equatorShift) / equatorWidth, xy[i + 1]);
      const centre = lobe.centre * DEGREE;
      const x = xy[i] - equatorShift - centre * equatorWidth;
      const span = (x < 0 ? lobe.centre - lobe.west : lobe.east - lobe.centre) * DEGREE;
      if (!reaches(Math.abs(x), span)) return reject(xy, i);
      xy[i] = width < AT_POLE ? centre : centre + Math.max(-span, Math.min(span, x / width));
      xy[i + 1] = Math.sign(xy[i + 1]) * phi;
    },
    jacobian(lam, phi) {
      const slopes = parallels.slopes(Math.abs(phi));
      const xPhi = (lam - lobeAt(lam, phi).centre * DEGREE) * Math.sign(phi) * slopes.width;
      return { xLam: moveTo(phi).width, xPhi, yLam: 0, yPhi: slopes.y };
    },
    shape: interruption ? { kind: 'lobes', north: cutsOf(north), south: cutsOf(south) } : band(-90, 90),
  };
}

function cutsOf(lobes: readonly Lobe[]): number[] {
  return lobes.slice(1).map((lobe) => lobe.west);
}
