/** Columns in which one cell holds a whole position or a geometry. */
import { succeeds } from '../../core/errors';
import { orderInName } from '../../core/notation/axis-names';
import { WKB_START } from '../../core/notation/geometry/wkb';
import { notationLabelled } from '../../core/notation/registry';
import type { FoundPosition, ScanOptions } from '../model/types';
import { startsWithGeometry } from '../geometry/wkt/reader';
import type { Column } from './column';
import { codeAmong, namesPosition } from './role';

/** What a header says of the whole positions under it. */
interface Reading {
  readonly axisOrder?: ScanOptions['axisOrder'];
  readonly notation?: string;
  /** The header, where it names any notation. */
  readonly label?: string;
}

/** Reads one value as a whole position. The search of running text provides this, since it knows every notation. */
export interface PositionParser {
  /** Reads text that is known to be a position. Throws a `GeodesyError` if it is none. */
  read(text: string, options: ScanOptions & Reading): FoundPosition;
  /** Whether text is one whole position, and could be nothing else. */
  isPosition(text: string): boolean;
}

const ROWS_TRIED = 12;
const COLUMNS_TRIED = 200;

function halfOrMore({ values }: Column, test: (cell: string) => boolean): boolean {
  const tried = values.slice(0, ROWS_TRIED);
  return tried.length > 0 && tried.filter(test).length * 2 >= tried.length;
}

const WKB = new RegExp(`^(?:\\\\x|0x)?(?:${WKB_START})`, 'i');

/** Where the digits start in a cell of hex WKB, as in `0101000020E6…` and `\x0101…`. Otherwise -1. */
export function startOfWkb(cell: string): number {
  return WKB.test(cell) ? (/^.x/i.test(cell) ? 2 : 0) : -1;
}

export function isGeometry(cell: string): boolean {
  return startsWithGeometry(cell) || startOfWkb(cell) >= 0;
}

export function holdsGeometries(column: Column): boolean {
  return column.values.length === 0 ? /^e?wk[tb]$/i.test(column.header) : halfOrMore(column, isGeometry);
}

/** Any run of letters decodes as a polyline, so the header has to say that it is one. */
export function holdsPolylines(column: Column): boolean {
  return column.role.words.includes('polyline') && halfOrMore(column, (cell) => /^[?-~]{4,}$/.test(cell));
}

/** ODK and KoboToolbox write a point as its latitude, longitude, altitude and accuracy in metres. */
export const GEOPOINT = /^(-?\d{1,2}\.\d{3,}) (-?\d{1,3}\.\d{3,}) (-?\d+(?:\.\d+)?) \d+(?:\.\d+)?$/;

export function holdsGeopoints(column: Column): boolean {
  return halfOrMore(column, (cell) => GEOPOINT.test(cell));
}

/** A geopoint as a geo URI, which has the same order, datum and altitude. Any other cell stays as it is. */
export function geopointAsUri(cell: string): string {
  return cell.replace(GEOPOINT, 'geo:$1,$2,$3');
}

/** How to read a column's cells: in the order or the notation that its header gives, as `lon/lat` and `quadkey` do. */
export function readingOf({ header, role }: Column): Reading {
  const axisOrder = orderInName(role.words.join(''));
  const notation = notationLabelled(header)?.id;
  return {
    ...(axisOrder && { axisOrder }),
    ...(notation && { label: header }),
    ...(notation && /^(?:h3|tile|quadkey|geohash)$/.test(notation) && { notation }),
  };
}

export function positionColumns(columns: readonly Column[], parser: PositionParser, options: ScanOptions): Column[] {
  return columns.slice(0, COLUMNS_TRIED).filter((column) => {
    const reading = readingOf(column);
    const crs = options.crs ?? codeAmong(column.role.words);
    const reads = (cell: string): boolean =>
      /\d/.test(cell) && succeeds(() => parser.read(cell, { ...options, crs, ...reading }));
    return (
      holdsGeopoints(column) ||
      halfOrMore(column, reading.notation || namesPosition(column.role) ? reads : (cell) => parser.isPosition(cell))
    );
  });
}

/** In a lone record only a name shows that a value is a whole position. */
export function namedPositionColumns(columns: readonly Column[]): Column[] {
  return columns.filter(
    ({ header, role, values: [value = ''] }) =>
      role.kind === 'other' &&
      (namesPosition(role) || notationLabelled(header) !== undefined) &&
      /\d/.test(value) &&
      (!/^[-+]?\d*[.,]?\d+$/.test(value) || /quad/i.test(header)) &&
      !isGeometry(value),
  );
}
