/** Tobler's classes of 1962, by what each map coordinate depends on. Snyder, chapter 6. */
import type { Jacobian } from '../projections/types';

export interface ToblerClass {
  readonly coordinates: 'rectangular' | 'polar';
  /** B: x (or the angle) depends on longitude alone. C: y (or the radius) on latitude alone. D: both. A: neither. */
  readonly category: 'A' | 'B' | 'C' | 'D';
}

/** A point on the map, and the derivatives there. */
export interface MapSample extends Jacobian {
  readonly x: number;
  readonly y: number;
}

/** A line through a point, with its unit normal. */
type Line = readonly [x: number, y: number, normalX: number, normalY: number];

/** An angle in radians that is zero but for rounding. */
const NIL = 1e-8;

export function toblerClass(samples: readonly MapSample[]): ToblerClass {
  const meridians = samples.map(({ x, y, xPhi, yPhi }) => line(x, y, yPhi, -xPhi));
  const acrossParallels = samples.map(({ x, y, xLam, yLam }) => line(x, y, xLam, yLam));
  const rectangular = category(meridians.every(isUpright), acrossParallels.every(isUpright));
  const polar = rectangular === 'A' ? category(meetInAPoint(meridians), meetInAPoint(acrossParallels)) : 'A';
  return polar === 'A'
    ? { coordinates: 'rectangular', category: rectangular }
    : { coordinates: 'polar', category: polar };
}

function category(byLongitude: boolean, byLatitude: boolean): ToblerClass['category'] {
  if (byLongitude) return byLatitude ? 'D' : 'B';
  return byLatitude ? 'C' : 'A';
}

function line(x: number, y: number, normalX: number, normalY: number): Line {
  const length = Math.hypot(normalX, normalY);
  return [x, y, normalX / length, normalY / length];
}

function isUpright([, , , normalY]: Line): boolean {
  return Math.abs(normalY) < NIL;
}

/** Finds the point nearest to all lines by least squares, and sees whether each passes through it. */
function meetInAPoint(lines: readonly Line[]): boolean {
  let [xx, xy, yy, xOffset, yOffset] = [0, 0, 0, 0, 0];
  for (const [x, y, normalX, normalY] of lines) {
    const offset = x * normalX + y * normalY;
    xx += normalX * normalX;
    xy += normalX * normalY;
    yy += normalY * normalY;
    xOffset += normalX * offset;
    yOffset += normalY * offset;
  }
  const determinant = xx * yy - xy * xy;
  const centreX = (xOffset * yy - yOffset * xy) / determinant;
  const centreY = (yOffset * xx - xOffset * xy) / determinant;
  const reach = Math.max(...lines.map(([x, y]) => Math.hypot(x - centreX, y - centreY)));
  return lines.every(
    ([x, y, normalX, normalY]) => Math.abs((x - centreX) * normalX + (y - centreY) * normalY) < NIL * reach,
  );
}
