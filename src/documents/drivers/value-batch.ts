/** A batch whose attributes have all been read, and what the drivers that make one share. */
import { prefixed } from '../../core/errors';
import type { Assumption } from '../../core/types';
import type { FeatureBuilder } from '../geometry/simple-features';
import { parseJson } from '../io/json';
import { type AttributeValue, textOfValue } from '../model/feature';
import type { FeatureBatch, Geometries } from '../model/layer';

/** A batch ends after this many features, or once it has this many vertices. */
const BATCH_FEATURES = 4096;
export const BATCH_VERTICES = 1 << 15;

export interface BatchValues {
  /** The number of features before it. */
  readonly first: number;
  readonly count: number;
  readonly progress: number;
  /** For each field, the value of each feature. */
  readonly columns: readonly (readonly AttributeValue[])[];
  readonly ids?: readonly AttributeValue[];
  /** Absent in a table. */
  readonly builder?: FeatureBuilder;
}

export class ValueBatch implements FeatureBatch {
  readonly count: number;
  readonly progress: number;
  readonly geometries: Geometries | undefined;
  /** What was not read as it is stored. */
  readonly notes: readonly Assumption[];
  private readonly first: number;
  readonly columns: BatchValues['columns'];
  readonly ids: BatchValues['ids'];

  constructor({ first, count, progress, columns, ids, builder }: BatchValues) {
    [this.first, this.count, this.progress, this.columns, this.ids] = [first, count, progress, columns, ids];
    this.geometries = builder?.build();
    this.notes = builder?.notes() ?? [];
  }

  numberOf(feature: number): number {
    return this.first + feature + 1;
  }

  idOf(feature: number): AttributeValue | undefined {
    return this.ids?.[feature];
  }

  attribute(feature: number, field: number): AttributeValue {
    return this.columns[field][feature];
  }

  cells(row: number): string[] {
    return this.columns.map((values) => textOfValue(values[row]));
  }
}

/** The batches that `next` reads, up to the last. Each note, the layer's own among them, is reported once. */
export async function* batchesFrom(
  next: (first: number, most: number) => ValueBatch | Promise<ValueBatch>,
  report: (assumption: Assumption) => void,
  notes: readonly Assumption[] = [],
  firstCount = BATCH_FEATURES,
): AsyncIterable<FeatureBatch> {
  const said = new Set<string>();
  const say = (note: Assumption): unknown => said.has(note.message) || (said.add(note.message), report(note));
  notes.forEach(say);
  for (let first = 0, progress = 0; progress < 1;) {
    const batch = await next(first, first === 0 ? firstCount : BATCH_FEATURES);
    if (batch.count === 0) return;
    batch.notes.forEach(say);
    [first, progress] = [first + batch.count, batch.progress];
    yield batch;
  }
}

/** Says which feature, counted from 1, a refusal is about. */
export function inFeature(error: unknown, number: number): unknown {
  return prefixed(`Feature ${number}`, error);
}

export function integerValue(value: bigint): AttributeValue {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : { json: String(value) };
}

/** The shortest decimal that stands for a 32-bit float: 0.1, and not 0.10000000149011612. */
export function float32Value(value: number): number {
  for (let digits = 6; digits < 10 && Number.isFinite(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** A text that a file calls JSON. One that is not stays a text, so that it cannot break what it is written into. */
export function jsonValue(text: string): AttributeValue {
  return parseJson(text) === undefined ? text : { json: text.replace(/\s*[\n\r]\s*/g, ' ') };
}

/** The four numbers, if they are a box. */
export function validBox(values: readonly unknown[]): number[] | undefined {
  const isBox = values.length === 4 && values.every((value) => typeof value === 'number' && Math.abs(value) < 1e38);
  return isBox && (values[1] as number) <= (values[3] as number) ? (values as number[]) : undefined;
}
