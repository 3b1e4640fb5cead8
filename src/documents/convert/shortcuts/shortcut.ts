/**
 * Once the loop has converted one batch, a shortcut can convert the ordinary records after it, with exactly the same
 * result. Whatever the shortcut declines goes through the loop.
 */
import { lazy } from '../../../core/lazy';
import type { Batch, Writer } from '../../contents/format';
import { readValues } from '../../contents/read';
import { ArrayConverter } from './array-converter';
import type { LoopState } from './loop-state';
import { PlainConverter } from './plain-converter';

export type Shortcut = PlainConverter | ArrayConverter;

/**
 * The shortcut that a writer allows, given the index of a coordinate that the loop has converted. It is made when it is
 * first asked for, since most documents have only one batch. It does not keep the batch in memory.
 */
export function shortcutAfter(
  batch: Batch,
  index: number,
  writer: Writer,
  loop: LoopState,
): () => Shortcut | undefined {
  const rows = writer.plainRows?.();
  if (!writer.takesArrays) return lazy(() => rows && PlainConverter.create(rows, loop));
  const model = batch.coordinates.get(index);
  const from = readValues(batch, model);
  return lazy(() => new ArrayConverter(model, from, loop));
}
