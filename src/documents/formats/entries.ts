/** Where a document's positions stand, kept as offsets so that a million of them are one array. */
import type { TextRange } from '../../core/types';
import type { System } from './systems';

/** Its values are cells of a table, which may hold decimal commas or sexagesimal angles. */
export const IN_CELLS = 1;
/** It is one cell of a table, in any notation. */
export const ONE_CELL = 2;
/** Its header, or a cell beside it, says that the value is west or south. */
export const WEST = 4;
export const SOUTH = 8;
/** It is no part of a shape: a camera, or the corner of a box. */
export const AUXILIARY = 16;

/** One position's offsets. A loop reuses one of these. */
export class Entry implements TextRange {
  start = 0;
  end = 0;
  xStart = 0;
  xEnd = 0;
  yStart = 0;
  yEnd = 0;
  /** Equal when there is no height. */
  zStart = 0;
  zEnd = 0;
  /** The offset of its row or geometry, which is converted whole or not at all. */
  unit = 0;
  flags = 0;
  /** Absent where the document's own system applies. */
  system: System | undefined = undefined;

  /** Sets the two values, with no height, and the range that spans them. */
  place(xStart: number, xEnd: number, yStart: number, yEnd: number): this {
    this.start = Math.min(xStart, yStart);
    this.end = Math.max(xEnd, yEnd);
    this.xStart = xStart;
    this.xEnd = xEnd;
    this.yStart = yStart;
    this.yEnd = yEnd;
    this.zStart = this.zEnd = 0;
    return this;
  }
}

const STRIDE = 10;

/** Entries in the order of their starts. */
export class Entries {
  /** Lowering it takes back the last entries. */
  count = 0;
  private numbers = new Int32Array(STRIDE * 16);
  private readonly systems: (System | undefined)[] = [];

  add(entry: Entry): void {
    if (this.count * STRIDE === this.numbers.length) {
      const larger = new Int32Array(this.numbers.length * 2);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.set(this.count++, entry);
  }

  set(i: number, entry: Entry): void {
    const { numbers } = this;
    const at = i * STRIDE;
    numbers[at] = entry.start;
    numbers[at + 1] = entry.end;
    numbers[at + 2] = entry.xStart;
    numbers[at + 3] = entry.xEnd;
    numbers[at + 4] = entry.yStart;
    numbers[at + 5] = entry.yEnd;
    numbers[at + 6] = entry.zStart;
    numbers[at + 7] = entry.zEnd;
    numbers[at + 8] = entry.unit;
    numbers[at + 9] = entry.flags;
    this.systems[i] = entry.system;
  }

  get(i: number, entry = new Entry()): Entry {
    const { numbers } = this;
    const at = i * STRIDE;
    entry.start = numbers[at];
    entry.end = numbers[at + 1];
    entry.xStart = numbers[at + 2];
    entry.xEnd = numbers[at + 3];
    entry.yStart = numbers[at + 4];
    entry.yEnd = numbers[at + 5];
    entry.zStart = numbers[at + 6];
    entry.zEnd = numbers[at + 7];
    entry.unit = numbers[at + 8];
    entry.flags = numbers[at + 9];
    entry.system = this.systems[i];
    return entry;
  }

  /** Puts the entries from `first` on in a system that the text names after them. */
  setSystem(first: number, system: System | undefined): void {
    this.systems.fill(system, first, this.count);
  }

  /** The first entry that starts at or after an offset, or `count`. */
  firstFrom(offset: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.numbers[middle * STRIDE] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The entries that overlap or touch a range. */
  touching(range: TextRange): Entry[] {
    return this.placesTouching(range).map((i) => this.get(i));
  }

  /** As `touching`, by number. */
  placesTouching(range: TextRange): number[] {
    const places: number[] = [];
    // Entries overlap only where a row's pairs of columns interleave, so a few steps back reach them all.
    const last = this.firstFrom(range.end + 1);
    for (let i = Math.max(0, this.firstFrom(range.start) - 8); i < last; i++) {
      if (this.numbers[i * STRIDE + 1] >= range.start) places.push(i);
    }
    return places;
  }
}
