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

/**
 * One step after another. V8 then compiles each step by itself, with its small helpers inlined. Merged into one
 * function, the steps would use up its budget for inlining, and every double passed to a helper would be boxed.
 */
export function inSteps(...steps: BatchMap[]): BatchMap {
  if (steps.length === 1) return steps[0];
  return (xy, end) => {
    for (let k = 0; k < steps.length; k++) steps[k](xy, end);
  };
}
