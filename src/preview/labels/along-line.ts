/** Where a line's name goes: beside a straight stretch near its middle, turned with it and never upside down. */
import { DEGREE } from '../../core/math/angles';
import { grown, type Box, type Line } from '../geometry/lines';
import type { Point } from '../geometry/viewport';
import { LINE_HEIGHT, textWidth } from '../scene/marks';
import type { DataMask } from './data-mask';
import { boxesOf, type Label } from './label';
import type { LabelSpace } from './label-space';

/** In pixels: between the places tried, between the line and the letters, and how far the line may bend under them. */
const STEP = 4;
const CLEARANCE = 4;
const MOST_BEND = 9;
const MOST_TRIED = 24;
/** In pixels of bend: what it costs to be at an end of the line, upright, or under the line. */
const COST = { end: 4, steep: 4, below: 1 };

export function labelAlongLine(name: string, line: Line, coverage: DataMask, space: LabelSpace): Label | undefined {
  const width = textWidth(name);
  const stations = stationsOn(line);
  const places: (Point & { turn: number; cost: number })[] = [];
  for (let first = 0, last = 0; first < stations.length; first += 2) {
    const from = stations[first];
    while (last < stations.length && Math.hypot(stations[last].x - from.x, stations[last].y - from.y) < width) last++;
    if (last === stations.length) break;
    const to = stations[last];
    const turn = Math.atan((to.y - from.y) / (to.x - from.x));
    const up = { x: Math.sin(turn), y: -Math.cos(turn) };
    const heights = stations.slice(first, last + 1).map(({ x, y }) => (x - from.x) * up.x + (y - from.y) * up.y);
    const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
    if (!(highest - lowest <= 2 * MOST_BEND)) continue;
    const cost =
      highest - lowest + COST.end * Math.abs((first + last) / stations.length - 1) + COST.steep * Math.abs(up.x);
    for (const side of [1, -1]) {
      const offset = (side > 0 ? highest : lowest) + side * (CLEARANCE + LINE_HEIGHT / 2);
      const [x, y] = [(from.x + to.x) / 2 + offset * up.x, (from.y + to.y) / 2 + offset * up.y];
      places.push({ x, y, turn, cost: cost + (side > 0 ? 0 : COST.below) });
    }
  }
  for (const { x, y, turn } of places.sort((p, q) => p.cost - q.cost).slice(0, MOST_TRIED)) {
    const label = { x, y, angle: turn / DEGREE, lines: [name] };
    const boxes = boxesOf(label);
    const isClear = (box: Box): boolean => coverage.under(grown(box, -3)).lines === 0;
    if (!boxes.every((box) => space.isFree(box) && isClear(box))) continue;
    for (const box of boxes) space.reserve(box);
    return label;
  }
  return undefined;
}

/** Points at even steps along a line. */
function stationsOn(line: Line): Point[] {
  const stations: Point[] = [];
  let ahead = 0;
  for (let i = 2; i < line.length; i += 2) {
    const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const length = Math.hypot(dx, dy);
    for (; ahead < length; ahead += STEP)
      stations.push({ x: line[i - 2] + (dx * ahead) / length, y: line[i - 1] + (dy * ahead) / length });
    ahead -= length;
  }
  return stations;
}
