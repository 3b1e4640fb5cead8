/** The rows of Markdown and AsciiDoc tables. Org mode's and psql's tables are read as Markdown's. */
import { GeodesyError } from '../../core/errors';
import { notationLabelled } from '../../core/notation/registry';
import type { TextRange } from '../../core/types';
import { valueAt, type Value } from '../structure/match';
import { kindOfName } from './names';
import type { Member } from './tree';
import { geometryAt, valueIn } from './values';

/** The line under a Markdown header, `|---|:--:|`, and the one that opens and closes an AsciiDoc table. */
const RULE = /^[\s>]*\|?(?: *:?-+:? *[|+])+(?: *:?-+:? *)?\s*$/;
const FENCE = /^\|={3,}\s*$/;
const CELL = /(?<=^|\|)(?:\\\||[^|])*/g;
/** Bold, italic and code marks around all of a cell. */
const EMPHASIS = /^([*_`]+)(.+?)\1$/;
const LONGEST_ROW = 4000;

export interface TextTable {
  readonly header: readonly Value[];
  /** For each column, whether its header names a notation, as `geohash` does. */
  readonly holdsCodes: readonly boolean[];
  /** The offset of its first row, or -1 in a later window of a stream. */
  readonly start: number;
  readonly isAsciiDoc: boolean;
}

export interface TextRow {
  readonly table: TextTable;
  readonly members: Member[];
  readonly doubt?: GeodesyError;
}

/** A line that is longer than any row counts as several, which are no rows. */
function lineAt(text: string, start: number): Value {
  const part = text.slice(start, start + LONGEST_ROW);
  const end = part.indexOf('\n');
  if (end < 0 && part.length === LONGEST_ROW) return { start, end: start + LONGEST_ROW, text: 'long' };
  return valueAt(start, end < 0 ? part : part.slice(0, end));
}

function startOfLine(text: string, offset: number): number {
  const from = Math.max(0, offset - LONGEST_ROW);
  return from + text.slice(from, Math.max(0, offset)).lastIndexOf('\n') + 1;
}

/** `isAsciiDoc` says that a bar starts each cell, so that none ends the row. */
function cellsOf(text: string, line: Value, isAsciiDoc: boolean): Value[] {
  const cells = Array.from(line.text.matchAll(CELL), ({ 0: cell, index }) => {
    const value = valueIn(text, line.start + index, line.start + index + cell.length);
    const [, marks = '', inner = value.text] = EMPHASIS.exec(value.text) ?? [];
    return { start: value.start + marks.length, end: value.end - marks.length, text: inner.replace(/^\\(?=[-+])/, '') };
  });
  const first = isAsciiDoc || /^[\s>]*\|/.test(line.text) ? 1 : 0;
  return cells.slice(first, !isAsciiDoc && /\|\s*$/.test(line.text) ? -1 : undefined);
}

function tableOf(header: readonly Value[], start: number, isAsciiDoc: boolean): TextTable {
  return { header, holdsCodes: header.map(({ text }) => notationLabelled(text) !== undefined), start, isAsciiDoc };
}

/** The table whose rule or opening fence a line is. */
function tableAt(text: string, line: Value): TextTable | undefined {
  if (RULE.test(line.text)) {
    const header = cellsOf(text, lineAt(text, startOfLine(text, line.start - 1)), false);
    return line.start > 0 ? tableOf(header, line.end + 1, false) : undefined;
  }
  // The header is one line, or one cell a line up to a blank one.
  const match = FENCE.test(line.text)
    ? /^\s*(?:\S*\|.*\|.*\n|(?:\S*\|(?!=).*\r?\n)+)/.exec(text.slice(line.end, line.end + 2000))
    : null;
  if (!match) return undefined;
  const lines = Array.from(match[0].matchAll(/.+/g), ({ index }) => lineAt(text, line.end + index));
  return tableOf(
    lines.flatMap((one) => cellsOf(text, one, true)),
    line.end + match[0].length,
    true,
  );
}

const continues = ({ text }: Value, isAsciiDoc: boolean): boolean =>
  isAsciiDoc ? !FENCE.test(text) && (text.includes('|') || !text.trim()) : text.includes('|');

/** Reads the tables of one document. */
export class TableScanner {
  /** The lines that were read last, and the table that they are rows of, if any. */
  private last?: TextRange & { readonly table?: TextTable; readonly text: string };

  /** The rows that start in a range. `isWindow` says that the document began before `text`. */
  rowsIn(text: string, range: TextRange, isWindow: boolean): TextRow[] {
    const rows: TextRow[] = [];
    let at = startOfLine(text, range.start);
    let table = this.tableAround(text, at, isWindow);
    this.last = { text, table, start: table?.start ?? at, end: at };
    if (!table && !/\|=|-[:\s]*[|+][:\s]*-|\| *:?-/.test(text.slice(at, range.end))) return rows;
    let cells: Value[] = [];
    for (let line = lineAt(text, at); at < range.end; line = lineAt(text, (at = line.end + 1))) {
      if (table && at < table.start) continue;
      if (!table || !continues(line, table.isAsciiDoc)) {
        table = table ? undefined : tableAt(text, line);
        continue;
      }
      this.last = { text, table, start: table.start, end: line.end };
      // An AsciiDoc row may have each cell on a line of its own, and then a blank line follows it.
      cells = line.text.trim() ? [...cells, ...cellsOf(text, line, table.isAsciiDoc)] : [];
      if (table.isAsciiDoc && cells.length < table.header.length) continue;
      const message = 'This row has more cells than its header, so it is unclear which hold the coordinates.';
      const doubt = cells.length > table.header.length ? new GeodesyError('ambiguous', message) : undefined;
      rows.push({ table, members: membersOf(table, cells), doubt });
      cells = [];
    }
    return rows;
  }

  /** Goes back through the rows above an offset to their header. */
  private tableAround(text: string, offset: number, isWindow: boolean): TextTable | undefined {
    const { last } = this;
    let hasBlank = false;
    for (let at = offset; at > 0;) {
      const line = lineAt(text, (at = startOfLine(text, at - 1)));
      const isKnown = last?.text === text && at >= last.start && at <= last.end;
      hasBlank ||= !line.text.trim();
      if (isKnown || RULE.test(line.text) || FENCE.test(line.text)) {
        const table = isKnown ? last.table : tableAt(text, line);
        return table && (table.isAsciiDoc || !hasBlank) ? table : undefined;
      }
      if (at > 0 && !continues(line, true)) return undefined;
    }
    if (!isWindow || !last?.table || (hasBlank && !last.table.isAsciiDoc)) return undefined;
    return { ...last.table, start: -1, header: last.table.header.map((cell) => ({ ...cell, start: -1, end: -1 })) };
  }
}

function membersOf({ header, holdsCodes }: TextTable, cells: readonly Value[]): Member[] {
  return cells.slice(0, header.length).map(({ start, end, text: value }, i): Member => {
    const { text: name, ...nameRange } = header[i];
    const isCode = holdsCodes[i] && /\d/.test(value) && /^\d+$|[a-z/]/i.test(value);
    const geometry = geometryAt(value, 0);
    return {
      start,
      end,
      looksLikePosition: isCode,
      isGeometry: geometry !== undefined,
      name,
      value,
      range: { start: start + (geometry?.start ?? 0), end },
      nameRange,
      kind: isCode ? 'position' : (kindOfName(name) ?? 'other'),
      place: 'cell',
    };
  });
}
