/** What the tables of metadata say of each layer. Any value in them may be of any type. */
import { GeodesyError } from '../../../core/errors';
import { lazy } from '../../../core/lazy';
import { GEOMETRY_TYPES, type GeometryField } from '../../model/layer';
import { type DeclaredCrs, declaredCrs } from '../declared-crs';
import type { Database } from '../sqlite/database';
import type { SqlValue } from '../sqlite/statement';
import { validBox } from '../value-batch';

export type SqlRow = Readonly<Record<string, SqlValue | undefined>>;

export interface LayerMetadata {
  readonly name: string;
  /** In lower case, such as `features` or `tiles`. */
  readonly dataType: string;
  readonly isView: boolean;
  readonly geometry?: GeometryField & { readonly name: string };
  readonly system: () => DeclaredCrs;
  readonly extent?: readonly number[];
  /** As GDAL keeps it, with triggers. */
  readonly count?: number;
  /** The rows that another table of metadata has for this layer. None if that table is not there. */
  rowsIn(table: MetadataTable): SqlRow[];
  /** Whether the database has a table of this name. */
  hasTable(name: string): boolean;
}

type MetadataTable = `gpkg_${'data_columns' | 'tile_matrix' | 'tile_matrix_set' | 'geometry_columns' | 'ogr_contents'}`;

/** The standard's "undefined" Cartesian and geographic systems. */
const UNDEFINED_SYSTEMS: readonly unknown[] = [-1, 0];
/** Metadata and indexes. */
const OWN_TABLE = /^(?:gpkg(?:ext)?_|rtree_|sqlite_|nga_(?:table|geometry)_index$|ogr_empty_table$)/i;
/** A view in the place of a table of metadata could give rows without an end. */
const MOST_ROWS = 100_000;

export const textIn = (value: SqlValue | undefined): string => (typeof value === 'string' ? value : '');
export const numberIn = (value: SqlValue | undefined): number | undefined =>
  typeof value === 'number' ? value : undefined;

function systemOf(id: SqlValue | undefined, row: SqlRow | undefined): DeclaredCrs {
  const authority = textIn(row?.organization).toUpperCase();
  if (typeof id !== 'number' || (UNDEFINED_SYSTEMS.includes(id) && !row)) return { notes: [] };
  if (!row) {
    const message = `The file declares the system ${id}, which is not in its table gpkg_spatial_ref_sys.`;
    return { crs: new GeodesyError('unknown-crs', message), notes: [] };
  }
  const number = numberIn(row.organization_coordsys_id) ?? 0;
  const code = /^(?:EPSG|ESRI|IAU_2015)$/.test(authority) && number > 0 ? `${authority}:${number}` : undefined;
  if (!code && UNDEFINED_SYSTEMS.includes(id) && /^undefined/i.test(textIn(row.srs_name))) return { notes: [] };
  const definition = [row.definition_12_063, row.definition].map(textIn).find((text) => text.includes('['));
  return declaredCrs({ code, definition, epoch: numberIn(row.epoch) });
}

function geometryOf({ column_name, geometry_type_name, z, m }: SqlRow): LayerMetadata['geometry'] {
  const typeName = textIn(geometry_type_name).toUpperCase().replace('GEOMCOLLECTION', 'GEOMETRYCOLLECTION');
  const type = GEOMETRY_TYPES.find((name) => name.toUpperCase() === typeName) ?? 'Geometry';
  // 2 stands for "optional".
  return { name: textIn(column_name), type, hasZ: z === 2 ? undefined : z === 1, hasM: m === 2 ? undefined : m === 1 };
}

/** The tables of the user's that `gpkg_contents` does not list, such as those that relate one layer to another. */
export function unlistedTables(database: Database, contents: readonly LayerMetadata[]): string[] {
  const listed = new Set(contents.map(({ name }) => name.toLowerCase()));
  return database
    .all("SELECT name FROM sqlite_master WHERE type = 'table'")
    .map(({ name }) => textIn(name))
    .filter((name) => !listed.has(name.toLowerCase()) && !OWN_TABLE.test(name));
}

export function readContents(database: Database): LayerMetadata[] {
  const listed = database.all("SELECT name, type FROM sqlite_master WHERE type IN ('table', 'view')");
  const types = new Map(listed.map(({ name, type }) => [textIn(name).toLowerCase(), type]));
  const hasTable = (name: string): boolean => types.has(name.toLowerCase());
  if (!hasTable('gpkg_contents'))
    throw new GeodesyError('syntax', 'The file is a SQLite database and no GeoPackage: it has no table gpkg_contents.');
  const read = new Map<string, SqlRow[]>();
  function rowsOf(table: MetadataTable | 'gpkg_contents' | 'gpkg_spatial_ref_sys'): SqlRow[] {
    if (!read.has(table))
      read.set(table, hasTable(table) ? database.all(`SELECT * FROM ${table} LIMIT ${MOST_ROWS}`) : []);
    return read.get(table)!;
  }
  const systems = new Map<SqlValue | undefined, DeclaredCrs>();
  function systemWith(id: SqlValue | undefined): DeclaredCrs {
    const isOwn = (row: SqlRow): boolean => row.srs_id === id;
    if (!systems.has(id)) systems.set(id, systemOf(id, rowsOf('gpkg_spatial_ref_sys').find(isOwn)));
    return systems.get(id)!;
  }

  return rowsOf('gpkg_contents').map((row) => {
    const name = textIn(row.table_name);
    const rowsIn = (table: MetadataTable): SqlRow[] =>
      rowsOf(table).filter((other) => textIn(other.table_name).toLowerCase() === name.toLowerCase());
    const [column, matrixSet] = [rowsIn('gpkg_geometry_columns').at(0), rowsIn('gpkg_tile_matrix_set').at(0)];
    const srsId = (column ?? matrixSet)?.srs_id;
    // Some programs give the box in degrees, whatever the layer is in.
    const isBoxInOther = srsId !== undefined && (row.srs_id ?? srsId) !== srsId;
    return {
      name,
      dataType: textIn(row.data_type).toLowerCase(),
      isView: types.get(name.toLowerCase()) === 'view',
      geometry: column && geometryOf(column),
      system: lazy(() => systemWith(srsId)),
      extent: isBoxInOther ? undefined : validBox([row.min_x, row.min_y, row.max_x, row.max_y]),
      count: numberIn(rowsIn('gpkg_ogr_contents').at(0)?.feature_count),
      rowsIn,
      hasTable,
    };
  });
}
