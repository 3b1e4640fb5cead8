/** What a conversion is given: the job, the batches to do it on, and a listener for what stays as it was. */
import type { FormatOptions } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import type { Batch, Format } from '../contents/format';
import { EditList } from '../model/edit-list';
import type { FeatureBatch } from '../model/layer';
import type { Change, ScanOptions, Task, Unconverted } from '../model/types';
import type { Conversion } from './conversion';

export interface ConvertOptions extends FormatOptions {
  /** Only the positions that these reach, with the rest of their rows or geometries. Default: all. */
  readonly ranges?: readonly TextRange[];
}

/** What to do. It holds data only, and no stream or callback, so that each layer or worker can be given the same. */
export interface ConversionJob {
  readonly change: Change;
  readonly scan?: ScanOptions;
  readonly options?: ConvertOptions;
}

/**
 * Is told of the records that stay as they were, in order. Lines and records count from 1. `place` is the word
 * for what is counted, if that is not lines, and `layer` names the layer in a file that has several.
 */
export interface ConversionListener {
  onProblem?(line: number, message: string, place?: string): void;
  /** Called for each row of a table that has no coordinates. */
  onSkipped?(line: number, place?: string, layer?: string): void;
}

/** The batches of one text or layer, in order. */
export interface BatchReader {
  readonly format: Format;
  /** Where the writers of a text put their edits. */
  readonly edits?: EditList;
  next(): Task<Batch | undefined>;
  /** Called before `next`, to convert in a quicker way what does not need the loop. */
  bypass?(conversion: Conversion, listener?: ConversionListener): Task<void>;
  /** In a layer: gives `take` the next batches as the driver read them. `next` goes on with the first that it declines. */
  offer?(take: (features: FeatureBatch) => Task<boolean>): Task<void>;
  /** The line, row or record of an offset in the current batch. */
  lineAt(offset: number): number;
  /** The word for what `lineAt` counts. Default: line. */
  readonly place?: string;
  /** Called when the current batch has been converted, to store it. */
  commit?(left: Unconverted): Task<void> | void;
}

/** A reader of one batch that is already in memory. */
export function singleBatch(batch: Batch, reader: Omit<BatchReader, 'next'>): BatchReader {
  const batches = [batch];
  return {
    ...reader,
    *next() {
      yield 0;
      return batches.pop();
    },
  };
}
