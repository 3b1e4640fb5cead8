/** Writes GeoParquet 1.1 (https://geoparquet.org/releases/v1.1.0/), with WKB geometries and Snappy compression. */
import type { KeyValue } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { ParquetWriter } from 'hyparquet-writer/src/parquet-writer.js';
import { formatCrs } from '../../../core/crs/io/write';
import { withFields } from '../../../core/crs/model';
import { WITH_Z } from '../../geometry/simple-features';
import { ByteBuffer } from '../../io/byte-buffer';
import { GEOMETRY_TYPES } from '../../model/layer';
import { tableFormat } from '../feature-table/sink';
import { type FeatureChunk, type FinishedTable, unusedName } from '../feature-table/table';
import { type ParquetColumn, parquetColumn, storedValues } from './write-column';
import { ColumnPages, type PhysicalValue } from './write-pages';

/** A row group is in memory as a whole. It ends after this many rows, or once it takes about this many bytes. */
const [GROUP_ROWS, GROUP_BYTES] = [1 << 16, 1 << 23];
/** About how many bytes a list or a boolean takes while it waits for the library. */
const HELD_VALUE = 32;

function geoMetadata({ crs, geometry }: FinishedTable, name: string): KeyValue[] {
  if (!geometry) return [];
  const column = {
    encoding: 'WKB',
    geometry_types: [...geometry.types].map((type) => GEOMETRY_TYPES[type % WITH_Z] + (type > WITH_Z ? ' Z' : '')),
    // Without the member, it would be WGS 84.
    crs: crs ? (JSON.parse(formatCrs(withFields(crs, { epoch: undefined }), 'projjson')) as unknown) : null,
    epoch: crs?.epoch,
    bbox: geometry.extent,
  };
  const value = JSON.stringify({ version: '1.1.0', primary_column: name, columns: { [name]: column } });
  return [{ key: 'geo', value }];
}

/** GDAL takes Parquet's own JSON type for plain text, unless its metadata says otherwise. */
function gdalMetadata(columns: readonly ParquetColumn[]): KeyValue[] {
  const names = columns.flatMap(({ elements: [own] }) => (own.logical_type?.type === 'JSON' ? [own.name] : []));
  const described = Object.fromEntries(names.map((name) => [name, { type: 'String', subtype: 'JSON' }]));
  return names.length > 0 ? [{ key: 'gdal:schema', value: JSON.stringify({ columns: described }) }] : [];
}

class RowGroup {
  count = 0;
  /** For each column its pages, or the lists or booleans that are left to the library. */
  private readonly contents: (ColumnPages | unknown[])[];

  /** A column after those of the chunks' values holds the geometries. */
  constructor(
    private readonly columns: readonly ParquetColumn[],
    scratch: ByteBuffer,
  ) {
    this.contents = columns.map(({ elements: [own] }) =>
      own.type === undefined || own.type === 'BOOLEAN' ? [] : new ColumnPages(own, scratch),
    );
  }

  get isFull(): boolean {
    const size = this.contents.reduce((sum, own) => sum + (Array.isArray(own) ? HELD_VALUE * own.length : own.size), 0);
    return this.count >= GROUP_ROWS || size >= GROUP_BYTES;
  }

  add({ count, values, geometries }: FeatureChunk): void {
    this.count += count;
    for (const [i, own] of this.contents.entries()) {
      const stored = i < values.length ? storedValues(this.columns[i], values[i]) : undefined;
      if (Array.isArray(own)) own.push(...stored!);
      else if (stored) own.addValues(stored as (PhysicalValue | null)[]);
      else own.addGeometries(geometries);
    }
  }

  async writeTo(file: ParquetWriter, bytes: ByteWriter): Promise<void> {
    const { contents, count } = this;
    const columnData = contents.flatMap((data, i) =>
      Array.isArray(data) ? [{ name: this.columns[i].elements[0].name, data }] : [],
    );
    if (columnData.length > 0) await file.write({ columnData, rowGroupSize: count });
    else file.num_rows += BigInt(count);
    const written = columnData.length > 0 ? file.row_groups.pop()!.columns : [];
    const columns = contents.map((own) => (Array.isArray(own) ? written.shift()! : own.finish(bytes)));
    const size = columns.reduce((sum, { meta_data }) => sum + meta_data!.total_uncompressed_size, 0n);
    file.row_groups.push({ columns, num_rows: BigInt(count), total_byte_size: size });
  }
}

export const parquetWriter = tableFormat({
  name: 'GeoParquet',
  keepsDoubles: true,
  async write([table], output) {
    const columns = table.columns.map((column) => parquetColumn(column, output.omit));
    const name = unusedName('geometry', table.columns);
    if (table.geometry) columns.push({ elements: [{ name, type: 'BYTE_ARRAY', repetition_type: 'OPTIONAL' }] });
    const [bytes, scratch] = [new ByteWriter(), new ByteBuffer()];
    const file = new ParquetWriter({
      writer: bytes,
      schema: [{ name: 'schema', num_children: columns.length }, ...columns.flatMap(({ elements }) => elements)],
      kvMetadata: [...geoMetadata(table, name), ...gdalMetadata(columns)],
      createdBy: 'Geodesy',
    });
    async function flush(): Promise<void> {
      await output.write(bytes.getBytes().slice());
      bytes.index = 0;
    }

    let group = new RowGroup(columns, scratch);
    for await (const chunk of table.chunks()) {
      group.add(chunk);
      if (!group.isFull) continue;
      await group.writeTo(file, bytes);
      await flush();
      group = new RowGroup(columns, scratch);
    }
    if (group.count > 0) await group.writeTo(file, bytes);
    await file.finish();
    await flush();
  },
});
