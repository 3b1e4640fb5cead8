/** Copies plain rows to the output with their results in place, or appended. */
import { wrapLongitude } from '../../../core/math/angles';
import { fixed } from '../../../core/notation/digits';
import type { Notation } from '../../../core/notation/types';
import { PLAIN_CHUNK, type PlainChunk, type PlainRows } from '../../contents/plain-rows';
import { LONGEST_NUMBER, writeFixed } from '../../model/write-number';

const SPACE = 0x20;

function copy(bytes: Uint8Array, start: number, end: number, output: Uint8Array, at: number): number {
  if (end - start > 100) output.set(bytes.subarray(start, end), at);
  else for (let i = start, k = at; i < end; i++, k++) output[k] = bytes[i];
  return at + end - start;
}

function writeAscii(output: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) output[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function writeNumber(output: Uint8Array, at: number, value: number, decimals: number): number {
  const end = writeFixed(output, at, value, decimals);
  return end >= 0 ? end : writeAscii(output, at, fixed(value, decimals));
}

export class PlainWriter {
  /** For each row of a chunk: its new x, y and z, their decimals, and a 1 if z is to be written. */
  readonly results = new Float64Array(3 * PLAIN_CHUNK);
  readonly resultDecimals = new Uint8Array(3 * PLAIN_CHUNK);
  readonly changesHeight = new Uint8Array(PLAIN_CHUNK);
  private output = new Uint8Array(0);
  private length = 0;
  private readonly position = { lon: NaN, lat: NaN };

  /** With `keepsDigits`, a position that has the values it had stays as it is written. */
  constructor(
    private readonly rows: PlainRows,
    private readonly notation: Notation | undefined,
    private readonly keepsDigits: boolean,
  ) {}

  /** Adds the first `count` rows of a chunk. */
  write(bytes: Uint8Array, chunk: PlainChunk, count: number): void {
    if (count === 0) return;
    const size = this.length + chunk.starts[count] - chunk.starts[0] + 3 * (LONGEST_NUMBER + 1) * count;
    if (size > this.output.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.output);
      this.output = larger;
    }
    this.length = this.rows.appends ? this.append(bytes, chunk, count) : this.replace(bytes, chunk, count);
  }

  /** All that was written since the last call. */
  take(): Uint8Array {
    const bytes = this.output.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  private replace(bytes: Uint8Array, { starts, values, valueStarts, valueEnds }: PlainChunk, count: number): number {
    const { output, results, resultDecimals, changesHeight, keepsDigits } = this;
    const axes = (this.rows.hasHeights ? [0, 1, 2] : [0, 1]).sort((p, q) => valueStarts[p] - valueStarts[q]);
    const crossing = this.rows.crossed ? 1 : 0;
    let at = this.length;
    let copied = starts[0];
    for (let i = 0; i < count; i++) {
      const first = 3 * i;
      const staysPut = keepsDigits && results[first] === values[first] && results[first + 1] === values[first + 1];
      for (let k = 0; k < axes.length; k++) {
        const axis = axes[k];
        if (axis === 2 ? changesHeight[i] === 0 : staysPut) continue;
        const slot = first + axis;
        at = copy(bytes, copied, valueStarts[slot], output, at);
        at = writeNumber(output, at, results[axis === 2 ? slot : first + (axis ^ crossing)], resultDecimals[slot]);
        copied = valueEnds[slot];
      }
    }
    return copy(bytes, copied, starts[count], output, at);
  }

  private append(bytes: Uint8Array, { starts, ends }: PlainChunk, count: number): number {
    const { output, results, resultDecimals, position } = this;
    const { appends, separator = SPACE } = this.rows;
    const cells = appends === 'xyz' ? 3 : 2;
    let at = this.length;
    let copied = starts[0];
    for (let i = 0; i < count; i++) {
      at = copy(bytes, copied, ends[i], output, at);
      copied = ends[i];
      if (appends === 'grid') {
        position.lon = wrapLongitude(results[3 * i]);
        position.lat = results[3 * i + 1];
        const { label, easting, northing } = this.notation!.gridParts!(position);
        output[at] = separator;
        at = writeNumber(output, writeAscii(output, at + 1, label), easting, resultDecimals[3 * i]);
        output[at] = SPACE;
        at = writeNumber(output, at + 1, northing, resultDecimals[3 * i]);
        continue;
      }
      for (let slot = 3 * i; slot < 3 * i + cells; slot++) {
        output[at] = separator;
        at = writeNumber(output, at + 1, results[slot], resultDecimals[slot]);
      }
    }
    return copy(bytes, copied, starts[count], output, at);
  }
}
