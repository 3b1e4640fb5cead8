/** The names of the document's features: one for each, the larger features first, as many as have room. */
import { groupBy } from '../../core/group-by';
import type { Dots } from '../features/part-index';
import { areaOf, lengthAlong, type Box, type Line } from '../geometry/lines';
import type { Renderer } from '../geometry/renderer';
import { isOnScreen, toScreen, type Point } from '../geometry/viewport';
import { toMap } from '../geometry/chart';
import type { DocumentLayer, DrawnFeatures } from '../layers/document';
import { group, LINE_HEIGHT, textBox, type Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import { labelAlongLine } from './along-line';
import { isHiddenBy, labelBesidePolygon } from './beside-polygon';
import { largestFirst, type DataMask } from './data-mask';
import { labelInPolygon } from './in-polygon';
import { textMarksOf, type Label } from './label';
import type { LabelSpace } from './label-space';

/** With more points than this, it would be unclear which point a name belongs to. */
const MOST_POINTS = 600;
/** Up to this many, even those that lie close together are named. */
const FEW_POINTS = 40;
/** Of each kind of feature, no more than the largest so many are tried. */
const MOST_TRIED = 300;
/** In square pixels: the screen's area for each name. */
const AREA_PER_NAME = 6000;
/** An archipelago may be named beside any of so many islands that have this share of the largest one's area. */
const MOST_PARTS = 4;
const MAIN_PART = 0.5;
const POINT_RADIUS = 4;
const SPECK_RADIUS = 2;

/** A name that may be written. `near` is a pixel of its feature. */
interface Claim {
  readonly name: string;
  readonly near: Point;
  readonly place: () => Label | undefined;
}

const sizeOf = (ring: Line): number => Math.abs(areaOf(ring));

export function featureNamesLayer(
  renderer: Renderer,
  drawing: DocumentLayer,
  drawn: DrawnFeatures,
  coverage: DataMask,
  space: LabelSpace,
  palette: Palette,
): Mark {
  const labels = placedLabels(renderer, drawing, drawn, coverage, space);
  const marks = labels.flatMap((label) => textMarksOf(label, palette.label, palette.background));
  return group('names', marks);
}

function placedLabels(
  renderer: Renderer,
  drawing: DocumentLayer,
  drawn: DrawnFeatures,
  coverage: DataMask,
  space: LabelSpace,
): Label[] {
  const { viewport } = renderer;
  const { points } = drawn;
  const isCrowded = points.length > 2 * MOST_POINTS;
  for (let i = 0; i < points.length && !isCrowded; i += 2)
    space.reserveDot({ x: points[i], y: points[i + 1] }, POINT_RADIUS);
  const names = new Map(drawing.features.names.map(({ feature, name }) => [feature, name]));
  if (names.size === 0) return [];

  const claims = new Map<number, Claim>();
  const claim = (feature: number, near: Point, place: (name: string) => Label | undefined): void => {
    const name = names.get(feature);
    if (name && !claims.has(feature)) claims.set(feature, { name, near, place: () => place(name) });
  };
  const startOf = (line: Line): Point => ({ x: line[0], y: line[1] });
  const labelBeside = (name: string, feature: number, parts: DataMask['polygons']): Label | undefined => {
    const outlines = parts.slice(0, MOST_PARTS).flatMap(({ rings }) => largestFirst(rings, sizeOf).slice(0, 1));
    for (const ring of outlines) {
      if (sizeOf(ring) < MAIN_PART * sizeOf(outlines[0])) break;
      const label = labelBesidePolygon(name, feature, ring, coverage, space);
      if (label) return label;
    }
    return undefined;
  };

  for (const [feature, parts] of [...groupBy(coverage.polygons, (part) => part.feature)].slice(0, MOST_TRIED)) {
    const rings = largestFirst(parts[0].rings, sizeOf);
    if (rings.length === 0) continue;
    claim(
      feature,
      startOf(rings[0]),
      (name) =>
        (isHiddenBy(name, rings[0]) ? undefined : labelInPolygon(name, feature, rings, coverage, space)) ??
        labelBeside(name, feature, parts),
    );
  }
  const lines = drawn.lines.flatMap(({ feature, edges }) =>
    names.has(feature) ? edges.map((line) => ({ feature, line })) : [],
  );
  for (const { feature, line } of largestFirst(lines, (each) => lengthAlong(each.line)).slice(0, MOST_TRIED))
    claim(feature, startOf(line), (name) => labelAlongLine(name, line, coverage, space));
  for (const { feature, pixel } of isCrowded ? [] : namedDots(renderer, drawing.index.points, names)) {
    if (points.length > 2 * FEW_POINTS && isLostInCluster(pixel, points)) continue;
    const isOffLines = (box: Box): boolean => coverage.under(box).lines === 0;
    claim(
      feature,
      pixel,
      (name) =>
        space.claimBeside(name, pixel, POINT_RADIUS, isOffLines) ?? space.claimBeside(name, pixel, POINT_RADIUS),
    );
  }
  const specks = drawn.boldSpecks ? namedDots(renderer, drawn.boldSpecks, names) : [];
  for (const { feature, pixel } of specks) {
    space.reserveDot(pixel, SPECK_RADIUS);
    const isOffOthers = (box: Box): boolean => coverage.under(box, feature).others === 0;
    if (isOffOthers(textBox(pixel, LINE_HEIGHT)))
      claim(feature, pixel, (name) => space.claimBeside(name, pixel, SPECK_RADIUS, isOffOthers));
  }

  const placed: Label[] = [];
  for (const { name, near, place } of claims.values()) {
    if (placed.length * AREA_PER_NAME > viewport.width * viewport.height) break;
    const label = !space.hasNameNear(name, near) && place();
    if (!label) continue;
    space.noteName(name, near, label);
    placed.push(label);
  }
  return placed;
}

/** Whether two more dots touch this one, and it is not the first of them in the file, whose name stands for them all. */
function isLostInCluster({ x, y }: Point, dots: Line): boolean {
  const distances: number[] = [];
  for (let i = 0; i < dots.length; i += 2) {
    const distance = Math.hypot(dots[i] - x, dots[i + 1] - y);
    if (distance < 2.5 * POINT_RADIUS) distances.push(distance);
  }
  return distances.length > 2 && distances[0] > Math.min(...distances);
}

/** Those on the screen, in the order of the file. */
function namedDots(
  { chart, viewport }: Renderer,
  points: Dots,
  names: ReadonlyMap<number, string>,
): { feature: number; pixel: Point }[] {
  const named: number[] = [];
  points.features.forEach((feature, i) => names.has(feature) && named.push(i));
  const xy = Float64Array.from(named.flatMap((i) => [points.positions[2 * i], points.positions[2 * i + 1]]));
  toScreen(viewport, toMap(chart, xy));
  return named
    .map((point, i) => ({ feature: points.features[point], pixel: { x: xy[2 * i], y: xy[2 * i + 1] } }))
    .filter(({ pixel }) => isOnScreen(viewport, pixel))
    .slice(0, MOST_POINTS);
}
