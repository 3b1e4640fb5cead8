/** Reads a layer for the conversion loop. */
import type { Assumption } from '../../../core/types';
import type { Batch, Format } from '../../contents/format';
import type { FeatureBatch, Layer } from '../../model/layer';
import { awaited } from '../../model/task';
import type { ScanOptions, Task } from '../../model/types';
import type { BatchReader } from '../job';
import { GeometryBatches } from './geometries';
import { TableBatches } from './table';

/** An export needs the loop only for the first batch of geometries, so a small one saves its time and its compilation. */
const FIRST_EXPORTED = 64;

export class LayerReader implements BatchReader {
  /** What the user should know about how the layer was read and edited. */
  readonly notes: Assumption[] = [];
  /** The current batch, as the driver gave it. */
  features: FeatureBatch | undefined;
  private readonly batches: AsyncIterator<FeatureBatch>;
  /** Set where `offer` has read the next batch already. */
  private isDeclined = false;
  private geometries: GeometryBatches | undefined;
  private table: TableBatches | undefined;
  private readonly note = (assumption: Assumption): void => void this.notes.push(assumption);

  /** `onProgress` is awaited before each batch is converted. */
  constructor(
    private readonly layer: Layer,
    readonly format: Format,
    private readonly options: ScanOptions,
    purpose?: 'edit' | 'export',
    private readonly onProgress?: (fraction: number) => Promise<void>,
  ) {
    const firstCount = purpose === 'export' && layer.geometry ? FIRST_EXPORTED : undefined;
    this.batches = layer.batches(this.note, purpose === 'edit', firstCount)[Symbol.asyncIterator]();
  }

  *next(): Task<Batch | undefined> {
    const { layer, format, options } = this;
    const features = this.isDeclined ? this.features : yield* this.read();
    this.isDeclined = false;
    if (!features) return undefined;
    if (!features.geometries)
      return yield* (this.table ??= new TableBatches(layer, features, options)).batchOf(features);
    return (this.geometries ??= new GeometryBatches(layer, format, options)).batchOf(features, features.geometries);
  }

  *offer(take: (features: FeatureBatch) => Task<boolean>): Task<void> {
    for (let features; (features = yield* this.read()) && (yield* take(features)););
    this.isDeclined = true;
  }

  get place(): string {
    return this.layer.geometry ? 'feature' : 'row';
  }

  lineAt(offset: number): number {
    return this.features!.numberOf(this.table?.indexAt(offset) ?? offset);
  }

  /** Completes the edits, after the last batch. */
  async finishEditing(): Promise<void> {
    await (this.table ?? this.geometries)?.finish(this.note);
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }

  private *read(): Task<FeatureBatch | undefined> {
    const next = yield* awaited(this.batches.next());
    this.features = next.done ? undefined : next.value;
    if (this.features && this.onProgress) yield* awaited(this.onProgress(this.features.progress));
    return this.features;
  }
}
