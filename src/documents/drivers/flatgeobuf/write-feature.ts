/**
 * Writes features as feature.fbs defines them. The FlatBuffers library builds a buffer from its end and compares each
 * vtable with the earlier ones, which takes several times as long as laying out these few tables in order.
 */
import { COLLECTION, MULTI_LINE_STRING, MULTI_POLYGON, POINT, POLYGON, WITH_Z } from '../../geometry/simple-features';
import { ByteBuffer } from '../../io/byte-buffer';
import type { TypedValue } from '../feature-table/column';
import type { FeatureChunk } from '../feature-table/table';
import type { Geometries } from '../../model/layer';
import { DOUBLE, FEATURE, FLOAT, GEOMETRY, INT, LONG, SHORT, SIZES, STRING } from './feature';

/** A table in which each field that is present takes four bytes. */
class TableLayout {
  /** The vtable, in words of four bytes. */
  readonly vtable: Uint32Array;
  /** By the number of each field, its offset in the table, or 0. */
  readonly places: number[];
  readonly size: number;

  constructor(...fields: number[]) {
    const length = 2 * Math.ceil((Math.max(-1, ...fields) + 1) / 2);
    this.places = Array.from({ length }, (_, field) => (fields.includes(field) ? 4 + 4 * fields.indexOf(field) : 0));
    this.size = 4 + 4 * fields.length;
    const entries = [4 + 2 * length, this.size, ...this.places];
    this.vtable = Uint32Array.from({ length: 1 + length / 2 }, (_, i) => entries[2 * i] + (entries[2 * i + 1] << 16));
  }
}

const FEATURES = [new TableLayout(FEATURE.properties), new TableLayout(FEATURE.geometry, FEATURE.properties)];
const PARTS = new TableLayout(GEOMETRY.type, GEOMETRY.parts);
/** By whether a geometry states its type, whether it has heights, and whether it has several rings. */
const FLAT = [[], [GEOMETRY.type]].map((type) =>
  [[], [GEOMETRY.z]].map((z) =>
    [[], [GEOMETRY.ends]].map((ends) => new TableLayout(...type, GEOMETRY.xy, ...z, ...ends)),
  ),
);

export class FeatureEncoder {
  private readonly buffer = new ByteBuffer();

  /** `codes` are those of the columns. With `hasZ`, a vertex without a height gets 0. `commonType` is the header's. */
  constructor(
    private readonly codes: readonly number[],
    private readonly hasZ: boolean,
    private readonly commonType: number,
  ) {}

  /** The bytes last until the next call. A geometry that is empty becomes null. */
  encode({ count, values, geometries }: FeatureChunk): Uint8Array {
    const { buffer, codes } = this;
    for (let i = 0; i < count; i++) {
      // The feature's length, and the offset of its table.
      const start = buffer.extend(8);
      const hasGeometry = geometries.featureOffsets[i] < geometries.featureOffsets[i + 1];
      const layout = FEATURES[hasGeometry ? 1 : 0];
      const table = this.addTable(layout, start + 4);
      if (hasGeometry) this.addGeometry(geometries, i, table + layout.places[FEATURE.geometry]);
      const properties = this.addVector(0, 1, table + layout.places[FEATURE.properties]);
      for (let k = 0; k < codes.length; k++) {
        const value = values[k][i];
        if (value !== null) this.addProperty(k, codes[k], value);
      }
      buffer.view.setUint32(properties - 4, buffer.length - properties, true);
      buffer.align(8);
      buffer.view.setUint32(start, buffer.length - start - 4, true);
    }
    return buffer.take();
  }

  /** Here and below, `reference` is where the offset to the new thing is stored. Gives where the table starts. */
  private addTable({ vtable, size }: TableLayout, reference: number): number {
    const start = this.buffer.extend(4 * vtable.length + size);
    const table = start + 4 * vtable.length;
    const { view } = this.buffer;
    for (let i = 0; i < vtable.length; i++) view.setUint32(start + 4 * i, vtable[i], true);
    view.setInt32(table, table - start, true);
    view.setUint32(reference, table - reference, true);
    return table;
  }

  /** Gives where its items start. */
  private addVector(length: number, itemSize: number, reference: number): number {
    const { buffer } = this;
    if (itemSize === 8 && buffer.length % 8 === 0) buffer.addUint32(0);
    const start = buffer.extend(4 + length * itemSize);
    buffer.view.setUint32(start, length, true);
    buffer.view.setUint32(reference, start - reference, true);
    return start + 4;
  }

  private addDoubles(values: Float64Array, start: number, end: number, reference: number): void {
    let at = this.addVector(end - start, 8, reference);
    const { view } = this.buffer;
    for (let i = start; i < end; i++, at += 8) view.setFloat64(at, Number.isNaN(values[i]) ? 0 : values[i], true);
  }

  private addGeometry(all: Geometries, feature: number, reference: number): void {
    const first = all.featureOffsets[feature];
    const last = all.featureOffsets[feature + 1];
    const type = all.types![feature] % WITH_Z;
    if (type !== MULTI_POLYGON && type !== COLLECTION) return this.addFlat(all, type, first, last, reference);
    const table = this.addTable(PARTS, reference);
    this.buffer.view.setUint32(table + PARTS.places[GEOMETRY.type], type, true);
    const members = this.addVector(last - first, 4, table + PARTS.places[GEOMETRY.parts]);
    for (let part = first; part < last; part++)
      this.addFlat(all, all.kinds[part] + POINT, part, part + 1, members + 4 * (part - first));
  }

  /** A geometry that keeps the vertices of the parts from `first` up to `last` in one array. */
  private addFlat(all: Geometries, type: number, first: number, last: number, reference: number): void {
    const { partOffsets, ringOffsets } = all;
    const firstRing = partOffsets[first];
    const rings = partOffsets[last] - firstRing;
    const start = ringOffsets[firstRing];
    const end = ringOffsets[firstRing + rings];
    const hasEnds = rings > 1 && (type === POLYGON || type === MULTI_LINE_STRING);
    const statesType = type !== this.commonType;
    const layout = FLAT[statesType ? 1 : 0][this.hasZ ? 1 : 0][hasEnds ? 1 : 0];
    const table = this.addTable(layout, reference);
    if (statesType) this.buffer.view.setUint32(table + layout.places[GEOMETRY.type], type, true);
    this.addDoubles(all.xy, 2 * start, 2 * end, table + layout.places[GEOMETRY.xy]);
    if (this.hasZ) this.addDoubles(all.z, start, end, table + layout.places[GEOMETRY.z]);
    if (!hasEnds) return;
    const ends = this.addVector(rings, 4, table + layout.places[GEOMETRY.ends]);
    for (let i = 0; i < rings; i++)
      this.buffer.view.setUint32(ends + 4 * i, ringOffsets[firstRing + i + 1] - start, true);
  }

  private addProperty(column: number, code: number, value: NonNullable<TypedValue>): void {
    const { buffer } = this;
    const at = buffer.extend(code >= STRING || code === LONG ? 2 : 2 + SIZES[code]) + 2;
    const { view } = buffer;
    view.setUint16(at - 2, column, true);
    if (code >= STRING) buffer.addWithLength(value as string | Uint8Array);
    else if (code === DOUBLE) view.setFloat64(at, value as number, true);
    else if (code === FLOAT) view.setFloat32(at, value as number, true);
    else if (code === LONG) buffer.addInt64(value as number | bigint);
    else if (code === INT) view.setInt32(at, value as number, true);
    else if (code === SHORT) view.setInt16(at, value as number, true);
    else view.setInt8(at, Number(value));
  }
}
