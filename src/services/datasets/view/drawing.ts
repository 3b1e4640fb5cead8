/** Reads what the map draws of a layer. */
import { WGS84_CRS } from '../../../core/crs/common';
import { attempt, GeodesyError, usable } from '../../../core/errors';
import type { Assumption } from '../../../core/types';
import type { Batch, Format } from '../../../documents/contents/format';
import { firstSource } from '../../../documents/contents/findings';
import { readValues } from '../../../documents/contents/read';
import { GrowingBox } from '../../../core/math/growing-box';
import { LayerReader } from '../../../documents/convert/layers/reader';
import { type BatchScan, scanOfBatch } from '../../../documents/drivers/scan';
import { Coordinate, type SourceCrs } from '../../../documents/model/coordinate';
import { firstVertexOf, GeometryBuilder } from '../../../documents/model/geometry-builder';
import { type FeatureBatch, IS_DELETED, type Layer } from '../../../documents/model/layer';
import { awaited } from '../../../documents/model/task';
import type { FoundPosition, Geometry, ScanOptions, Task } from '../../../documents/model/types';
import type { DocumentFeatures, DocumentIdentity } from '../../preview/features';
import { labelOf, MOST_NAMES } from '../../preview/labels';
import type { FeatureProperties } from '../../preview/properties';
import { footprintOf } from './footprint';
import { drawnPartOf, MAP_BUDGET, type MapBudget } from './sample';
import { attributesAt, valuesAt } from './table';
import type { Rows, ViewedLayer } from './viewed-layer';

export interface Drawing {
  readonly features: DocumentFeatures;
  /** The system that the numbers are read in. Absent where no batch had any. */
  readonly source?: SourceCrs;
  /** Why no columns of a table are taken for coordinates. */
  readonly columnsUnclear?: string;
  /** The box round the numbers that were read, in their own system. */
  readonly extent?: readonly number[];
  /** Whether every feature was read. */
  readonly isWhole: boolean;
  /** How many positions were read and could not be placed. */
  readonly unplaced: number;
  readonly notes: readonly Assumption[];
  /** What ended the reading early. */
  readonly fault?: string;
}

export interface DrawingJob {
  readonly format: Format;
  readonly options: ScanOptions;
  readonly identity: DocumentIdentity;
  readonly budget?: MapBudget;
}

const POSITIONS_PER_SLICE = 500;

const counted = (count: number): string => count.toLocaleString('en');

/** The records of a shapefile that are marked as deleted are not drawn. */
function countToDraw({ coordinates }: Batch, { geometries }: FeatureBatch): number {
  let { count } = coordinates;
  geometries?.flags.forEach((flags, i) => {
    if (flags & IS_DELETED) count -= firstVertexOf(geometries, i + 1) - firstVertexOf(geometries, i);
  });
  return count;
}

function propertiesOf(rows: Rows, indices: Uint32Array): FeatureProperties {
  return {
    of: (feature) => awaited(attributesAt(rows, indices[feature])),
    column: (field) => valuesAt(rows, indices, field),
  };
}

/** Collects the geometries of a layer's rows. A row that has none is no feature of the map. */
class Collector {
  readonly builder = new GeometryBuilder();
  readonly rows: number[] = [];
  readonly names: DocumentFeatures['names'][number][] = [];
  readonly extent = new GrowingBox();
  private isOpen = false;

  add(row: number, geometry: Geometry): void {
    const { builder, rows, names } = this;
    if (row !== rows.at(-1)) {
      this.endFeature();
      const name = names.length < MOST_NAMES && labelOf([geometry]);
      if (name) names.push({ feature: rows.length, name });
      rows.push(row);
      this.isOpen = true;
    }
    for (const ring of geometry.parts) {
      for (const { lon, lat } of ring) builder.addVertex(lon, lat, NaN);
      builder.endRing();
    }
    builder.endPart(geometry.kind);
  }

  endFeature(): void {
    if (this.isOpen) this.builder.endFeature(0);
    this.isOpen = false;
  }

  /** The rows of a table may be in several systems. Only those in `crs` count. */
  measure({ contents }: BatchScan, { geometries }: FeatureBatch, crs: SourceCrs['crs'] | undefined): void {
    if (geometries)
      for (let i = 0; i < geometries.xy.length; i += 2) this.extend(geometries.xy[i], geometries.xy[i + 1]);
    else if (!(crs instanceof GeodesyError))
      for (let i = 0, at = new Coordinate(); i < contents.coordinates.count; i++)
        if (attempt(() => readValues(contents, contents.coordinates.get(i, at))) === crs) this.extend(at.x, at.y);
  }

  private extend(x: number, y: number): void {
    if (Math.abs(x) + Math.abs(y) < 1e38) this.extent.add(x, y);
  }
}

/** `onPartial` is given all that has been read so far, after the first batch and whenever that has doubled. */
export function* readDrawing(
  viewed: ViewedLayer,
  { format, options, identity, budget = MAP_BUDGET }: DrawingJob,
  onPartial: (drawing: Drawing) => void,
): Task<Drawing> {
  const { rows } = viewed;
  const whole = viewed.layer.coverage ? footprintOf(viewed.layer) : viewed.layer;
  const { layer, isSample } = yield* awaited(drawnPartOf(whole, budget));
  const [reader, found] = [new LayerReader(layer, format, options), new Collector()];
  const fields = rows?.fields.map(({ name }) => name) ?? [];
  let [source, columnsUnclear, fault]: [SourceCrs?, string?, string?] = [];
  let [read, positions, shown, isCut] = [0, 0, 0, false];

  function drawing(isPartial: boolean): Drawing {
    const { featureOffsets, partOffsets, kinds, ringOffsets, xy } = found.builder.build();
    const indices = Uint32Array.from(found.rows);
    const crs = usable(source?.crs) ?? WGS84_CRS;
    const total = rows?.count === undefined ? '' : ` of ${counted(rows.count)}`;
    const isWhole = !isPartial && !isSample && !isCut && !fault;
    const isSaid = xy.length > 0 && !isWhole && (isSample || !isPartial);
    const features: DocumentFeatures = {
      ...{ ...identity, featureOffsets, partOffsets, kinds, ringOffsets, positions: xy, crs, fields, isPartial },
      isOutline: viewed.layer.coverage !== undefined,
      names: [...found.names],
      rows: { indices, count: rows?.count },
      properties: rows && propertiesOf(rows, indices),
      note: isSaid
        ? `The map shows ${isSample ? 'a sample:' : 'the first'} ${counted(read)}${total} features.`
        : undefined,
    };
    const extent = found.extent.box;
    const unplaced = positions - xy.length / 2;
    return { features, source, columnsUnclear, extent, isWhole, unplaced, notes: [...reader.notes], fault };
  }

  try {
    for (let batch; (batch = yield* reader.next());) {
      if ((isCut = read >= budget.features || positions >= budget.positions)) break;
      const scan = scanOfBatch(batch, format, options);
      if ((columnsUnclear = scan.columnsUnclear)) return drawing(false);
      if (batch.coordinates.count > 0) source ??= firstSource(batch);
      found.measure(scan, reader.features!, source?.crs);
      [read, positions] = [read + reader.features!.count, positions + countToDraw(batch, reader.features!)];
      let sliced = found.builder.vertexCount;
      // Numbers in no known system cannot be drawn, and each would only be refused.
      for (const geometry of scan.systemUnclear ? [] : scan.geometries()) {
        found.add(viewed.rowOf(reader.lineAt(geometry.parts[0][0].start)), geometry);
        if (found.builder.vertexCount - sliced < POSITIONS_PER_SLICE) continue;
        sliced = found.builder.vertexCount;
        yield reader.features!.progress;
      }
      found.endFeature();
      if (reader.features!.progress === 1 || positions <= 2 * shown) continue;
      shown = positions;
      onPartial(drawing(true));
    }
  } catch (error) {
    if (!(error instanceof GeodesyError)) throw error;
    fault = error.message;
  } finally {
    void reader.close();
  }
  return drawing(false);
}

/** The first position of a row that the map does not have. */
export function* positionOfRow(
  { layer }: ViewedLayer,
  row: number,
  { format, options }: Omit<DrawingJob, 'identity'>,
): Task<FoundPosition | undefined> {
  if (!layer.readRange) return undefined;
  async function* batches(): AsyncIterable<FeatureBatch> {
    // The first rows tell the system and the columns.
    yield await layer.readRange!(0, 256);
    yield await layer.readRange!(row, 1);
  }
  const reader = new LayerReader(Object.create(layer, { batches: { value: batches } }) as Layer, format, options);
  yield* reader.next();
  const [position] = scanOfBatch((yield* reader.next())!, format, options).positions();
  return position;
}
