/** Where the values stand in a record of a .shp (ESRI Shapefile Technical Description, 1998). */
import { GeodesyError } from '../../../core/errors';

type ShapeKind = 'null' | 'point' | 'multipoint' | 'line' | 'polygon' | 'multipatch';

/** The length of the header of a .shp or a .shx, and the offsets of its fields. */
export const HEADER = { length: 100, fileLength: 24, type: 32, box: 36, zRange: 68 };
/** A record starts with its number and the length of its content. */
export const RECORD_HEADER = 8;
export const MULTIPATCH = 31;
/** By the last digit of a type. The tens are 1 with heights, and 2 with measures alone. */
const KINDS: Readonly<Partial<Record<number, ShapeKind>>> = { 1: 'point', 3: 'line', 5: 'polygon', 8: 'multipoint' };

/** Any number below -1e38 stands for "no data". */
const isValue = (value: number): boolean => value > -1e38 && value < Infinity;

export function damaged(why: string): GeodesyError {
  return new GeodesyError('syntax', `The shapefile is damaged: ${why}.`);
}

/** A cursor over the records in some bytes. Its offsets are in those bytes, and 0 for what the record lacks. */
export class ShapeRecord {
  kind: ShapeKind = 'null';
  vertexCount = 0;
  partCount = 0;
  box = 0;
  xy = 0;
  zRange = 0;
  z = 0;
  m = 0;
  private parts = 0;
  private number = 0;
  private at = 0;
  private end = 0;

  constructor(readonly view: DataView) {}

  /** Moves to the record whose header is at `start`. `number` is for messages. */
  read(number: number, start: number, end: number): this {
    const { view } = this;
    this.number = number;
    this.at = start + RECORD_HEADER;
    this.end = end;
    this.vertexCount = this.partCount = this.box = this.zRange = this.z = this.m = 0;
    const type = end > start ? this.takeInteger() : 0;
    const kind = type === 0 ? 'null' : type === MULTIPATCH ? 'multipatch' : type < 30 ? KINDS[type % 10] : undefined;
    if (!kind) throw damaged(`record ${number} has the unknown shape type ${type}`);
    if ((this.kind = kind) === 'null') return this;
    const isPoint = kind === 'point';
    if (!isPoint) this.box = this.take(32);
    if (!isPoint && kind !== 'multipoint') this.partCount = this.takeInteger();
    const count = (this.vertexCount = isPoint ? 1 : this.takeInteger());
    if (count === 0) return this;
    this.parts = this.take((kind === 'multipatch' ? 8 : 4) * this.partCount);
    for (let i = 0; i < this.partCount; i++)
      if (view.getUint32(this.parts, true) !== 0 || this.partStart(i) > this.partStart(i + 1))
        throw damaged(`the parts of record ${number} are out of order`);
    this.xy = this.take(16 * count);
    const hasZ = type === MULTIPATCH || (type > 10 && type < 20);
    const range = isPoint ? 0 : 16;
    if (hasZ && !isPoint) this.zRange = this.take(range);
    if (hasZ) this.z = this.take(8 * count);
    // Measures are optional, and only the record's length tells whether it has them.
    if (type > 10 && this.at + range + 8 * count <= end) this.m = this.at + range;
    if (isPoint && !isValue(this.xAt(0)) && !isValue(this.yAt(0))) this.vertexCount = 0;
    return this;
  }

  /** The first vertex of a part, or after the last part the number of vertices. */
  partStart(part: number): number {
    return part === 0 ? 0 : part < this.partCount ? this.view.getUint32(this.parts + 4 * part, true) : this.vertexCount;
  }

  partType(part: number): number | undefined {
    const isTyped = this.kind === 'multipatch' && part < this.partCount;
    return isTyped ? this.view.getUint32(this.parts + 4 * (this.partCount + part), true) : undefined;
  }

  xAt(vertex: number): number {
    return this.view.getFloat64(this.xy + 16 * vertex, true);
  }

  yAt(vertex: number): number {
    return this.view.getFloat64(this.xy + 16 * vertex + 8, true);
  }

  /** NaN where it has none. */
  zAt(vertex: number): number {
    const z = this.z > 0 ? this.view.getFloat64(this.z + 8 * vertex, true) : NaN;
    return isValue(z) ? z : NaN;
  }

  hasMeasures(): boolean {
    for (let i = 0; this.m > 0 && i < this.vertexCount; i++)
      if (isValue(this.view.getFloat64(this.m + 8 * i, true))) return true;
    return false;
  }

  private take(length: number): number {
    if (this.at + length > this.end) throw damaged(`record ${this.number} is cut short`);
    return (this.at += length) - length;
  }

  private takeInteger(): number {
    return this.view.getUint32(this.take(4), true);
  }
}
