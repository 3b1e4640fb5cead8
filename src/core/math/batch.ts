/**
 * Projections work on a batch of pairs at a time, one short loop for each step. A processor overlaps the turns of a
 * short loop, but waits out the long chain of one point's steps, so this is about twice as fast as point by point.
 */

/** The most numbers in a batch. A few arrays of this size stay in the processor's nearest cache. */
export const BATCH_SIZE = 256;

/** Maps the pairs before `xy[end]` in place. A pair with a NaN in it keeps one. */
export type BatchMap = (xy: Float64Array, end: number) => void;

/** An array for what one step hands to the next, indexed like the batch. */
export function batchArray(): Float64Array {
  return new Float64Array(BATCH_SIZE);
}
