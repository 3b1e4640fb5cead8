/** Which of a table's first rows are titles, the header, units and data. */
import { unlessRefused } from '../../core/errors';
import { isHemisphereWord } from '../../core/notation/hemispheres';
import type { ScanOptions } from '../model/types';
import { columnsOf, isNumeric, isVacant, isValue } from './column';
import { ANGLE_FORMAT, DESCRIPTION, LENGTH_UNIT, MINUTES, SECONDS } from './lexicon';
import { findColumn, namedPairs } from './named-pairs';
import { wordsOf } from './role';
import { splitAngles } from './split-angles';
import { geopointAsUri, isGeometry, type PositionParser } from './whole-cells';

export interface SampleRow {
  readonly cells: readonly string[];
}

/** The first rows of a table. Delimited text has one sample for each separator that it may have. */
export interface TableSample<R extends SampleRow = SampleRow> {
  /** Empty where the table is no delimited text. */
  readonly separator: string;
  /** Without blank rows. */
  readonly rows: readonly R[];
  /** The commonest number of cells in rows with numbers, and the share of all rows that have it. */
  readonly width: number;
  readonly evenness: number;
}

export interface TableParts<R extends SampleRow = SampleRow> extends TableSample<R> {
  /** The rows above the table. */
  readonly titles: readonly R[];
  readonly header?: R;
  /** The header's cells, without a comment mark that stands alone before them. Empty ones where there is no header. */
  readonly names: readonly string[];
  /** A row of units under the header. */
  readonly units?: R;
  /** The first rows under those. */
  readonly body: readonly R[];
  /** The share of the body with values in the columns that the header names. Absent where it names none. */
  readonly fit?: number;
  /** Whether the body has rows, each as wide as the header and with nothing in the columns that it names. */
  readonly isUnfilled?: boolean;
}

/** Where the header is among a sample's rows, or -1, and where the rows under it start. */
interface Division<R extends SampleRow> extends Pick<TableParts, 'fit' | 'isUnfilled'> {
  readonly sample: TableSample<R>;
  readonly header: number;
  readonly body: number;
}

const BODY_ROWS = 120;
const COMMENT = /^(?:[#%]|\/\/)/;
/** A line that is drawn under a header: `-----+-----`, `=====`. */
const RULE = /^[-=_+| ]{3,}$/;

/** More title rows may stand above a header that the user names than above one that has to be recognised. */
const mostTitles = ({ columns }: ScanOptions): number => (columns?.length ? 2000 : 100);

/** How many rows that are not blank are needed to tell a table's parts. */
export function rowsToSample(options: ScanOptions): number {
  return mostTitles(options) + BODY_ROWS;
}

/** Whether a row is a comment, or a line that is drawn with dashes. */
export function isComment({ cells }: SampleRow): boolean {
  return COMMENT.test(cells[0]) || (RULE.test(cells[0]) && RULE.test(cells.join('')));
}

/** Whether the first cell of a row says that it sums up those above it. */
export function isTotalLabel(cell: string): boolean {
  return /^(?:(?:grand )?totals?|sum|summe|average|mean):?$/i.test(cell);
}

export function sampleOf<R extends SampleRow>(rows: readonly R[], separator = ''): TableSample<R> {
  const counted = rows.filter((row) => !isComment(row));
  const withNumbers = counted.filter(({ cells }) => cells.filter(isNumeric).length > 1);
  const widths = new Map<number, number>();
  for (const { cells } of withNumbers.length > 0 ? withNumbers : counted)
    widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  const [width = 0] = [...widths].sort((p, q) => q[1] - p[1] || q[0] - p[0]).at(0) ?? [];
  const evenness = counted.filter(({ cells }) => cells.length === width).length / Math.max(1, counted.length);
  return { separator, rows, width, evenness };
}

/** Whether a row has two plain numbers side by side. */
export function hasNumberPair({ cells }: SampleRow): boolean {
  const isNumber = (cell = ''): boolean => /^[-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i.test(cell);
  return cells.some((cell, i) => isNumber(cell) && isNumber(cells[i + 1]));
}

/** `degrees_north`, `(°W)`, `m`, `US survey feet`, `min` */
function isUnit(cell: string): boolean {
  const words = wordsOf(cell);
  const isUnitWord = (word: string): boolean =>
    [ANGLE_FORMAT, LENGTH_UNIT, MINUTES, SECONDS, /^posit|^negat/].some((unit) => unit.test(word));
  return words.length > 0 && words.every((word) => isUnitWord(word) || isHemisphereWord(word));
}

function isUnits(cells: readonly string[]): boolean {
  // The USGS gives each column's width and type there, as in `16s`.
  const isFormats = cells.length > 2 && cells.every((cell) => /^\d+[sdn]$/.test(cell));
  const least = cells.filter(Boolean).length === 1 ? 1 : 2;
  return isFormats || (!cells.some(isValue) && cells.filter(isUnit).length >= least);
}

/** Where spaces separate the cells, the mark in `# id lat lon` is no column. */
function namesIn({ cells }: SampleRow, { separator, width }: TableSample): readonly string[] {
  const hasMark = separator === ' ' && cells.length === width + 1 && /^(?:[#%;]+|\/\/)$/.test(cells[0]);
  return hasMark ? cells.slice(1) : cells;
}

/** The columns of the positions that a row names, if it is a header: its angles and its grid values. Either may be empty. */
function columnsNamedBy(cells: readonly string[], options: ScanOptions): number[][] {
  const names = options.columns?.filter((name) => !/^\d+$/.test(name)) ?? [];
  const chosen = names.map((name) => findColumn(name, cells));
  if (names.length > 0 && !chosen.includes(-1)) return [chosen];
  if (cells.filter((cell) => /\p{L}/u.test(cell) && !isValue(cell)).length < 2) return [];
  const columns = columnsOf(cells, [], []);
  return (['geographic', 'projected'] as const).flatMap((expected) => {
    const pairs = unlessRefused(() => namedPairs(columns, splitAngles(columns), expected));
    return pairs ? pairs.slice(0, 1).map(({ x, y }) => [x.index, y.index]) : [];
  });
}

/** Takes as the header the row whose named columns have the most values under them. A title may name them too. */
function byNames<R extends SampleRow>(
  samples: readonly TableSample<R>[],
  options: ScanOptions,
): Division<R> | undefined {
  let best: (Division<R> & { score: number }) | undefined;
  for (const sample of samples) {
    for (const [i, row] of sample.rows.slice(0, mostTitles(options) + 1).entries()) {
      const names = namesIn(row, sample);
      const body = sample.rows.slice(i + 1, i + 1 + BODY_ROWS);
      const data = body.filter((one) => !isComment(one));
      // Spaces separate the words of a title too, and those of a description in the last column.
      const endsInWords = DESCRIPTION.test(names.at(-1)?.toLowerCase() ?? '');
      const isRagged =
        sample.separator === ' ' &&
        names.length !== sample.width &&
        !(endsInWords && data.every(({ cells }) => cells.length >= names.length));
      const named = isRagged || (best && isUnits(names)) ? [] : columnsNamedBy(names, options);
      if (named.length === 0) continue;
      const readable = body.filter(({ cells }) =>
        named.some((columns) => columns.every((column) => isValue(cells[column]))),
      ).length;
      const score = readable + (names.length === sample.width && sample.width > 1 ? 0.5 : 0);
      const isBetter = !best || score > best.score || (score === best.score && best.sample === sample);
      if (isBetter && score > 0) {
        const isVacantRow = ({ cells }: R): boolean =>
          cells.length === names.length && named.flat().every((column) => isVacant(cells[column]));
        const fit = readable / Math.max(1, readable, data.length);
        best = { sample, header: i, body: i + 1, fit, isUnfilled: data.length > 0 && data.every(isVacantRow), score };
      }
      if (readable > 0 && data.at(0)?.cells.some(isNumeric)) break;
    }
  }
  return best;
}

/** Takes as the header the last row of words above the data. */
function byShape<R extends SampleRow>(
  sample: TableSample<R>,
  parser: PositionParser,
  options: ScanOptions,
): Division<R> {
  const { rows, width, separator } = sample;
  const isData = (cell: string): boolean => isValue(cell) || isGeometry(cell) || parser.isPosition(geopointAsUri(cell));
  const isFull = ({ cells }: R): boolean =>
    cells.filter(Boolean).length >= Math.min(2, width) && !RULE.test(cells.join(''));
  const isBody = (row: R): boolean =>
    isFull(row) && !isComment(row) && (separator === ' ' ? hasNumberPair(row) : row.cells.slice(0, 200).some(isData));
  const top = rows.slice(0, mostTitles(options) + 2);
  const even = top.findIndex((row) => row.cells.length >= width && isBody(row));
  let first = even < 0 ? top.findIndex(isBody) : even;
  while (first > 0 && isBody(top[first - 1]) && hasNumberPair(top[first - 1])) first--;
  const above = rows.slice(0, Math.max(0, first)).filter(isFull);
  const header =
    first < 0 ? rows.find(isFull) : above.at(above.length > 1 && isUnits(above[above.length - 1].cells) ? -2 : -1);
  const isTitle =
    header &&
    first >= 0 &&
    (separator === ' '
      ? namesIn(header, sample).length !== width || isComment(header)
      : isComment(header) && header.cells.length < width);
  if (!header || isTitle) return { sample, header: -1, body: Math.max(0, first) };
  return { sample, header: rows.indexOf(header), body: rows.indexOf(header) + 1 };
}

/** Divides the sample whose header names coordinates best, or if none does, the one that `likeliest` gives. */
export function findTableParts<R extends SampleRow>(
  samples: readonly TableSample<R>[],
  parser: PositionParser,
  options: ScanOptions,
  likeliest = (): TableSample<R> => samples[0],
): TableParts<R> {
  const found = byNames(samples, options) ?? byShape(likeliest(), parser, options);
  const { sample, fit, isUnfilled } = found;
  const header = found.header < 0 ? undefined : sample.rows[found.header];
  const below = sample.rows.slice(found.body, found.body + BODY_ROWS);
  const units = header && below.length > 0 && isUnits(below[0].cells) ? below[0] : undefined;
  return {
    ...sample,
    titles: sample.rows.slice(0, header ? found.header : found.body),
    header,
    names: header ? namesIn(header, sample) : new Array<string>(sample.width).fill(''),
    units,
    body: units ? below.slice(1) : below,
    fit,
    isUnfilled,
  };
}
