/** Reads control points from a delimited table that has each of them in two systems. */
import { WGS84_CRS } from '../../core/crs/common';
import { heightUnitOf } from '../../core/crs/heights';
import type { Crs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { GeodesyError } from '../../core/errors';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import { csv } from '../../documents/drivers/csv/format';
import { sniffTable } from '../../documents/drivers/csv/sniff';
import { isComment } from '../../documents/fields/table-parts';
import { CsvCursor } from '../../documents/drivers/csv/records';
import { CSV } from '../../documents/drivers/formats';
import { scanOfContents } from '../../documents/drivers/scan';
import { readLength } from '../../documents/fields/cell-values';
import { columnsOf, listed, nameColumnOf, type Column } from '../../documents/fields/column';
import { lengthUnitIn } from '../../documents/fields/crs-names';
import { findColumn } from '../../documents/fields/named-pairs';
import { numberStyleOf } from '../../documents/fields/number-style';
import { lineCounter } from '../../documents/model/lines';
import { WrittenNumber } from '../../documents/model/numbers';
import { unitOfHeight, unitsPerDegree } from '../../documents/model/position';
import { finish } from '../../documents/model/task';
import type { ControlPoints } from './calibrate';
import type { ControlSide } from './frames';

/** The search for outliers fits the points again without each one. */
const MOST_POINTS = 500;

export interface ControlTable {
  readonly text: string;
  readonly separator: string;
  readonly columns: readonly Column[];
  readonly rows: readonly { readonly start: number; readonly end: number }[];
}

export interface SideRequest {
  /** Easting or longitude, northing or latitude, and perhaps the height: by header, or by number from 1. */
  readonly columns?: readonly string[];
  readonly crs?: Crs | string;
}

export function readControlTable(text: string): ControlTable {
  const { separator, names: headers, units, body } = sniffTable(text, false, {});
  const records = new CsvCursor(text, separator, body.at(0)?.start ?? text.length);
  const rows = [];
  while (records.advance()) {
    const cells = Array.from({ length: records.count }, (_, i) => records.value(i));
    const row = { start: records.start, end: records.end, next: records.next, cells };
    if (!records.isEmptyFrom(0) && !isComment(row)) rows.push(row);
    if (rows.length > MOST_POINTS)
      throw new GeodesyError('limit-exceeded', `A calibration takes up to ${MOST_POINTS} control points.`);
  }
  return {
    text,
    separator,
    rows,
    columns: columnsOf(
      headers,
      units?.cells ?? [],
      rows.map(({ cells }) => cells),
    ),
  };
}

/** The columns of the two systems, in the table's order, if its headers name exactly two of each axis. */
export function evidentSides({ columns }: ControlTable): [Column[], Column[]] | undefined {
  const [x, y, z] = ['x', 'y', 'z'].map((kind) => columns.filter(({ role }) => role.kind === kind));
  if (x.length !== 2 || y.length !== 2 || z.length > 2) return undefined;
  const side = (i: number): Column[] => [x[i], y[i], ...(z.length === 2 ? [z[i]] : [])];
  return [side(0), side(1)];
}

function namedColumns({ columns }: ControlTable, names: readonly string[]): Column[] {
  if (names.length < 2 || names.length > 3) {
    throw new GeodesyError('invalid-argument', `Each system has two or three columns, not ${names.length}.`);
  }
  return names.map((name) => {
    const column =
      columns[
        findColumn(
          name,
          columns.map(({ header }) => header),
        )
      ];
    if (!column) throw new GeodesyError('invalid-argument', `The table has no column ${quoted(name)}.`);
    return column;
  });
}

/** Each row's value and last digit, or NaN where the cell is empty. */
function numbersIn({ text, rows, separator }: ControlTable, column: Column): WrittenNumber[] {
  const style = numberStyleOf(column.values, [], separator, false);
  return column.cells.map((cell, i) => {
    const field = new WrittenNumber();
    if (cell === '' || readLength(cell, style, field)) return field;
    const line = lineCounter(text)(rows[i].start);
    throw new GeodesyError('syntax', `Line ${line}: ${quoted(cell)} under ${listed([column])} is not a number.`);
  });
}

/** Angles are read as in any table, with their notations and hemisphere columns. */
function anglesIn({ text, rows }: ControlTable, [x, y]: readonly Column[], crs: Crs): WrittenNumber[][] {
  const options = { crs, columns: [x, y].map(({ index }) => String(index + 1)) };
  const scan = scanOfContents(finish(csv.scanner(options).scan({ text })), CSV, csv, options);
  const positions = rows.map((row, i) => {
    const [position] = scan.positionsIn(row).filter(({ start }) => start >= row.start && start <= row.end);
    if (position || !x.cells[i] || !y.cells[i]) return position;
    const [problem] = scan.problems(row);
    const line = lineCounter(text)(row.start);
    throw new GeodesyError(
      'syntax',
      `Line ${line}: ${problem?.message ?? scan.columnsUnclear ?? 'The position cannot be read.'}`,
    );
  });
  return (['x', 'y'] as const).map((axis) =>
    positions.map((at) =>
      Object.assign(new WrittenNumber(), at && { value: at.source[axis], step: at.resolution * unitsPerDegree(crs) }),
    ),
  );
}

function sideOf(table: ControlTable, columns: readonly Column[], named?: Crs): ControlSide {
  const crs = named ?? (columns[0].role.pairKind === 'degrees' ? WGS84_CRS : undefined);
  const [x, y] =
    crs?.kind === 'geographic' ? anglesIn(table, columns, crs) : [0, 1].map((i) => numbersIn(table, columns[i]));
  const z = columns.length > 2 ? numbersIn(table, columns[2]) : [];
  const halfDigit = (fields: readonly WrittenNumber[]): number =>
    Math.min(...fields.map(({ step }) => step || Infinity)) / 2;
  const unit = columns.length > 2 ? lengthUnitIn(columns[2].role.words) : undefined;
  const isKnown = crs && (crs.kind !== 'geographic' || heightUnitOf(crs));
  return {
    crs,
    points: x.map(({ value }, i) => [value, y[i].value, z[i]?.value ?? NaN]),
    resolution: halfDigit([...x, ...y]),
    heightResolution: halfDigit(z),
    heightUnit: (isKnown ? unitOfHeight(crs, { unit }) : unit)?.size,
  };
}

/** With no columns named, the first system in the table is the source. */
export function controlPointsIn(table: ControlTable, from: SideRequest, to: SideRequest): ControlPoints {
  const evident = !from.columns && !to.columns ? evidentSides(table) : undefined;
  const named = from.columns && to.columns && [namedColumns(table, from.columns), namedColumns(table, to.columns)];
  const sides = named ?? evident;
  if (!sides) {
    const known = listed(table.columns.slice(0, 12));
    throw new GeodesyError(
      'ambiguous',
      `Name the columns of the source and of the target, easting or longitude first. The table has ${known}.`,
    );
  }
  const [source, target] = [from, to].map(({ crs }, i) => sideOf(table, sides[i], crs ? toCrs(crs) : undefined));
  const nameColumn = nameColumnOf(table.columns.filter((column) => !sides.flat().includes(column)));
  const names = table.rows.map((_, i) => nameColumn?.cells[i] || `Row ${i + 1}`);
  const isComplete = (_: unknown, i: number): boolean =>
    [source, target].every(({ points }) => Number.isFinite(points[i][0] + points[i][1]));
  const left = names.filter((name, i) => !isComplete(name, i));
  const notes = [
    `From the columns ${listed(sides[0])} to ${listed(sides[1])}.`,
    ((source.crs && !from.crs) || (target.crs && !to.crs)) && 'Latitudes and longitudes are taken to be on WGS 84.',
    left.length > 0 && `Left out, for want of a position in both systems: ${left.join(', ')}.`,
  ];
  return {
    names: names.filter(isComplete),
    source: { ...source, points: source.points.filter(isComplete) },
    target: { ...target, points: target.points.filter(isComplete) },
    assumptions: notes.flatMap((message): Assumption[] => (message ? [{ kind: 'reading', message }] : [])),
  };
}
