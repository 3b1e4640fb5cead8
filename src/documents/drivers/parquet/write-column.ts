/** The Parquet type of each column, and its values as they are stored. */
import type { ParquetWriter } from 'hyparquet-writer/src/parquet-writer.js';
import { quoted } from '../../../core/spelling';
import type { Omitter } from '../../contents/format';
import type { FieldType } from '../../model/layer';
import type { TypedColumn, TypedValue } from '../feature-table/column';

export type SchemaElement = ConstructorParameters<typeof ParquetWriter>[0]['schema'][number];
type Leaf = Omit<SchemaElement, 'name'>;

export interface ParquetColumn {
  readonly elements: readonly SchemaElement[];
  /** From a value that is not null. Absent where that serves as it is. */
  readonly stored?: (value: never) => unknown;
}

const MILLISECONDS_A_DAY = 86_400_000;
const TEXT: Leaf = { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } };

/** Those types that a list's items keep too. A list of any other is JSON. */
function simpleLeaf(type: FieldType | undefined, bits: TypedColumn['bits'] = 64): Leaf | undefined {
  if (type === 'real') return { type: bits === 32 ? 'FLOAT' : 'DOUBLE' };
  // hyparquet-writer gives the width in the logical type INTEGER the wrong Thrift type, and Arrow refuses the file.
  if (type === 'integer') return bits === 64 ? { type: 'INT64' } : { type: 'INT32', converted_type: `INT_${bits}` };
  return type === 'boolean' ? { type: 'BOOLEAN' } : type === 'text' ? TEXT : undefined;
}

/** Microseconds since 1970, for ISO 8601 text. A time without a zone is counted as if it were in UTC. */
function microseconds(instant: string, name: string, omit: Omitter): bigint {
  const [, whole, decimals = '', zone] = /^([^.]*?T[\d:]+)(?:\.(\d+))?(.*)$/.exec(instant)!;
  if (/[1-9]/.test(decimals.slice(6))) omit(`the nanoseconds of ${quoted(name)}`);
  return 1000n * BigInt(Date.parse(whole + (zone || 'Z'))) + BigInt(decimals.padEnd(6, '0').slice(0, 6));
}

/** The digits are read from the text, since JSON.parse would round those of a large integer. */
const integersIn = (json: string): (bigint | null)[] =>
  json.match(/null|-?\d+/g)?.map((item) => (item === 'null' ? null : BigInt(item))) ?? [];

function listColumn(name: string, item: Leaf): ParquetColumn {
  return {
    elements: [
      { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', logical_type: { type: 'LIST' }, num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...item },
    ],
    stored: item.type === 'INT64' ? integersIn : JSON.parse,
  };
}

export function parquetColumn(
  { name, type, bits, itemType, itemBits, zones }: TypedColumn,
  omit: Omitter,
): ParquetColumn {
  const leaf = (element: Leaf, stored?: ParquetColumn['stored']): ParquetColumn => ({
    elements: [{ name, repetition_type: 'OPTIONAL', ...element }],
    stored,
  });
  const item = simpleLeaf(itemType, itemBits);
  if (item) return listColumn(name, item);
  if (itemType) omit(`the type of ${quoted(name)}, whose lists become JSON`);
  switch (type) {
    case 'binary':
      return leaf({ type: 'BYTE_ARRAY' });
    case 'json':
      return leaf({ type: 'BYTE_ARRAY', logical_type: { type: 'JSON' } });
    case 'date':
      return leaf({ type: 'INT32', converted_type: 'DATE' }, (day: string) => Date.parse(day) / MILLISECONDS_A_DAY);
    case 'time':
      // GDAL reads a time in any finer unit as an integer.
      return leaf(
        { type: 'INT32', logical_type: { type: 'TIME', isAdjustedToUTC: false, unit: 'MILLIS' } },
        (time: string) => {
          if (/\.\d{3}0*[1-9]/.test(time)) omit(`the microseconds of ${quoted(name)}`);
          return Date.parse(`1970-01-01T${time}Z`);
        },
      );
    case 'datetime': {
      const isAdjustedToUTC = zones.utc || zones.offset;
      if (isAdjustedToUTC && zones.none) {
        omit(`the type of ${quoted(name)}, which becomes text because only some of its times have a zone`);
        return leaf(TEXT);
      }
      if (zones.offset) omit(`the time zones of ${quoted(name)}, whose times are in UTC`);
      return leaf({ type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC, unit: 'MICROS' } }, (instant) =>
        microseconds(instant, name, omit),
      );
    }
    default:
      return leaf(simpleLeaf(type, bits)!);
  }
}

export const storedValues = ({ stored }: ParquetColumn, values: readonly TypedValue[]): readonly unknown[] =>
  stored ? values.map((value) => (value === null ? null : stored(value as never))) : values;
