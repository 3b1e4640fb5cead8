/** GeoParquet, and plain Parquet, whose coordinates are among its columns. */
import type { FileMetaData, SchemaTree } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import { FeatureBuilder } from '../../geometry/simple-features';
import { WkbReader } from '../../geometry/wkb/read';
import { stemOf } from '../../io/file-name';
import { parseObject } from '../../io/json';
import { checkFitsInMemory, type SeekableSource, viewOf } from '../../io/source';
import type { AttributeValue } from '../../model/feature';
import type { Layer } from '../../model/layer';
import type { DatasetDriver } from '../dataset';
import { batchesFrom, inFeature, ValueBatch } from '../value-batch';
import { findGeometryColumn, type GeometryColumn, metadataValue } from './geo';
import { GeoArrowReader } from './geoarrow';
import { markJsonColumns } from './json-columns';
import { damaged, decoding } from './pages';
import { RowGroupReader } from './rows';
import { fieldOf, isNested, nestedValue } from './values';

/** The length of the metadata, and the signature. */
const FOOTER = 8;

async function readMetadata(source: SeekableSource): Promise<FileMetaData> {
  const footer = await source.read(Math.max(0, source.size - FOOTER), FOOTER);
  const signature = String.fromCharCode(...footer.subarray(4));
  if (signature === 'PARE') throw new GeodesyError('unsupported', 'Encrypted Parquet is not read.');
  const length = signature === 'PAR1' ? viewOf(footer).getUint32(0, true) + FOOTER : Infinity;
  if (length > source.size) throw damaged('it is cut short, and its metadata was at its end');
  checkFitsInMemory(length, 'The metadata of the Parquet file');
  const bytes = await source.read(source.size - length, length);
  const metadata = decoding('its metadata', () => parquetMetadata(bytes.slice().buffer, { geoparquet: false }));
  if (metadata.row_groups.some(({ columns }) => columns.some((column) => column.crypto_metadata)))
    throw new GeodesyError('unsupported', 'Encrypted Parquet is not read.');
  const isSound =
    metadata.schema.every(({ name }) => typeof name === 'string') &&
    metadata.row_groups.every(({ num_rows }) => typeof num_rows === 'bigint' && num_rows >= 0);
  if (!isSound) throw damaged('its metadata is incomplete');
  return metadata;
}

function readGeometries(values: readonly unknown[], { nativeType }: GeometryColumn, first: number): FeatureBuilder {
  const builder = new FeatureBuilder();
  const reader = nativeType ? new GeoArrowReader(builder, nativeType) : new WkbReader(builder);
  let i = 0;
  try {
    for (; i < values.length; i++) reader.add(values[i] as Uint8Array | null);
  } catch (error) {
    throw inFeature(error, first + i + 1);
  }
  return builder;
}

export const parquet: DatasetDriver = {
  async open({ name: fileName, source }) {
    const metadata = await readMetadata(source);
    const root = decoding('its schema', () => parquetSchema(metadata));
    if (root.children.length === 0) throw damaged('it has no columns');
    markJsonColumns(
      metadata,
      root.children.map(({ element }) => element),
    );
    const geo = findGeometryColumn(metadata, root.children);
    const idName = parseObject(metadataValue(metadata, 'gdal:schema'))?.fid;
    const id = geo && root.children.find((column) => column.element.name === idName && !isNested(column));
    const total = metadata.row_groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
    const name = stemOf(fileName);

    function readerOf(attributes: readonly SchemaTree[]): (first: number, most: number) => Promise<ValueBatch> {
      const wanted = [...attributes, ...(id ? [id] : []), ...(geo ? [geo.column] : [])];
      const rows = new RowGroupReader(source, metadata, root, wanted, geo?.column);
      return async (first, most) => {
        const { count, values } = await rows.read(first, most);
        const builder = geo && readGeometries(values.pop()!, geo, first);
        const ids = id && (values.pop() as AttributeValue[]);
        const columns = values.map((own, i) =>
          isNested(attributes[i]) ? own.map(nestedValue) : (own as AttributeValue[]),
        );
        return new ValueBatch({ first, count, progress: (first + count) / total, columns, ids, builder });
      };
    }

    const layerWith = (attributes: readonly SchemaTree[]): Layer => ({
      name,
      label: `${geo ? 'Layer' : 'Table'} ${quoted(name)}`,
      crs: geo?.crs,
      notes: geo?.notes,
      geometry: geo?.field,
      extent: geo?.extent,
      idName: id?.element.name,
      fields: attributes.map(fieldOf),
      count: total,
      batches: (report, _, firstCount) => batchesFrom(readerOf(attributes), report, geo?.notes, firstCount),
      readRange: readerOf(attributes),
      withoutAttributes: geo && (() => layerWith([])),
    });
    const isAttribute = (column: SchemaTree): boolean =>
      column !== geo?.column && column !== id && column.element.name !== geo?.covering;
    return { layers: [layerWith(root.children.filter(isAttribute))] };
  },
};
