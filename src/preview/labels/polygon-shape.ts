/** What a name needs to know of a polygon on the screen: which way it runs, and where it has room. */
import polylabel from 'polylabel';
import { DEGREE } from '../../core/math/angles';
import { type Line, squaredDistance } from '../geometry/lines';
import type { Point } from '../geometry/viewport';

/** In a polygon this many times as long as it is wide, a name may run along its length. */
const ELONGATED = 1.3;
/** In degrees. A name that is this near to upright reads straight upwards. */
const NEARLY_UPRIGHT = 80;
/** A name moves towards the centroid for as long as it keeps this share of the most room. */
const ENOUGH_ROOM = 0.85;

/** The centroid of a ring's area, and the second moments about it. */
function momentsOf(ring: Line): Point & { xx: number; xy: number; yy: number } {
  let [area, sx, sy, sxx, sxy, syy] = [0, 0, 0, 0, 0, 0];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const [ax, ay, bx, by] = [ring[j], ring[j + 1], ring[i], ring[i + 1]];
    const cross = ax * by - bx * ay;
    area += cross / 2;
    sx += (cross * (ax + bx)) / 6;
    sy += (cross * (ay + by)) / 6;
    sxx += (cross * (ax * ax + ax * bx + bx * bx)) / 12;
    syy += (cross * (ay * ay + ay * by + by * by)) / 12;
    sxy += (cross * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 24;
  }
  const [x, y] = [sx / area, sy / area];
  return { x, y, xx: sxx / area - x * x, xy: sxy / area - x * y, yy: syy / area - y * y };
}

/** The direction of an elongated ring's length, in degrees clockwise. */
export function slopeOf(ring: Line): number | undefined {
  const { xx, xy, yy } = momentsOf(ring);
  const difference = Math.hypot(xx - yy, 2 * xy);
  if (!(xx + yy + difference > ELONGATED ** 2 * (xx + yy - difference))) return undefined;
  const slope = Math.round(Math.atan2(2 * xy, xx - yy) / 2 / DEGREE);
  return Math.abs(slope) > NEARLY_UPRIGHT ? -90 : slope;
}

/** For a name that runs at `angle`, and is `stretch` times as long as it is high. The outer ring comes first. */
export function roomiestIn(rings: readonly Line[], stretch: number, angle: number): Point {
  const [cos, sin] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE)];
  const squeezed = rings.map((ring) =>
    Array.from({ length: ring.length / 2 }, (_, i): [number, number] => {
      const [x, y] = [ring[2 * i], ring[2 * i + 1]];
      return [(x * cos + y * sin) / stretch, y * cos - x * sin];
    }),
  );
  const pole = polylabel(squeezed, 0.5);
  const centroid = momentsOf(squeezed[0].flat());
  const hasRoom = ([x, y]: number[]): boolean =>
    Math.hypot(x - pole[0], y - pole[1]) < 2 * ENOUGH_ROOM * pole.distance &&
    squeezed.every((ring) => distanceTo(ring, x, y) >= ENOUGH_ROOM * pole.distance);
  const [along, across] =
    [1, 0.75, 0.5, 0.25]
      .map((part) => [pole[0] + part * (centroid.x - pole[0]), pole[1] + part * (centroid.y - pole[1])])
      .find(hasRoom) ?? pole;
  return { x: along * stretch * cos - across * sin, y: along * stretch * sin + across * cos };
}

function distanceTo(ring: readonly (readonly number[])[], x: number, y: number): number {
  return ring.reduce((least, [bx, by], i) => {
    const [ax, ay] = ring[(i || ring.length) - 1];
    return Math.min(least, Math.sqrt(squaredDistance(x - ax, y - ay, bx - ax, by - ay)));
  }, Infinity);
}
