/** Writes FlatGeobuf 3. It has no spatial index, since that would put the features in another order. */
import { Builder } from 'flatbuffers';
import { formatCrs } from '../../../core/crs/io/write';
import { quoted } from '../../../core/spelling';
import type { Omitter } from '../../contents/format';
import type { TypedColumn } from '../feature-table/column';
import { tableFormat } from '../feature-table/sink';
import type { FinishedTable } from '../feature-table/table';
import { BOOL, BYTE, DOUBLE, FLOAT, INT, LONG, SHORT, STRING } from './feature';
import { CRS, HEADER } from './header';
import { FeatureEncoder } from './write-feature';

const SIGNATURE = Uint8Array.of(0x66, 0x67, 0x62, 3, 0x66, 0x67, 0x62, 1);
const INTEGER_CODES = { 8: BYTE, 16: SHORT, 32: INT, 64: LONG };
const OTHER_CODES = { boolean: BOOL, text: STRING, time: STRING, json: 12, date: 13, datetime: 13, binary: 14 };

function codeOf({ name, type, bits = 64 }: TypedColumn, omit: Omitter): number {
  if (type === 'integer') return INTEGER_CODES[bits];
  if (type === 'real') return bits === 32 ? FLOAT : DOUBLE;
  if (type === 'time') omit(`the type of ${quoted(name)}, whose times of day become text`);
  if (type === 'date') omit(`the type of ${quoted(name)}, whose dates become dates with a time`);
  return OTHER_CODES[type];
}

/** A FlatBuffer is built from its end. */
function vectorOf(builder: Builder, items: readonly number[], size: number, add: (item: number) => void): number {
  builder.startVector(size, items.length, size);
  items.toReversed().forEach((item) => add(item));
  return builder.endVector();
}

function systemOf(builder: Builder, { crs }: FinishedTable): number {
  if (!crs) return 0;
  // With an epoch, readers take it from the definition alone.
  const [, authority, code] = (crs.epoch === undefined && /^(\w+):(\d+)$/.exec(crs.code ?? '')) || [];
  const organisation = authority ? builder.createString(authority) : 0;
  const wkt = builder.createString(formatCrs(crs, 'wkt2'));
  builder.startObject(6);
  builder.addFieldOffset(CRS.organisation, organisation, 0);
  builder.addFieldInt32(CRS.code, Number(code ?? 0), 0);
  builder.addFieldOffset(CRS.wkt, wkt, 0);
  return builder.endObject();
}

function headerOf(table: FinishedTable, codes: readonly number[]): Uint8Array {
  const builder = new Builder();
  const { extent, commonType = 0, heights = 'none' } = table.geometry ?? {};
  const columns = table.columns.map((column, i) => {
    const name = builder.createString(column.name);
    builder.startObject(2);
    builder.addFieldOffset(0, name, 0);
    builder.addFieldInt8(1, codes[i], 0);
    return builder.endObject();
  });
  const members = [
    [HEADER.name, builder.createString(table.name)],
    [HEADER.envelope, extent ? vectorOf(builder, extent, 8, (value) => builder.addFloat64(value)) : 0],
    [HEADER.columns, vectorOf(builder, columns, 4, (column) => builder.addOffset(column))],
    [HEADER.crs, systemOf(builder, table)],
  ];
  builder.startObject(HEADER.crs + 1);
  for (const [field, offset] of members) builder.addFieldOffset(field, offset, 0);
  builder.addFieldInt64(HEADER.count, BigInt(table.count), 0n);
  builder.addFieldInt16(HEADER.nodeSize, 0, 16);
  builder.addFieldInt8(HEADER.type, commonType, 0);
  builder.addFieldInt8(HEADER.z, Number(heights !== 'none'), 0);
  builder.finishSizePrefixed(builder.endObject());
  return builder.asUint8Array();
}

export const flatGeobufWriter = tableFormat({
  name: 'FlatGeobuf',
  keepsDoubles: true,
  async write([table], { write, omit }) {
    const codes = table.columns.map((column) => codeOf(column, omit));
    const { heights = 'none', commonType = 0, hasEmptyGeometries } = table.geometry ?? {};
    if (heights === 'some') omit('the lack of heights in some geometries, which get 0');
    if (hasEmptyGeometries) omit('empty geometries, which become null');
    await write(SIGNATURE);
    await write(headerOf(table, codes));
    const encoder = new FeatureEncoder(codes, heights !== 'none', commonType);
    for await (const chunk of table.chunks()) await write(encoder.encode(chunk).slice());
  },
});
