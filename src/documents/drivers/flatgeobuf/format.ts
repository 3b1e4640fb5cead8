/** FlatGeobuf (https://flatgeobuf.org): a header, an index that may be absent, and features that each state their length. */
import { warningOf } from '../../../core/assumptions';
import { quoted } from '../../../core/spelling';
import { FeatureBuilder } from '../../geometry/simple-features';
import { stemOf } from '../../io/file-name';
import { checkFitsInMemory, type SeekableSource, viewOf } from '../../io/source';
import type { Layer } from '../../model/layer';
import type { DatasetDriver } from '../dataset';
import { BATCH_VERTICES, batchesFrom, inFeature, ValueBatch } from '../value-batch';
import { FeatureReader } from './feature';
import { type FgbColumn, type FgbHeader, NODE, readFgbHeader } from './header';
import { damaged, type Message } from './table';

/** How many bytes are read at once, and the most in a batch that has more than one feature. */
const [WINDOW, BATCH_BYTES] = [1 << 18, 1 << 23];

class Features {
  /** The offsets of the features at which batches have ended, by index. They save walking a file that has no index. */
  private readonly landmarks: Map<number, number>;
  private bytes: Uint8Array = new Uint8Array();
  private view = viewOf(this.bytes);
  /** Where `bytes` are in the file. */
  private offset = 0;

  constructor(
    private readonly source: SeekableSource,
    private readonly header: FgbHeader,
  ) {
    this.landmarks = new Map([[0, header.start]]);
  }

  read(first: number, most: number, columns: readonly FgbColumn[]): ValueBatch {
    const { header, source } = this;
    const builder = new FeatureBuilder();
    const reader = new FeatureReader(header, columns, builder);
    const start = this.offsetOf(first);
    const hasMore = (at: number): boolean =>
      header.count === undefined ? at < source.size : first + reader.count < header.count;
    let at = start;
    try {
      while (hasMore(at) && reader.count < most && builder.vertexCount < BATCH_VERTICES && at - start < BATCH_BYTES) {
        const message = this.messageAt(at);
        reader.add(message);
        at = this.offset + message.end;
      }
    } catch (error) {
      throw inFeature(error, first + reader.count + 1);
    }
    const { count, values } = reader;
    this.landmarks.set(first + count, at);
    const progress = hasMore(at) ? (at - header.start) / (source.size + 1 - header.start) : 1;
    return new ValueBatch({ first, count, progress, columns: values, builder });
  }

  /** Refuses a file that ends before the last feature that its index lists. */
  checkEnd(): void {
    const { count, leaves } = this.header;
    if (leaves !== undefined) this.endOf(this.offsetOf(count! - 1));
  }

  private offsetOf(index: number): number {
    const { landmarks, header, source } = this;
    if (landmarks.has(index)) return landmarks.get(index)!;
    if (index >= (header.count ?? Infinity)) return source.size;
    if (header.leaves !== undefined) {
      const at = this.load(header.leaves + NODE.size * index + NODE.offset, 8);
      return header.start + Number(this.view.getBigUint64(at, true));
    }
    let known = [...landmarks.keys()].reduce((best, other) => (other < index && other > best ? other : best), 0);
    let at = landmarks.get(known)!;
    for (; known < index && at < source.size; known++) at = this.endOf(at);
    return at;
  }

  private endOf(offset: number): number {
    const at = this.load(offset, 4);
    const end = offset + 4 + this.view.getUint32(at, true);
    if (end > this.source.size) throw damaged('it is cut short');
    return end;
  }

  private messageAt(offset: number): Message {
    const length = this.endOf(offset) - offset;
    checkFitsInMemory(length, 'It');
    const at = this.load(offset, length);
    return { bytes: this.bytes, view: this.view, start: at + 4, end: at + length };
  }

  /** Brings a range of the file into `bytes`, and gives its place there. */
  private load(offset: number, length: number): number {
    if (offset + length > this.source.size) throw damaged('it is cut short');
    if (offset < this.offset || offset + length > this.offset + this.bytes.length) {
      this.bytes = new Uint8Array(Math.min(Math.max(length, WINDOW), this.source.size - offset));
      [this.view, this.offset] = [viewOf(this.bytes), offset];
      this.source.readSync(this.bytes, offset);
    }
    return offset - this.offset;
  }
}

export const flatGeobuf: DatasetDriver = {
  async open({ name: fileName, source }) {
    const header = await readFgbHeader(source);
    const features = new Features(source, header);
    features.checkEnd();
    const { crs, geometry, count, extent } = header;
    const name = header.name || stemOf(fileName);
    const notes = [...header.notes, ...(header.hasTimes ? [warningOf('The times of vertices are not read.')] : [])];
    const layerWith = (fields: readonly FgbColumn[]): Layer => ({
      ...{ name, label: `Layer ${quoted(name)}`, crs, geometry, count, extent, notes, fields },
      batches: (report, _, firstCount) =>
        batchesFrom((first, most) => features.read(first, most, fields), report, notes, firstCount),
      readRange: (first, most) => new Promise((resolve) => resolve(features.read(first, most, fields))),
      withoutAttributes: () => layerWith([]),
    });
    return { layers: [layerWith(header.columns)] };
  },
};
