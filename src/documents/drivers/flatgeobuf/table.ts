/** A table of FlatBuffers (https://flatbuffers.dev/internals/). Every offset in it is checked before it is followed. */
import { GeodesyError } from '../../../core/errors';
import { utf8At } from '../../io/encoding/utf8';

export const damaged = (cause: string): GeodesyError =>
  new GeodesyError('syntax', `The FlatGeobuf is damaged: ${cause}.`);

/** Some bytes that hold one root table and all that it refers to. */
export interface Message {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly start: number;
  readonly end: number;
}

/** Fields go by their number in the schema. */
export class FlatBufferTable {
  private readonly at: number;
  private readonly vtable: number;
  private readonly vtableSize: number;

  /** `reference` is where the offset to the table is stored. */
  constructor(
    readonly message: Message,
    reference = message.start,
  ) {
    this.at = this.follow(reference);
    this.vtable = this.checked(this.at - message.view.getInt32(this.at, true), 2);
    this.vtableSize = message.view.getUint16(this.vtable, true);
    this.checked(this.vtable, this.vtableSize);
  }

  /** An unsigned integer of so many bytes. */
  integer(field: number, size: 1 | 2 | 4 | 8, fallback = 0): number {
    const at = this.placeOf(field);
    const { view } = this.message;
    if (at === 0) return fallback;
    this.checked(at, size);
    if (size === 8) return Number(view.getBigUint64(at, true));
    return size === 1 ? view.getUint8(at) : size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  }

  /** Where a vector's first item is, or 0 if it is absent. */
  vector(field: number, itemSize: number): number {
    const at = this.placeOf(field);
    if (at === 0) return 0;
    const first = this.follow(at) + 4;
    return this.checked(first, this.lengthOf(first) * itemSize);
  }

  /** The number of items in what `vector` gave. */
  lengthOf(vector: number): number {
    return vector && this.message.view.getUint32(vector - 4, true);
  }

  text(field: number): string | undefined {
    const first = this.vector(field, 1);
    return first ? utf8At(this.message.bytes, first, first + this.lengthOf(first)) : undefined;
  }

  table(field: number): FlatBufferTable | undefined {
    const at = this.placeOf(field);
    return at ? new FlatBufferTable(this.message, at) : undefined;
  }

  tables(field: number): FlatBufferTable[] {
    const first = this.vector(field, 4);
    return Array.from({ length: this.lengthOf(first) }, (_, i) => new FlatBufferTable(this.message, first + 4 * i));
  }

  private placeOf(field: number): number {
    const { view } = this.message;
    const slot = 4 + 2 * field;
    const offset = slot + 2 <= this.vtableSize ? view.getUint16(this.vtable + slot, true) : 0;
    return offset && this.at + offset;
  }

  private follow(reference: number): number {
    return this.checked(reference + this.message.view.getUint32(this.checked(reference, 4), true), 4);
  }

  private checked(at: number, length: number): number {
    if (at < this.message.start || at + length > this.message.end) throw damaged('an offset leads out of its record');
    return at;
  }
}
