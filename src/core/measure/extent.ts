import { GeodesyError } from '../errors';
import { wrapLongitude } from '../math/angles';
import type { Bounds, Position } from '../types';

/** Positions on all sides of a pole enclose it when none is nearer the Equator than this. */
const POLAR_LATITUDE = 30;
/** Positions on all sides of the globe circle it when they leave no wider gap than this. */
const NEGLIGIBLE_GAP = 20;

/** The narrowest range of longitude that holds them all is what the widest gap between them leaves. */
function widestGap(sorted: Float64Array): { west: number; east: number; gap: number } {
  const first = sorted[0];
  const last = sorted[sorted.length - 1];
  let widest = { west: first, east: last, gap: first + 360 - last };
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    // A gap of a whole turn lies between the two sides of a box from -180° to 180°.
    if (gap > widest.gap && gap < 360) widest = { west: sorted[i], east: sorted[i - 1], gap };
  }
  if (widest.west === 180 && widest.east < 180) return { ...widest, west: -180 };
  return widest.east === -180 && widest.west > -180 ? { ...widest, east: 180 } : widest;
}

/** The smallest box round some positions. It may cross the antimeridian, and takes in a pole that they surround. */
export function extentOf(positions: readonly Position[]): Bounds {
  if (positions.length === 0) throw new GeodesyError('invalid-argument', 'An extent needs at least one position.');
  let south = 90;
  let north = -90;
  for (const { lat } of positions) {
    south = Math.min(south, lat);
    north = Math.max(north, lat);
  }
  // A pole lies on every meridian, so its longitude says nothing.
  const longitudes = positions.filter(({ lat }) => Math.abs(lat) < 90).map(({ lon }) => wrapLongitude(lon));
  if (longitudes.length === 0) return { west: -180, south, east: 180, north };

  const { west, east, gap } = widestGap(Float64Array.from(longitudes).sort());
  const surrounds = gap > 0 && gap < 180;
  if (surrounds && south >= POLAR_LATITUDE) return { west: -180, south, east: 180, north: 90 };
  if (surrounds && north <= -POLAR_LATITUDE) return { west: -180, south: -90, east: 180, north };
  return gap <= NEGLIGIBLE_GAP ? { west: -180, south, east: 180, north } : { west, south, east, north };
}
