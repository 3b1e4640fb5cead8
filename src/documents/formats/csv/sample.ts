/** The top of a table, from which its layout is told. */
import { attempt, GeodesyError } from '../../../core/errors';
import { type Angle, parseAngle } from '../../../core/notation/angle';
import { unguarded } from './cells';
import { Records } from './records';

export interface Row {
  readonly start: number;
  /** Where the next row starts. */
  readonly next: number;
  readonly cells: readonly string[];
}

export interface Sample {
  readonly separator: string;
  /** Without blank rows. */
  readonly rows: readonly Row[];
  /** The commonest number of cells, and the share of rows that have it. */
  readonly width: number;
  readonly evenness: number;
}

/** Likeliest first where two fit equally: commas in a table parted by semicolons are decimal marks. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const MOST_ROWS = 120;
const MOST_CELLS = 30_000;
const LONGEST_VALUE = 300;
/** The first piece of a stream is no shorter, so that a file has the same layout there as in the editor. */
export const SAMPLE_LENGTH = 1 << 18;

function sampleWith(text: string, separator: string, from: number, more: boolean): Sample {
  const records = new Records(text, separator, from, more);
  const rows: Row[] = [];
  const widths = new Map<number, number>();
  for (let size = 0; rows.length < MOST_ROWS && size < MOST_CELLS && records.advance(); size += records.count) {
    if (records.isEmptyFrom(0)) continue;
    const cells = Array.from({ length: records.count }, (_, column) => records.value(column).slice(0, LONGEST_VALUE));
    rows.push({ start: records.start, next: records.next, cells });
    if (!cells[0].startsWith('#')) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  }
  const [width = 0, count = 0] = [...widths].sort((p, q) => q[1] - p[1] || q[0] - p[0]).at(0) ?? [];
  return {
    separator,
    rows,
    width,
    evenness:
      count /
      Math.max(
        1,
        [...widths.values()].reduce((sum, n) => sum + n, 0),
      ),
  };
}

/** The top of the table, as each separator that it may have would part it. */
export function samplesOf(text: string, more: boolean): Sample[] {
  // Excel's own way to name the separator.
  const stated = /^\ufeff?"?sep=(.)"?[ ,;\t]*(?:\r\n|\r|\n)/i.exec(text.slice(0, 1000));
  const head = text.slice(0, SAMPLE_LENGTH);
  const separators = stated
    ? [stated[1]]
    : SEPARATORS.filter((separator) => separator === ',' || head.includes(separator));
  return separators.map((separator) => {
    const from = stated?.[0].length ?? 0;
    const sample = sampleWith(head, separator, from, more || head.length < text.length);
    // One row may be longer than the head, if it holds a geometry.
    return sample.rows.length > 1 || head.length === text.length || separator === ' '
      ? sample
      : sampleWith(head, separator, from, false);
  });
}

/** A column's values that are not empty. */
export function valuesOf(rows: readonly Row[], column: number): string[] {
  return rows.flatMap(({ cells }) => (cells[column] && !cells[0].startsWith('#') ? [unguarded(cells[column])] : []));
}

/** Whether a cell is a number, with any decimal mark and thousands separator. */
export function isNumeric(cell: string): boolean {
  return /^[-+]?[.,]?\d[\d.,'’ \u00a0\u202f]*(?:e[-+]?\d+)?$/i.test(cell);
}

/** A cell as an angle of any size, if it is a number or has the marks of one. */
export function angleIn(cell: string): Angle | undefined {
  const angle = /\d/.test(cell) ? attempt(() => parseAngle(cell)) : undefined;
  return angle instanceof GeodesyError ? undefined : angle;
}

/** Whether a cell may be one value of a position. */
export function isValue(cell = ''): boolean {
  const value = unguarded(cell).normalize('NFKC');
  return isNumeric(value.replace(/ ?m ?[EN]?$/, '')) || angleIn(unguarded(cell)) !== undefined;
}

export function mostly<T>(values: readonly T[], test: (value: T) => boolean): boolean {
  return values.length > 0 && values.filter(test).length * 2 > values.length;
}
