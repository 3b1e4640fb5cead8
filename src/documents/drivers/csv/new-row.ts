/** Gives a table one more position: in the row at the cursor if that has none yet, and otherwise in a new row. */
import type { Column } from '../../fields/column';
import { POSITION_SHIFT } from '../../fields/row-reader';
import type { PositionColumns } from '../../fields/schema';
import { Coordinate } from '../../model/coordinate';
import { lineBreakOf } from '../../model/lines';
import type { Edit } from '../../model/types';
import { CsvCursor } from './records';
import { isBlank, type TableWindow } from './table-window';

/** The cells of a row as written, with their quotes and padding. */
function cellsOf(text: string, row: CsvCursor, separator: string): string[] {
  return Array.from({ length: row.count }, (_, i) => {
    const cell = text.slice(i === 0 ? row.start : row.after(i - 1) + 1, row.after(i));
    return separator === ' ' ? cell.trim() : cell;
  });
}

/** The columns without which a position cannot be read. A new point has no height or epoch, unless it is geocentric. */
function columnsOf({ x, y, descriptors }: PositionColumns, isGeocentric: boolean): Column[] {
  const system = {
    ...descriptors,
    height: isGeocentric ? descriptors.height : undefined,
    epoch: undefined,
    lengths: undefined,
  };
  const values = [x, y].flatMap(({ column, parts, hemisphere }) => [column, ...parts, hemisphere?.column]);
  return [...values, ...Object.values(system)].filter((column) => column !== undefined);
}

/** The cells of the position, by column: those of the nearest row above that has it, or else plain numbers. */
function positionCells(table: TableWindow, which: number, at: number, x: string, y: string): Map<number, string> {
  const { text, coordinates, layout } = table;
  const [{ separator, numbers }, position, model] = [layout, layout.positions[which], new Coordinate()];
  const quote = (value: string): string => (value.includes(separator) ? `"${value}"` : value);
  let index = Math.max(0, Math.min(coordinates.firstFrom(at), coordinates.count) - 1);
  while (index > 0 && coordinates.get(index, model).flags >> POSITION_SHIFT !== which) index--;
  if (index < coordinates.count && coordinates.get(index, model).flags >> POSITION_SHIFT === which) {
    const cells = cellsOf(text, new CsvCursor(text, separator).at(model.record), separator);
    const crs = model.source?.crs;
    const isGeocentric = crs !== undefined && 'kind' in crs && crs.kind === 'geocentric';
    const copied = new Map(columnsOf(position, isGeocentric).map(({ index: i }) => [i, cells.at(i) ?? '']));
    const wkt = position.kind === 'geometry' ? /(SRID=\d+;)?[a-z ]+\(/i.exec(cells[position.x.column.index]) : null;
    return wkt ? copied.set(position.x.column.index, quote(`${wkt.at(1) ?? ''}POINT (${x} ${y})`)) : copied;
  }
  const whole = position.kind === 'geometry' ? `POINT (${x} ${y})` : `${y}, ${x}`;
  const values = position.kind === 'pair' ? [x, y].map((value) => value.replace('.', numbers.mark)) : [whole, whole];
  return new Map([position.x, position.y].map(({ column }, i) => [column.index, quote(values[i])]));
}

/** A cursor above the first row adds one at the end of the table. */
export function newRow(table: TableWindow, cursor: number, x: string, y: string): Edit[] {
  const { text, layout } = table;
  const { separator, columns, positions, bodyStart, headerStart = 0 } = layout;
  if (text.trim() === '') return [{ start: cursor, end: cursor, text: `lon,lat\n${x},${y}` }];
  if (positions.length === 0) return [];
  const end = text.length - /[\r\n]*$/.exec(text.slice(-1000))![0].length;
  const at = cursor < bodyStart ? end : cursor;
  const row = new CsvCursor(text, separator, at < bodyStart || end <= bodyStart ? headerStart : bodyStart);
  while (row.advance() && row.end < at);
  const isOnEmptyLine = at > row.end;
  const isData = at === cursor && row.start >= bodyStart && !isOnEmptyLine;
  const isFree = isData && (row.isEmptyFrom(0) || !isBlank(text, row, columns.length));
  const isVacant = ({ x: { column }, y: other }: PositionColumns): boolean =>
    row.value(column.index) + row.value(other.column.index) === '';
  const vacant = isFree ? positions.findIndex(isVacant) : -1;
  const cells = vacant >= 0 && !row.isEmptyFrom(0) ? cellsOf(text, row, separator) : [];
  for (const [column, cell] of positionCells(table, Math.max(0, vacant), at, x, y))
    if (!cells.at(column)?.trim()) cells[column] = cell;
  // Spaces cannot mark an empty cell, so a list of points numbers the new one.
  const [width, empty] =
    separator === ' '
      ? [cells.length, String(table.coordinates.count + 1)]
      : [Math.max(cells.length, columns.length), ''];
  const written = Array.from({ length: width }, (_, i) => cells.at(i) ?? empty).join(separator);
  if (vacant >= 0) return [{ start: row.start, end: row.end, text: written }];
  const start = isOnEmptyLine ? at : row.end;
  return [{ start, end: start, text: isOnEmptyLine ? written : lineBreakOf(text) + written }];
}
