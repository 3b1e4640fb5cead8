/** Ways into the typed arrays that hold a map's features, for the extension host and the webview alike. */
import { partitionPoint } from '../../core/math/binary-search';
import { GEOMETRY_KINDS } from '../../documents/model/layer';
import type { Features, FeatureShapes } from './types';

export type PartKind = (typeof GEOMETRY_KINDS)[number];

export const featureCountOf = ({ featureOffsets }: FeatureShapes): number => featureOffsets.length - 1;

export const kindOf = ({ kinds }: FeatureShapes, part: number): PartKind => GEOMETRY_KINDS[kinds[part]];

/** Longitude, latitude, … as one feature for each point. */
export function pointShapes(positions: readonly number[]): FeatureShapes {
  const offsets = (): Uint32Array => Uint32Array.from({ length: positions.length / 2 + 1 }, (_, i) => i);
  return {
    positions: Float64Array.from(positions),
    featureOffsets: offsets(),
    partOffsets: offsets(),
    ringOffsets: offsets(),
    kinds: new Uint8Array(positions.length / 2).fill(GEOMETRY_KINDS.indexOf('point')),
  };
}

/** The indices of a feature's parts. */
export function partsOf({ featureOffsets }: FeatureShapes, feature: number): number[] {
  const length = featureOffsets[feature + 1] - featureOffsets[feature] || 0;
  return Array.from({ length }, (_, i) => featureOffsets[feature] + i);
}

/** Views of a part's rings. A polygon's first is its outer one. */
export function ringsOf({ partOffsets, ringOffsets, positions }: FeatureShapes, part: number): Float64Array[] {
  const rings: Float64Array[] = [];
  for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++)
    rings.push(positions.subarray(2 * ringOffsets[ring], 2 * ringOffsets[ring + 1]));
  return rings;
}

/** A feature's first vertex, and the one after its last. */
export function verticesOf(shapes: FeatureShapes, feature: number): [first: number, last: number] {
  const { featureOffsets, partOffsets, ringOffsets } = shapes;
  return [ringOffsets[partOffsets[featureOffsets[feature]]], ringOffsets[partOffsets[featureOffsets[feature + 1]]]];
}

/** Of every `stride`th item of a sorted list, the number of the last that does not exceed a value, or -1. */
export function lastAtOrBefore(sorted: ArrayLike<number>, value: number, stride = 1): number {
  return partitionPoint(sorted.length / stride, (i) => sorted[i * stride] <= value) - 1;
}

/** What has been read of a revision since `before`. Undefined if `now` is another revision. */
export function batchAfter<T extends Features>(before: Features, now: T): T | undefined {
  if (!before.isPartial || before.document !== now.document || before.revision !== now.revision) return undefined;
  const rest = (key: 'featureOffsets' | 'partOffsets' | 'ringOffsets'): Uint32Array =>
    now[key].slice(before[key].length - 1).map((offset) => offset - before[key][before[key].length - 1]);
  return {
    ...now,
    featureOffsets: rest('featureOffsets'),
    partOffsets: rest('partOffsets'),
    ringOffsets: rest('ringOffsets'),
    kinds: now.kinds.slice(before.kinds.length),
    positions: now.positions.slice(before.positions.length),
    names: now.names.slice(before.names.length),
  };
}

/** The features with a batch that follows them. */
export function withBatch(before: Features, batch: Features): Features {
  const joined = <T extends Float64Array | Uint32Array | Uint8Array>(all: T, first: T, second: T): T => {
    all.set(first);
    all.set(second, all.length - second.length);
    return all;
  };
  const offsets = (key: 'featureOffsets' | 'partOffsets' | 'ringOffsets'): Uint32Array => {
    const shifted = batch[key].map((offset) => offset + before[key][before[key].length - 1]);
    return joined<Uint32Array>(new Uint32Array(before[key].length + shifted.length - 1), before[key], shifted);
  };
  const { kinds, positions } = before;
  return {
    ...batch,
    featureOffsets: offsets('featureOffsets'),
    partOffsets: offsets('partOffsets'),
    ringOffsets: offsets('ringOffsets'),
    kinds: joined(new Uint8Array(kinds.length + batch.kinds.length), kinds, batch.kinds),
    positions: joined(new Float64Array(positions.length + batch.positions.length), positions, batch.positions),
    names: before.names.concat(batch.names),
  };
}
