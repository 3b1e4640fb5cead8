import { HALF_PI } from '../../math/angles';
import { angleFromEquator, equalAreaParallels } from './auxiliary-angle';
import type { Parallels } from './parallels';

/** Sinusoidal meridians, and poles m / (m + 1) as long as the equator. Snyder (32-5) to (32-7) are the case m = 1. */
export function flatPolarSinusoidal(m: number): Parallels {
  const area = 1 + m * HALF_PI;
  const height = Math.sqrt((m + 1) / area);
  const width = height / (m + 1);
  const angle = angleFromEquator(
    (theta) => (m * theta + Math.sin(theta)) / area,
    (theta) => (m + Math.cos(theta)) / area,
  );
  return equalAreaParallels(angle, {
    y: (theta) => height * theta,
    angleAt: (y) => y / height,
    width: (theta) => width * (m + Math.cos(theta)),
    widthSlope: (theta) => -width * Math.sin(theta),
  });
}
