/** What an export changes in a batch before the loop converts it. */
import { heightUnitOf } from '../../../core/crs/heights';
import type { PlacedFeature } from '../../contents/features';
import type { Batch } from '../../contents/format';
import { AUXILIARY, Coordinate, type HeightKind } from '../../model/coordinate';
import { rounded } from '../../model/numbers';
import type { Task } from '../../model/types';

const ELLIPSOIDAL: HeightKind = { surface: 'ellipsoid' };

/** Reads heights above sea level as ellipsoidal ones wherever the file gives its own height of the geoid. */
export function withEllipsoidalHeights(batch: Batch): Batch {
  if (!batch.geoidHeightOf) return batch;
  return {
    ...batch,
    read(coordinate, crs) {
      batch.read!(coordinate, crs);
      const geoidHeight = heightUnitOf(crs) ? undefined : batch.geoidHeightOf!(coordinate);
      if (geoidHeight === undefined) return;
      coordinate.z = rounded(coordinate.z + geoidHeight, 6);
      coordinate.heightKind = ELLIPSOIDAL;
    },
  };
}

/**
 * Marks the coordinates of some features' geometries, and gives the features again. A layer's geometries have all its
 * vertices, so there each feature is made only when it is written, which spares the garbage collector.
 */
export function* selectFeatures(
  batch: Batch,
  features: Iterable<PlacedFeature>,
  selected: Uint8Array,
): Task<Iterable<PlacedFeature>> {
  if (batch.text === undefined && !batch.columns) {
    const coordinate = new Coordinate();
    for (let i = 0; i < selected.length; i++)
      selected[i] = batch.coordinates.get(i, coordinate).flags & AUXILIARY ? 0 : 1;
    return features;
  }
  const kept: PlacedFeature[] = [];
  for (const feature of features) {
    for (const member of feature.members) {
      if (typeof member === 'number') selected[member] = 1;
      else selected.fill(1, member.breaks[0], member.breaks.at(-1));
    }
    if (kept.push(feature) % 1024 === 0) yield 0;
  }
  return kept;
}
