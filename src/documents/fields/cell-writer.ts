/** Converts the coordinates of a table in their own cells, and keeps the cells that describe them true. */
import { heightUnitOf } from '../../core/crs/heights';
import type { Crs } from '../../core/crs/model';
import { type Hemisphere, hemisphereLetter } from '../../core/notation/hemispheres';
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption } from '../../core/types';
import type { Result } from '../contents/format';
import type { PlainEdit } from '../contents/plain-rows';
import { heightAfterPosition } from '../contents/write';
import type { Coordinate } from '../model/coordinate';
import { PLAIN_NUMBER, WrittenNumber } from '../model/numbers';
import type { Target } from '../model/types';
import { AS_BOX, cornerOf } from './box-columns';
import { checkHeight } from './cell-values';
import { CRS_COLUMNS } from './descriptors';
import { hemisphereCell } from './hemisphere-columns';
import { newDescriptors, statesCrs } from './new-descriptors';
import { cellsPerAngle } from './new-headers';
import { localised } from './number-style';
import { relabel, type WrittenColumns } from './relabel';
import { type NewLabels, NO_LABELS, type RowEditor, type RowWriter } from './row';
import type { RowCrs } from './row-crs';
import { columnsOfCoordinate, HEIGHT_IN_CELL, isPlain, POSITION_SHIFT } from './row-reader';
import type { AxisColumns, PositionColumns, Schema } from './schema';
import { staleTitles } from './titles';
import { readingOf } from './whole-cells';

export interface CellOptions extends FormatOptions {
  /** Set where only some rows change, so that their degrees stay unsigned beside a hemisphere, as in the other rows. */
  readonly keepsHemispheres?: boolean;
}

interface Plan extends WrittenColumns {
  /** Set where the row has cells on the position's system or units. */
  readonly isDescribed: boolean;
  /** The order of the values of a whole position. */
  readonly order: FormatOptions['order'];
  /** Set where two plain numbers in their usual columns are all that changes. */
  readonly isPlainPair: boolean;
}

const scratch = new WrittenNumber();

function isPlainNumber(row: RowEditor, columns: AxisColumns): boolean {
  const { index } = columns.column;
  return isPlain(columns) && (row.number?.(index, scratch) === true || PLAIN_NUMBER.test(row.value(index)));
}

export class CellWriter implements RowWriter {
  readonly targets: readonly Target[];
  private readonly plans: (Plan | undefined)[] = [];
  private record = -1;
  private hasBoxes = false;
  /** The describing cells of the current row that are already written, since its positions may share them. */
  private readonly described = new Set<number>();

  constructor(
    private readonly schema: Schema,
    private readonly target: Target,
    private readonly options: CellOptions,
  ) {
    this.targets = [target];
  }

  write(row: RowEditor, coordinate: Coordinate, results: readonly Result[]): void {
    const result = results[0];
    const plan = (this.plans[coordinate.flags >> POSITION_SHIFT] ??= this.planFor(coordinate, result));
    const isRoutine = plan.isPlainPair && result.form === 'numbers' && !result.zChanged && result.x !== coordinate.x;
    if (!(isRoutine && row.setPair?.(result))) this.writeCells(row, coordinate, result, plan);
  }

  private writeCells(row: RowEditor, coordinate: Coordinate, result: Result, plan: Plan): void {
    const { columns, crossed } = plan;
    const { kind, x, y, descriptors } = columns;
    const { described } = this;
    if (coordinate.record !== this.record && described.size > 0) described.clear();
    this.record = coordinate.record;
    checkHeight(row, descriptors.height, coordinate.z, result.crs);
    const isHeightInCell = (coordinate.flags & HEIGHT_IN_CELL) !== 0;
    if (kind === 'cell') {
      const { index } = x.column;
      const height = isHeightInCell ? heightAfterPosition(row.value(index), coordinate.heightKind, result) : '';
      row.set(index, result.text({ order: plan.order }) + height);
    } else if (kind === 'pair' && !this.keepsDigits(row, coordinate, columns, result)) {
      const corner = cornerOf(columns, this.schema, row, coordinate, result);
      if (corner) this.hasBoxes = true;
      this.writeValue(row, x, crossed ? 'y' : 'x', corner ?? result);
      this.writeValue(row, y, crossed ? 'x' : 'y', corner ?? result);
    }
    const isGeocentric = result.crs.kind === 'geocentric';
    if (descriptors.height && !isHeightInCell && (result.zChanged || isGeocentric)) {
      row.setNumber(descriptors.height.index, result.z, result.zDecimals);
      plan.zChanged = true;
    }
    if (plan.isDescribed)
      for (const [column, value] of newDescriptors(descriptors, row, result)) this.describe(row, column, value);
    if (isGeocentric && kind === 'pair' && !descriptors.height) row.appendNumber(result.z, result.zDecimals);
  }

  finish({ crs, moved, zChanged, note }: Parameters<RowWriter['finish']>[0], hasHead = true): NewLabels {
    const { schema, target } = this;
    const { unused, heightNotes, head } = schema;
    const written = this.plans.filter((plan) => plan !== undefined);
    if (!crs) return NO_LABELS;
    for (const one of [...(moved ? unused : []), ...(zChanged ? heightNotes : [])]) note(one);
    for (const start of moved ? staleTitles(head.titles ?? []) : []) {
      const message = `The line that starts with "${start}" is not converted, so it is still in the old system.`;
      note({ kind: 'reading', message, warning: true });
    }
    if (this.hasBoxes) note(AS_BOX);
    if (!head.hasHeader && written.some(({ crossed }) => crossed)) {
      const first = crs.kind === 'geographic' && this.options.order !== 'lonLat' ? 'latitude' : 'x';
      note({ kind: 'axis-order', message: `The two columns are written ${first} first.` });
    }
    if (!head.hasHeader && moved && !head.declaration?.alone)
      for (const plan of written) this.orderNotes(plan, crs).forEach(note);
    return hasHead ? relabel(schema, written, { target, crs, moved }) : NO_LABELS;
  }

  plainEdit(): PlainEdit | undefined {
    const [plan] = this.plans;
    return plan && { crossed: plan.crossed };
  }

  statesCrs(crs: Crs, hasSrids: boolean): boolean {
    return this.plans.every(
      (plan) =>
        !plan || statesCrs(plan.columns.descriptors, plan.from, crs) || (plan.columns.kind === 'geometry' && hasSrids),
    );
  }

  /** Columns that the user named keep their order, which without a header may not be the one that is read by default. */
  private orderNotes({ columns: { kind, pair, x, y }, crossed }: Plan, crs: Crs): Assumption[] {
    const [across, up] = [x.column.index + 1, y.column.index + 1];
    const inDegrees = crs.kind === 'geographic';
    if (kind !== 'pair' || pair.byCustom || crossed || across < up !== inDegrees) return [];
    const order = inDegrees ? 'longitude before latitude' : 'y before x';
    const message = `The result has ${order}, and no header to say so. Read it with --columns ${across},${up}.`;
    return [{ kind: 'axis-order', message, warning: true }];
  }

  /** Plain numbers that keep their value keep their digits. */
  private keepsDigits(row: RowEditor, coordinate: Coordinate, { x, y }: PositionColumns, result: Result): boolean {
    if (result.x !== coordinate.x || result.y !== coordinate.y || result.form !== 'numbers') return false;
    const isAsWritten = (coordinate.source as RowCrs).scale === 1 && this.options.precision === undefined;
    return isAsWritten && isPlainNumber(row, x) && isPlainNumber(row, y);
  }

  private planFor(coordinate: Coordinate, { from, crs }: Result): Plan {
    const columns = columnsOfCoordinate(this.schema, coordinate);
    const { kind, pair, x, y, descriptors } = columns;
    // X, Y and Z come in that order. With no header only custom says which is which: x first, but latitude first.
    const followsCustom = from.kind !== crs.kind && (crs.kind === 'geocentric' || pair.byCustom === true);
    const latitudeFirst = crs.kind === 'geographic' && this.options.order !== 'lonLat';
    const crossed = kind === 'pair' && followsCustom && y.column.index < x.column.index !== latitudeFirst;
    const isDescribed = CRS_COLUMNS.some((name) => descriptors[name]);
    const isPlainPair =
      kind === 'pair' &&
      isPlain(x) &&
      isPlain(y) &&
      !crossed &&
      !columns.box &&
      !isDescribed &&
      crs.kind !== 'geocentric' &&
      !heightUnitOf(crs);
    const order = (kind === 'cell' ? readingOf(x.column).axisOrder : undefined) ?? this.options.order;
    return {
      columns,
      from,
      crossed,
      order,
      heightKind: coordinate.heightKind,
      isDescribed,
      isPlainPair,
      zChanged: false,
    };
  }

  private describe(row: RowEditor, column: number, value: string): void {
    if (!this.described.has(column)) row.set(column, value);
    this.described.add(column);
  }

  /** The word for a value's hemisphere, in the manner of its cell. Empty where the cell has none, or serves both axes. */
  private hemisphereLike(row: RowEditor, columns: AxisColumns, axis: 'x' | 'y', value: number): string {
    const { hemisphere, parts, encoding } = columns;
    if (!hemisphere || parts.length > 0 || encoding) return '';
    const model = row.value(hemisphere.column.index);
    const isShared = this.schema.positions.some(({ x, y }) =>
      [x, y].every((one) => one.hemisphere?.column === hemisphere.column),
    );
    if (isShared || !/\p{L}/u.test(model)) return '';
    return hemisphereCell(hemisphere, model, hemisphereLetter(axis === 'x' ? 'lon' : 'lat', value < 0));
  }

  /** Writes a value in its own column, or over those of its minutes and seconds. A sign goes with the number. */
  private writeValue(row: RowEditor, columns: AxisColumns, axis: 'x' | 'y', result: Result): void {
    const { column, parts, hemisphere } = columns;
    const { numbers } = this.schema;
    let rest: string[] | undefined;
    let letter = '';
    if (result.form === 'numbers') {
      const value = axis === 'x' ? result.x : result.y;
      if (this.options.keepsHemispheres) letter = this.hemisphereLike(row, columns, axis, value);
      row.setNumber(column.index, letter ? Math.abs(value) : value, result.decimals);
    } else if (cellsPerAngle(columns, result.target) === 1) {
      const value = result.value(axis);
      row.set(column.index, /^-?[\d.]+$/.test(value) ? localised(value, numbers) : value);
    } else {
      const [degrees, ...fields] = result.value(axis).split(/[°'"]/);
      const side = fields.pop() as Hemisphere;
      const model = hemisphere && row.value(hemisphere.column.index);
      rest = fields;
      if (model !== undefined && !/^[-+\d]/.test(model)) letter = hemisphereCell(hemisphere!, model, side);
      row.set(column.index, !letter && 'SW'.includes(side) ? `-${degrees}` : degrees);
    }
    for (let i = 0; i < parts.length; i++) row.set(parts[i].index, localised(rest?.at(i) ?? '', numbers));
    if (hemisphere) this.describe(row, hemisphere.column.index, letter);
  }
}
