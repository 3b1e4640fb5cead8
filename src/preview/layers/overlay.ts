/** The marks that move over a map without its being drawn again. */
import type { Position } from '../../core/types';
import type { Hit } from '../features/hit';
import type { Chart } from '../geometry/chart';
import { ringAsLine } from '../geometry/lines';
import { middleOf, pixelOf, type Point, type Viewport } from '../geometry/viewport';
import { path, rectangle, type Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import type { DocumentLayer } from './document';

export interface FileHit extends Hit {
  readonly drawing: DocumentLayer;
}

/** What the pointer or the keyboard is doing on one map. */
export interface Aids {
  /** Set on the map that the pointer is over. The other one marks the same place. */
  readonly hovered?: boolean;
  /** Set while the keyboard works on the middle of the map. */
  readonly keyboard?: boolean;
  /** The feature that a click would select. */
  readonly hit?: FileHit;
  /** The vertex that a click would reveal, or measure from. */
  readonly target?: Position;
  readonly box?: readonly [Point, Point];
}

export function overlayMarks(
  { chart, viewport }: { chart: Chart; viewport: Viewport },
  { hovered, keyboard, target, box, cursor, pointer }: Aids & { cursor?: Position; pointer?: Position },
  palette: Palette,
): Mark[] {
  const place = (position?: Position): Point | undefined => position && pixelOf(chart, viewport, position);
  const rimmed = (mark: Mark & { width: number }): Mark[] => [
    { ...mark, stroke: palette.background, width: mark.width + 2 } as Mark & { width: number },
    mark,
  ];
  const ring = (at: Point | undefined, radius: number, stroke: string): Mark[] =>
    at ? rimmed({ kind: 'dots', centres: [at.x, at.y], radius, stroke, width: 2 }) : [];
  const cross = (at: Point | undefined, gap: number, stroke: string): Mark[] =>
    at ? rimmed({ ...path(arms(at, gap), { stroke }), width: 1.5 }) : [];
  return [
    ...ring(place(target), 7, palette.foreground),
    ...cross(place(cursor), 7, palette.cursor),
    ...ring(place(cursor), 7, palette.cursor),
    ...cross(keyboard ? middleOf(viewport) : hovered ? undefined : place(pointer), 3, palette.foreground),
    ...(box ? [path([frameOf(box)], { stroke: palette.cursor, width: 1.5, dash: [5, 3] })] : []),
  ];
}

function arms({ x, y }: Point, gap: number): number[][] {
  return [-1, 1].flatMap((side) => [
    [x + side * gap, y, x + side * (gap + 6), y],
    [x, y + side * gap, x, y + side * (gap + 6)],
  ]);
}

function frameOf([from, to]: readonly [Point, Point]): number[] {
  return ringAsLine(rectangle(from.x, from.y, to.x - from.x, to.y - from.y));
}
