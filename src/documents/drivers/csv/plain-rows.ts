/** Finds the plain rows of a delimited table in its bytes. It takes only rows that `CsvCursor` reads in the same way. */
import { isDigit, PLAIN_CHUNK, type PlainChunk, type PlainEdit, type PlainRows } from '../../contents/plain-rows';
import type { RowCrs } from '../../fields/row-crs';
import { isPlain } from '../../fields/row-reader';
import type { CsvLayout } from './layout';
import { TAIL, type TableWindow } from './table-window';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const MINUS = 0x2d;

/** In place of the axis of a column that holds none. */
const OTHER = -1;
/** The first bytes of a comment, a ruled line and padding, in which are a no-break space and a byte-order mark. */
const ODD_STARTS = new Uint8Array(256);
for (const character of '#%/=_+ \xc2\xef') ODD_STARTS[character.charCodeAt(0)] = 1;

/** The offset after the closing quote of a cell that opens at `start`, or -1 if that is not on its line. */
function endOfQuoted(bytes: Uint8Array, start: number): number {
  for (let at = start + 1; bytes[at] !== LF && bytes[at] !== CR; at++) {
    if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at;
  }
  return -1;
}

/** `axes` has the slot of each column's value, or `OTHER`. */
function scan(bytes: Uint8Array, start: number, chunk: PlainChunk, axes: Int8Array, separator: number): void {
  // Every row before this offset ends in the bytes, so no loop has to look for their end. Totals may come after it.
  const limit = bytes.lastIndexOf(LF, Math.max(0, bytes.length - 3 * TAIL));
  const last = axes.length - 1;
  const otherSeparator = separator === SPACE ? TAB : separator;
  let count = 0;
  chunk.starts[0] = start;
  rows: for (let at = start; at < limit && count < PLAIN_CHUNK; chunk.starts[++count] = at) {
    const first = bytes[at];
    if (ODD_STARTS[first] || (first === TAB && separator !== TAB) || (first === MINUS && !isDigit(bytes[at + 1])))
      break;
    for (let column = 0; ; column++, at++) {
      const from = at;
      let code = bytes[at];
      if (axes[column] !== OTHER) at = chunk.readValue(bytes, at, 3 * count + axes[column]);
      else if (code === QUOTE) at = endOfQuoted(bytes, at);
      else {
        while (
          code !== separator &&
          (code > QUOTE || !(code === LF || code === CR || code === QUOTE || code === otherSeparator))
        )
          code = bytes[++at];
        // Spaces in a run are one separator, so what looks like an empty cell is none.
        if (separator === SPACE && (at === from || bytes[from] > 0x7f)) break rows;
      }
      if (at < 0) break rows;
      if (column === last) break;
      if (bytes[at] !== separator) break rows;
    }
    if (bytes[at] !== LF && bytes[at] !== CR) break;
    chunk.ends[count] = at;
    at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1;
  }
  chunk.count = count;
}

/** Whether a row's position is all in two plain numbers, with at most a height beside them. */
function hasPlainLayout({ positions, numbers, separator }: CsvLayout): boolean {
  if (positions.length !== 1 || numbers.mark !== '.' || separator.charCodeAt(0) > 0x7f) return false;
  const [{ kind, x, y, descriptors }] = positions;
  const isDescribed = Object.entries(descriptors).some(([name, column]) => column && name !== 'height');
  return kind === 'pair' && isPlain(x) && isPlain(y) && !isDescribed;
}

/** Undefined for a table in which no row is plain. The window must have a coordinate. */
export function plainRowsOf({ layout, coordinates }: TableWindow, edit: PlainEdit): PlainRows | undefined {
  const source = coordinates.get(0).source as RowCrs | undefined;
  const separator = layout.separator.charCodeAt(0);
  if (!hasPlainLayout(layout) || source?.scale !== 1 || (edit.appends === 'grid' && separator === SPACE))
    return undefined;
  const [{ x, y, descriptors }] = layout.positions;
  const own = [x.column, y.column, ...(descriptors.height ? [descriptors.height] : [])].map(({ index }) => index);
  const axes = Int8Array.from(layout.columns, ({ index }) => own.indexOf(index));
  if (!own.every((column, axis) => axes[column] === axis)) return undefined;
  return {
    ...edit,
    source,
    heightKind: source.heightKind,
    hasHeights: own.length > 2,
    separator,
    areLines: true,
    scan: (bytes, start, chunk) => scan(bytes, start, chunk, axes, separator),
  };
}
