/** The largest cities in view, by which a reader knows where a regional or local map is. */
import { covers } from '../../core/crs/bounds';
import type { NamedPosition } from '../../services/preview/types';
import type { Box, Line } from '../geometry/lines';
import type { Renderer } from '../geometry/renderer';
import { isOnScreen, pixelOf, type Point } from '../geometry/viewport';
import { NO_FEATURE, type DataMask } from '../labels/data-mask';
import { group, textBox, type Mark, type TextMark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import { textMarksOf } from '../labels/label';
import type { LabelSpace } from '../labels/label-space';

/** The scale, in pixels per degree, from which they are drawn. */
const SHOWN_FROM = 7;
/** In square pixels. */
const AREA_PER_CITY = 24_000;
/** In pixels: from a city that is named, and from any larger one, for which a suburb must not stand in. */
const SPACING = { named: 55, suburb: 16 };
/** In pixels. The graticule's labels stand along the sides of the screen. */
const MARGIN = 26;
const MOST_TRIED = 200;
const RADIUS = 2;
/** A city under a point of the data is named beside that point, if there are at most so many. `reach` is in pixels. */
const COVERED = { points: 10, reach: 7, radius: 4 };

/** `cities` has the largest first. `data` is what their names must keep clear of, and `points` are those of it that have no names. */
export function citiesLayer(
  renderer: Renderer,
  cities: readonly NamedPosition[],
  space: LabelSpace,
  palette: Palette,
  data?: DataMask,
  points: Line = [],
): Mark {
  const { chart, viewport, extent, pixelsPerDegree } = renderer;
  const near = pixelsPerDegree < SHOWN_FROM ? [] : cities.filter(({ lon, lat }) => covers(extent, lon, lat));
  const labels: TextMark[] = [];
  const [named, dots, larger]: Point[][] = [[], [], []];
  const count = points.length > 2 * COVERED.points ? 0 : points.length / 2;
  const covering = Array.from({ length: count }, (_, i) => ({ x: points[2 * i], y: points[2 * i + 1] }));
  // Among many polygons, a city's name would be taken for that of the polygon that it is written on.
  const isMosaic = new Set(data?.polygons.map(({ feature }) => feature)).size > 1;
  for (const city of near.slice(0, MOST_TRIED)) {
    if (named.length * AREA_PER_CITY > viewport.width * viewport.height) break;
    const pixel = pixelOf(chart, viewport, city);
    if (!pixel || !isOnScreen(viewport, pixel, -MARGIN)) continue;
    const isWithin = (reach: number) => (other: Point) => Math.hypot(other.x - pixel.x, other.y - pixel.y) < reach;
    const isSuburb = larger.some(isWithin(SPACING.suburb));
    larger.push(pixel);
    if (isSuburb || named.some(isWithin(SPACING.named)) || space.hasNameNear(city.name, pixel)) continue;
    const isInData = data !== undefined && data.featureAt(pixel) !== NO_FEATURE;
    const cover = covering.find(isWithin(COVERED.reach));
    if ((isMosaic && isInData) || !(cover || space.isFree(textBox(pixel, 2 * RADIUS, 0.5)))) continue;
    const isClear = (box: Box): boolean => {
      const { others = 0, lines = 0 } = data?.under(box) ?? {};
      return lines === 0 && (others === 0 || (others === 1 && !isMosaic));
    };
    const [dot, radius] = cover ? [cover, COVERED.radius] : [pixel, RADIUS];
    const label =
      space.claimBeside(city.name, dot, radius, isClear) ?? (isInData && space.claimBeside(city.name, dot, radius));
    if (!label) continue;
    named.push(pixel);
    if (!cover) dots.push(pixel);
    labels.push(...textMarksOf(label, palette.place, palette.background));
  }
  const centres = dots.flatMap(({ x, y }) => [x, y]);
  return group('cities', [
    { kind: 'dots', centres, radius: RADIUS, fill: palette.background, stroke: palette.place },
    ...labels,
  ]);
}
