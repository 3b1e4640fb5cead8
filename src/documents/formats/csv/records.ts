/** The rows of a table as offsets (RFC 4180), with the liberties that spreadsheets and people take. */
import type { TextRange } from '../../../core/types';

const QUOTE = 0x22;
const SPACE = 0x20;
const LF = 0x0a;
const CR = 0x0d;
/** As many as a spreadsheet has. Cells beyond them are passed over. */
const MOST_COLUMNS = 16_384;
/** A quote that is not closed within this many characters is an ordinary one. */
const LONGEST_CELL = 1 << 25;

/** A cursor over rows. Its range is the row without its line break. */
export class Records implements TextRange {
  start = 0;
  end = 0;
  count = 0;
  /** For each cell: where its value starts, where that ends, and where the cell ends. */
  private readonly bounds: number[] = [];
  private readonly separator: number;

  /** With a space as `separator`, a run of spaces parts two cells. `more` says that the last row may be cut short. */
  constructor(
    private readonly text: string,
    separator: string,
    /** Where the next row starts. */
    public next = 0,
    private readonly more = false,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  advance(): boolean {
    const { text, separator, bounds } = this;
    const { length } = text;
    let at = this.next;
    if (at >= length) return false;
    let count = 0;
    for (let code = separator; code === separator; at++) {
      while (at < length && this.isPadding(text.charCodeAt(at))) at++;
      const close = at < length && text.charCodeAt(at) === QUOTE ? this.closingQuote(at) : -1;
      let from = close < 0 ? at : at + 1;
      if (close >= 0) at = Math.min(length, close + 1);
      code = -1;
      for (; at < length; at++) {
        const next = text.charCodeAt(at);
        if (next === separator || next === LF || next === CR) {
          code = next;
          break;
        }
      }
      let to = close < 0 ? at : close;
      while (from < to && this.isPadding(text.charCodeAt(from))) from++;
      while (to > from && this.isPadding(text.charCodeAt(to - 1))) to--;
      if (count < MOST_COLUMNS && (separator !== SPACE || at > from || count === 0)) {
        bounds[3 * count] = from;
        bounds[3 * count + 1] = to;
        bounds[3 * count++ + 2] = at;
      }
    }
    if (this.more && at >= length) return false;
    this.start = this.next;
    this.end = at - 1;
    this.count = count;
    this.next = Math.min(
      length,
      at < length && text.charCodeAt(at) === LF && text.charCodeAt(at - 1) === CR ? at + 1 : at,
    );
    return true;
  }

  /** Where a cell's value starts, within its quotes and padding. A missing cell is empty, at the end of the row. */
  from(column: number): number {
    return column < this.count ? this.bounds[3 * column] : this.end;
  }

  to(column: number): number {
    return column < this.count ? this.bounds[3 * column + 1] : this.end;
  }

  /** Where the separator after a cell is, or would be. */
  after(column: number): number {
    return this.bounds[3 * Math.min(column, this.count - 1) + 2];
  }

  value(column: number): string {
    return this.text.slice(this.from(column), this.to(column)).replaceAll('""', '"');
  }

  /** Whether the cells from `first` on are all empty. */
  isEmptyFrom(first: number): boolean {
    for (let column = first; column < this.count; column++) if (this.from(column) < this.to(column)) return false;
    return true;
  }

  private isPadding(code: number): boolean {
    if (code > SPACE) return code === 0xa0 || code === 0xfeff;
    return code === SPACE || (code === 0x09 && code !== this.separator);
  }

  /** The quote that closes a cell, or -1 if its first quote is a stray one that would swallow other rows. */
  private closingQuote(open: number): number {
    const { text } = this;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) return this.more && text.length - open < LONGEST_CELL ? text.length : -1;
    let after = close + 1;
    while (after < text.length && this.separator !== SPACE && this.isPadding(text.charCodeAt(after))) after++;
    const code = after < text.length ? text.charCodeAt(after) : LF;
    if (code === this.separator || code === LF || code === CR) return close - open < LONGEST_CELL ? close : -1;
    return -1;
  }
}
