/** The columns of text that Arrow or GDAL mark as JSON in their own metadata, and not by Parquet's type. */
import type { FileMetaData } from 'hyparquet';
import { parseObject } from '../../io/json';
import { viewOf } from '../../io/source';
import { FlatBufferTable } from '../flatgeobuf/table';
import { metadataValue } from './geo';

/** The numbers of the fields of Arrow's Message.fbs and Schema.fbs. */
const [MESSAGE_HEADER, SCHEMA_FIELDS, FIELD_NAME, FIELD_METADATA, KEY, VALUE] = [2, 1, 0, 6, 0, 1];
/** A message follows a marker and its length. */
const PREFIX = 8;
/** Arrow itself writes two or three, and offsets could name one long list for every field. */
const MOST_PAIRS = 100;

function isArrowJson(field: FlatBufferTable): boolean {
  if (field.lengthOf(field.vector(FIELD_METADATA, 4)) > MOST_PAIRS) return false;
  const isMark = (pair: FlatBufferTable): boolean =>
    pair.text(KEY) === 'ARROW:extension:name' && pair.text(VALUE) === 'arrow.json';
  return field.tables(FIELD_METADATA).some(isMark);
}

/** The file can be read without Arrow's schema, so one that is damaged marks nothing. */
function arrowJsonNames(base64: string): (string | undefined)[] {
  try {
    const text = atob(base64);
    if (!text.includes('arrow.json')) return [];
    const bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
    const schema = new FlatBufferTable({ bytes, view: viewOf(bytes), start: PREFIX, end: bytes.length }).table(
      MESSAGE_HEADER,
    );
    return (schema?.tables(SCHEMA_FIELDS) ?? []).filter(isArrowJson).map((field) => field.text(FIELD_NAME));
  } catch {
    return [];
  }
}

/** Gives those columns Parquet's own type for JSON. */
export function markJsonColumns(metadata: FileMetaData, columns: readonly FileMetaData['schema'][number][]): void {
  const names = new Set(arrowJsonNames(metadataValue(metadata, 'ARROW:schema') ?? ''));
  const described = parseObject(metadataValue(metadata, 'gdal:schema'))?.columns as
    Partial<Record<string, { readonly subtype?: unknown } | null>> | null | undefined;
  for (const column of columns) {
    const isText = column.logical_type?.type === 'STRING' || column.converted_type === 'UTF8';
    if (isText && (names.has(column.name) || described?.[column.name]?.subtype === 'JSON'))
      column.logical_type = { type: 'JSON' };
  }
}
