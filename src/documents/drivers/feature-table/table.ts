/**
 * Keeps converted features in a spool, as columns and arrays of coordinates. A format with a header needs their count,
 * extent and types before the first of them. A text does not say those until its end, a column of SQLite may hold any
 * type, and no header knows the extent in another system.
 */
import type { Crs } from '../../../core/crs/model';
import type { ExportedLayer, FeatureColumns } from '../../contents/feature-writer';
import type { Omitter } from '../../contents/format';
import { ByteBuffer } from '../../io/byte-buffer';
import type { Spool } from '../../io/source';
import { type AttributeValue, type ConvertedFeature, textOfValue } from '../../model/feature';
import { GeometryBuilder } from '../../model/geometry-builder';
import { type Geometries, IS_MULTI } from '../../model/layer';
import { isUnknownCrs } from '../../model/unknown-crs';
import { type TypedColumn, ColumnTypeFinder, type TypedValue } from './column';
import { type GeometrySummary, GeometryStatistics, restoreGeometries, storeGeometries } from './stored-geometries';
import { restoreValues, storeValues } from './stored-values';

/** Features that come one by one are stored once there are this many, or they take about this many bytes. */
const [CHUNK_FEATURES, CHUNK_BYTES] = [4096, 1 << 20];

/** Some consecutive features. */
export interface FeatureChunk {
  readonly count: number;
  /** For each of the table's `columns`, the value of each feature. */
  readonly values: readonly TypedValue[][];
  /** They have `types`, without measures. */
  readonly geometries: Geometries;
}

/** What is known of a table once all its features are in. */
export interface FinishedTable {
  readonly name: string;
  /** Absent where it is not known. */
  readonly crs?: Crs;
  readonly count: number;
  /** The features' identifiers come first, if they have any that are not just their numbers. */
  readonly columns: readonly TypedColumn[];
  /** Set where the first column holds identifiers that are integers and only grow, as a primary key's do. */
  readonly hasKey: boolean;
  /** Absent for a table of attributes alone. */
  readonly geometry?: GeometrySummary;
  chunks(): AsyncIterable<FeatureChunk>;
}

/** A name that none of the columns has, in any case: `geom`, `geom_2`. */
export function unusedName(name: string, columns: readonly { readonly name: string }[]): string {
  const taken = new Set(columns.map((column) => column.name.toLowerCase()));
  let unused = name;
  for (let count = 2; taken.has(unused.toLowerCase()); count++) unused = `${name}_${count}`;
  return unused;
}

const nulls = (count: number): null[] => new Array<null>(count).fill(null);

export class FeatureTable {
  private count = 0;
  private readonly geometries = new GeometryStatistics();
  private readonly ids: ColumnTypeFinder;
  /** The place of each finder, by its name. */
  private readonly indexes = new Map<string, number>();
  private readonly finders: ColumnTypeFinder[] = [];
  /** How many features have an identifier, how many have their own number as one, and how many one above the last. */
  private readonly idCounts = { any: 0, numbered: 0, growing: 0 };
  private lastId = -Infinity;
  /** The features that wait in memory: their identifiers and each column, their geometries, and the size of their texts. */
  private values: AttributeValue[][] = [[]];
  private builder = new GeometryBuilder();
  private textLength = 0;
  private readonly buffer = new ByteBuffer();
  /** For each stored chunk, where it starts, and within it where its geometries, its identifiers and each column end. */
  private readonly places: { readonly offset: number; readonly count: number; readonly limits: number[] }[] = [];

  constructor(
    private readonly layer: ExportedLayer,
    private readonly spool: Spool,
  ) {
    this.ids = new ColumnTypeFinder(layer.idName ?? 'id');
    this.declare(layer);
  }

  /** Takes the fields of a layer, so that they keep their types and order even if they hold only nulls. */
  declare({ fields = [] }: ExportedLayer): void {
    for (const field of fields)
      if (!this.indexes.has(field.name)) this.addColumn(new ColumnTypeFinder(field.name, field));
  }

  get isFull(): boolean {
    return this.values[0].length >= CHUNK_FEATURES || 16 * this.builder.vertexCount + this.textLength >= CHUNK_BYTES;
  }

  add(feature: ConvertedFeature): void {
    const { id = null, attributes } = feature;
    const { finders, values, builder } = this;
    const row = values[0].length;
    for (let i = 0; i < attributes.length; i++) {
      const name = attributes[i][0];
      const value = attributes[i][1];
      values[1 + (i < finders.length && finders[i].name === name ? i : this.indexOf(name))][row] = value;
      if (typeof value === 'string' || value instanceof Uint8Array) this.textLength += value.length;
    }
    values[0].push(id);
    if (attributes.length < finders.length) for (const column of values) if (column.length === row) column.push(null);
    for (const { kind, parts } of feature.geometries) {
      for (const part of parts) {
        for (const vertex of part) builder.addVertex(vertex[0], vertex[1], vertex.length > 2 ? vertex[2] : NaN);
        builder.endRing();
      }
      builder.endPart(kind);
    }
    builder.endFeature(feature.isMulti ? IS_MULTI : 0, feature.geometryType ?? 0);
  }

  async flush(): Promise<void> {
    const { values, builder } = this;
    if (values[0].length === 0) return;
    [this.values, this.builder, this.textLength] = [values.map(() => []), new GeometryBuilder(), 0];
    await this.store(values, builder.build());
  }

  async addColumns({ ids, attributes, geometries }: FeatureColumns): Promise<void> {
    await this.flush();
    const count = geometries.flags.length;
    const given = new Map(attributes.map(([name, values]) => [this.indexOf(name), values]));
    await this.store([ids ?? nulls(count), ...this.finders.map((_, i) => given.get(i) ?? nulls(count))], geometries);
  }

  async finish(crs: Crs, omit: Omitter): Promise<FinishedTable> {
    await this.flush();
    const { count, idCounts, layer } = this;
    const attributes = this.finders.map((finder) => finder.column(omit));
    const hasIds = idCounts.any > 0 && !(layer.idName !== undefined && idCounts.numbered === count);
    const ids = hasIds ? [{ ...this.ids.column(omit), name: unusedName(this.ids.name, attributes) }] : [];
    const [columns, geometry] = [[...ids, ...attributes], this.geometries.summary(layer.geometry)];
    if (geometry.hasFilledHeights) omit('the lack of a height at some vertices of a geometry, which get 0');
    return {
      name: layer.name,
      crs: isUnknownCrs(crs) ? undefined : crs,
      count,
      columns,
      hasKey: hasIds && idCounts.growing === count,
      geometry: layer.isAttributeTable ? undefined : geometry,
      chunks: () => this.chunks(columns, hasIds ? 0 : 1),
    };
  }

  /** The place of a column, which is added if it is new. */
  private indexOf(name: string): number {
    return this.indexes.get(name) ?? this.addColumn(new ColumnTypeFinder(name, undefined, this.layer.hasDatesAsText));
  }

  private addColumn(finder: ColumnTypeFinder): number {
    this.indexes.set(finder.name, this.finders.length);
    this.values.push(nulls(this.values[0].length));
    return this.finders.push(finder) - 1;
  }

  private addIds(ids: readonly AttributeValue[]): void {
    const { idCounts } = this;
    this.ids.addAll(ids);
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i];
      if (id === null) continue;
      const number = typeof id === 'number' ? id : typeof id === 'string' ? NaN : Number(textOfValue(id));
      idCounts.any++;
      if (number === this.count + i + 1) idCounts.numbered++;
      if (Number.isSafeInteger(number) && number > this.lastId) idCounts.growing++;
      this.lastId = number;
    }
  }

  /** `values` are the identifiers, and then each column. */
  private async store(values: readonly (readonly AttributeValue[])[], geometries: Geometries): Promise<void> {
    const [{ buffer }, count] = [this, values[0].length];
    this.addIds(values[0]);
    this.finders.forEach((finder, i) => finder.addAll(values[i + 1]));
    this.count += count;
    storeGeometries(buffer, this.geometries.add(geometries));
    const limits = [buffer.length];
    for (const column of values) {
      // A column of nulls takes no room.
      if (column.some((value) => value !== null)) storeValues(buffer, column);
      limits.push(buffer.length);
    }
    buffer.align(8);
    this.places.push({ offset: this.spool.size, count, limits });
    await this.spool.write(buffer.take());
  }

  /** `first` is 1 where the identifiers are left out. */
  private async *chunks(columns: readonly TypedColumn[], first: number): AsyncIterable<FeatureChunk> {
    for (const { offset, count, limits } of this.places) {
      const bytes = await this.spool.read(offset, limits.at(-1)!);
      // A column may first have been met in a later chunk.
      const values = columns.map((column, i) => {
        const [start, end] = limits.slice(first + i);
        return end > start ? restoreValues(bytes.subarray(start, end), count, column) : nulls(count);
      });
      yield { count, values, geometries: restoreGeometries(bytes) };
    }
  }
}
