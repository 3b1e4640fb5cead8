/** What in a document there is to measure. */
import { GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import type { Scan } from '../../documents/drivers/scan';
import { lineCounter } from '../../documents/model/lines';
import { isInside } from '../../documents/model/ranges';
import type { FoundPosition, Geometry, Problem, Task } from '../../documents/model/types';
import type { SelectionScan } from '../convert/selection';
import { requireSystem } from '../positions';

/** A line or a polygon, with each position as its text has it. */
export interface MeasuredShape {
  readonly kind: 'line' | 'polygon';
  readonly parts: readonly (readonly FoundPosition[])[];
}

const GEOMETRIES_PER_SLICE = 200;

/** The lines and polygons that overlap or touch a range. */
export function* geometriesNear(scan: Scan, range: TextRange): Task<Geometry[]> {
  const found: Geometry[] = [];
  let count = 0;
  for (const geometry of scan.geometries()) {
    if (geometry.start > range.end) break;
    if (geometry.kind !== 'point' && geometry.end >= range.start) found.push(geometry);
    if (++count % GEOMETRIES_PER_SLICE === 0) yield geometry.end / range.end;
  }
  return found;
}

/** Those that a cursor is in, or failing that all of them. */
function underCursor(geometries: readonly Geometry[], offset: number): readonly Geometry[] {
  const around = geometries.filter((geometry) => isInside({ start: offset, end: offset }, geometry));
  return around.length > 0 ? around : geometries;
}

/**
 * Those whose every position is selected. None if other positions are selected too, since then the user means a path.
 */
function whollySelected(geometries: readonly Geometry[], ranges: readonly TextRange[], selected: number): Geometry[] {
  const whole = geometries.filter(({ parts }) =>
    ranges.some((range) => parts.flat().every((at) => isInside(at, range))),
  );
  return whole.reduce((count, { parts }) => count + parts.flat().length, 0) === selected ? whole : [];
}

export function shapeOf(scan: Scan, { kind, parts }: Geometry): MeasuredShape {
  const positionsOf = (part: readonly TextRange[]): FoundPosition[] => {
    const starts = new Set(part.map(({ start }) => start));
    const range = { start: part[0].start, end: part[part.length - 1].end };
    return scan.positionsIn(range).filter(({ start }) => starts.has(start));
  };
  return { kind: kind === 'polygon' ? kind : 'line', parts: parts.filter((part) => part.length > 0).map(positionsOf) };
}

/** A measurement that left out a position would look right and be wrong. */
function refuseGaps({ text }: Scan, problems: Iterable<Problem>): void {
  for (const { start, message } of problems) {
    const line = lineCounter(text)(start);
    throw new GeodesyError('invalid-argument', `Nothing was measured, because of line ${line}: ${message}`);
  }
}

/** The problems that keep a position from being read, as a longitude past 180° does not. */
function* gapsIn(scan: Scan, ranges: readonly TextRange[]): Iterable<Problem> {
  for (const range of ranges) {
    for (const problem of scan.problems(range)) if (scan.positionsIn(problem).length === 0) yield problem;
  }
}

/**
 * The selected geometries, or else the selected positions as one line. With a bare cursor: the geometry that it is in,
 * or else what `cursorLine` holds.
 */
export function* selectedShapes(selections: SelectionScan, cursorLine: TextRange): Task<MeasuredShape[]> {
  const { scan, selected, ranges: chosen } = selections;
  requireSystem(scan);
  const isCursor = chosen.length === 1 && chosen[0].start === chosen[0].end;
  const ranges = isCursor ? [cursorLine] : chosen;
  const span = ranges.reduce((p, q) => ({ start: Math.min(p.start, q.start), end: Math.max(p.end, q.end) }));
  const near = yield* geometriesNear(scan, span);

  const positions = isCursor ? (near.length > 0 ? [] : scan.positionsIn(span)) : selections.positions;
  const geometries = isCursor ? underCursor(near, chosen[0].start) : whollySelected(near, ranges, positions.length);
  if (!isCursor && positions.length > 0) refuseGaps(scan, selected.problems);
  refuseGaps(scan, gapsIn(scan, geometries.length > 0 ? geometries : ranges));
  if (geometries.length > 0) return geometries.map((geometry) => shapeOf(scan, geometry));
  if (positions.length > 1) return [{ kind: 'line', parts: [positions] }];
  throw new GeodesyError('invalid-argument', 'Select two or more positions, or put the cursor in a line or a polygon.');
}
