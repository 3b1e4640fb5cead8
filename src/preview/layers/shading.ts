/** The distortion layer: classes in ColorBrewer's red-blue scheme, which is safe for colour-blind readers. */
import { interpolateRdBu } from 'd3-scale-chromatic';
import type { Renderer } from '../geometry/renderer';
import { isOnScreen, positionAt, type Point } from '../geometry/viewport';
import { group, path, type Mark, type TextMark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import { ringsBeyond, type DistortionField } from './field';
import type { LabelSpace } from '../labels/label-space';
import type { ClassBreaks, Level } from './class-breaks';
import type { Measure } from './measures';

export interface Shading {
  readonly measure: Measure;
  readonly field: DistortionField;
  /** Absent where there is no distortion of this kind. */
  readonly breaks?: ClassBreaks;
}

/** Keeps rounding from drawing contours where the deviation is zero over a whole region. */
const NOISE = 1e-6;
/** The original colours are hard to tell apart on a dark background. */
const ON_DARK = { red: '#ff6f4d', blue: '#3fa2ff' };
const LABEL_CLEARANCE = 22;
/** Where along a contour to try its label. */
const LABEL_PLACES = [0.37, 0.87, 0.62, 0.12, 0.25, 0.5, 0.75, 0.06, 0.44, 0.94];

/** Red is too large and blue too small. The classes fade towards true scale, where the map shows through. */
export function classPaint(
  sign: number,
  rank: number,
  { depth }: ClassBreaks,
  { dark }: Palette,
): { fill: string; opacity: number } {
  const part = rank / depth;
  if (dark) return { fill: sign > 0 ? ON_DARK.red : ON_DARK.blue, opacity: 0.08 + 0.56 * part };
  return { fill: interpolateRdBu(0.5 - sign * (0.16 + 0.2 * part)), opacity: 0.25 + 0.43 * part };
}

export function shadingLayers(
  renderer: Renderer,
  field: DistortionField,
  breaks: ClassBreaks,
  space: LabelSpace,
  palette: Palette,
): { classes: Mark; labels: Mark } {
  const [fills, strokes, labels]: Mark[][] = [[], [], []];
  const sides = [breaks.above, breaks.below].filter((side) => side.length > 0);
  for (const side of sides) {
    const sign = Math.sign(side[0].departure);
    const levels = [{ label: breaks.zero.label, departure: side[0].departure * NOISE }, ...side];
    const rings = ringsBeyond(
      field,
      sign,
      levels.map(({ departure }) => sign * departure),
    );
    rings.forEach((outer, rank) => {
      if (outer.length === 0) return;
      fills.push(path([...outer, ...(rings[rank + 1] ?? [])], classPaint(sign, rank, breaks, palette)));
      if (renderer.draft || (rank === 0 && (sign < 0 || sides.length === 1))) return;
      strokes.push(path(outer, { stroke: palette.label, width: rank === 0 ? 1 : 0.5, opacity: 0.6 }));
      labels.push(...outer.flatMap((ring) => labelOn(renderer, ring, levels[rank], space, palette)));
    });
  }
  return {
    classes: group('distortion', [...fills, ...strokes], renderer.outline.lines),
    labels: group('contours', labels),
  };
}

function labelOn(
  renderer: Renderer,
  ring: number[],
  { label }: Level,
  space: LabelSpace,
  palette: Palette,
): TextMark[] {
  const { chart, viewport } = renderer;
  const count = ring.length / 2;
  const isClear = ({ x, y }: Point): boolean =>
    isOnScreen(viewport, { x, y }, -LABEL_CLEARANCE) &&
    [-1, 1].every((side) => positionAt(chart, viewport, { x: x + (side * LABEL_CLEARANCE) / 2, y: y + side * 4 }));
  for (const part of count > 40 ? LABEL_PLACES : []) {
    const i = 2 * Math.floor(part * count);
    const wanted = { x: ring[i], y: ring[i + 1] };
    const at = isClear(wanted) && space.claim(label, wanted);
    if (at) return [{ kind: 'text', text: label, ...at, fill: palette.label, halo: palette.background }];
  }
  return [];
}
