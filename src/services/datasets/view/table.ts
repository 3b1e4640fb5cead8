/** The attribute table: the rows that a query keeps, in its order, a page at a time. */
import { GeodesyError } from '../../../core/errors';
import { counted, shortened } from '../../../core/spelling';
import { type AttributeValue, textOfValue } from '../../../documents/model/feature';
import { type FeatureBatch, IS_DELETED } from '../../../documents/model/layer';
import { awaited, stage } from '../../../documents/model/task';
import type { Task } from '../../../documents/model/types';
import { compareTexts, numberIn, rowTestOf } from './filter';
import type { TableColumn, TableQuery, TableRow } from './types';
import { forEach, type Rows } from './viewed-layer';

/** The rows that a query keeps. */
export interface RowOrder {
  readonly count: number;
  /** Their indices. Absent where they are all the rows, as they are stored. */
  readonly indices?: Uint32Array;
}

type SortKey = number | bigint | string | null;

const LONGEST_CELL = 300;
/** The keys of a sort may take about this many bytes. */
const MOST_KEY_BYTES = 160e6;
const [KEY_BYTES, TEXT_BYTES] = [16, 32];
/** Rows that lie this close together are read in one range. */
const NEAR = 64;
const ROWS_PER_SLICE = 1024;

export function tableColumnsOf({ idName, fields }: Rows): TableColumn[] {
  const own = fields.map(({ name, type }) => ({ name, type }));
  return idName === undefined ? own : [{ name: idName, type: 'integer' }, ...own];
}

function valueAt({ idName }: Rows, batch: FeatureBatch, row: number, column: number): AttributeValue {
  if (idName === undefined) return batch.attribute(row, column);
  return column === 0 ? (batch.idOf?.(row) ?? null) : batch.attribute(row, column - 1);
}

function cellOf(value: AttributeValue): string | null {
  if (value instanceof Uint8Array) return counted(value.length, 'byte');
  return value === null ? null : shortened(textOfValue(value), LONGEST_CELL);
}

function keyOf(value: AttributeValue): SortKey {
  if (value instanceof Uint8Array) return value.length;
  return numberIn(value) ?? (value === null || typeof value === 'number' ? null : textOfValue(value));
}

/** Numbers come before texts. Nulls come last in either direction. */
function compareKeys(p: SortKey, q: SortKey, sign: number): number {
  if (p === q) return 0;
  if (p === null || q === null) return p === null ? 1 : -1;
  if (typeof p === 'string') return sign * (typeof q === 'string' ? compareTexts(p, q) : 1);
  return sign * (typeof q === 'string' || p < q ? -1 : p > q ? 1 : 0);
}

/** The indices of the keys in order. It is a merge sort, which can pause and keeps equal keys as they were. */
function* sorted(keys: readonly SortKey[], sign: number): Task<Uint32Array> {
  const { length } = keys;
  let [from, to] = [new Uint32Array(length).map((_, i) => i), new Uint32Array(length)];
  for (let width = 1; width < length; width *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < length; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, length), Math.min(start + 2 * width, length)];
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft =
          right === end || (left < middle && compareKeys(keys[from[left]], keys[from[right]], sign) <= 0);
        to[at] = from[takesLeft ? left++ : right++];
        if (at % ROWS_PER_SLICE === 0) yield (Math.log2(width) + at / length) / Math.ceil(Math.log2(length));
      }
    }
  }
  return from;
}

/** With an empty query it reads nothing, unless the file does not state its number of rows. */
export function* orderOf(rows: Rows, { filter, sort }: TableQuery): Task<RowOrder> {
  const columns = tableColumnsOf(rows);
  const [keeps, by] = [rowTestOf(filter, columns), columns.findIndex(({ name }) => name === sort?.column)];
  const isPlain = !keeps && by < 0;
  if (isPlain && rows.count !== undefined) return { count: rows.count };
  const [kept, keys]: [number[], SortKey[]] = [[], []];
  const reading = by < 0 ? 1 : 0.6;
  let [first, bytes] = [0, 0];
  const source = (isPlain && rows.withoutAttributes?.()) || rows;
  yield* forEach(
    source.batches(() => undefined),
    function* (batch) {
      let row = 0;
      const valueIn = (column: number): AttributeValue => valueAt(rows, batch, row, column);
      for (; !isPlain && row < batch.count; row++) {
        if (row % ROWS_PER_SLICE === 0) yield reading * batch.progress;
        if (keeps && !keeps(valueIn)) continue;
        if (keeps) kept.push(first + row);
        if (by < 0) continue;
        const key = keyOf(valueIn(by));
        keys.push(key);
        bytes += KEY_BYTES + (typeof key === 'string' ? TEXT_BYTES + key.length : 0);
      }
      if (bytes > MOST_KEY_BYTES)
        throw new GeodesyError('limit-exceeded', 'These are too many rows to sort in memory. Filter them first.');
      first += batch.count;
      yield reading * batch.progress;
    },
  );
  if (by < 0) return keeps ? { count: kept.length, indices: Uint32Array.from(kept) } : { count: first };
  const order = yield* stage(sorted(keys, sort!.isDescending ? -1 : 1), reading, 1);
  return { count: order.length, indices: keeps ? order.map((i) => kept[i]) : order };
}

/** The rows at some places of an order. */
export function* pageOf(rows: Rows, { count, indices }: RowOrder, first: number, most: number): Task<TableRow[]> {
  const length = Math.max(0, Math.min(most, count - first));
  const wanted = Array.from({ length }, (_, i) => indices?.[first + i] ?? first + i);
  const [columns, found] = [tableColumnsOf(rows), new Map<number, TableRow>()];
  // Going back in a Parquet file means reading its row group again.
  const rest = [...wanted].sort((p, q) => p - q);
  while (rest.length > 0) {
    const [start] = rest;
    const last = rest.reduce((end, row) => (row - end <= NEAR ? row : end));
    const batch = yield* awaited(rows.readRange(start, last - start + 1));
    if (batch.count === 0) break;
    while (rest[0] < start + batch.count) {
      const row = rest.shift()!;
      found.set(row, {
        row,
        number: batch.numberOf(row - start),
        cells: columns.map((_, column) => cellOf(valueAt(rows, batch, row - start, column))),
        ...((batch.geometries?.flags[row - start] ?? 0) & IS_DELETED ? { isDeleted: true } : {}),
      });
    }
  }
  return wanted.flatMap((row) => found.get(row) ?? []);
}

/** Where a row is in an order, unless the filter leaves it out. */
export function indexInOrder({ count, indices }: RowOrder, row: number): number | undefined {
  const place = indices ? indices.indexOf(row) : row;
  return place >= 0 && place < count ? place : undefined;
}

/** The whole of a value, to copy. */
export async function textAt(rows: Rows, row: number, column: number): Promise<string> {
  const batch = await rows.readRange(row, 1);
  return batch.count > 0 && column < tableColumnsOf(rows).length ? textOfValue(valueAt(rows, batch, 0, column)) : '';
}

export async function attributesAt(rows: Rows, row: number): Promise<[string, AttributeValue][]> {
  const batch = await rows.readRange(row, 1);
  return batch.count > 0 ? tableColumnsOf(rows).map(({ name }, column) => [name, valueAt(rows, batch, 0, column)]) : [];
}

/** The values in one column of some rows, whose indices rise. Only the ranges that hold them are read. */
export function* valuesAt(rows: Rows, indices: ArrayLike<number>, name: string): Task<AttributeValue[]> {
  const column = tableColumnsOf(rows).findIndex((each) => each.name === name);
  const values = new Array<AttributeValue>(indices.length).fill(null);
  for (let i = 0; i < indices.length && column >= 0;) {
    let last = i;
    while (last - i < ROWS_PER_SLICE && indices[last + 1] - indices[last] <= NEAR) last++;
    const start = indices[i];
    const batch = yield* awaited(rows.readRange(start, indices[last] - start + 1));
    if (batch.count === 0) break;
    for (; indices[i] < start + batch.count; i++) values[i] = valueAt(rows, batch, indices[i] - start, column);
    yield i / indices.length;
  }
  return values;
}
