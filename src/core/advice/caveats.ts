import { isIncomplete, type RatedProjection } from './rank';
import type { Goal } from './types';

/** The limits of a candidate that its errors do not tell, as sentences. */
export function caveatsOn({ caveat, error, projection, turned }: RatedProjection, goal: Goal): string[] {
  const { declaration, ellipsoid } = projection;
  const caveats = caveat ? [caveat] : [];
  if (turned) caveats.push('Its x axis follows the central line, so north is not up.');
  if (isIncomplete(error)) {
    caveats.push(`About ${Math.ceil(100 * error.hidden)}% of the region is off the map, and is not in the RMS error.`);
  }
  // Snyder's shape correction (4-31) is at most 1 / (1 − e²), and that of area (4-32) for R = a is as large.
  if (declaration.figure === 'sphere' && ellipsoid.f > 0 && goal !== 'compromise' && goal !== 'globe') {
    const limit = ((100 * ellipsoid.e2) / (1 - ellipsoid.e2)).toPrecision(1);
    caveats.push(`Its formulas are for a sphere, so on the ellipsoid the property holds only to ${limit}%.`);
  }
  return caveats;
}
