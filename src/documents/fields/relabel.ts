/** Keeps the names of a table's columns, and its row of units, true after a conversion. */
import { frameOf } from '../../core/crs/frames';
import type { Crs } from '../../core/crs/model';
import type { HeightKind } from '../model/coordinate';
import { isUnknownCrs } from '../model/unknown-crs';
import { unitOfHeight } from '../model/position';
import type { Column } from './column';
import { frameHeader, frameStem } from './frame-columns';
import { columnForCrs } from './new-descriptors';
import {
  AXIS_HEADERS,
  axisHeader,
  axisUnit,
  cellHeader,
  type ConvertedTo,
  distinct,
  geometryHeader,
  heightHeader,
  heightName,
  inStyleOf,
  newStem,
  renamed,
  renamedLike,
  withoutOldDatum,
  withUnit,
} from './new-headers';
import type { NewLabels } from './row';
import type { PositionColumns, Schema, TableHead } from './schema';
import {
  heightStatementsAmong,
  newDeclaration,
  newHeightStatement,
  type TitleDeclaration,
  type TitleEdit,
} from './titles';

/** What was done to one position's columns. */
export interface WrittenColumns {
  readonly columns: PositionColumns;
  /** The system that its values were in. */
  readonly from: Crs;
  /** Whether x went where y was, and y where x was. */
  readonly crossed: boolean;
  readonly heightKind?: HeightKind;
  zChanged: boolean;
}

/** The labels of a pair and its third value that enter or leave a local frame. A header that names no axis stays. */
function frameLabels({ columns, from, crossed }: WrittenColumns, { crs }: ConvertedTo): [Column, string, string][] {
  const { pair, x, y, descriptors } = columns;
  const [before, after] = [frameOf(from)?.axes, frameOf(crs)?.axes];
  const usual = [[AXIS_HEADERS[crs.kind].x], [AXIS_HEADERS[crs.kind].y], heightName(crs)];
  return [x.column, y.column, ...(descriptors.height ? [descriptors.height] : [])].map((column, i) => {
    const { role, header } = column;
    const own = i < 2 ? role.pairKind && newStem(pair, i === 0 ? x : y) : role.kind === 'z' && role.stem;
    const stem = (before && frameStem(before, i, column)) ?? own;
    const axis = crossed && i < 2 ? 1 - i : i;
    const name = after ? frameHeader(after, axis) : usual[axis];
    const unit = after === 'aer' && axis < 2 ? 'degree' : (axis < 2 ? crs.unit : unitOfHeight(crs)).name;
    // The three headers of a frame are written alike.
    const model = after && x.column.role.pairKind ? x.column : column;
    return [column, stem ? renamedLike(model, column, stem.includes('*') ? stem : ['*'], name) : header, unit];
  });
}

/** The new header and unit of each column that has one. */
function labelsOf(written: WrittenColumns, conversion: ConvertedTo, isRecord = false): [Column, string, string][] {
  const { columns, from, crossed, heightKind, zChanged } = written;
  const { kind, x, y, descriptors } = columns;
  const { crs, moved } = conversion;
  const labels: [Column, string, string][] = [];
  const header = kind === 'cell' ? cellHeader(x.column, conversion) : geometryHeader(x.column, conversion);
  if (kind !== 'pair') labels.push([x.column, withoutOldDatum(header, conversion), '']);
  for (const [i, axis] of kind === 'pair' ? [x, y].entries() : [])
    labels.push([
      axis.column,
      axisHeader(columns, axis, (i === 0) === crossed ? 'y' : 'x', conversion),
      axisUnit(axis, conversion),
    ]);
  const { height, heightUnit, gridCrs, lengths } = descriptors;
  // The row's other lengths stay in their unit, and a bare height would be read in that.
  const mustNameUnit = !heightUnit && !height?.unit && (height?.impliedUnit ?? gridCrs ?? lengths) !== undefined;
  // A pipeline does not tell what its heights are.
  const knowsHeights = !isUnknownCrs(crs) || crs.kind === 'geocentric';
  if (height && zChanged && knowsHeights)
    labels.push([height, heightHeader(height, crs, mustNameUnit), unitOfHeight(crs).name]);
  const keptUnit = unitOfHeight(from);
  const losesUnit = !heightKind?.unit && !heightKind?.doubt && keptUnit.size !== unitOfHeight(crs).size;
  if (height?.role.kind === 'z' && !zChanged && knowsHeights && losesUnit)
    labels.push([height, withUnit(height, keptUnit), '']);
  // Only scaled angles imply the height's unit, and only a record that stays in degrees keeps those.
  if (height?.impliedUnit && !zChanged && !(isRecord && crs.kind === 'geographic'))
    labels.push([height, renamed(height, [...new Set(height.role.words)]), '']);
  // Of two labels for a column, the later one counts.
  if (kind === 'pair' && moved && (frameOf(from) ?? frameOf(crs))) labels.push(...frameLabels(written, conversion));
  const named = moved ? columnForCrs(descriptors, from, crs) : undefined;
  if (named)
    labels.push([
      named,
      named.role.stem.length > 1 && named.role.kind !== 'other'
        ? renamed(named, named.role.stem, 'crs')
        : inStyleOf(named.header, ['crs']),
      '',
    ]);
  return labels;
}

function titleEdits(
  { titles = [], declaration }: TableHead,
  written: readonly WrittenColumns[],
  { crs, moved }: ConvertedTo,
): TitleEdit[] {
  const statements =
    written.some(({ zChanged }) => zChanged) && !isUnknownCrs(crs) ? heightStatementsAmong(titles) : [];
  const isApart = ({ title, start, end }: TitleDeclaration): boolean =>
    title !== declaration?.title || end <= declaration.start || start >= declaration.end;
  return [
    ...(declaration && moved ? [newDeclaration(declaration, crs)] : []),
    ...statements.filter(isApart).map((one) => newHeightStatement(one, titles[one.title], crs)),
  ];
}

export function relabel(
  { columns, head }: Schema,
  written: readonly WrittenColumns[],
  conversion: ConvertedTo,
): NewLabels {
  const { crs } = conversion;
  const labels = new Map(
    written.flatMap((one) => labelsOf(one, conversion, head.isRecord)).map(([column, ...label]) => [column, label]),
  );
  const taken = columns
    .filter((column) => (labels.get(column)?.[0] ?? column.header) === column.header)
    .map(({ header }) => header);
  const take = (header: string): string => taken[taken.push(distinct(header, taken)) - 1];
  // The two values of a pair need the same unit, though only one may have had any.
  const hasUnit = (column: Column): boolean =>
    column.unit !== '' ||
    written.some(
      ({ columns: { x, y } }) => [x.column, y.column].includes(column) && x.column.unit + y.column.unit !== '',
    );
  const [headers, units] = [new Map<number, string>(), new Map<number, string>()];
  for (const [column, [header, unit]] of labels) {
    if (header !== column.header) headers.set(column.index, take(header));
    if (hasUnit(column) && unit) units.set(column.index, unit);
  }
  const frame = frameOf(crs);
  const third = frame ? frameHeader(frame.axes, 2) : ['z'];
  const added = written.flatMap(({ columns: { kind, descriptors, pair, x } }) =>
    crs.kind === 'geocentric' && kind === 'pair' && !descriptors.height
      ? { header: take(renamed(x.column, newStem(pair, x), ...third)), unit: crs.unit.name }
      : [],
  );
  return { titles: titleEdits(head, written, conversion), headers, units, added };
}
