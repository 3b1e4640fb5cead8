/** The edits of a conversion. Numbers stay numbers until the output is written, so a big file makes no strings. */
import { fixed } from '../../core/notation/digits';
import { textOf } from '../io/encoding/codec';
import { doubled } from './doubled';
import type { Edit, Task } from './types';
import { LONGEST_NUMBER, writeFixed } from './write-number';

/** In place of a number's decimals. */
const IS_TEXT = -1;
/** An editor takes seconds over tens of thousands of edits: it keeps each for undo, and tells every extension of it. */
const FEW_EDITS = 1000;

/** Edits that do not overlap. They may be added in any order; insertions at one offset keep theirs. */
export class EditList {
  private count = 0;
  /** For each edit: its start, its end, and its decimals or `IS_TEXT`. */
  private places = new Int32Array(3 * 16);
  /** For each edit: its number, or the place of its text in `texts`. */
  private values = new Float64Array(16);
  private texts: string[] = [];
  private textLength = 0;
  private committed = 0;
  private isSorted = true;
  /** Room for `toAscii`, kept from one window to the next. */
  private bytes = new Uint8Array(0);

  get length(): number {
    return this.count;
  }

  replace(start: number, end: number, text: string): void {
    this.textLength += text.length;
    this.number(start, end, this.texts.push(text) - 1, IS_TEXT);
  }

  add(...edits: readonly Edit[]): void {
    for (const { start, end, text } of edits) this.replace(start, end, text);
  }

  /** Replaces a range by a number with a decimal point. */
  number(start: number, end: number, value: number, decimals: number): void {
    if (this.count === this.values.length) this.grow();
    const { places, values } = this;
    let i = this.count++;
    // The few edits of one row come in any order, and are cheapest to sort as they come.
    for (const last = i; i > 0 && places[3 * i - 2] > start; i--) {
      if (i <= this.committed || last - i > 8) {
        this.isSorted = false;
        break;
      }
      places[3 * i] = places[3 * i - 3];
      places[3 * i + 1] = places[3 * i - 2];
      places[3 * i + 2] = places[3 * i - 1];
      values[i] = values[i - 1];
    }
    places[3 * i] = start;
    places[3 * i + 1] = end;
    places[3 * i + 2] = decimals;
    values[i] = value;
  }

  /** Keeps the edits so far from `rollBack`. */
  commit(): void {
    this.committed = this.count;
  }

  /** Takes back the edits since the last `commit`. */
  rollBack(): void {
    this.count = this.committed;
  }

  /** In the order of the text. */
  toArray(): Edit[] {
    this.sort();
    return Array.from({ length: this.count }, (_, i) => this.editAt(i));
  }

  /** As `toArray`. With `merge`, many edits become a few long ones. A few stay as they are, and so do marks between them. */
  *collect(text: string, merge = false): Task<Edit[]> {
    this.sort();
    const edits: Edit[] = [];
    const size = merge ? Math.ceil(this.count / FEW_EDITS) : 1;
    for (let first = 0; first < this.count; first += size) {
      const last = Math.min(this.count, first + size);
      const [start, end] = [this.places[3 * first], this.places[3 * last - 2]];
      edits.push(
        size === 1 ? this.editAt(first) : { start, end, text: this.textBetween(text, start, end, first, last) },
      );
      if (size > 1 || first % 4096 === 0) yield 1;
    }
    return edits;
  }

  /** The last place up to an offset that no edit spans. */
  cutBefore(offset: number): number {
    this.sort();
    const count = this.countUpTo(offset);
    return count < this.count ? Math.min(offset, this.places[3 * count]) : offset;
  }

  /** A text up to a cut, after the edits before that. */
  toText(text: string, cut: number): string {
    return this.textBetween(text, 0, cut, 0, this.countUpTo(cut));
  }

  /** As `toText` in bytes, and several times faster. Undefined unless every character is ASCII. */
  toAscii(text: string, cut: number): Uint8Array | undefined {
    const count = this.countUpTo(cut);
    const size = 2 * cut + this.textLength + LONGEST_NUMBER * count;
    if (this.bytes.length < size) this.bytes = new Uint8Array(2 * size);
    const [source, output] = [this.bytes.subarray(0, cut), this.bytes.subarray(cut)];
    if (new TextEncoder().encodeInto(text, source).read !== cut) return undefined;
    const length = this.splice(source, 0, output, 0, count);
    return length < 0 ? undefined : output.slice(0, length);
  }

  /** Forgets the edits before a cut, and counts the offsets of the rest from it. */
  dropBefore(cut: number): void {
    const first = this.countUpTo(cut);
    const rest = Array.from({ length: this.count - first }, (_, i) => this.editAt(first + i));
    this.count = this.committed = this.textLength = 0;
    this.texts = [];
    for (const { start, end, text } of rest) this.replace(start - cut, end - cut, text);
    this.commit();
  }

  private countUpTo(offset: number): number {
    let { count } = this;
    while (count > 0 && this.places[3 * count - 2] > offset) count--;
    return count;
  }

  private textBetween(text: string, start: number, end: number, first: number, last: number): string {
    if (first === last) return text.slice(start, end);
    const source = new Uint16Array(end - start);
    for (let at = start; at < end; at++) source[at - start] = text.charCodeAt(at);
    let size = source.length;
    for (let i = first; i < last; i++)
      size += this.places[3 * i + 2] === IS_TEXT ? this.textAt(i).length : LONGEST_NUMBER;
    const output = new Uint16Array(size);
    return textOf(output.subarray(0, this.splice(source, start, output, first, last)));
  }

  /** Writes `source`, which starts at `offset`, with some edits. Returns the length, or -1 if a character does not fit. */
  private splice(
    source: Uint8Array | Uint16Array,
    offset: number,
    output: Uint8Array | Uint16Array,
    first: number,
    last: number,
  ): number {
    const { places, values } = this;
    const end = source.length;
    const largest = output.BYTES_PER_ELEMENT === 1 ? 0x7f : 0xffff;
    let length = 0;
    let copied = 0;
    for (let i = first; ; i++) {
      for (const stop = i < last ? places[3 * i] - offset : end; copied < stop; copied++)
        output[length++] = source[copied];
      if (i === last) return length;
      copied = places[3 * i + 1] - offset;
      const decimals = places[3 * i + 2];
      const after = decimals === IS_TEXT ? -1 : writeFixed(output, length, values[i], decimals);
      if (after >= 0) {
        length = after;
        continue;
      }
      const text = this.textAt(i);
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code > largest) return -1;
        output[length++] = code;
      }
    }
  }

  private editAt(i: number): Edit {
    return { start: this.places[3 * i], end: this.places[3 * i + 1], text: this.textAt(i) };
  }

  private textAt(i: number): string {
    const decimals = this.places[3 * i + 2];
    return decimals === IS_TEXT ? this.texts[this.values[i] | 0] : fixed(this.values[i], decimals);
  }

  private grow(): void {
    [this.places, this.values] = [doubled(this.places), doubled(this.values)];
  }

  private sort(): void {
    if (this.isSorted) return;
    const [places, values] = [this.places.slice(0, 3 * this.count), this.values.slice(0, this.count)];
    const order = Array.from(values, (_, i) => i);
    order.sort((p, q) => places[3 * p] - places[3 * q] || places[3 * p + 1] - places[3 * q + 1]);
    for (let i = 0; i < order.length; i++) {
      for (let part = 0; part < 3; part++) this.places[3 * i + part] = places[3 * order[i] + part];
      this.values[i] = values[order[i]];
    }
    this.isSorted = true;
  }
}
