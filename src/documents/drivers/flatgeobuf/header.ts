/** The header of a FlatGeobuf file, as header.fbs defines it, and where its index and its features lie. */
import { GeodesyError } from '../../../core/errors';
import { checkFitsInMemory, type SeekableSource, viewOf } from '../../io/source';
import { GEOMETRY_TYPES, type GeometryField, type LayerField } from '../../model/layer';
import { type DeclaredCrs, declaredCrs } from '../declared-crs';
import { validBox } from '../value-batch';
import { damaged, FlatBufferTable } from './table';

export interface FgbColumn extends LayerField {
  /** Its index in `COLUMN_TYPES`. */
  readonly code: number;
}

export interface FgbHeader extends DeclaredCrs {
  readonly name?: string;
  readonly geometry: GeometryField;
  readonly hasTimes: boolean;
  readonly columns: readonly FgbColumn[];
  /** Absent in a file that was written as a stream. */
  readonly count?: number;
  readonly extent?: readonly number[];
  /** Where the index has its leaves, one for each feature. Absent without an index. */
  readonly leaves?: number;
  /** Where the features start. */
  readonly start: number;
}

/** Byte, UByte, Bool, Short, UShort, Int, UInt, Long, ULong, Float, Double, String, Json, DateTime and Binary. */
const COLUMN_TYPES: readonly Omit<LayerField, 'name'>[] = [
  ...([8, 16] as const).map((bits) => ({ type: 'integer', bits }) as const),
  { type: 'boolean' },
  ...([16, 32, 32, 64, 64, undefined] as const).map((bits) => ({ type: 'integer', bits }) as const),
  ...([32, 64] as const).map((bits) => ({ type: 'real', bits }) as const),
  ...(['text', 'json', 'datetime', 'binary'] as const).map((type) => ({ type })),
];

export const HEADER = {
  name: 0,
  envelope: 1,
  type: 2,
  z: 3,
  m: 4,
  t: 5,
  tm: 6,
  columns: 7,
  count: 8,
  nodeSize: 9,
  crs: 10,
};
export const CRS = { organisation: 0, code: 1, wkt: 4, codeText: 5 };
/** The signature, and the header's length. */
const PREFIX = 12;
const VERSION = 3;
/** A node of the index: a box, then an offset. */
export const NODE = { size: 40, offset: 32 };
/** A length, an offset and an empty table. */
const SMALLEST_FEATURE = 12;

function columnOf(table: FlatBufferTable): FgbColumn {
  const code = table.integer(1, 1);
  if (code >= COLUMN_TYPES.length) throw damaged(`a column has the unknown type ${code}`);
  return { name: table.text(0) ?? '', ...COLUMN_TYPES[code], code };
}

function systemOf(crs: FlatBufferTable | undefined): DeclaredCrs {
  const number = crs?.integer(CRS.code, 4) || crs?.text(CRS.codeText);
  const code = number ? `${crs?.text(CRS.organisation)?.toUpperCase() || 'EPSG'}:${number}` : undefined;
  return declaredCrs({ code, definition: crs?.text(CRS.wkt) });
}

function nodeCount(features: number, nodeSize: number): number {
  let [level, total] = [features, features];
  do total += level = Math.ceil(level / nodeSize);
  while (level > 1);
  return total;
}

export async function readFgbHeader(source: SeekableSource): Promise<FgbHeader> {
  const prefix = await source.read(0, PREFIX);
  if (prefix.length < PREFIX) throw damaged('it is cut short in its header');
  if (prefix[3] !== VERSION)
    throw new GeodesyError('unsupported', `FlatGeobuf version ${prefix[3]} is not read, only version ${VERSION}.`);
  const end = PREFIX + viewOf(prefix).getUint32(8, true);
  if (end > source.size) throw damaged('it is cut short in its header');
  checkFitsInMemory(end, 'The header of the FlatGeobuf');
  const bytes = await source.read(0, end);
  const view = viewOf(bytes);
  const table = new FlatBufferTable({ bytes, view, start: PREFIX, end });

  const type = GEOMETRY_TYPES.at(table.integer(HEADER.type, 1));
  if (!type) throw damaged(`it has the unknown geometry type ${table.integer(HEADER.type, 1)}`);
  const [count, nodeSize] = [table.integer(HEADER.count, 8), table.integer(HEADER.nodeSize, 2, 16)];
  if (nodeSize === 1) throw damaged('the nodes of its index have one entry');
  const indexSize = count > 0 && nodeSize > 0 ? NODE.size * nodeCount(count, nodeSize) : 0;
  const start = end + indexSize;
  if (start + count * SMALLEST_FEATURE > source.size) throw damaged(`it is too short for its ${count} features`);
  const envelope = table.vector(HEADER.envelope, 8);
  const isSet = (field: number): boolean => table.integer(field, 1) !== 0;
  return {
    ...systemOf(table.table(HEADER.crs)),
    name: table.text(HEADER.name),
    geometry: { type, hasZ: isSet(HEADER.z), hasM: isSet(HEADER.m) },
    hasTimes: isSet(HEADER.t) || isSet(HEADER.tm),
    columns: table.tables(HEADER.columns).map(columnOf),
    count: count || (start === source.size ? 0 : undefined),
    extent:
      table.lengthOf(envelope) === 4
        ? validBox([0, 8, 16, 24].map((at) => view.getFloat64(envelope + at, true)))
        : undefined,
    leaves: indexSize > 0 ? start - NODE.size * count : undefined,
    start,
  };
}
