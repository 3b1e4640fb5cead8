/** What the scanner of a delimited table hands to its reader and its writers. */
import type { TextRange } from '../../../core/types';
import type { Findings } from '../../contents/format';
import type { GeometryCells } from '../../fields/geometry-cells';
import { isComment, isTotalLabel } from '../../fields/table-parts';
import type { CsvLayout } from './layout';
import type { CsvCursor } from './records';

/** How near the end of a table its totals are looked for. */
export const TAIL = 200;

export interface TableWindow extends Findings {
  readonly layout: CsvLayout;
  readonly geometries: GeometryCells;
  /** Whether the text holds the top of the table, and so its header, and whether it holds all the rest too. */
  readonly atTop: boolean;
  readonly isAll: boolean;
  /** Rows with other cells but no coordinates. */
  readonly skipped: TextRange[];
}

/** Whether a row sums up those above it. Its numbers may well pass for a position. */
export function isTotal(text: string, row: CsvCursor): boolean {
  return text.length - row.end < TAIL && isTotalLabel(row.value(0));
}

/** A quick test of a row's first two characters, which passes every comment and ruled line. */
function mayBeComment(text: string, start: number): boolean {
  const code = text.charCodeAt(start);
  if (code >= 0x30 && code !== 0x3d && code !== 0x5f) return false;
  return '#%'.includes(text[start]) || ('-=_+/'.includes(text[start]) && '-=_/'.includes(text[start + 1]));
}

/** Whether a row holds nothing to read. One that starts as a comment does, if it has a cell for each column. */
export function isBlank(text: string, row: CsvCursor, width: number): boolean {
  if (row.isEmptyFrom(0)) return true;
  if (!mayBeComment(text, row.from(0)) || text[row.start] === '"') return false;
  const cells = Array.from({ length: row.count }, (_, column) => row.value(column));
  return isComment({ cells }) && (row.count !== width || !/[\p{L}\d]/u.test(cells[0]) || !/\d/.test(cells.join()));
}
