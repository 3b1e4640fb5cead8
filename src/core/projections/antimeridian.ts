import { EDGE, reject } from './domain';

/** Rejects the position at `i` if it is past ±π by more than rounding on the ground, where meridians converge. */
export function keepWithinAntimeridian(xy: Float64Array, i: number): void {
  const excess = Math.abs(xy[i]) - Math.PI;
  if (excess <= 0) return;
  if (excess * Math.cos(xy[i + 1]) <= EDGE) xy[i] = Math.sign(xy[i]) * Math.PI;
  else reject(xy, i);
}
