/** A table or a view as a layer, with or without geometries. */
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import { viewOf } from '../../io/source';
import type { FieldType, Layer, LayerField } from '../../model/layer';
import { type Database, quoteName } from '../sqlite/database';
import { batchesFrom, validBox, type ValueBatch } from '../value-batch';
import { type LayerMetadata, numberIn, type SqlRow, textIn } from './contents';
import { RowCursor } from './rows';

/** The standard's types, then SQLite's rules of affinity for the others. */
const TYPES: readonly (readonly [pattern: RegExp, type: FieldType, bits?: LayerField['bits']])[] = [
  [/^BOOL/, 'boolean'],
  [/^TINYINT/, 'integer', 8],
  [/^SMALLINT/, 'integer', 16],
  [/^MEDIUMINT/, 'integer', 32],
  [/^FLOAT$/, 'real', 32],
  [/^DATE$/, 'date'],
  [/^(?:DATETIME|TIMESTAMP)/, 'datetime'],
  [/^BLOB|GEOM|POINT|LINESTRING|POLYGON|CURVE|SURFACE/, 'binary'],
  [/INT/, 'integer', 64],
  [/REAL|FLOA|DOUB|NUM|DEC/, 'real', 64],
];
/** The header of an R-tree's node, and an entry with an id and four floats. */
const [NODE_HEADER, NODE_ENTRY] = [4, 24];

function fieldOf(name: string, declared: string, described: readonly SqlRow[]): LayerField {
  if (described.some((row) => row.column_name === name && row.mime_type === 'application/json'))
    return { name, type: 'json' };
  const [, type = 'text', bits] = TYPES.find(([pattern]) => pattern.test(declared.toUpperCase())) ?? [];
  return { name, type, bits };
}

/** The box round the entries of the spatial index's root. */
function indexExtent(database: Database, contents: LayerMetadata): number[] | undefined {
  const table = `rtree_${contents.name}_${contents.geometry?.name}_node`;
  if (!contents.hasTable(table)) return undefined;
  const root = database.all(`SELECT data FROM ${quoteName(table)} WHERE nodeno = 1 LIMIT 1`).at(0)?.data;
  if (!(root instanceof Uint8Array) || root.length < NODE_HEADER) return undefined;
  const view = viewOf(root);
  const length = Math.min(view.getUint16(2), (root.length - NODE_HEADER) / NODE_ENTRY);
  const all = (at: number): number[] =>
    Array.from({ length }, (_, i) => view.getFloat32(NODE_HEADER + NODE_ENTRY * i + 8 + 4 * at));
  return validBox([Math.min(...all(0)), Math.min(...all(2)), Math.max(...all(1)), Math.max(...all(3))]);
}

export function tableLayer(database: Database, contents: LayerMetadata): Layer {
  const { name, geometry, isView } = contents;
  const table = quoteName(name);
  const columns = database.all('SELECT name, type, pk FROM pragma_table_xinfo(?) WHERE hidden <> 1', name);
  if (columns.length === 0) throw new GeodesyError('syntax', 'It is listed in gpkg_contents, and has no table.');
  const shape = columns.find((column) => textIn(column.name).toLowerCase() === geometry?.name.toLowerCase());
  if (geometry && !shape) throw new GeodesyError('syntax', `It has no geometry column ${quoted(geometry.name)}.`);
  // In a view, the standard has the first column stand for the key.
  const keys = isView ? columns.slice(0, 1) : columns.filter(({ pk }) => pk !== 0);
  const key = keys.length === 1 && /^INTEGER$/i.test(textIn(keys[0].type)) ? keys[0] : undefined;
  const idName = key && textIn(key.name);
  const described = contents.rowsIn('gpkg_data_columns');
  const fields = columns
    .filter((column) => column !== key && column !== shape)
    .map((column) => {
      const own = textIn(column.name);
      // A computed column has no declared type.
      const typeQuery = `SELECT typeof(${quoteName(own)}) AS type FROM ${table} LIMIT 1`;
      return fieldOf(own, textIn(column.type || database.all(typeQuery).at(0)?.type), described);
    });

  const ask = (expression: string): number =>
    numberIn(database.all(`SELECT ${expression} AS n FROM ${table}`)[0].n) ?? NaN;
  let count = isView ? ask('count(*)') : contents.count;
  const countAll = (): number => (count ??= ask('count(*)'));
  const { crs, notes } = contents.system();
  const ordered = idName !== undefined && !isView ? quoteName(idName) : undefined;

  function cursorOn(own: readonly LayerField[], condition = ''): RowCursor {
    const names = [idName, geometry?.name, ...own.map((field) => field.name)];
    const list = names.map((one) => (one === undefined ? 'NULL' : quoteName(one))).join(', ');
    const statement = database.prepare(`SELECT ${list} FROM ${table} ${condition}`);
    return new RowCursor(statement, own, geometry !== undefined, idName !== undefined);
  }

  /** The keys of the rows at which ranges have started, by index. They save counting from the first row. */
  const landmarks = new Map<number, number>();
  function rangeFrom(first: number): string {
    if (!ordered) return `LIMIT -1 OFFSET ${first}`;
    const least = ask(`min(${ordered})`);
    if (ask(`max(${ordered})`) - least + 1 === countAll()) landmarks.set(first, least + first);
    const start = [...landmarks.keys()].reduce((best, index) => (index <= first && index > best ? index : best), 0);
    const filter = landmarks.has(start) ? `WHERE ${ordered} >= ${landmarks.get(start)}` : '';
    return `${filter} ORDER BY ${ordered} LIMIT -1 OFFSET ${first - start}`;
  }

  const layerWith = (own: readonly LayerField[]): Layer => ({
    name,
    label: `${geometry ? 'Layer' : 'Table'} ${quoted(name)}`,
    crs,
    notes,
    geometry,
    idName,
    fields: own,
    get count() {
      return countAll();
    },
    extent: geometry && (contents.extent ?? indexExtent(database, contents)),
    async *batches(report, _, firstCount) {
      const cursor = cursorOn(own, ordered && `ORDER BY ${ordered}`);
      try {
        yield* batchesFrom((first, most) => cursor.read(first, most, countAll()), report, notes, firstCount);
      } finally {
        cursor.close();
      }
    },
    readRange: (first, most) =>
      new Promise<ValueBatch>((resolve) => {
        const cursor = cursorOn(own, rangeFrom(first));
        try {
          const batch = cursor.read(first, most, countAll());
          const id = batch.count > 0 ? batch.idOf(0) : undefined;
          if (typeof id === 'number') landmarks.set(first, id);
          resolve(batch);
        } finally {
          cursor.close();
        }
      }),
    withoutAttributes: () => layerWith([]),
  });
  return layerWith(fields);
}
