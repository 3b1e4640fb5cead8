/** The rows of a delimited table or a sheet as features. A row's first position is its geometry, and its cells are its attributes. */
import type { TextRange } from '../../core/types';
import type { Omitter } from '../contents/format';
import { listed } from '../fields/column';
import type { GeometryCells } from '../fields/geometry-cells';
import { POSITION_SHIFT } from '../fields/row-reader';
import type { Schema } from '../fields/schema';
import { Coordinate } from '../model/coordinate';
import type { CoordinateList } from '../model/coordinate-list';
import type { Attribute, AttributeValue, Feature } from '../model/feature';

/** A cursor on the row in hand. */
export interface FeatureRow {
  /** The text of a cell, and its value as an attribute. */
  value(column: number): string;
  attribute(column: number): AttributeValue;
  isTotal(): boolean;
}

interface RowTable {
  readonly schema: Schema;
  readonly coordinates: CoordinateList;
  readonly geometries: GeometryCells;
  readonly hasTitles: boolean;
  readonly hasUnits: boolean;
}

/** Gives a function that takes the range of each row in order, and its number of cells. A row of totals is no feature. */
export function rowFeatures(
  { schema: { columns, positions }, coordinates, geometries, hasTitles, hasUnits }: RowTable,
  row: FeatureRow,
  omit: Omitter,
): (range: TextRange, width: number) => Feature | undefined {
  const others = new Set(positions.slice(1).flatMap(({ x, y }) => [x.column, y.column]));
  if (others.size > 0) omit(`the positions in ${listed([...others])}, except as attributes`);
  if (hasTitles) omit('the lines above the table');
  if (hasUnits) omit('the row of units');
  const coordinate = new Coordinate();
  let next = 0;
  return ({ start, end }, width) => {
    const { kind, x } = positions[0];
    // The first coordinate of the row's first position, and the one after its last.
    let first = 0;
    let last = 0;
    for (next = coordinates.firstFrom(start, next); coordinates.recordOf(next) === start; next++) {
      if (coordinates.get(next, coordinate).flags >> POSITION_SHIFT !== 0) continue;
      if (last === 0) first = next;
      last = next + 1;
    }
    if (last === 0 && row.isTotal() && !/\d/.test(row.value(x.column.index))) return void omit('the row of totals');
    const cell = kind === 'geometry' && last > 0 ? x.column.index : -1;
    if (cell >= 0 && geometries.isMeasured(coordinates.get(first, coordinate))) omit('M values');
    const attributes: Attribute[] = [];
    for (let i = 0; i < Math.max(columns.length, width); i++) {
      if (i !== cell && (i < columns.length || row.value(i) !== ''))
        attributes.push([(i < columns.length && columns[i].header) || `field_${i + 1}`, row.attribute(i)]);
    }
    const isMulti = cell >= 0 && /^(?:[^(]*;)?\s*multi/i.test(row.value(cell).slice(0, 30));
    return { start, end, attributes, isMulti, coordinates: [first, last] };
  };
}
