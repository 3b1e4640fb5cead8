/** Where a document's coordinates stand, kept as offsets so that a million of them are one array. */
import type { TextRange } from '../../core/types';
import { Coordinate, type SourceCrs } from './coordinate';
import { doubled } from './doubled';

const STRIDE = 10;

/** Coordinates in the order of their starts. */
export class CoordinateList {
  /** Lowering it takes back the last coordinates. */
  count = 0;
  private numbers: Int32Array;
  /** The source of every coordinate, until one differs and each gets its own in `sources`. */
  private commonSource: SourceCrs | undefined = undefined;
  private sources: (SourceCrs | undefined)[] | undefined = undefined;

  /** `room` is a guess at how many there will be. */
  constructor(room = 16) {
    this.numbers = new Int32Array(STRIDE * room);
  }

  add(coordinate: Coordinate): void {
    if (this.count * STRIDE === this.numbers.length) this.numbers = doubled(this.numbers);
    this.set(this.count++, coordinate);
  }

  set(i: number, coordinate: Coordinate): void {
    const { numbers } = this;
    const at = i * STRIDE;
    numbers[at] = coordinate.start;
    numbers[at + 1] = coordinate.end;
    numbers[at + 2] = coordinate.xStart;
    numbers[at + 3] = coordinate.xEnd;
    numbers[at + 4] = coordinate.yStart;
    numbers[at + 5] = coordinate.yEnd;
    numbers[at + 6] = coordinate.zStart;
    numbers[at + 7] = coordinate.zEnd;
    numbers[at + 8] = coordinate.record;
    numbers[at + 9] = coordinate.flags;
    if (this.count === 1) this.commonSource = coordinate.source;
    if (this.sources || coordinate.source !== this.commonSource) this.ownSources()[i] = coordinate.source;
  }

  get(i: number, coordinate = new Coordinate()): Coordinate {
    const { numbers } = this;
    const at = i * STRIDE;
    coordinate.index = i;
    coordinate.start = numbers[at];
    coordinate.end = numbers[at + 1];
    coordinate.xStart = numbers[at + 2];
    coordinate.xEnd = numbers[at + 3];
    coordinate.yStart = numbers[at + 4];
    coordinate.yEnd = numbers[at + 5];
    coordinate.zStart = numbers[at + 6];
    coordinate.zEnd = numbers[at + 7];
    coordinate.record = numbers[at + 8];
    coordinate.flags = numbers[at + 9];
    coordinate.source = this.sources ? this.sources[i] : this.commonSource;
    return coordinate;
  }

  /** Puts the coordinates from `first` on in a system that the text names after them. */
  setSource(first: number, source: SourceCrs | undefined): void {
    if (first === 0) this.commonSource = source;
    if (this.sources || source !== this.commonSource) this.ownSources().fill(source, first, this.count);
  }

  /** Adds a flag to the coordinates from `first` on. */
  addFlag(first: number, flag: number): void {
    for (let i = first; i < this.count; i++) this.numbers[i * STRIDE + 9] |= flag;
  }

  /** The offset of a coordinate's row or geometry. NaN beyond the list. */
  recordOf(i: number): number {
    return i >= 0 && i < this.count ? this.numbers[i * STRIDE + 8] : NaN;
  }

  /** The first coordinate that starts at or after an offset, or `count`. A right `guess` spares the search. */
  firstFrom(offset: number, guess = 0): number {
    const { numbers, count } = this;
    const isBefore = guess > 0 && guess <= count && numbers[(guess - 1) * STRIDE] < offset;
    if (isBefore && (guess === count || numbers[guess * STRIDE] >= offset)) return guess;
    let low = 0;
    let high = count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (numbers[middle * STRIDE] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The coordinates that overlap or touch a range. */
  touching(range: TextRange): Coordinate[] {
    return this.indicesTouching(range).map((i) => this.get(i));
  }

  /** As `touching`, by number. */
  indicesTouching(range: TextRange): number[] {
    const indices: number[] = [];
    // Coordinates overlap only where a row's pairs of columns interleave, so a few steps back reach them all.
    const last = this.firstFrom(range.end + 1);
    for (let i = Math.max(0, this.firstFrom(range.start) - 8); i < last; i++) {
      if (this.numbers[i * STRIDE + 1] >= range.start) indices.push(i);
    }
    return indices;
  }

  private ownSources(): (SourceCrs | undefined)[] {
    return (this.sources ??= Array.from({ length: this.count }, () => this.commonSource));
  }
}
