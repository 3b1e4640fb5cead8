/** Where a polygon's name goes: in its roomiest place, on one line, on two or along its length, and clear of the polygons round it. */
import { areaOf, grown, type Line } from '../geometry/lines';
import type { Point } from '../geometry/viewport';
import { FONT_SIZE, LINE_HEIGHT, textWidth } from '../scene/marks';
import type { Cover, DataMask } from './data-mask';
import { boxesOf, onTwoLines, type Label } from './label';
import { WORD_GAP, type LabelSpace } from './label-space';
import { roomiestIn, slopeOf } from './polygon-shape';

/** In pixels: the steps by which a name may leave the roomiest place. */
const NUDGES = [0, -4, 4, -9, 9, -16, 16, -26, 26];
const MOVES = NUDGES.flatMap((down) => NUDGES.map((across) => [across, down]));
/** A name that has no room in the usual type is set smaller. */
const SMALLEST_SIZE = 8;
const SIZES = [FONT_SIZE, 9, SMALLEST_SIZE];
/** A corner of a name's box may touch a neighbour with this share of the box, since the letters do not fill it. */
const MOST_ON_OTHERS = 0.03;
/** A name needs this share on its own polygon. */
const LEAST_ON_OWN = { level: 0.45, turned: 0.85 };
/**
 * In shares of the box: what a line of data under or near the name, a second line of text, each step to smaller type,
 * a turned name, one that reads upwards, and a pixel's move cost.
 */
const COST = { line: 6, wrap: 0.12, small: 0.25, turned: 0.35, upright: 0.25, move: 0.003 };
/** The search for room stretches the map by at most this much, so that it favours places as wide as a name is. */
const MOST_STRETCH = 2.5;

interface Setting {
  readonly lines: string[];
  readonly size: number;
  readonly angle?: number;
  readonly cost: number;
}

/** `rings` are those of one part on the screen, the outer one first. */
export function labelInPolygon(
  name: string,
  feature: number,
  rings: readonly Line[],
  coverage: DataMask,
  space: LabelSpace,
): Label | undefined {
  const width = textWidth(name);
  if (Math.abs(areaOf(rings[0])) < LEAST_ON_OWN.level * width * LINE_HEIGHT * (SMALLEST_SIZE / FONT_SIZE) ** 2)
    return undefined;
  const stretch = Math.min(MOST_STRETCH, width / LINE_HEIGHT);
  const middles = new Map<number, Point>();
  let best: { label: Label; cost: number } | undefined;
  for (const { lines, size, angle = 0, cost: ofSetting } of settingsOf(name, slopeOf(rings[0]))) {
    if (best && ofSetting >= best.cost) continue;
    const middle = middles.get(angle) ?? roomiestIn(rings, stretch, angle);
    middles.set(angle, middle);
    for (const [dx, dy] of MOVES) {
      const effort = ofSetting + COST.move * Math.hypot(dx, dy);
      const at = { x: middle.x + dx, y: middle.y + dy };
      if ((best && effort >= best.cost) || coverage.featureAt(at) !== feature) continue;
      const label = { ...at, lines, ...(size < FONT_SIZE && { size }), ...(angle !== 0 && { angle }) };
      const boxes = boxesOf(label);
      const cover = meanOf(boxes.map((box) => coverage.under(box, feature)));
      if (cover.others > MOST_ON_OTHERS || cover.own < LEAST_ON_OWN[angle ? 'turned' : 'level']) continue;
      const near = meanOf(boxes.map((box) => coverage.under(grown(box, LINE_HEIGHT / 2))));
      const cost = effort + (1 - cover.own) + COST.line * (cover.lines + near.lines);
      if ((!best || cost < best.cost) && boxes.every((box) => space.isFree(box, angle ? 0 : WORD_GAP)))
        best = { label, cost };
    }
  }
  for (const box of best ? boxesOf(best.label) : []) space.reserve(box);
  return best?.label;
}

function meanOf(covers: readonly Cover[]): Cover {
  const mean = (key: keyof Cover): number => covers.reduce((sum, cover) => sum + cover[key], 0) / covers.length;
  return { own: mean('own'), others: mean('others'), lines: mean('lines') };
}

/** The ways to set a name, the best first. */
function settingsOf(name: string, slope?: number): Setting[] {
  const twoLines = onTwoLines(name);
  const ways: Omit<Setting, 'size'>[] = [{ lines: [name], cost: 0 }];
  if (twoLines) ways.push({ lines: twoLines, cost: COST.wrap });
  if (slope) ways.push({ lines: [name], angle: slope, cost: COST.turned + (COST.upright * Math.abs(slope)) / 90 });
  return SIZES.flatMap((size, step) => ways.map((way) => ({ ...way, size, cost: way.cost + COST.small * step }))).sort(
    (p, q) => p.cost - q.cost,
  );
}
