/** Where the name of a polygon goes if it has no room inside: off a stretch of its edge that no neighbour shares. */
import { boxOf, grown, type Box, type Line } from '../geometry/lines';
import type { Point } from '../geometry/viewport';
import { LINE_HEIGHT, textBox, textWidth } from '../scene/marks';
import type { DataMask } from './data-mask';
import { onTwoLines, type Label } from './label';
import type { LabelSpace } from './label-space';

/** In pixels: how far other polygons must be from the place that a name stands beside, and from the name. */
const CLEARANCE = { place: 6, name: 3 };
/** A share of the room round that place, and of the name's. */
const MOST_ON_LAND = 0.2;
const MOST_VERTICES = 40;

/** Whether a name would hide the island that a ring is. */
export function isHiddenBy(name: string, ring: Line): boolean {
  const { x0, y0, x1, y1 } = boxOf([ring]);
  return x1 - x0 < textWidth(name) / 2 && y1 - y0 < 2 * LINE_HEIGHT;
}

export function labelBesidePolygon(
  name: string,
  feature: number,
  ring: Line,
  coverage: DataMask,
  space: LabelSpace,
): Label | undefined {
  const { x0, y0, x1, y1 } = boxOf([ring]);
  const middle = { x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
  const distance = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
  const stride = Math.ceil(ring.length / 2 / MOST_VERTICES);
  const vertices = Array.from({ length: Math.floor(ring.length / 2 / stride) }, (_, i) => 2 * i * stride).map((i) => ({
    x: ring[i],
    y: ring[i + 1],
  }));
  const around = (place: Point): Box => grown(textBox(place, 0, 0), CLEARANCE.place);
  const free = vertices.filter((place) => coverage.under(around(place), feature).others === 0);
  // On or beyond the land next to a group of polygons, it would be taken for the name of that land.
  const isAtSea = (box: Box): boolean =>
    free.length === vertices.length || coverage.landUnder(box) - coverage.under(box, feature).own <= MOST_ON_LAND;
  const places = free.filter((place) => isAtSea(around(place))).sort((p, q) => distance(p) - distance(q));
  const isClear = (box: Box): boolean => {
    const { own, lines } = coverage.under(box, feature);
    return own + lines === 0 && coverage.under(grown(box, CLEARANCE.name), feature).others === 0 && isAtSea(box);
  };
  const twoLines = onTwoLines(name);
  for (const place of places) {
    const label =
      space.claimBeside(name, place, 1, isClear) ?? (twoLines && space.claimLinesBeside(twoLines, place, 1, isClear));
    if (label) return label;
  }
  return undefined;
}
