/** Reads one value of a position from the cells that it is spread over. */
import { heightUnitOf } from '../../core/crs/heights';
import type { Crs } from '../../core/crs/model';
import { decimalYear } from '../../core/decimal-year';
import { GeodesyError } from '../../core/errors';
import { type Angle, checkAxis, parseAngle, sexagesimal } from '../../core/notation/angle';
import { type AngleAxis, AXIS_NAMES } from '../../core/notation/checked-position';
import { quoted } from '../../core/spelling';
import { type WrittenNumber, POINT, readNumber } from '../model/numbers';
import { type Column, isVacant, parseCellAngle } from './column';
import type { Encoding } from './encodings';
import { signIn } from './hemisphere-columns';
import { type NumberStyle, plainLength } from './number-style';
import type { AxisColumns } from './schema';
import { cellIn, type RowCells } from './row';

const GRID_NAMES = { lon: 'easting', lat: 'northing' } as const;
/** The sign and the fields of `-4807.038`, `480702.3` and `48.07023`. */
const PACKED = {
  ddmm: /^([-+]?)(\d*?)(\d?\d(?:[.,]\d*)?)$/,
  ddmmss: /^([-+]?)(\d*?)(\d?\d)(\d\d(?:[.,]\d*)?)$/,
  'dd.mmss': /^([-+]?)(\d+)[.,](\d\d)(\d\d)(\d*)$/,
};

function decoded(cell: string, encoding: Encoding): Angle {
  if (encoding.kind === 'scaled') {
    const { value, resolution, notation } = parseAngle(cell);
    // Dividing by a whole power of ten gives the nearest double, where multiplying by its inverse may not.
    const perDegree = Number((1 / encoding.size).toPrecision(15));
    return { value: value / perDegree, resolution: resolution / perDegree, notation };
  }
  const isPointed = encoding.kind === 'dd.mmss';
  const match = PACKED[encoding.kind].exec(
    isPointed
      ? cell.replace(/^([-+]?\d+)[.,]?(\d*)$/, (_, whole: string, rest: string) => `${whole}.${rest.padEnd(4, '0')}`)
      : cell,
  );
  if (!match) return parseAngle(cell);
  const [, sign, degrees, ...rest] = match;
  const fields = isPointed ? [rest[0], rest[2] ? `${rest[1]}.${rest[2]}` : rest[1]] : rest;
  return sexagesimal([degrees || '0', ...fields], sign === '-');
}

/** Joins degrees, minutes and seconds. A minus sign on any of them is that of the whole angle. */
function joined(cells: readonly string[]): Angle {
  const fields = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  if (fields.length === 1) return parseCellAngle(fields[0]);
  const bare = fields.map((cell, i) => {
    const field = cell.replace(/^[-+]| ?[°º'′"″]+/g, '') || '0';
    return i < fields.length - 1 ? field.replace(/[.,]0+$/, '') : field;
  });
  const negative = fields.some((cell) => cell.startsWith('-'));
  if (bare.every((field) => /^\d+(?:[.,]\d+)?$/.test(field))) return sexagesimal(bare, negative);
  // `34 S` in the degrees' cell has its letter inside the angle.
  const [, degrees, letter = ''] = /^(.*?) ?(\p{L}*)$/u.exec(bare[0]) ?? [];
  return parseAngle(`${negative ? '-' : ''}${[degrees, ...bare.slice(1)].join(':')} ${letter}`);
}

function withHemisphere(angle: Angle, row: RowCells, { hemisphere, negated }: AxisColumns, axis: AngleAxis): number {
  const written = hemisphere ? row.value(hemisphere.column.index) : '';
  const isSilent =
    written === '' ||
    (isVacant(written) &&
      !(
        written === '-' &&
        hemisphere?.column.role.pairKind &&
        !hemisphere.column.values.some((cell) => /\p{L}/u.test(cell))
      ));
  if (!hemisphere || isSilent) return negated && !angle.axis ? -angle.value : angle.value;
  const sign = signIn(written, axis, hemisphere);
  if (sign > 0 ? angle.value < 0 : angle.axis && angle.value > 0) {
    const message = `The ${AXIS_NAMES[axis]} and its hemisphere, ${quoted(written)}, disagree: they have opposite signs.`;
    throw new GeodesyError('ambiguous', message);
  }
  return sign * Math.abs(angle.value);
}

/** Reads a length with any decimal mark and thousands separator. */
export function readLength(cell: string, numbers: NumberStyle, field: WrittenNumber): boolean {
  const number = plainLength(cell.normalize('NFKC'), numbers);
  return readNumber(number, 0, number.length, POINT, field);
}

/** Reads x or y into `field`. An angle comes in the unit of `crs`, a length as written. */
export function readValue(
  row: RowCells,
  columns: AxisColumns,
  axis: AngleAxis,
  crs: Crs,
  numbers: NumberStyle,
  field: WrittenNumber,
): void {
  const { parts, encoding } = columns;
  const cell = cellIn(row, columns.column.index);
  const isAngle = crs.kind === 'geographic';
  if (cell === '') throw new GeodesyError('syntax', `The ${(isAngle ? AXIS_NAMES : GRID_NAMES)[axis]} is missing.`);
  if (!isAngle) {
    if (parts.some(({ index }) => cellIn(row, index)))
      throw new GeodesyError('syntax', `Degrees and minutes are no values of ${crs.name}.`);
    const suffix = crs.unit.size !== 1 ? / ?(?:ft)? ?[EN]?$/ : axis === 'lon' ? / ?m? ?E?$/ : / ?m? ?N?$/;
    if (readLength(cell.normalize('NFKC').replace(suffix, ''), numbers, field)) return;
    throw new GeodesyError('syntax', `${quoted(cell)} is not a number.`);
  }
  const angle = encoding ? decoded(cell, encoding) : joined([cell, ...parts.map(({ index }) => cellIn(row, index))]);
  if (angle.axis) checkAxis(angle, axis);
  // A plain number is in the system's own unit, which may be the grad.
  const size = encoding || angle.notation !== 'dd' ? crs.unit.size : 1;
  field.value = withHemisphere(angle, row, columns, axis) / size;
  field.step = angle.resolution / size;
  field.notation = angle.notation;
}

/** A coordinate epoch as a decimal year, from `2026.9` or `2026-11-24`. */
export function epochIn(cell: string): number {
  if (/^\d{4}(?:[.,]\d+)?$/.test(cell)) return Number(cell.replace(',', '.'));
  const time = /^\d{4}-\d\d-\d\d/.test(cell) ? Date.parse(cell.slice(0, 10)) : NaN;
  if (Number.isNaN(time)) throw new GeodesyError('syntax', `${quoted(cell)} is not an epoch such as 2026.9.`);
  return decimalYear(time);
}

/** Refuses a row whose height `target` needs, if that is no number: `100-150`. */
export function checkHeight(row: RowCells, height: Column | undefined, z: number, target: Crs): void {
  if (!height || !Number.isNaN(z) || (target.kind !== 'geocentric' && !heightUnitOf(target))) return;
  const cell = cellIn(row, height.index);
  if (cell) throw new GeodesyError('syntax', `The height ${quoted(cell)} is not a number.`);
}
