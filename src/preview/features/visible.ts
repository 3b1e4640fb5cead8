/** What of some features is drawn in one frame: all that can be seen at rest, and a sketch of it during a drag. */
import { covers } from '../../core/crs/bounds';
import type { Bounds } from '../../core/types';
import { geoPathOf, type GeoPath } from '../geometry/geo-path';
import { ringAsLine, simplify, thin, type Box, type Line } from '../geometry/lines';
import { isWithin, meets } from '../geometry/renderer';
import { widened } from '../geometry/visible-extent';
import { dotsAt, type Dots, type Part, type PartIndex } from './part-index';

/** A part under this many pixels across is drawn as a dot. */
const SMALLEST_PART = 3;
/** Up to this many specks are drawn bold, and named. */
export const MOST_BOLD_SPECKS = 40;
/** In pixels: a part of under this size gets a speck too, to be found by, if no other is drawn within that distance. */
const LONE = { size: 6, distance: 40 };
const MOST_SEARCHED_PARTS = 1000;
/** In pixels. */
const OFFSHORE = 12;
/** The most that a sketch has. */
const SKETCH = { vertices: 1100, parts: 120, dots: 1400 };

export interface VisibleParts {
  /** `path` is open where only the outline of a polygon is drawn. */
  readonly paths: readonly { readonly part: Part; readonly path: GeoPath }[];
  /** The lines and polygons that are too small or too many for their shapes to be drawn. */
  readonly specks: Dots;
  /** Such parts that lie beside a larger one of their own feature. They are drawn finer. */
  readonly islets?: Dots;
  readonly points: Dots;
}

export interface Sketch extends VisibleParts {
  readonly region: Bounds;
  readonly pixelsPerDegree: number;
}

const sizeOf = ({ box }: Part): number => box.x1 - box.x0 + box.y1 - box.y0;

function specksOf({ shapes }: PartIndex, parts: readonly Part[]): Dots {
  const [vertices, features] = [parts.map(({ firstVertex }) => firstVertex), parts.map(({ feature }) => feature)];
  return dotsAt(shapes.positions, vertices, features);
}

function bySize({ parts }: PartIndex, extent: Bounds, pixelsPerDegree: number): { large: Part[]; small: Part[] } {
  const [large, small]: Part[][] = [[], []];
  for (const part of parts)
    if (meets(extent, part.box)) (sizeOf(part) * pixelsPerDegree < SMALLEST_PART ? small : large).push(part);
  return { large, small };
}

export function visibleParts(index: PartIndex, extent: Bounds, pixelsPerDegree: number): VisibleParts {
  const { large, small } = bySize(index, extent, pixelsPerDegree);
  const paths = large.map((part) => ({ part, path: part.path }));
  const boxes = new Map<number, Box[]>();
  for (const { feature, box } of large) {
    if (!boxes.has(feature)) boxes.set(feature, []);
    boxes.get(feature)?.push(box);
  }
  const around = ({ box: { x0, y0 } }: Part, pixels: number): Bounds => {
    const reach = pixels / pixelsPerDegree;
    return { west: x0 - reach, south: y0 - reach, east: x0 + reach, north: y0 + reach };
  };
  const isIslet = (part: Part): boolean => {
    const near = around(part, OFFSHORE);
    return boxes.get(part.feature)?.some((box) => meets(near, box)) ?? false;
  };
  const isLone = (part: Part): boolean => {
    if (sizeOf(part) * pixelsPerDegree >= LONE.size) return false;
    const near = around(part, LONE.distance);
    return !large.some((other) => other !== part && meets(near, other.box));
  };
  const lone = large.length <= MOST_SEARCHED_PARTS ? large.filter(isLone) : [];
  const specks = specksOf(index, small.filter((part) => !isIslet(part)).concat(lone));
  return { paths, specks, islets: specksOf(index, small.filter(isIslet)), points: index.points };
}

/** Whether a sketch that was made for an earlier frame has all that this one shows. */
export function suits({ region, pixelsPerDegree }: Sketch, extent: Bounds, scale: number): boolean {
  return isWithin(extent, region) && Math.abs(Math.log2(scale / pixelsPerDegree)) < 1;
}

/** The largest parts, simplified, and a sample of the rest, in and around an extent. */
export function sketchOf(index: PartIndex, extent: Bounds, pixelsPerDegree: number): Sketch {
  const region = widened(widened(extent));
  const { large, small } = bySize(index, region, pixelsPerDegree);
  if (large.length > SKETCH.parts) large.sort((p, q) => sizeOf(q) - sizeOf(p));
  const specks = sampled(specksOf(index, small.concat(large.splice(SKETCH.parts))), region);
  const paths = simplified(large, 2 / pixelsPerDegree);
  return { region, pixelsPerDegree, paths, specks, points: sampled(index.points, region) };
}

function simplified(parts: readonly Part[], finest: number): VisibleParts['paths'] {
  let lines: readonly (readonly Line[])[] = parts.map(({ rings }) => rings);
  const count = (): number => lines.flat().reduce((sum, line) => sum + line.length / 2, 0);
  if (count() <= SKETCH.vertices) return parts.map((part) => ({ part, path: part.path }));
  // A simplified ring may cross itself and so cannot be clipped as a polygon. Its outline stands for it.
  lines = parts.map(({ path, closed }) => [thin(closed ? ringAsLine(path.lines[0]) : path.lines[0], () => finest)]);
  for (let tolerance = finest / 2; count() > SKETCH.vertices && tolerance < 64 * finest; tolerance *= 1.5)
    lines = lines.map((each) => each.map((line) => simplify(line, tolerance, 30 * tolerance)));
  return parts.map((part, i) => ({ part, path: geoPathOf(lines[i], false, Infinity) }));
}

function sampled({ positions, features }: Dots, region: Bounds): Dots {
  const within: number[] = [];
  for (let i = 0; i < features.length; i++) if (covers(region, positions[2 * i], positions[2 * i + 1])) within.push(i);
  // The golden ratio keeps the sample from falling into step with the rows of a grid.
  const share = SKETCH.dots / within.length;
  const kept = within.filter((_, i) => (i * 0.6180339887) % 1 < share);
  return dotsAt(
    positions,
    kept,
    kept.map((i) => features[i]),
  );
}
