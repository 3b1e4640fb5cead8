import { HALF_PI } from '../math/angles';
import { fitSineSeries } from '../math/series';
import { solveIncreasing } from '../math/solve';

/** The series c with φ = ζ + `sineSeries`(c, sin ζ, cos ζ), which undoes the auxiliary latitude ζ(φ) with no iteration. */
export function inverseSeries(auxiliary: (phi: number) => number): Float64Array {
  return fitSineSeries((zeta) => solveIncreasing(auxiliary, zeta, zeta, 0, HALF_PI) - zeta);
}
