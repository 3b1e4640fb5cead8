/** Find Point: reads a start, a distance and a bearing as the user types them, and describes where each line ends. */
import { WGS84_CRS } from '../../core/crs/common';
import type { Crs } from '../../core/crs/model';
import { symbolOf } from '../../core/crs/unit-symbol';
import { attempt, GeodesyError, unlessRefused } from '../../core/errors';
import { formatBearing } from '../../core/notation/bearing';
import type { AxisOrder } from '../../core/notation/types';
import type { Scan } from '../../documents/drivers/scan';
import type { FoundPosition, ScanOptions } from '../../documents/model/types';
import { numbersIn } from '../../documents/prose/whole-position';
import { readSelection } from '../../documents/prose/read-selection';
import { projectionAt, type ActiveProjection } from '../active-projection';
import { firstPosition } from '../positions';
import { axisNamesOf, LINE_KINDS, type Destination, type LineKind } from './destination';
import { type Bearing, readBearing } from './norths';
import { parseLength } from './units';

export interface FindPointSetup {
  readonly start: FoundPosition;
  /** The projection of a grid bearing. */
  readonly grid: Crs;
  /** The symbol of the unit that a distance without one is in. */
  readonly unitName: string;
  readonly readDistance: (text: string) => number;
  readonly readBearing: (text: string) => Bearing;
}

export interface LineChoice {
  readonly name: string;
  /** Absent where the line has no end. `detail` then says why. */
  readonly end?: Destination;
  readonly detail: string;
}

/** How the file in front of the user writes positions. */
export interface FileConvention {
  readonly crs?: Crs;
  /** For a table, the order of its columns. `latLon` also stands for the northing first. */
  readonly order?: AxisOrder;
}

/** `start` is a position of the document. Default: its first. */
export function conventionOf(scan: Scan, start = scan.columns && firstPosition(scan)): FileConvention {
  const fields = scan.columns && start?.fields;
  const crs = start?.source.crs ?? scan.crs;
  return { crs, order: fields && (fields.y.start < fields.x.start ? 'latLon' : 'lonLat') };
}

/** Such as "The position to start from: northing and easting in NAD83 / UTM zone 13N, or any notation". */
export function startPrompt({ crs, order }: FileConvention): string {
  if (!crs || (crs === WGS84_CRS && !order) || crs.kind === 'geocentric')
    return 'The position to start from, in any notation';
  const names = axisNamesOf(crs).map((name) => name.toLowerCase());
  const pair = order ? `${(order === 'latLon' ? names.reverse() : names).join(' and ')} in` : 'a pair of numbers in';
  return `The position to start from: ${pair} ${crs.name}, or any notation`;
}

/**
 * Two bare numbers are in the file's system and order. Beside a grid, those that look like degrees are taken as such.
 */
export function readStart(text: string, { crs, order }: FileConvention, options: ScanOptions): FoundPosition {
  if (crs?.kind !== 'projected')
    return readSelection(text, {
      ...options,
      axisOrder: order ?? options.axisOrder,
      crs: crs === WGS84_CRS ? undefined : crs,
    });
  const read = (pair: string): FoundPosition => readSelection(pair, { ...options, defaultCrs: crs });
  const numbers = numbersIn(
    text
      .replace(/[[\]()]/g, '')
      .trim()
      .replace(/\s+/g, ' '),
  );
  if (order !== 'latLon' || !numbers || numbers.areNamed) return read(text);
  const [y, x, ...rest] = numbers.values;
  const turned = unlessRefused(() => read([x, y, ...rest].join(', ')));
  return turned?.source.crs === crs ? turned : read(text);
}

/**
 * `isCrsGiven` is set where the command names the projection. `line` is given where the distance comes with the
 * command, and no prompt names its unit: a plain number is then metres, unless the line is on the grid.
 */
export function setUpFindPoint(
  start: FoundPosition,
  active: ActiveProjection,
  isCrsGiven: boolean,
  line?: LineKind,
): FindPointSetup {
  const own = start.source.crs;
  const grid = own.kind === 'projected' && !isCrsGiven ? own : projectionAt(active, start);
  const measuredIn = line ? line.isOnGrid && grid : own;
  const unit = measuredIn && measuredIn.kind === 'projected' ? measuredIn.unit : undefined;
  return {
    start,
    grid,
    unitName: unit ? symbolOf(unit) : 'metres',
    readDistance: (text) => parseLength(text, unit),
    readBearing,
  };
}

/** For a start on a grid, the lines on the grid come first. */
export function lineChoices(
  { start, grid }: FindPointSetup,
  endOf: (line: LineKind) => Destination,
  north?: Bearing['north'],
): LineChoice[] {
  const isProjected = start.source.crs.kind === 'projected';
  const lines = LINE_KINDS.toSorted((p, q) => (isProjected ? Number(!!q.isOnGrid) - Number(!!p.isOnGrid) : 0));
  return lines.map((line) => {
    const end = attempt(() => endOf(line));
    if (end instanceof GeodesyError) return { name: line.name, detail: end.message };
    const course = line.isOnGrid
      ? `On ${grid.name}.`
      : `${north === undefined ? 'From true north. ' : ''}Arrives at azimuth ${formatBearing(end.azimuth, 'degrees')}${north === undefined ? '' : ' true.'}`;
    return { name: line.name, end, detail: [course, end.assumptions.at(0)?.message].join(' ') };
  });
}
