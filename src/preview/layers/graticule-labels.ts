/** Labels the graticule where its lines leave the map, or along one crossing line where their ends crowd together. */
import { widthOf } from '../../core/crs/bounds';
import type { Position } from '../../core/types';
import type { Renderer } from '../geometry/renderer';
import { isOnScreen, pixelOf, positionAt, type Point, type Size } from '../geometry/viewport';
import { FONT_SIZE, group, textBox, textWidth, type Mark, type TextMark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import type { Graticule, GraticuleLine } from './graticule';
import type { DataMask } from '../labels/data-mask';
import type { LabelSpace } from '../labels/label-space';

/** Where the label of a line would go. */
type Placing = (line: GraticuleLine) => Point | undefined;

/** Labels stay at the ends of their lines unless that loses more than this fraction of them. */
const TOLERATED_LOSS = 0.55;
const MOSTLY = 0.85;
/** What a label that is written over the data counts for. */
const WORTH_ON_DATA = 0.4;
const GAP = 4;
/** In pixels. How far a label may move on along its line to clear a slanting outline. */
const SHIFTS = [0, 3, 6, 9, 12];

/** On a map of fewer degrees of longitude the lines are nearly straight, and a few labels at its sides will do. */
const LOCAL = 10;

/** Labels inside the map keep off the `data` where they can. */
export function graticuleLabels(
  renderer: Renderer,
  graticule: Graticule,
  space: LabelSpace,
  palette: Palette,
  data?: DataMask,
): Mark {
  const { meridians, parallels, lonStep, latStep } = graticule;
  const onScreen = (position: Position): Point | undefined => {
    const pixel = pixelOf(renderer.chart, renderer.viewport, position);
    return pixel && isOnScreen(renderer.viewport, pixel, -GAP) ? pixel : undefined;
  };
  // Half a step off the crossing line, so that the two sets of labels do not meet.
  const alongParallels = parallels
    .map(({ value }) => value - latStep / 2)
    .toSorted((p, q) => Math.abs(p + 1e-9) - Math.abs(q + 1e-9))
    .map(
      (lat): Placing =>
        (line) =>
          onScreen({ lon: line.value, lat }),
    );
  const alongMeridians = meridians
    .map(({ value }) => value + lonStep / 2)
    .toSorted((p, q) => Math.abs(p) - Math.abs(q))
    .map(
      (lon): Placing =>
        (line) =>
          onScreen({ lon, lat: line.value }),
    );

  const isLocal = widthOf(renderer.extent) < LOCAL;
  const worthInside = (label: TextMark): number => {
    const { others = 0, lines = 0 } = data?.under(textBox(label, textWidth(label.text))) ?? {};
    return others + lines > 0 ? WORTH_ON_DATA : 1;
  };
  const label = (lines: readonly GraticuleLine[], step: number, atEnds: Placing[], inside: Placing[]): TextMark[] => {
    const shown = lines
      .filter(({ pieces }) => pieces.length > 0)
      .toSorted((p, q) => Math.abs(p.value) - Math.abs(q.value));
    const best = (placings: Placing[], worthOf: (label: TextMark) => number = () => 1) =>
      placings
        .map((placing) => ({
          placing,
          count: place(shown, placing, space.copy(), palette).reduce((sum, each) => sum + worthOf(each), 0),
        }))
        .reduce((p, q) => (q.count > p.count + 1 ? q : p));
    const outer = best(atEnds);
    const isEnough = isLocal ? outer.count >= 2 : outer.count >= shown.length * (1 - TOLERATED_LOSS);
    const inner = !isEnough && inside.length > 0 ? best(inside, worthInside) : outer;
    const { placing } = inner.count > outer.count ? inner : outer;
    const withRoom = shown.filter((line) => place([line], placing, space.copy(), palette).length > 0);
    // If the labels do not all fit, every second or third one is kept, which reads better than an irregular choice.
    const evenly = [1, 2, 3, 4]
      .map((stride) => withRoom.filter((line) => Math.round(line.value / step) % stride === 0))
      .find((some) => place(some, placing, space.copy(), palette).length >= MOSTLY * some.length);
    return place(evenly ?? shown, placing, space, palette);
  };
  // The left side of the screen is kept for latitudes, and its top and foot for longitudes.
  const left = beyondEnd(renderer, parallels, ({ x, y }) => (y > 0 && y < renderer.viewport.height ? -x : NaN));
  const latitudes = label(parallels, latStep, [left], alongMeridians);
  // The right side has longitudes only where it has no latitudes.
  const { width } = renderer.viewport;
  const right = latitudes.some(({ x, text }) => x > width - textWidth(text)) ? width : Infinity;
  const footOrTop = [1, -1].map((sign) =>
    beyondEnd(renderer, meridians, ({ x, y }) => (x > 0 && x < right ? sign * y : NaN)),
  );
  return group('labels', [...latitudes, ...label(meridians, lonStep, footOrTop, alongParallels)]);
}

function place(lines: readonly GraticuleLine[], placing: Placing, space: LabelSpace, palette: Palette): TextMark[] {
  return lines.flatMap((line) => {
    const wanted = placing(line);
    const at = wanted && space.claim(line.label, wanted);
    return at ? { kind: 'text', text: line.label, ...at, fill: palette.place, halo: palette.background } : [];
  });
}

interface End extends Point {
  /** A point a little way back along the line. */
  readonly from: Point;
}

function endsOf({ pieces }: GraticuleLine): End[] {
  return pieces.flatMap((piece) => {
    const at = (i: number): Point => ({ x: piece[i], y: piece[i + 1] });
    const last = piece.length - 2;
    return [
      { ...at(0), from: at(2) },
      { ...at(last), from: at(last - 2) },
    ];
  });
}

/**
 * Just past the end that ranks highest, of those that have a rank and that no other end shares, as at a pole or in a
 * closed ring.
 */
function beyondEnd(renderer: Renderer, lines: readonly GraticuleLine[], rank: (end: Point) => number): Placing {
  const all = lines.flatMap(endsOf);
  const isFree = (end: End): boolean => all.filter(({ x, y }) => Math.hypot(x - end.x, y - end.y) < GAP).length === 1;
  const places = new Map(
    lines.map((line) => {
      const ranked = endsOf(line).filter((end) => !Number.isNaN(rank(end)) && leavesMap(renderer, end));
      const end = ranked.sort((p, q) => rank(q) - rank(p)).find(isFree);
      return [
        line,
        end && !isInCorner(renderer.viewport, end, line.label) ? beyond(renderer, end, line.label) : undefined,
      ];
    }),
  );
  return (line) => places.get(line);
}

/** A meridian that stops short of a pole does not. */
function leavesMap({ chart, viewport }: Renderer, { x, y, from }: End): boolean {
  const stretch = GAP / Math.hypot(x - from.x, y - from.y);
  const past = { x: x + (x - from.x) * stretch, y: y + (y - from.y) * stretch };
  return !isOnScreen(viewport, past) || !positionAt(chart, viewport, past);
}

/** There a label would have to move along the top or the foot, away from its line. */
function isInCorner({ width, height }: Size, { x, y }: Point, label: string): boolean {
  return (y <= 0 || y >= height) && Math.min(x, width - x) < textWidth(label) / 2;
}

function beyond({ chart, viewport }: Renderer, end: End, label: string): Point {
  const angle = Math.atan2(end.y - end.from.y, end.x - end.from.x);
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const [halfWidth, halfHeight] = [textWidth(label) / 2, FONT_SIZE / 2 + 1];
  const reach = GAP + Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy));
  const places = SHIFTS.map((shift) => ({ x: end.x + (reach + shift) * dx, y: end.y + (reach + shift) * dy }));
  const isOffMap = ({ x, y }: Point): boolean =>
    [-halfWidth, halfWidth].every((across) =>
      [-halfHeight, halfHeight].every((down) => !positionAt(chart, viewport, { x: x + across, y: y + down })),
    );
  return (isOnScreen(viewport, end) && places.find(isOffMap)) || places[0];
}
