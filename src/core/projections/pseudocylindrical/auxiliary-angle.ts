/** Equal-area pseudocylindricals that are defined through an auxiliary angle, as Snyder's (31-1) to (32-8) are. */
import { HALF_PI } from '../../math/angles';
import { solveWithSlope } from '../../math/newton';
import type { Parallels } from './parallels';

type Fn = (value: number) => number;

/** How the auxiliary angle is tied to a northern latitude. */
export interface AuxiliaryAngle {
  readonly of: Fn;
  readonly latitude: Fn;
  /** d sin φ over d angle. */
  readonly sineSlope: Fn;
}

/** A parallel's place and length by its auxiliary angle. */
interface Outline {
  readonly y: Fn;
  /** The inverse of `y`. */
  readonly angleAt: Fn;
  readonly width: Fn;
  readonly widthSlope: Fn;
}

/** An angle that runs from 0 at the equator to `atPole`, with sin φ = sine(angle). */
export function angleFromEquator(sine: Fn, sineSlope: Fn, atPole = HALF_PI): AuxiliaryAngle {
  const start = 1 / sineSlope(0);
  return {
    of: (phi) => solveWithSlope(sine, sineSlope, Math.sin(phi), start * Math.sin(phi), 0, atPole),
    latitude: (angle) => Math.asin(Math.min(1, sine(angle))),
    sineSlope,
  };
}

/**
 * An angle that runs from 0 at the pole to π/2 at the equator, with 1 − sin φ = drop(angle). It serves where sin φ
 * levels off towards the pole, and the usual equation loses most of its digits. `guess` is a rough inverse of `drop`.
 */
export function angleFromPole(drop: Fn, dropSlope: Fn, guess: Fn): AuxiliaryAngle {
  return {
    of(phi) {
      const target = Math.cos(phi) ** 2 / (1 + Math.sin(phi));
      if (phi === HALF_PI) return 0;
      return solveWithSlope(drop, dropSlope, target, guess(target), 0, HALF_PI);
    },
    latitude: (angle) => HALF_PI - 2 * Math.asin(Math.sqrt(drop(angle) / 2)),
    sineSlope: (angle) => -dropSlope(angle),
  };
}

export function equalAreaParallels(auxiliary: AuxiliaryAngle, outline: Outline): Parallels {
  return {
    fromLatitude(parallel) {
      const angle = auxiliary.of(parallel.phi);
      parallel.y = outline.y(angle);
      parallel.width = outline.width(angle);
    },
    fromHeight(parallel) {
      const angle = outline.angleAt(parallel.y);
      parallel.phi = auxiliary.latitude(angle);
      parallel.width = outline.width(angle);
    },
    slopes(phi) {
      const angle = auxiliary.of(phi);
      const cos = Math.cos(phi);
      return { y: cos / outline.width(angle), width: (outline.widthSlope(angle) * cos) / auxiliary.sineSlope(angle) };
    },
  };
}
