import { HALF_PI } from '../math/angles';
import type { BatchMap } from '../math/batch';
import { fitSineSeries, sineSeries } from '../math/series';
import { solveIncreasing } from '../math/solve';
import { arctan2 } from '../math/trig';

/** The series c with φ = ζ + `sineSeries`(c, sin ζ, cos ζ), which undoes the auxiliary latitude ζ(φ) with no iteration. */
export function inverseSeries(auxiliary: (phi: number) => number): Float64Array {
  return fitSineSeries((zeta) => solveIncreasing(auxiliary, zeta, zeta, 0, HALF_PI) - zeta);
}

/** Writes φ to each latitude of a batch, from the sine and cosine of ζ in `trig` and its `inverseSeries`. */
export function toGeodetic(series: Float64Array, trig: Float64Array): BatchMap {
  return (xy, end) => {
    for (let i = 0; i < end; i += 2) xy[i + 1] = arctan2(trig[i], trig[i + 1]);
    for (let i = 0; i < end; i += 2) xy[i + 1] += sineSeries(series, trig[i], trig[i + 1]);
  };
}
