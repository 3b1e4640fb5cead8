/** All that the top of a delimited table tells of the rest: which columns hold what, in which system, written how. */
import { interpret } from '../../fields/interpret';
import type { Schema } from '../../fields/schema';
import { tableHeadOf } from '../../fields/table-head';
import type { ScanOptions } from '../../model/types';
import { POSITION_PARSER } from '../../prose/position-parser';
import type { CrsResolver } from '../../source-crs/resolver';
import { sniffTable } from './sniff';

export interface CsvLayout extends Schema {
  readonly separator: string;
  /** Where the header row and a row of units start, if there are such, and the rows under them. */
  readonly headerStart?: number;
  readonly unitsStart?: number;
  readonly bodyStart: number;
  readonly titleStarts: readonly number[];
}

export function csvLayoutOf(text: string, more: boolean, resolver: CrsResolver, options: ScanOptions): CsvLayout {
  const table = sniffTable(text, more, options);
  const { separator, header, names, units, body, declaration } = table;
  const titles = table.titles.map(({ start, end }) => text.slice(start, end));
  const mark = header && header.cells.length > names.length ? header.cells[0] : '';
  return {
    ...interpret(tableHeadOf(table, POSITION_PARSER, titles, declaration), resolver, options),
    separator,
    headerStart: header && text.indexOf(mark, header.start) + mark.length,
    unitsStart: units?.start,
    bodyStart: (units ?? header)?.next ?? body.at(0)?.start ?? 0,
    titleStarts: table.titles.map(({ start }) => start),
  };
}
