/** Finds the feature under the pointer: a point before a line, and a line before the smallest polygon. */
import { wrapLongitude } from '../../core/math/angles';
import type { Position } from '../../core/types';
import { verticesOf } from '../../services/preview/shapes';
import { toMap, type Chart } from '../geometry/chart';
import { type Line, squaredDistance } from '../geometry/lines';
import { fromScreen, positionAt, type Point, type Viewport } from '../geometry/viewport';
import type { Part, PartIndex } from './part-index';

/** In pixels. */
const REACH = { vertex: 8, line: 5 };

export interface Hit {
  readonly feature: number;
  /** Its point or vertex that is within reach, if it has one. */
  readonly vertex?: number;
  /** Set where it is a polygon. */
  readonly isInside?: boolean;
}

/** Pixels for each degree east and north of a position: the columns of a matrix. */
type LocalScale = readonly [xEast: number, yEast: number, xNorth: number, yNorth: number];

/** `metres` has the index's points on the chart. */
export function hitAt(
  index: PartIndex,
  metres: Float64Array,
  chart: Chart,
  viewport: Viewport,
  pixel: Point,
): Hit | undefined {
  const point = nearest(metres, viewport, pixel);
  if (point !== undefined) return { feature: index.points.features[point], vertex: index.points.vertices[point] };
  const at = positionAt(chart, viewport, pixel);
  const scale = at && index.parts.length > 0 && localScale(chart, viewport, at);
  if (!at || !scale) return undefined;
  const part = partAt(index.parts, at, scale);
  if (!part) return undefined;
  const { positions } = index.shapes;
  const [first, last] = verticesOf(index.shapes, part.feature);
  let [least, vertex]: [number, number?] = [REACH.vertex ** 2];
  for (let i = first; i < last; i++) {
    const east = wrapLongitude(positions[2 * i] - at.lon);
    const north = positions[2 * i + 1] - at.lat;
    const distance = (scale[0] * east + scale[2] * north) ** 2 + (scale[1] * east + scale[3] * north) ** 2;
    if (distance < least) [least, vertex] = [distance, i];
  }
  return { feature: part.feature, vertex, isInside: part.closed };
}

function nearest(metres: Float64Array, viewport: Viewport, pixel: Point): number | undefined {
  const [x, y] = fromScreen(viewport, Float64Array.of(pixel.x, pixel.y));
  let [least, found]: [number, number?] = [(REACH.vertex / viewport.scale) ** 2];
  for (let i = 0; i < metres.length; i += 2) {
    const distance = (metres[i] - x) ** 2 + (metres[i + 1] - y) ** 2;
    if (distance < least) [least, found] = [distance, i / 2];
  }
  return found;
}

function localScale(chart: Chart, { scale }: Viewport, { lon, lat }: Position): LocalScale | undefined {
  const step = 1e-6;
  const up = lat > 0 ? -step : step;
  const [x, y, ...next] = toMap(chart, Float64Array.of(lon, lat, lon + step, lat, lon, lat + up));
  const [xEast, yEast, xNorth, yNorth] = next.map(
    (value, i) => ((value - (i % 2 ? y : x)) * scale) / (i < 2 ? step : up),
  );
  return Number.isFinite(xEast + xNorth) ? [xEast, yEast, xNorth, yNorth] : undefined;
}

function partAt(parts: readonly Part[], at: Position, scale: LocalScale): Part | undefined {
  const [xEast, yEast, xNorth, yNorth] = scale;
  const perPixel = REACH.line / Math.abs(xEast * yNorth - yEast * xNorth);
  const [lonReach, latReach] = [perPixel * Math.hypot(xNorth, yNorth), perPixel * Math.hypot(xEast, yEast)];
  let [least, found]: [number, Part?] = [Infinity];
  for (const part of parts) {
    const { x0, y0, x1, y1 } = part.box;
    if (at.lat < y0 - latReach || at.lat > y1 + latReach) continue;
    if (Math.abs(wrapLongitude(at.lon - (x0 + x1) / 2)) > (x1 - x0) / 2 + lonReach) continue;
    const { lines } = part.path;
    let rank: number;
    if (part.closed && lines.filter((ring) => encloses(ring, at)).length % 2 === 1) {
      // Among polygons that overlap, the smaller one is the harder to reach.
      rank = REACH.line + Math.min(1, ((x1 - x0) * (y1 - y0)) / (360 * 180));
    } else {
      const distance = lines.reduce(
        (best: number, line) => Math.min(best, pixelsFrom(line, part.closed, at, scale)),
        Infinity,
      );
      if (distance >= REACH.line) continue;
      rank = part.closed ? 2 * REACH.line + distance : distance;
    }
    if (rank <= least) [least, found] = [rank, part];
  }
  return found;
}

/** Counts the crossings of the position's meridian. A ring round the polar axis encloses the nearer pole. */
function encloses(ring: Line, { lon, lat }: Position): boolean {
  let [north, south, latitudes] = [0, 0, 0];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const from = wrapLongitude(ring[j] - lon);
    const to = wrapLongitude(ring[i] - lon);
    latitudes += ring[i + 1];
    if (from > 0 === to > 0 || Math.abs(to - from) > 180) continue;
    if (ring[j + 1] + ((ring[i + 1] - ring[j + 1]) * from) / (from - to) > lat) north++;
    else south++;
  }
  return (latitudes > 0 ? south : north) % 2 === 1;
}

function pixelsFrom(line: Line, closed: boolean, at: Position, [xEast, yEast, xNorth, yNorth]: LocalScale): number {
  let [least, lastEast, lastX, lastY] = [Infinity, NaN, NaN, NaN];
  for (let step = 0; step < line.length + (closed ? 2 : 0); step += 2) {
    const i = step % line.length;
    const east = wrapLongitude(line[i] - at.lon);
    const x = xEast * east + xNorth * (line[i + 1] - at.lat);
    const y = yEast * east + yNorth * (line[i + 1] - at.lat);
    if (Math.abs(east - lastEast) < 180) least = Math.min(least, squaredDistance(x, y, x - lastX, y - lastY));
    [lastEast, lastX, lastY] = [east, x, y];
  }
  return Math.sqrt(least);
}
