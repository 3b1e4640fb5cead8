/** The tables in which a GeoPackage describes its systems and its layers. The standard prescribes their columns. */
import { WGS84_CRS } from '../../../core/crs/common';
import { sameCrs } from '../../../core/crs/compare/same';
import { formatCrs } from '../../../core/crs/io/write';
import { type Crs, withFields } from '../../../core/crs/model';
import { attempt } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import type { Omitter } from '../../contents/format';
import { unusedName } from '../feature-table/table';
import type { Database } from '../sqlite/database';
import type { SqlValue } from '../sqlite/statement';

const SRS = 'gpkg_spatial_ref_sys';
const CORE = `
  PRAGMA application_id = 0x47504B47; PRAGMA user_version = 10300;
  CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES ${SRS}(srs_id));
  CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES ${SRS}(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));`;
const SRS_COLUMNS = `srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT`;
const UNDEFINED_ID = -1;
const UNDEFINED_SYSTEMS = [
  ['Undefined Cartesian SRS', UNDEFINED_ID, 'NONE', UNDEFINED_ID, 'undefined', null, 'undefined', null],
  ['Undefined geographic SRS', 0, 'NONE', 0, 'undefined', null, 'undefined', null],
];
const EXTENSIONS = `CREATE TABLE IF NOT EXISTS gpkg_extensions (table_name TEXT, column_name TEXT,
  extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name))`;
const SCHEMA = `
  CREATE TABLE gpkg_data_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT,
    description TEXT, mime_type TEXT, constraint_name TEXT, PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name));
  CREATE TABLE gpkg_data_column_constraints (constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT,
    min NUMERIC, min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,
    UNIQUE (constraint_name, constraint_type, value));`;
const STANDARD = 'http://www.geopackage.org/spec/';
/** Above the codes of EPSG and Esri. */
const FIRST_OWN_ID = 1_000_000;

export interface GpkgGeometryColumn {
  readonly srsId: number;
  readonly column: string;
  readonly type: string;
  /** 0 where no geometry has heights, 1 where all have, and 2 where some have. */
  readonly z: number;
  readonly extent?: readonly number[];
}

function authorityOf(crs: Crs): [organisation: string, code?: string] {
  const match = /^(\w+):(\d+)(?:@|$)/.exec(crs.code ?? '');
  return match ? [match[1], match[2]] : ['NONE'];
}

export class Catalogue {
  private readonly systems: { readonly crs: Crs; readonly id: number }[] = [];
  private readonly tables: { readonly name: string }[] = [];
  private hasSchema = false;

  constructor(
    private readonly db: Database,
    private readonly omit: Omitter,
  ) {
    db.exec(CORE);
    this.srsIdOf(WGS84_CRS);
  }

  /** A name that is free, and that neither SQLite nor the standard keeps for itself. */
  tableName(wanted: string): string {
    const allowed = wanted.replaceAll('\0', '').replace(/^(?=(?:gpkg|sqlite|rtree)_|$)/i, 'layer_');
    const name = unusedName(allowed, this.tables);
    if (name !== wanted) this.omit(`the layer's name ${quoted(wanted)}, which becomes ${quoted(name)}`);
    this.tables.push({ name });
    return name;
  }

  srsIdOf(crs: Crs | undefined): number {
    if (!crs) return UNDEFINED_ID;
    const known = this.systems.find((one) => one.crs.epoch === crs.epoch && sameCrs(one.crs, crs));
    if (known) return known.id;
    const [organisation, code] = authorityOf(crs);
    const isFree = organisation !== 'NONE' && !this.systems.some(({ id }) => id === Number(code));
    const id = isFree ? Number(code) : FIRST_OWN_ID + this.systems.length;
    this.systems.push({ crs, id });
    return id;
  }

  /** Without `geometry`, it is a table of attributes. */
  addTable(name: string, geometry?: GpkgGeometryColumn): void {
    const extent = geometry?.extent ?? [null, null, null, null];
    const contents = 'gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id)';
    this.insert(contents, [name, geometry ? 'features' : 'attributes', name, ...extent, geometry?.srsId ?? null]);
    if (!geometry) return;
    this.insert('gpkg_geometry_columns', [name, geometry.column, geometry.type, geometry.srsId, geometry.z, 0]);
  }

  markAsJson(table: string, column: string): void {
    if (!this.hasSchema) {
      this.hasSchema = true;
      this.db.exec(SCHEMA);
      for (const own of ['gpkg_data_columns', 'gpkg_data_column_constraints'])
        this.register(own, null, 'gpkg_schema', 'schema');
    }
    this.insert('gpkg_data_columns (table_name, column_name, mime_type)', [table, column, 'application/json']);
  }

  /** Call it last. The columns for WKT 2 are added only for a system that WKT 1 cannot hold, or one with an epoch. */
  writeSystems(): void {
    const rows = this.systems.map(({ crs, id }): SqlValue[] => {
      const [plain, [organisation, code]] = [withFields(crs, { epoch: undefined }), authorityOf(crs)];
      const wkt1 = attempt(() => formatCrs(plain, 'wkt1'));
      const definitions = [typeof wkt1 === 'string' ? wkt1 : 'undefined', null, formatCrs(plain, 'wkt2')];
      return [crs.name, id, organisation, Number(code ?? id), ...definitions, crs.epoch ?? null];
    });
    const needsWkt2 = rows.some((row) => row[4] === 'undefined' || row[7] !== null);
    this.db.exec(
      `CREATE TABLE ${SRS} (${SRS_COLUMNS}${needsWkt2 ? ', definition_12_063 TEXT NOT NULL, epoch DOUBLE' : ''})`,
    );
    for (const row of [...UNDEFINED_SYSTEMS, ...rows]) this.insert(SRS, needsWkt2 ? row : row.slice(0, 6));
    if (needsWkt2)
      for (const column of ['definition_12_063', 'epoch']) this.register(SRS, column, 'gpkg_crs_wkt_1_1', 'crs_wkt');
  }

  private register(table: string, column: string | null, extension: string, section: string): void {
    this.db.exec(EXTENSIONS);
    this.insert('gpkg_extensions', [table, column, extension, `${STANDARD}#extension_${section}`, 'read-write']);
  }

  private insert(into: string, values: SqlValue[]): void {
    this.db.all(`INSERT INTO ${into} VALUES (${values.map(() => '?').join()})`, ...values);
  }
}
