/** Adds columns at the right of a table, for each position that its rows hold. */
import { WGS84_CRS } from '../../core/crs/common';
import { GeodesyError, usable } from '../../core/errors';
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption } from '../../core/types';
import type { ConvertedBatch, Result } from '../contents/format';
import type { PlainEdit } from '../contents/plain-rows';
import type { Coordinate } from '../model/coordinate';
import type { ColumnRequest, Target } from '../model/types';
import { checkHeight } from './cell-values';
import { type NewColumns, newColumns } from './new-columns';
import { distinct, inStyleOf } from './new-headers';
import { withoutDirections } from './role';
import { type NewLabels, NO_LABELS, type RowEditor, type RowWriter } from './row';
import { columnsOfCoordinate } from './row-reader';
import type { PositionColumns, Schema } from './schema';

export class ColumnAdder implements RowWriter {
  readonly keepsSource = true;
  readonly targets: readonly Target[];
  private readonly columns: readonly NewColumns[];
  /** The positions that get columns. A geometry does only where the table has no others. */
  private readonly positions: readonly PositionColumns[];
  private readonly width: number;
  private readonly notes = new Map<string, Assumption>();
  private record = -1;
  /** How many of the current row's positions have their cells. */
  private filled = 0;

  constructor(
    private readonly schema: Schema,
    requests: readonly ColumnRequest[],
    options: FormatOptions,
  ) {
    const points = schema.positions.filter(({ kind }) => kind !== 'geometry');
    this.positions = points.length > 0 ? points : schema.positions;

    const source = {
      crs: usable((schema.firstSource ?? this.positions[0].resolver.stated())?.crs) ?? WGS84_CRS,
      context: schema.options.context,
      hasHeights: this.positions.some(({ descriptors }) => descriptors.height),
      note: (assumptions: readonly Assumption[]) => assumptions.forEach((one) => this.notes.set(one.message, one)),
    };
    this.columns = requests.map((request) => newColumns(request, source, options));
    this.targets = this.columns.map(({ target }) => target);
    this.width = this.columns.reduce((count, { names }) => count + names.length, 0);
  }

  write(row: RowEditor, coordinate: Coordinate, results: readonly Result[], isLastOfRow: boolean): void {
    const { columns, positions } = this;
    const own = columnsOfCoordinate(this.schema, coordinate);
    const at = positions.indexOf(own);
    if (coordinate.record !== this.record) this.filled = 0;
    this.record = coordinate.record;
    if (at >= 0) {
      if (at < this.filled) throw new GeodesyError('unsupported', 'The geometry has more than one position.');
      this.fillUpTo(row, at);
      for (let i = 0; i < columns.length; i++) {
        checkHeight(row, own.descriptors.height, coordinate.z, results[i].crs);
        columns[i].write(results[i], coordinate, row);
      }
      this.filled++;
    }
    if (isLastOfRow) this.fillUpTo(row, positions.length);
  }

  plainEdit(): PlainEdit | undefined {
    const [{ appends }, ...others] = this.columns;
    return appends && others.length === 0 ? { appends } : undefined;
  }

  finish({ note }: Pick<ConvertedBatch, 'note'>): NewLabels {
    for (const one of this.notes.values()) note(one);
    const all = this.schema.columns.map(({ header }) => header);
    for (const { pair, x } of this.positions) {
      const { header, role } = x.column;
      const own = role.pairKind ? (pair.unsigned ? role.stem : withoutDirections(role.stem)) : [...role.words, '*'];
      const stem = this.positions.length === 1 ? '*' : own.join('_');
      for (const name of this.columns.flatMap(({ names }) => names)) {
        const plain = stem.replace('*', name);
        all.push(distinct(/^[A-Z_]{4,}$/.test(header) ? inStyleOf(header, plain.split('_')) : plain, all));
      }
    }
    return { ...NO_LABELS, added: all.slice(this.schema.columns.length).map((header) => ({ header, unit: '' })) };
  }

  /** Adds empty cells for the positions that the row lacks. */
  private fillUpTo(row: RowEditor, position: number): void {
    for (; this.filled < position; this.filled++) for (let i = 0; i < this.width; i++) row.append('');
  }
}
