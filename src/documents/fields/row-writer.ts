/** Makes a change to the rows of a table, in any syntax: converts in place, adds columns, or swaps the axes. */
import { GeodesyError } from '../../core/errors';
import { isAngleStyle } from '../../core/notation/angle';
import type { FormatOptions } from '../../core/notation/types';
import { quoted } from '../../core/spelling';
import { exchangeHalves, numericTargetOf } from '../contents/write';
import { applyEditsToText } from '../model/edits';
import { WrittenNumber } from '../model/numbers';
import type { Change } from '../model/types';
import { CellWriter } from './cell-writer';
import { isValue } from './column';
import { ColumnAdder } from './column-adder';
import type { PositionColumns, Schema } from './schema';
import { NO_LABELS, type RowWriter } from './row';
import { columnsOfCoordinate } from './row-reader';
import { holdsGeopoints } from './whole-cells';

/** Exchanges the cells of x and y, and those of their minutes and seconds. */
function swapper(schema: Schema): RowWriter {
  const scratch = new WrittenNumber();
  return {
    targets: [],
    finish: () => NO_LABELS,
    write(row, coordinate) {
      const { kind, x, y } = columnsOfCoordinate(schema, coordinate);
      if (kind === 'geometry') return;
      if (kind === 'cell') {
        const cell = row.value(x.column.index);
        return row.set(x.column.index, applyEditsToText(cell, exchangeHalves(cell, { start: 0, end: cell.length })));
      }
      const [first, second] = [x, y].map(({ column, parts }) => [column, ...parts]);
      if (first.length !== second.length)
        throw new GeodesyError('unsupported', 'The two angles have different numbers of columns.');
      for (const { index } of [x.column, y.column]) {
        if (!row.number?.(index, scratch) && !isValue(row.value(index)))
          throw new GeodesyError(
            'syntax',
            `${quoted(row.value(index))} is not a coordinate, so the row is not swapped.`,
          );
      }
      for (const [i, { index }] of first.entries()) {
        row.set(index, row.value(second[i].index));
        row.set(second[i].index, row.value(index));
      }
    },
  };
}

/** Throws a `GeodesyError` for a change that the table cannot hold. */
export function rowWriter(schema: Schema, change: Change, options: FormatOptions): RowWriter {
  if (change.kind === 'add') return new ColumnAdder(schema, change.columns, options);
  if (change.kind === 'swap') return swapper(schema);
  const { positions } = schema;
  const { target } = change;
  const isOneText = target.kind === 'notation' && !isAngleStyle(target.notation);
  const isGeocentric =
    target.kind === 'crs' ? target.crs.kind === 'geocentric' : target.kind === 'notation' && target.notation === 'ecef';
  // One value cannot stand in two columns, nor three in one, and dropping a column would put failed rows out of line.
  // A geopoint would lose its accuracy.
  const needsColumns = ({ kind, x }: PositionColumns): boolean =>
    kind === 'cell' ? isGeocentric || holdsGeopoints(x.column) : isOneText;
  if (positions.some(needsColumns)) return new ColumnAdder(schema, [target], options);
  const isSplit =
    positions.some(({ x }) => x.parts.length > 0) && !(target.kind === 'notation' && target.notation === 'dms');
  if (isSplit && schema.head.titles?.some((line) => line.includes(`latitude(d'")`)))
    throw new GeodesyError(
      'unsupported',
      'This RTKLIB solution has three fields for each angle, so the new values would not fit under its header. Write it in another format, such as GeoJSON, or add columns.',
    );
  if (positions.some(({ kind }) => kind === 'geometry')) numericTargetOf(change, 'A column of geometries');
  return new CellWriter(schema, target, options);
}
