/** The geometry and the properties of a feature, as feature.fbs defines them. */
import { GeodesyError } from '../../../core/errors';
import type { ArcVertex } from '../../geometry/arcs';
import {
  CIRCULAR_STRING,
  COMPOUND_CURVE,
  CURVE_POLYGON,
  type FeatureBuilder,
  LINE_STRING,
  MULTI_LINE_STRING,
  MULTI_POINT,
  MULTI_POLYGON,
  POINT,
  POLYGON,
  TIN,
  TRIANGLE,
} from '../../geometry/simple-features';
import { utf8At } from '../../io/encoding/utf8';
import type { AttributeValue } from '../../model/feature';
import { type GEOMETRY_KINDS, GEOMETRY_TYPES } from '../../model/layer';
import { float32Value, integerValue, jsonValue } from '../value-batch';
import type { FgbColumn, FgbHeader } from './header';
import { damaged, type Message, FlatBufferTable } from './table';

export const FEATURE = { geometry: 0, properties: 1, columns: 2 };
export const GEOMETRY = { ends: 0, xy: 1, z: 2, m: 3, type: 6, parts: 7 };
/** The codes of the columns' types. Those before `STRING` have a fixed size, and the others a length before each value. */
export const [BYTE, BOOL, SHORT, INT, LONG, FLOAT, DOUBLE, STRING] = [0, 2, 3, 5, 7, 9, 10, 11];
export const SIZES = [1, 1, 1, 2, 2, 4, 4, 8, 8, 4, 8];

/** `code` is that of a column whose values have a fixed size. */
function scalarAt(view: DataView, at: number, code: number): AttributeValue {
  if (code === DOUBLE) return view.getFloat64(at, true);
  if (code === INT) return view.getInt32(at, true);
  if (code === LONG) return integerValue(view.getBigInt64(at, true));
  if (code === FLOAT) return float32Value(view.getFloat32(at, true));
  if (code === BOOL) return view.getUint8(at) !== 0;
  if (code === BYTE) return view.getInt8(at);
  if (code === SHORT) return view.getInt16(at, true);
  // The others are unsigned.
  if (SIZES[code] === 8) return integerValue(view.getBigUint64(at, true));
  return SIZES[code] === 1
    ? view.getUint8(at)
    : SIZES[code] === 2
      ? view.getUint16(at, true)
      : view.getUint32(at, true);
}

type VertexSink = { addVertex(...vertex: ArcVertex): void } & Partial<Pick<FeatureBuilder, 'endRing' | 'endPart'>>;

/** Adds features to one batch. */
export class FeatureReader {
  /** For each column, the value of each feature. */
  readonly values: AttributeValue[][];
  count = 0;
  private readonly type: number;
  private hasZ = false;
  private hasM = false;
  /** How many more parts the feature has room for. Offsets can name one part many times. */
  private partsLeft = 0;

  constructor(
    { geometry }: FgbHeader,
    private readonly columns: readonly FgbColumn[],
    private readonly builder: FeatureBuilder,
  ) {
    this.type = GEOMETRY_TYPES.indexOf(geometry.type);
    this.values = columns.map(() => []);
  }

  add(message: Message): void {
    const feature = new FlatBufferTable(message);
    const geometry = feature.table(FEATURE.geometry);
    const type = geometry ? this.type || geometry.integer(GEOMETRY.type, 1) : 0;
    this.hasZ = this.hasM = false;
    this.partsLeft = message.end - message.start;
    if (geometry && type) this.addGeometry(geometry, type, 0);
    else if (geometry?.vector(GEOMETRY.xy, 8)) throw damaged('a geometry has no type');
    this.builder.endGeometry(type, this.hasZ, this.hasM);
    if (feature.lengthOf(feature.vector(FEATURE.columns, 4)) > 0)
      throw new GeodesyError('unsupported', 'It has columns of its own, and only those of the header are read.');
    if (this.columns.length > 0) this.addProperties(feature);
    for (let i = 0; i < this.values.length; i++) if (this.values[i].length === this.count) this.values[i].push(null);
    this.count++;
  }

  private addProperties(feature: FlatBufferTable): void {
    const { bytes, view } = feature.message;
    let at = feature.vector(FEATURE.properties, 1);
    // A single byte at the end is padding.
    for (const end = at + feature.lengthOf(at); at + 1 < end;) {
      const index = view.getUint16(at, true);
      if (index >= this.columns.length) throw damaged(`a property names column ${index + 1} of ${this.columns.length}`);
      const { code, type } = this.columns[index];
      const scalar = code < STRING;
      const start = at + (scalar ? 2 : 6);
      at = start + (scalar ? SIZES[code] : start <= end ? view.getUint32(start - 4, true) : 0);
      if (at > end) throw damaged('a property is cut short');
      let value = scalar
        ? scalarAt(view, start, code)
        : type === 'binary'
          ? bytes.slice(start, at)
          : utf8At(bytes, start, at);
      if (type === 'json') value = jsonValue(value as string);
      this.values[index][this.count] = value;
    }
  }

  private partsOf(geometry: FlatBufferTable): FlatBufferTable[] {
    const parts = geometry.tables(GEOMETRY.parts);
    if ((this.partsLeft -= parts.length) < 0) throw damaged('a geometry has more parts than it has room for');
    return parts;
  }

  private addGeometry(geometry: FlatBufferTable, type: number, depth: number): void {
    const { builder } = this;
    if (type === CIRCULAR_STRING || type === COMPOUND_CURVE) {
      this.addCurve(geometry, type, depth, false);
      builder.endRing();
      return builder.endPart('line');
    }
    builder.enter(type, depth);
    if (type <= MULTI_LINE_STRING || type === TRIANGLE || type === TIN) return this.addRings(geometry, type);
    for (const part of this.partsOf(geometry)) {
      const own = part.integer(GEOMETRY.type, 1) || (type === MULTI_POLYGON ? POLYGON : 0);
      if (type !== CURVE_POLYGON) this.addGeometry(part, own, depth + 1);
      else {
        this.addCurve(part, own, depth + 1, false);
        builder.endRing();
      }
    }
    if (type === CURVE_POLYGON) builder.endPart('polygon');
  }

  /** Adds a curve's vertices to the current ring. With `isJoined`, its first is there already. */
  private addCurve(geometry: FlatBufferTable, type: number, depth: number, isJoined: boolean): void {
    const { builder } = this;
    builder.enter(type, depth);
    if (type === COMPOUND_CURVE) {
      const before = builder.vertexCount;
      for (const part of this.partsOf(geometry))
        this.addCurve(part, part.integer(GEOMETRY.type, 1), depth + 1, builder.vertexCount > before);
      return;
    }
    const points: ArcVertex[] = [];
    this.readVertices(geometry, { addVertex: (...point: ArcVertex) => void points.push(point) });
    if (type === CIRCULAR_STRING) builder.addArcs(points, isJoined);
    else if (type === LINE_STRING) for (const point of points.slice(Number(isJoined))) builder.addVertex(...point);
    else throw damaged('a curve has a member that is no curve');
  }

  /** For the types that keep all their vertices in one array. */
  private addRings(geometry: FlatBufferTable, type: number): void {
    const { builder } = this;
    const isPoint = type === POINT || type === MULTI_POINT;
    const kind = isPoint ? 'point' : type === LINE_STRING || type === MULTI_LINE_STRING ? 'line' : 'polygon';
    this.readVertices(geometry, builder, type === POLYGON ? undefined : kind);
    builder.endPart(kind);
  }

  /** With `kind`, each ring is a part of its own. */
  private readVertices(geometry: FlatBufferTable, sink: VertexSink, kind?: (typeof GEOMETRY_KINDS)[number]): void {
    const arePoints = kind === 'point';
    const { view } = geometry.message;
    const xy = geometry.vector(GEOMETRY.xy, 8);
    const count = geometry.lengthOf(xy) >>> 1;
    const z = geometry.vector(GEOMETRY.z, 8);
    const m = geometry.vector(GEOMETRY.m, 8);
    const hasZ = geometry.lengthOf(z) > 0;
    const hasM = geometry.lengthOf(m) > 0;
    if ((hasZ && geometry.lengthOf(z) < count) || (hasM && geometry.lengthOf(m) < count))
      throw damaged('a geometry has fewer heights or measures than vertices');
    this.hasZ ||= hasZ;
    this.hasM ||= hasM;
    this.builder.reserve(count);
    const ends = geometry.vector(GEOMETRY.ends, 4);
    const ringCount = geometry.lengthOf(ends);
    for (let i = 0, ring = 0; i < count; ring++) {
      const end = arePoints ? i + 1 : ring < ringCount ? view.getUint32(ends + 4 * ring, true) : count;
      if (end > count || end < i) throw damaged("a ring ends outside its geometry's vertices");
      for (; i < end; i++) {
        const x = view.getFloat64(xy + 16 * i, true);
        if (arePoints && Number.isNaN(x)) continue;
        sink.addVertex(
          x,
          view.getFloat64(xy + 16 * i + 8, true),
          hasZ ? view.getFloat64(z + 8 * i, true) : NaN,
          hasM ? view.getFloat64(m + 8 * i, true) : NaN,
        );
      }
      sink.endRing?.();
      if (kind) sink.endPart!(kind);
    }
  }
}
