/** A delimited table's rows as features, with a type for each cell. */
import type { AttributeValue, Feature } from '../../model/feature';
import type { Omitter } from '../../contents/format';
import { isVacant } from '../../fields/column';
import { type FeatureRow, rowFeatures } from '../row-features';
import { CsvCursor } from './records';
import { isBlank, isTotal, type TableWindow } from './table-window';

/** Numbers that lose nothing as such, by decimal mark: `-12.50`, but not `007`, or an id of 16 digits, which most readers of JSON round. */
const NUMBER = {
  '.': /^-?(?:0|[1-9]\d{0,14})(?:\.\d+|(?:\.\d+)?[eE][-+]\d\d?)?$/,
  ',': /^-?(?:0|[1-9]\d{0,14})(?:,\d+)?$/,
};

/** A number with an exponent of three digits, if a double holds it. */
function isExtreme(cell: string): boolean {
  const size = /^-?[1-9](?:\.\d+)?[eE][-+]\d{3}$/.test(cell) ? Math.abs(Number(cell)) : 0;
  return size > 0 && size < Infinity;
}

/** Those of the rows that start before `end`. */
export function* rowsAsFeatures(table: TableWindow, end: number, omit: Omitter): Iterable<Feature> {
  const { text, coordinates, layout, atTop, geometries } = table;
  const { columns, positions, separator, numbers } = layout;
  if (positions.length === 0) return;

  const top = atTop ? text.slice(0, layout.headerStart ?? layout.bodyStart) : '';

  const number = NUMBER[numbers.mark];
  const isNumber = (cell: string): boolean => number.test(cell) || isExtreme(cell);
  const isNumeric = columns.map(({ values }) => values.length > 0 && values.every(isNumber));
  const row = new CsvCursor(text, separator, atTop ? layout.bodyStart : 0);

  function valueOf(column: number): AttributeValue {
    const cell = row.exactValue(column);
    if (!isNumeric[column] || text[row.from(column) - 1] === '"') return cell;
    if (isNumber(cell)) return { json: numbers.mark === ',' ? cell.replace(',', '.') : cell };
    return isVacant(cell) ? null : cell;
  }

  const [hasTitles, hasUnits] = [!/^\s*(?:sep=.\s*)?$/.test(top), layout.unitsStart !== undefined];
  const cursor: FeatureRow = {
    value: (column) => row.value(column),
    attribute: valueOf,
    isTotal: () => isTotal(text, row),
  };
  const featureOf = rowFeatures({ schema: layout, coordinates, geometries, hasTitles, hasUnits }, cursor, omit);
  while (row.next < end && row.advance()) {
    if (isBlank(text, row, columns.length)) {
      if (!row.isEmptyFrom(0)) omit('comments');
      continue;
    }
    const feature = featureOf(row, row.count);
    if (feature) yield feature;
  }
}
