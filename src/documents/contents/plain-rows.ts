/**
 * Most rows of a large table, and most features in a file of points, are plain: each has one position in plain numbers, and
 * nothing else that needs a decision. Those are converted straight from bytes to bytes. This is what a format declares for that.
 */
import { textOf } from '../io/encoding/codec';
import type { Coordinate } from '../model/coordinate';

/** What a writer does to a plain row. By default it writes the new numbers over the old. */
export interface PlainEdit {
  /** Set where x is written in the place of y, and y in that of x. */
  readonly crossed?: boolean;
  /** Set where the row keeps its cells, and gains these. `grid` is one cell that `Result.insert` can write. */
  readonly appends?: 'xy' | 'xyz' | 'grid';
}

export interface PlainRows extends PlainEdit, Pick<Coordinate, 'source' | 'heightKind'> {
  readonly hasHeights: boolean;
  /** The byte that goes before each appended cell. */
  readonly separator?: number;
  /** Set where each row is one line, which spares counting those. */
  readonly areLines?: boolean;
  /** Set where numbers that keep their values are written anew if they turn from angles to lengths, or back. */
  readonly rewritesOtherKind?: boolean;
  /** Fills a chunk with the rows from `start` on, in UTF-8. Stops before one that is not plain, or may go on past the bytes. */
  scan(bytes: Uint8Array, start: number, chunk: PlainChunk): void;
}

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** A double holds every whole number of this many digits, and each of these powers. */
const EXACT_DIGITS = 15;
const POWERS = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** How many rows a chunk holds. */
export const PLAIN_CHUNK = 256;

/** Some consecutive plain rows. Each has three slots, for x, y and z, in the arrays of values. */
export class PlainChunk {
  count = 0;
  /** Where each row starts, and then where the next one does. */
  readonly starts = new Int32Array(PLAIN_CHUNK + 1);
  /** Where each row's last cell ends. */
  readonly ends = new Int32Array(PLAIN_CHUNK);
  readonly values = new Float64Array(3 * PLAIN_CHUNK);
  readonly decimals = new Uint8Array(3 * PLAIN_CHUNK);
  readonly valueStarts = new Int32Array(3 * PLAIN_CHUNK);
  readonly valueEnds = new Int32Array(3 * PLAIN_CHUNK);

  /** Reads the number at `start` into a slot. Returns its end, or -1 if there is none. */
  readValue(bytes: Uint8Array, start: number, slot: number): number {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let whole = 0;
    let digit = bytes[at] - ZERO;
    for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) whole = whole * 10 + digit;
    let digits = at - first;
    let decimals = 0;
    if (digit === POINT - ZERO) {
      const point = at;
      for (digit = bytes[++at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) whole = whole * 10 + digit;
      digits += decimals = at - point - 1;
    }
    if (digits === 0 || digits >= POWERS.length) return -1;
    const size = digits > EXACT_DIGITS ? Number(textOf(bytes.subarray(first, at))) : whole / POWERS[decimals];
    this.values[slot] = first > start ? -size : size;
    this.decimals[slot] = decimals;
    this.valueStarts[slot] = start;
    this.valueEnds[slot] = at;
    return at;
  }
}
