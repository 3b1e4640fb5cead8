/** The geometries of a table: what a header says of them all, and the arrays of each chunk as they wait in a spool. */
import { GrowingBox } from '../../../core/math/growing-box';
import { COLLECTION, MULTI_POINT, POINT, WITH_Z } from '../../geometry/simple-features';
import type { ByteBuffer } from '../../io/byte-buffer';
import { firstVertexOf } from '../../model/geometry-builder';
import { GEOMETRY_TYPES, type Geometries, type GeometryField, IS_MULTI } from '../../model/layer';

export interface GeometrySummary {
  /** The codes of the features' types. */
  readonly types: ReadonlySet<number>;
  /** The code of the type that they all have, without its heights, or else 0. */
  readonly commonType: number;
  readonly heights: 'none' | 'some' | 'all';
  readonly extent?: readonly number[];
  readonly hasEmptyGeometries: boolean;
  /** Set where a vertex without a height was given 0, because others of its geometry have one. */
  readonly hasFilledHeights: boolean;
}

/** Without heights. 0 for a null geometry. */
function typeOf({ featureOffsets, kinds, flags, types }: Geometries, feature: number): number {
  const first = featureOffsets[feature];
  const last = featureOffsets[feature + 1];
  const declared = types ? types[feature] % WITH_Z : 0;
  if (first === last || declared === COLLECTION) return declared;
  if (last - first === 1 && !(flags[feature] & IS_MULTI)) return kinds[first] + POINT;
  for (let part = first + 1; part < last; part++) if (kinds[part] !== kinds[first]) return COLLECTION;
  return kinds[first] + MULTI_POINT;
}

export class GeometryStatistics {
  private readonly types = new Set<number>();
  private readonly extent = new GrowingBox();
  private hasEmptyGeometries = false;
  private hasFilledHeights = false;

  /** Gives them with the types that they are written as. Where a type has heights, each vertex gets one. */
  add(geometries: Geometries): Geometries {
    const { xy, z } = geometries;
    const types = new Uint16Array(geometries.flags.length);
    for (let feature = 0, first = 0, known = 0; feature < types.length; feature++) {
      const last = firstVertexOf(geometries, feature + 1);
      let heights = 0;
      for (let i = first; i < last; i++) {
        this.extent.add(xy[2 * i], xy[2 * i + 1]);
        if (!Number.isNaN(z[i])) heights++;
      }
      if (heights > 0 && heights < last - first) {
        this.hasFilledHeights = true;
        for (let i = first; i < last; i++) if (Number.isNaN(z[i])) z[i] = 0;
      }
      const type = (types[feature] = typeOf(geometries, feature) + (heights > 0 ? WITH_Z : 0));
      if (type > 0 && type !== known) this.types.add((known = type));
      if (type > 0 && first === last) this.hasEmptyGeometries = true;
      first = last;
    }
    return { ...geometries, types };
  }

  /** A layer without any geometry keeps the type that it `declared`. */
  summary(declared?: GeometryField): GeometrySummary {
    const { types, hasEmptyGeometries, hasFilledHeights } = this;
    const flat = new Set([...types].map((type) => type % WITH_Z));
    const code = GEOMETRY_TYPES.indexOf(declared?.type ?? 'Geometry');
    if (flat.size === 0 && code <= COLLECTION) flat.add(code);
    const withZ = [...types].filter((type) => type > WITH_Z).length;
    return {
      ...{ types, hasEmptyGeometries, hasFilledHeights },
      extent: this.extent.box,
      commonType: flat.size === 1 ? [...flat][0] : 0,
      heights: withZ === 0 ? 'none' : withZ === types.size ? 'all' : 'some',
    };
  }
}

/** Each array follows its length, and starts at a multiple of 8, so that it can be read where it lies. */
export function storeGeometries(buffer: ByteBuffer, geometries: Geometries): void {
  const { featureOffsets, partOffsets, ringOffsets, flags, kinds, xy, z } = geometries;
  const types = geometries.types!;
  const heights = types.some((type) => type > WITH_Z) ? z : z.subarray(0, 0);
  for (const array of [featureOffsets, partOffsets, ringOffsets, flags, kinds, types, xy, heights]) {
    buffer.align(8, 4);
    buffer.addWithLength(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  }
}

interface ArrayType<T> {
  new (buffer: ArrayBufferLike, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** `bytes` start at a multiple of 8 in their buffer. */
export function restoreGeometries({ buffer, byteOffset }: Uint8Array): Geometries {
  const view = new DataView(buffer);
  let at = byteOffset;
  function next<T>(Type: ArrayType<T>): T {
    const start = 8 * Math.ceil((at + 4) / 8);
    at = start + view.getUint32(start - 4, true);
    return new Type(buffer, start, (at - start) / Type.BYTES_PER_ELEMENT);
  }
  const [featureOffsets, partOffsets, ringOffsets] = [0, 1, 2].map(() => next<Uint32Array>(Uint32Array));
  const [flags, kinds] = [0, 1].map(() => next<Uint8Array>(Uint8Array));
  const types = next<Uint16Array>(Uint16Array);
  const [xy, heights] = [0, 1].map(() => next<Float64Array>(Float64Array));
  const z = heights.length > 0 ? heights : new Float64Array(xy.length / 2).fill(NaN);
  return { featureOffsets, partOffsets, ringOffsets, flags, kinds, types, xy, z };
}
