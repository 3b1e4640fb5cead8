/** Reads a lone record, such as a JSON object or a log line, as a table of one row. */
import { frameOf } from '../../core/crs/frames';
import { attempt, GeodesyError, usable } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { positionOf } from '../contents/read';
import { Coordinate } from '../model/coordinate';
import type { FoundPosition, ScanOptions } from '../model/types';
import { CrsResolver } from '../source-crs/resolver';
import { fitsOnlySwapped, isCalledX } from './axis-order';
import { type Column, columnsOf, sizeOf } from './column';
import type { Field, FieldRecord } from './field';
import { columnsIn, interpret } from './interpret';
import { MAY_BE_MINUTES } from './named-pairs';
import { isConvincing, isEvident, isMeantAsPosition, mayNamePosition } from './record-evidence';
import { shapeOf } from './record-shape';
import type { RowCells } from './row';
import { RowReader } from './row-reader';
import type { Schema } from './schema';
import type { PositionParser } from './whole-cells';

/** A position or a geometry of a record. The range runs from the first name of its coordinates to their last value. */
export interface RecordPart extends TextRange {
  /** The fields that it was read from, with its hemispheres, height, zone and system. */
  readonly fields: readonly Field[];
  readonly record: FieldRecord;
  readonly schema: Schema;
  /** Which of the schema's positions it is. */
  readonly index: number;
  /** Its values, as they were read. */
  readonly coordinate: Coordinate;
}

export interface RecordPosition extends RecordPart {
  /** A refusal with the code `ambiguous` is worth reporting. Any other means that the values are no position. */
  readonly position: FoundPosition | GeodesyError;
}

interface Interpreted {
  readonly schema: Schema;
  readonly reader: RowReader;
  /** For each position, the columns that it is read from. */
  readonly usedColumns: readonly (readonly Column[])[];
}

const MOST_REMEMBERED = 2000;

export function rowOfRecord({ fields }: FieldRecord): RowCells {
  return { value: (column) => fields[column].value };
}

const startOf = ({ nameRange, range }: Field): number => Math.min(nameRange?.start ?? Infinity, range.start);

function rangeOf(x: Field, y: Field): TextRange {
  return { start: Math.min(startOf(x), startOf(y)), end: Math.max(x.range.end, y.range.end) };
}

/** The pairs, as a key, whose values show that X is the northing here and not in the schema, or the other way round. */
function unusualOrder({ positions, knownCrs }: Schema, fields: readonly Field[]): string {
  let key = '';
  for (const { pair } of knownCrs ? positions : []) {
    const isSwapped = isCalledX(pair.y);
    if (!isSwapped && !isCalledX(pair.x)) continue;
    const [x, y] = (isSwapped ? [pair.y, pair.x] : [pair.x, pair.y]).map(({ index }) => sizeOf(fields[index].value));
    if (fitsOnlySwapped(knownCrs, x, y) !== isSwapped) key += ` ${pair.x.index}`;
  }
  return key;
}

/** Reads the records of one document. Those with the same names and like values are interpreted once. */
export class RecordReader {
  private readonly resolver: CrsResolver;
  private readonly hasSystem: boolean;
  private readonly isInFrame: boolean;
  private readonly known = new Map<string, Interpreted>();

  constructor(
    private readonly options: ScanOptions,
    private readonly parser?: PositionParser,
  ) {
    this.resolver = new CrsResolver(options);
    this.hasSystem = this.resolver.stated() !== undefined || this.resolver.fallback().kind !== 'geographic';
    this.isInFrame = frameOf(usable(this.resolver.stated()?.crs)) !== undefined;
  }

  positionsOf(record: FieldRecord): RecordPosition[] {
    const { fields } = record;
    if (!this.isInFrame && !mayNamePosition(fields, this.hasSystem)) return [];
    const shape = shapeOf(fields);
    const usual = this.interpreted(fields, shape);
    const order = unusualOrder(usual.schema, fields);
    const { schema, reader, usedColumns } = order ? this.interpreted(fields, shape + order) : usual;
    const row = rowOfRecord(record);
    return schema.positions.flatMap((columns, index): RecordPosition[] => {
      if (columns.kind === 'geometry' || !reader.hasPosition(row, index)) return [];
      const [x, y] = [fields[columns.x.column.index], fields[columns.y.column.index]];
      const coordinate = new Coordinate().place(x.range.start, x.range.end, y.range.start, y.range.end);
      const z = columns.descriptors.height && fields[columns.descriptors.height.index];
      if (z?.value) [coordinate.zStart, coordinate.zEnd] = [z.range.start, z.range.end];
      const range = columns.kind === 'cell' ? x.range : rangeOf(x, y);
      [coordinate.start, coordinate.end] = [range.start, range.end];
      reader.select(row, index, coordinate);
      const contents = {
        text: '',
        source: coordinate.source!,
        read: reader.read.bind(reader, row),
        position: reader.position.bind(reader, row),
      };
      let position = attempt(() => positionOf(contents, coordinate, this.options));
      const isRead = !(position instanceof GeodesyError);
      // An unknown system is told apart by the identity of its error.
      if (position instanceof GeodesyError && position !== coordinate.source?.crs && isMeantAsPosition(columns, row))
        position = new GeodesyError('ambiguous', position.message);
      else if (!isConvincing(columns, row, position) && !(isRead && isEvident(x))) return [];
      const used = usedColumns[index].map((column) => fields[column.index]);
      return [{ start: range.start, end: range.end, position, fields: used, record, schema, index, coordinate }];
    });
  }

  /** The `source` of each one's coordinate is what the record says of its system, if anything. */
  geometriesOf(record: FieldRecord): RecordPart[] {
    const { fields } = record;
    if (!fields.some(({ isGeometry }) => isGeometry)) return [];
    const { schema, reader, usedColumns } = this.interpreted(fields, shapeOf(fields));
    return schema.positions.flatMap(({ x }, index) => {
      const [{ range, isGeometry }, coordinate] = [fields[x.column.index], new Coordinate()];
      if (!isGeometry) return [];
      reader.select(rowOfRecord(record), index, coordinate);
      const used = usedColumns[index].map((column) => fields[column.index]);
      return { ...range, fields: used, record, schema, index, coordinate };
    });
  }

  /** Why whole degrees are not read, where the fields after them may be their minutes. */
  doubtAbout({ fields }: FieldRecord): GeodesyError | undefined {
    if (fields.length < 3 || !mayNamePosition(fields, false)) return undefined;
    const { unclear = '' } = this.interpreted(fields, shapeOf(fields)).schema;
    return unclear.includes(MAY_BE_MINUTES) ? new GeodesyError('ambiguous', unclear) : undefined;
  }

  private interpreted(fields: readonly Field[], key: string): Interpreted {
    const { known, options, parser, resolver } = this;
    let found = known.get(key);
    if (found) return found;
    const columns = columnsOf(
      fields.map(({ name }) => name),
      [],
      [fields.map(({ value }) => value)],
    );
    const head = { columns, hasHeader: true, isRecord: true, parser };
    const schema = interpret(head, resolver, { ...options, columns: undefined });
    found = { schema, reader: new RowReader(schema), usedColumns: schema.positions.map(columnsIn) };
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, found);
    return found;
  }
}
