/** Lines as flat arrays of pairs, and the way to run them through a stage of d3-geo's pipeline. */
import { signedArea } from '../../core/math/rings';
import type { GeoStream } from 'd3-geo';

/** x, y, x, y, … A ring does not repeat its first point. */
export type Line = ArrayLike<number>;

/** Takes lines, or with `closed` the rings of one polygon, and returns what is left of them. */
export type Stage = (lines: readonly Line[], closed: boolean) => number[][];

/** Keeps what lies on a map, in the frame of its projection. */
export interface Clipper {
  /** The edge of the map, as one clockwise ring. */
  readonly outline: Line;
  /** Whether polygons come back in pieces that touch inside the map, so that their edges are not all true ones. */
  readonly hasJoints: boolean;
  readonly cut: Stage;
  /** Whether a point is on the map, at least `margin` from its edge. */
  holds(lam: number, phi: number, margin?: number): boolean;
  /** True only if a compact path needs no cutting. */
  holdsWhole(lines: readonly Line[]): boolean;
}

export interface Box {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** `ySign` −1 suits a stream that expects y to run downwards. Points that are not finite are dropped. */
export function stageOf(wrap: (sink: GeoStream) => GeoStream, ySign = 1): Stage {
  let result: number[][] = [];
  let current: number[] = [];
  const stream = wrap({
    point(x, y) {
      if (Number.isFinite(x + y)) current.push(x, y * ySign);
    },
    lineStart() {
      current = [];
    },
    lineEnd() {
      if (current.length >= 4) result.push(current);
    },
    polygonStart() {},
    polygonEnd() {},
  });
  return (lines, closed) => {
    result = [];
    if (closed) stream.polygonStart();
    for (const line of lines) {
      stream.lineStart();
      for (let i = 0; i < line.length; i += 2) stream.point(line[i], line[i + 1] * ySign);
      stream.lineEnd();
    }
    if (closed) stream.polygonEnd();
    return result;
  };
}

export function boxOf(lines: readonly Line[]): Box {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (let i = 0; i < line.length; i += 2) {
      if (line[i] < x0) x0 = line[i];
      if (line[i] > x1) x1 = line[i];
      if (line[i + 1] < y0) y0 = line[i + 1];
      if (line[i + 1] > y1) y1 = line[i + 1];
    }
  }
  return { x0, y0, x1, y1 };
}

export function encloses(outer: Box, inner: Box): boolean {
  return inner.x0 >= outer.x0 && inner.x1 <= outer.x1 && inner.y0 >= outer.y0 && inner.y1 <= outer.y1;
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
}

export function grown({ x0, y0, x1, y1 }: Box, by: number): Box {
  return { x0: x0 - by, y0: y0 - by, x1: x1 + by, y1: y1 + by };
}

/** Whether any part of an open line lies in a box. */
export function crosses(line: Line, { x0, y0, x1, y1 }: Box): boolean {
  for (let i = 2; i < line.length; i += 2) {
    const [ax, ay, bx, by] = [line[i - 2], line[i - 1], line[i], line[i + 1]];
    if (Math.max(ax, bx) < x0 || Math.min(ax, bx) > x1 || Math.max(ay, by) < y0 || Math.min(ay, by) > y1) continue;
    // The middle of the box is no farther from the segment's line than its corners reach.
    const away = Math.abs((bx - ax) * (y0 + y1 - 2 * ay) - (by - ay) * (x0 + x1 - 2 * ax));
    if (away <= Math.abs(bx - ax) * (y1 - y0) + Math.abs(by - ay) * (x1 - x0)) return true;
  }
  return false;
}

export function lengthAlong(line: Line): number {
  let length = 0;
  for (let i = 2; i < line.length; i += 2) length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  return length;
}

/** `Array.from` takes many times as long over a typed array. */
export function copyOf(line: Line): number[] {
  const copy: number[] = [];
  for (let i = 0; i < line.length; i++) copy.push(line[i]);
  return copy;
}

/** A ring as a line that returns to its start. */
export function ringAsLine(ring: Line): number[] {
  const line = copyOf(ring);
  line.push(ring[0], ring[1]);
  return line;
}

export function reversed(line: Line): number[] {
  const result: number[] = [];
  for (let i = line.length - 2; i >= 0; i -= 2) result.push(line[i], line[i + 1]);
  return result;
}

/** Divides each segment evenly into as many as `pieces` asks for. */
export function divide(line: Line, closed: boolean, pieces: (dx: number, dy: number) => number): number[] {
  const result: number[] = [];
  for (let i = 0; i < line.length; i += 2) {
    result.push(line[i], line[i + 1]);
    const next = (i + 2) % line.length;
    if (next === 0 && !closed) break;
    const dx = line[next] - line[i];
    const dy = line[next + 1] - line[i + 1];
    const count = Math.ceil(pieces(dx, dy));
    for (let k = 1; k < count; k++) result.push(line[i] + (dx * k) / count, line[i + 1] + (dy * k) / count);
  }
  return result;
}

/** Keeps a line's ends, and each point that is at least the tolerance at the last one kept from it. */
export function thin(line: Line, toleranceAt: (x: number, y: number) => number): number[] {
  const kept = [line[0], line[1]];
  let tolerance = toleranceAt(line[0], line[1]);
  for (let i = 2; i < line.length; i += 2) {
    const distance = Math.abs(line[i] - kept[kept.length - 2]) + Math.abs(line[i + 1] - kept[kept.length - 1]);
    if (distance < tolerance && i < line.length - 2) continue;
    kept.push(line[i], line[i + 1]);
    tolerance = toleranceAt(line[i], line[i + 1]);
  }
  return kept;
}

/** The square of the distance from a point to the segment from the origin to `dx`, `dy`. */
export function squaredDistance(x: number, y: number, dx: number, dy: number): number {
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - along * dx) ** 2 + (y - along * dy) ** 2;
}

/** Douglas and Peucker's method. No segment that it makes is longer than `longest`. */
export function simplify(line: Line, tolerance: number, longest = Infinity): number[] {
  const kept = [line[0], line[1]];
  const ends = [line.length - 2];
  for (let from = 0; ends.length > 0;) {
    const to = ends[ends.length - 1];
    const dx = line[to] - line[from];
    const dy = line[to + 1] - line[from + 1];
    const length = dx * dx + dy * dy;
    let worst = length > longest ** 2 && to - from > 2 ? from + 2 * ((to - from) >> 2) : -1;
    for (let i = from + 2, most = tolerance ** 2; i < to; i += 2) {
      const distance = squaredDistance(line[i] - line[from], line[i + 1] - line[from + 1], dx, dy);
      if (distance <= most) continue;
      most = distance;
      worst = i;
    }
    if (worst >= 0) ends.push(worst);
    else kept.push(line[(from = ends.pop()!)], line[from + 1]);
  }
  return kept;
}

/** The shoelace formula: positive for a ring that runs anticlockwise with y upwards. */
export function areaOf(ring: Line): number {
  return signedArea({ length: ring.length / 2, xAt: (i) => ring[2 * i], yAt: (i) => ring[2 * i + 1] });
}
