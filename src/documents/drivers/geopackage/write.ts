/** Writes a GeoPackage 1.3 (OGC 12-128r18), with a table for each layer and no spatial index. */
import { quoted } from '../../../core/spelling';
import type { ExportOutput } from '../../contents/feature-writer';
import { addWkb } from '../../geometry/wkb/write';
import { ByteBuffer } from '../../io/byte-buffer';
import { chunksOf } from '../../io/source';
import { GEOMETRY_TYPES, type Geometries } from '../../model/layer';
import type { TypedColumn, TypedValue } from '../feature-table/column';
import { tableFormat } from '../feature-table/sink';
import { type FinishedTable, unusedName } from '../feature-table/table';
import { createDatabase, type Database, quoteName } from '../sqlite/database';
import type { Blobs, SqlValue } from '../sqlite/statement';
import { Inserter } from '../sqlite/inserter';
import { Catalogue } from './write-catalogue';

const INTEGER_TYPES = { 8: 'TINYINT', 16: 'SMALLINT', 32: 'MEDIUMINT', 64: 'INTEGER' };
const SQL_TYPES = { boolean: 'BOOLEAN', date: 'DATE', datetime: 'DATETIME', binary: 'BLOB' };
/** "GP" and the version 0. Then come the flags: little-endian with no envelope, and perhaps empty. */
const [MAGIC, LITTLE_ENDIAN, EMPTY] = [0x5047, 0x01000000, 0x10000000];
/** Each page is a write of its own, so a file with this many rows gets larger pages, and caches fewer of them. */
const [MANY_ROWS, LARGE_PAGE] = [50_000, 1 << 15];
const Z_RULES = { none: 0, all: 1, some: 2 };

function sqlType({ type, bits = 64 }: TypedColumn): string {
  if (type === 'integer') return INTEGER_TYPES[bits];
  if (type === 'real') return bits === 32 ? 'FLOAT' : 'REAL';
  return type in SQL_TYPES ? SQL_TYPES[type as keyof typeof SQL_TYPES] : 'TEXT';
}

/** The standard wants UTC, and seconds with three decimals. A time that names no zone gets none. */
function inUtc(instant: string): string {
  const [, minutes, seconds = ':00', decimals = '', zone] = /^(.{16})(:\d\d)?(?:\.(\d+))?(.*)$/.exec(instant)!;
  const shifted = zone.length > 1 ? new Date(minutes + zone).toISOString().slice(0, -':00.000Z'.length) : minutes;
  return `${shifted}${seconds}.${decimals.padEnd(3, '0')}${zone && 'Z'}`;
}

function sqlValues(values: TypedValue[], { name, type }: TypedColumn, { omit }: ExportOutput): readonly SqlValue[] {
  // SQLite stores NaN as null.
  if (type === 'real' && values.includes(NaN)) omit(`NaN in ${quoted(name)}, which becomes null`);
  if (type !== 'boolean' && type !== 'datetime') return values as SqlValue[];
  return values.map((value) => (value === null ? null : type === 'boolean' ? Number(value) : inUtc(value as string)));
}

function blobsOf(geometries: Geometries, srsId: number, buffer: ByteBuffer): Blobs {
  const { featureOffsets, types } = geometries;
  const ends = new Uint32Array(types!.length);
  for (let i = 0; i < ends.length; ends[i++] = buffer.length) {
    if (types![i] === 0) continue;
    buffer.addUint32(MAGIC | LITTLE_ENDIAN | (featureOffsets[i] === featureOffsets[i + 1] ? EMPTY : 0));
    buffer.addUint32(srsId);
    addWkb(buffer, geometries, i);
  }
  return { bytes: buffer.take(), ends };
}

/** SQLite does not tell names apart by case, and ends one at a null character. */
function withSqlNames(columns: readonly TypedColumn[], { omit, warn }: ExportOutput): TypedColumn[] {
  const named: TypedColumn[] = [];
  for (const column of columns) {
    const name = unusedName(column.name.replaceAll('\0', '') || 'field', named);
    if (name !== column.name) omit(`the name ${quoted(column.name)}, which becomes ${quoted(name)}`);
    if (column.type === 'time') omit(`the type of ${quoted(name)}, whose times of day become text`);
    const zones = column.type === 'datetime' ? column.zones : undefined;
    if (zones?.offset) omit(`the time zones of ${quoted(name)}, whose times are in UTC`);
    if (zones?.none)
      warn(`Times in ${quoted(name)} name no zone, and are written without one, though a GeoPackage asks for UTC.`);
    named.push({ ...column, name });
  }
  return named;
}

async function writeTable(
  db: Database,
  catalogue: Catalogue,
  table: FinishedTable,
  output: ExportOutput,
): Promise<void> {
  const { geometry, hasKey } = table;
  const columns = withSqlNames(table.columns, output);
  const name = catalogue.tableName(table.name);
  const key = hasKey ? columns[0].name : unusedName('fid', columns);
  const geometryName = unusedName('geom', columns);
  const type = GEOMETRY_TYPES[geometry?.commonType ?? 0].toUpperCase();
  const definitions = [
    `${quoteName(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL`,
    ...(geometry ? [`${quoteName(geometryName)} ${type}`] : []),
    ...columns.slice(Number(hasKey)).map((column) => `${quoteName(column.name)} ${sqlType(column)}`),
  ];
  db.exec(`CREATE TABLE ${quoteName(name)} (${definitions.join(', ')})`);
  const srsId = geometry ? catalogue.srsIdOf(table.crs) : 0;
  catalogue.addTable(
    name,
    geometry && { srsId, column: geometryName, type, z: Z_RULES[geometry.heights], extent: geometry.extent },
  );
  for (const column of columns) if (column.type === 'json') catalogue.markAsJson(name, column.name);

  // Without a key of their own, the rows are numbered from 1.
  const names = columns.map((column) => column.name).concat(geometry ? [geometryName] : []);
  const [inserter, buffer] = [new Inserter(db, name, names), new ByteBuffer()];
  for await (const { count, values, geometries } of table.chunks()) {
    const attributes = columns.map((column, k) => sqlValues(values[k], column, output));
    inserter.insert(count, geometry ? [...attributes, blobsOf(geometries, srsId, buffer)] : attributes);
    await output.pause();
  }
  inserter.close();
}

export const geoPackageWriter = tableFormat({
  name: 'GeoPackage',
  keepsDoubles: true,
  holdsLayers: true,
  async write(tables, output) {
    const spool = output.createSpool();
    const db = await createDatabase(spool);
    try {
      if (tables.some(({ count }) => count > MANY_ROWS))
        db.exec(`PRAGMA page_size = ${LARGE_PAGE}; PRAGMA cache_size = 64`);
      const catalogue = new Catalogue(db, output.omit);
      db.exec('BEGIN');
      for (const table of tables) await writeTable(db, catalogue, table, output);
      catalogue.writeSystems();
      db.exec('COMMIT');
    } finally {
      db.close();
    }
    for await (const bytes of chunksOf(spool)) await output.write(bytes);
  },
});
