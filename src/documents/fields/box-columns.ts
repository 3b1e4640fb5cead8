/** Two pairs of columns that are the limits of a box, such as `min_lat` and `max_lat`, and no two places. */
import type { Assumption } from '../../core/types';
import { convertedBox } from '../contents/box-conversion';
import type { Result } from '../contents/format';
import type { Coordinate } from '../model/coordinate';
import { WrittenNumber } from '../model/numbers';
import { documentTransformer } from '../model/transformer';
import { readValue } from './cell-values';
import type { Column } from './column';
import type { Pair } from './named-pairs';
import { has } from './role';
import type { RowCells } from './row';
import type { RowCrs } from './row-crs';
import type { PositionColumns, Schema } from './schema';

const LOWER = /^(?:min(?:imum)?|south|west|[sw])$/;
const UPPER = /^(?:max(?:imum)?|north|east|[ne])$/;

export const AS_BOX: Assumption = {
  kind: 'reading',
  message: 'Least and greatest values are the limits of a box, and become those of the box around the converted one.',
};

/** What a pair is a limit of, if both its names have one of some words. */
function boxNameOf({ pair: { x, y, unsigned } }: PositionColumns, words: RegExp): string | undefined {
  const isLimit = unsigned && x !== y && [x, y].every(({ role }) => role.stem.some((word) => words.test(word)));
  // `north_lat` and `north_lon` are one place.
  if (!isLimit || (x.role.stem.join() === y.role.stem.join() && !/\bm(?:in|ax)/.test(x.role.stem.join())))
    return undefined;
  return x.role.stem.filter((word) => !words.test(word)).join();
}

/** Whether a pair such as `xmin` and `ymin` has the pixels or the fractions of a picture, as an object detector's boxes do. */
export function isBoxInPicture({ x, y, kind }: Pair): boolean {
  const isInPicture = (column: Column): boolean =>
    has(column.role.stem, /^m(?:in|ax)$/) && column.values.every((cell) => /^(?:\d{1,4}(?:\.0+)?|0\.\d+)$/.test(cell));
  return kind === 'either' && x.values.length > 0 && [x, y].every(isInPicture);
}

/** Gives each corner of a box its opposite one. */
export function withBoxes(positions: readonly PositionColumns[]): PositionColumns[] {
  return positions.map((own) => {
    for (const [side, otherSide] of positions.length > 1
      ? [
          [LOWER, UPPER],
          [UPPER, LOWER],
        ]
      : []) {
      const name = boxNameOf(own, side);
      const opposite = positions.find((other) => name !== undefined && boxNameOf(other, otherSide) === name);
      if (opposite) return { ...own, box: { opposite, isLower: side === LOWER } };
    }
    return own;
  });
}

const scratch = new WrittenNumber();

/** The result for a corner of the box around the converted one. Undefined where a row's values make no box. */
export function cornerOf(
  { box }: PositionColumns,
  { numbers, options }: Schema,
  row: RowCells,
  coordinate: Coordinate,
  result: Result,
): Result | undefined {
  const { from, crs, moved, form, target } = result;
  if (!box || !moved || form !== 'numbers' || target.kind !== 'crs' || target.pipeline) return undefined;
  if (from.kind === 'geocentric' || crs.kind === 'geocentric') return undefined;
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    readValue(row, box.opposite[axis], axis === 'x' ? 'lon' : 'lat', from, numbers, scratch);
    return scratch.value * (coordinate.source as RowCrs).scale;
  });
  const [lower, upper] = box.isLower ? [coordinate, { x, y }] : [{ x, y }, coordinate];
  if (lower.y > upper.y || (lower.x > upper.x && from.kind !== 'geographic')) return undefined;
  const { west, south, east, north } = convertedBox(
    { west: lower.x, south: lower.y, east: upper.x, north: upper.y },
    documentTransformer(from, crs, options.context),
  );
  const corner = { x: { value: box.isLower ? west : east }, y: { value: box.isLower ? south : north } };
  return Object.create(result, corner) as Result;
}
