/** Between the two forms of a map: of one pair, and of a batch. */
import { inSteps, type BatchMap } from '../math/batch';
import { reject } from './domain';
import type { PairMap } from './types';

/** The `PairMap` of a map that is written as steps over a batch. */
export function batched(...steps: BatchMap[]): PairMap {
  const batch = inSteps(...steps);
  const pair = new Float64Array(2);
  const map: PairMap = (xy, i) => {
    pair[0] = xy[i];
    pair[1] = xy[i + 1];
    batch(pair, 2);
    xy[i] = pair[0];
    xy[i + 1] = pair[1];
    if (!Number.isFinite(pair[0] + pair[1])) reject(xy, i);
  };
  return Object.assign(map, { batch });
}

export function batchOf(map: PairMap): BatchMap {
  return (
    map.batch ??
    ((xy, end) => {
      for (let i = 0; i < end; i += 2) if (Number.isFinite(xy[i] + xy[i + 1])) map(xy, i);
    })
  );
}

/** What a batch map makes of one latitude on the central meridian. */
export function atLatitude(batch: BatchMap, phi: number): Float64Array {
  const pair = Float64Array.of(0, phi);
  batch(pair, 2);
  return pair;
}
