/** Any member of a dataset as the viewer needs it: with rows that can be read from any place. */
import { WGS84_CRS } from '../../../core/crs/common';
import { GeodesyError } from '../../../core/errors';
import { scanBatches, scanDataset } from '../../../documents/convert/datasets';
import type { Dataset } from '../../../documents/drivers/dataset';
import type { OpenDataset } from '../../../documents/drivers/open-dataset';
import type { AttributeValue } from '../../../documents/model/feature';
import { GeometryBuilder } from '../../../documents/model/geometry-builder';
import type { FeatureBatch, Layer, LayerField } from '../../../documents/model/layer';
import { awaited } from '../../../documents/model/task';
import type { ScanOptions, Task } from '../../../documents/model/types';
import { recordsOf } from '../../preview/records';
import { lastAtOrBefore } from '../../preview/shapes';
import { asOneBatch } from './footprint';

export type DatasetMember = Dataset['layers'][number];

/** The attributes of a layer. */
export type Rows = Pick<Layer, 'fields' | 'idName' | 'count' | 'batches' | 'withoutAttributes'> &
  Required<Pick<Layer, 'readRange'>>;

export interface ViewedLayer {
  /** What the map and the facts are read from. */
  readonly layer: Layer;
  /** Absent for a raster, tiles or a point cloud. */
  readonly rows?: Rows;
  /** The index of the row that has a number, as `FeatureBatch.numberOf` gives it. */
  rowOf(number: number): number;
}

/** A layer that can only be read from its start is held in memory, up to this many values. */
const MOST_HELD = 20_000_000;
const HELD_BATCH = 4096;
/** A sheet's header is among its first rows. */
const HEAD_ROWS = 100;

/** Hands each item to `use`, until that gives false. The source is closed however the task ends. */
export function* forEach<T>(source: AsyncIterable<T>, use: (item: T) => Task<boolean | void>): Task<void> {
  const iterator = source[Symbol.asyncIterator]();
  try {
    for (let next; !(next = yield* awaited(iterator.next())).done;) if ((yield* use(next.value)) === false) return;
  } finally {
    void iterator.return?.();
  }
}

async function firstOf<T>(source: AsyncIterable<T>): Promise<T | undefined> {
  for await (const item of source) return item;
  return undefined;
}

/** A driver keeps its place between ranges, so it must be asked for one at a time. */
function inTurn(layer: Layer): Layer {
  let last: Promise<unknown> = Promise.resolve();
  const readRange: Layer['readRange'] = (first, count) => {
    const batch = last.then(() => layer.readRange!(first, count));
    last = batch.catch(() => undefined);
    return batch;
  };
  return Object.create(layer, { readRange: { value: readRange } }) as Layer;
}

/** Rows in memory. Their columns are known only once all are read. */
class HeldRows {
  readonly numbers: number[] = [];
  private readonly values: AttributeValue[][] = [];
  private size = 0;

  add(number: number, values: AttributeValue[]): void {
    if ((this.size += values.length + 1) > MOST_HELD) {
      const message = `It has more than ${MOST_HELD / 1e6} million values, the most that are shown of this format.`;
      throw new GeodesyError('limit-exceeded', message);
    }
    this.numbers.push(number);
    this.values.push(values);
  }

  rows(names: readonly string[]): Rows {
    const { numbers, values } = this;
    const fields = names.map((name, i): LayerField => {
      const isNumeric = values.every((row) => typeof (row[i] ?? 0) === 'number');
      return { name, type: isNumeric ? 'real' : 'text' };
    });
    const range = (first: number, most: number): FeatureBatch => {
      const count = Math.max(0, Math.min(most, values.length - first));
      return {
        count,
        progress: (first + count) / values.length,
        numberOf: (row) => numbers[first + row],
        attribute: (row, field) => values[first + row][field] ?? null,
      };
    };
    const readRange: Rows['readRange'] = (first, most) => Promise.resolve(range(first, most));
    async function* batches(): AsyncIterable<FeatureBatch> {
      for (let first = 0; first < values.length; first += HELD_BATCH) yield await readRange(first, HELD_BATCH);
    }
    return { fields, count: values.length, readRange, batches };
  }
}

/** A worksheet's columns are named by its header, which is one of its rows. */
function* holdLayer(dataset: OpenDataset, layer: Layer, options: ScanOptions): Task<ViewedLayer> {
  const held = new HeldRows();
  const isSheet = layer.fields.length === 0;
  const head = isSheet ? yield* awaited(firstOf(scanBatches(layer, dataset, options))) : undefined;
  const headers = head?.columns?.map(({ header }) => header) ?? layer.fields.map(({ name }) => name);
  let [width, start]: [number, number?] = [headers.length];
  yield* forEach(
    layer.batches(() => undefined),
    function* (batch) {
      const isHeader = (row: number): boolean =>
        headers.some(Boolean) && headers.every((header, i) => header.trim() === (batch.cells!(row)[i] ?? '').trim());
      const top = Array.from({ length: isSheet ? Math.min(batch.count, HEAD_ROWS) : 0 }, (_, row) => row);
      for (let row = start === undefined ? (start = top.findIndex(isHeader) + 1) : 0; row < batch.count; row++) {
        const length = isSheet ? batch.cells!(row).length : width;
        width = Math.max(width, length);
        if (length > 0)
          held.add(
            batch.numberOf(row),
            Array.from({ length }, (_, i) => batch.attribute(row, i)),
          );
      }
      yield batch.progress;
    },
  );
  const rows = held.rows(Array.from({ length: width }, (_, i) => headers.at(i) || `Column ${i + 1}`));
  return { layer, rows, rowOf: (number) => lastAtOrBefore(held.numbers, number) };
}

/** The placemarks of a KML document in an archive. */
function* holdDocument(dataset: OpenDataset, member: DatasetMember): Task<ViewedLayer> {
  const scan = yield* awaited(firstOf(scanDataset({ ...dataset, layers: [member] }, {})));
  const [held, builder, names] = [new HeldRows(), new GeometryBuilder(), new Map<string, number>()];
  const [labels, faults]: string[][] = [[], scan?.contents.faults.slice(0, 1).map(({ message }) => message) ?? []];
  for (const { attributes, geometries } of scan ? recordsOf(scan, (message) => faults.push(message)) : []) {
    const values: AttributeValue[] = [];
    for (const [name, value] of attributes) values[names.get(name) ?? names.set(name, names.size).size - 1] = value;
    held.add(held.numbers.length + 1, values);
    for (const { kind, parts } of geometries) {
      for (const ring of parts) {
        for (const { lon, lat } of ring) builder.addVertex(lon, lat, NaN);
        builder.endRing();
      }
      builder.endPart(kind);
    }
    builder.endFeature(0);
    if (labels.push(geometries.at(0)?.name ?? '') % HELD_BATCH === 0) yield 0;
  }
  const layer: Layer = {
    name: member.name,
    label: member.label,
    crs: WGS84_CRS,
    count: labels.length,
    geometry: { type: 'Geometry' },
    fields: [{ name: 'name', type: 'text' }],
    notes: faults.map((message) => ({ kind: 'reading', message, warning: true })),
    batches: asOneBatch(builder, labels),
  };
  return { layer, rows: held.rows([...names.keys()]), rowOf: (number) => number - 1 };
}

export function* viewLayer(dataset: OpenDataset, member: DatasetMember, options: ScanOptions): Task<ViewedLayer> {
  const rowOf = (number: number): number => number - 1;
  if ('text' in member) return yield* holdDocument(dataset, member);
  if (member.coverage) return { layer: member, rowOf };
  if (!member.readRange) return yield* holdLayer(dataset, member, options);
  const layer = inTurn(member);
  return { layer, rows: layer as Rows, rowOf };
}
