/** Reads, changes and adds the cells of a row, in the table's own quoting and decimal mark. */
import { fixed } from '../../../core/notation/digits';
import type { Result } from '../../contents/format';
import { localised } from '../../fields/number-style';
import type { RowEditor } from '../../fields/row';
import { columnsOfCoordinate } from '../../fields/row-reader';
import type { Coordinate } from '../../model/coordinate';
import type { EditList } from '../../model/edit-list';
import { COMMA, POINT, readNumber, type WrittenNumber } from '../../model/numbers';
import type { Edit } from '../../model/types';
import type { CsvLayout } from './layout';
import { cellValue, CsvCursor } from './records';

const NUMBER = /^-?\d+(?:[.,]\d+)?$/;
/** What makes a spreadsheet run a cell (OWASP, "CSV Injection"). */
const FORMULA = '=+-@\t\r';

export function guarded(value: string): string {
  return value !== '' && FORMULA.includes(value[0]) && !NUMBER.test(value) ? `'${value}` : value;
}

/** A row is split into cells only when needed: a coordinate already knows where its own numbers stand. */
export class CsvRow implements RowEditor {
  /** Takes the changes. */
  edits!: EditList;
  private readonly records: CsvCursor;
  private readonly mark: number;
  private start = -1;
  private coordinate: Coordinate | undefined = undefined;
  /** The columns of that coordinate's values, which follow from its flags. */
  private flags = -1;
  private xColumn = -1;
  private yColumn = -1;
  private zColumn = -1;
  /** The range that `locate` found. */
  private from = 0;
  private to = 0;
  /** How many cells were added to fill a short row. */
  private padded = 0;
  private hasAppended = false;

  constructor(
    private readonly text: string,
    private readonly layout: CsvLayout,
  ) {
    this.records = new CsvCursor(text, layout.separator);
    this.mark = layout.numbers.mark === ',' ? COMMA : POINT;
  }

  /** Moves to the row that starts at an offset. */
  at(start: number): this {
    this.coordinate = undefined;
    if (start === this.start) return this;
    this.start = start;
    this.padded = 0;
    this.hasAppended = false;
    return this;
  }

  /** Moves to the row of a coordinate. */
  of(coordinate: Coordinate): this {
    this.at(coordinate.record).coordinate = coordinate;
    if (coordinate.flags === this.flags) return this;
    const { x, y, descriptors } = columnsOfCoordinate(this.layout, coordinate);
    this.flags = coordinate.flags;
    this.xColumn = x.column.index;
    this.yColumn = y.column.index;
    this.zColumn = descriptors.height?.index ?? -1;
    return this;
  }

  get cells(): CsvCursor {
    return this.records.at(this.start);
  }

  value(column: number): string {
    this.locate(column);
    return cellValue(this.text, this.from, this.to);
  }

  number(column: number, into: WrittenNumber): boolean {
    return this.locate(column) && readNumber(this.text, this.from, this.to, this.mark, into);
  }

  /** The cells that a short row lacks must be set from left to right. */
  set(column: number, value: string): void {
    const { cells, edits } = this;
    if (column < cells.count) {
      if (value !== cells.value(column)) edits.add(this.edit(cells.from(column), cells.to(column), value));
    } else if (value !== '' && column >= cells.count + this.padded) {
      edits.replace(cells.end, cells.end, this.padding(column) + this.layout.separator + this.cell(value));
      this.padded = column + 1 - cells.count;
    }
  }

  setNumber(column: number, value: number, decimals: number): void {
    if (this.mark === POINT && this.locate(column)) this.edits.number(this.from, this.to, value, decimals);
    else this.set(column, localised(fixed(value, decimals), this.layout.numbers));
  }

  setPair(result: Result): boolean {
    const { xStart, xEnd, yStart, yEnd } = this.coordinate!;
    if (this.mark !== POINT) return false;
    this.edits.number(xStart, xEnd, result.x, result.decimals);
    this.edits.number(yStart, yEnd, result.y, result.decimals);
    return true;
  }

  /** The new cell goes beyond the padding of a short row, and before the rest of a long one. */
  append(value: string): void {
    const at = this.endOfColumns();
    this.edits.replace(at, at, this.layout.separator + this.cell(value));
  }

  appendPosition(result: Result): void {
    if (!result.canInsert || this.layout.separator === ' ') return this.append(result.text());
    const at = this.endOfColumns();
    this.edits.replace(at, at, this.layout.separator);
    result.insert(this.edits, at);
  }

  appendNumber(value: number, decimals: number): void {
    if (this.mark === COMMA) return this.append(localised(fixed(value, decimals), this.layout.numbers));
    const at = this.endOfColumns();
    this.edits.replace(at, at, this.layout.separator);
    this.edits.number(at, at, value, decimals);
  }

  /** Finds where a cell's value stands. Returns false if the row is too short to have that cell. */
  private locate(column: number): boolean {
    const { coordinate } = this;
    if (coordinate !== undefined) {
      if (column === this.xColumn && this.span(coordinate.xStart, coordinate.xEnd)) return true;
      if (column === this.yColumn && this.span(coordinate.yStart, coordinate.yEnd)) return true;
      if (column === this.zColumn && this.span(coordinate.zStart, coordinate.zEnd)) return true;
    }
    const { cells } = this;
    this.span(cells.from(column), cells.to(column));
    return column < cells.count;
  }

  /** Returns whether the range has any text. */
  private span(from: number, to: number): boolean {
    this.from = from;
    this.to = to;
    return to > from;
  }

  /** Replaces a cell's value, keeping its quotes and padding where that is valid. */
  private edit(start: number, end: number, value: string): Edit {
    const { text } = this;
    let [from, to] = [start, end];
    while (text[from - 1] === ' ' && this.layout.separator !== ' ') from--;
    while (text[to] === ' ' && this.layout.separator !== ' ') to++;
    if (text[from - 1] === '"' && text[to] === '"') return { start, end, text: guarded(value).replaceAll('"', '""') };
    const cell = this.cell(value);
    return cell.startsWith('"') ? { start: from, end: to, text: cell } : { start, end, text: cell };
  }

  private endOfColumns(): number {
    const { cells, layout } = this;
    const { length } = layout.columns;
    // Where spaces separate the cells, the words of a description stay together.
    const at = cells.after((layout.separator === ' ' ? cells.count : length) - 1);
    if (!this.hasAppended && cells.count + this.padded < length) this.edits.replace(at, at, this.padding(length));
    this.hasAppended = true;
    return at;
  }

  private padding(width: number): string {
    return (this.layout.separator + this.cell('')).repeat(width - this.cells.count - this.padded);
  }

  /** A new cell: in quotes if it needs them, and never a formula. */
  private cell(value: string): string {
    const { separator } = this.layout;
    const safe = guarded(value);
    const needsQuotes = safe === '' ? separator === ' ' : safe.includes(separator) || /["\r\n]/.test(safe);
    return needsQuotes ? `"${safe.replaceAll('"', '""')}"` : safe;
  }
}
