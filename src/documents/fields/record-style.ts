/**
 * A record that stays in degrees keeps the way it writes them, since programs read it by its keys: `latitudeE7` stays
 * a whole number, `GPSLatitude` stays unsigned beside its `GPSLatitudeRef`, and `lat_nad27` names the new datum.
 */
import { sameDatum } from '../../core/crs/compare/datums';
import type { Crs } from '../../core/crs/model';
import { symbolOf } from '../../core/crs/unit-symbol';
import { GeodesyError } from '../../core/errors';
import type { AngleAxis } from '../../core/notation/checked-position';
import { fixed } from '../../core/notation/digits';
import { hemisphereInLabel, hemisphereLetter, hemisphereWordLike } from '../../core/notation/hemispheres';
import { matchWords } from '../../core/notation/words';
import { capitalised } from '../../core/spelling';
import type { Result } from '../contents/format';
import { unitOfHeight } from '../model/position';
import { listed } from './column';
import { datumAmong, shortDatumName } from './datum-names';
import type { Descriptors } from './descriptors';
import { hemisphereCell } from './hemisphere-columns';
import { wordedHeight } from './height-values';
import { namesOtherFormat } from './new-headers';
import type { RowCells } from './row';
import type { AxisColumns, PositionColumns } from './schema';

/** The new values and names of a record's fields, by column. */
export interface RecordChanges {
  readonly values: Map<number, string>;
  readonly names: Map<number, string>;
}

/** The name with the datum of `crs` in place of its own: `lat_wgs84` for `lat_nad27`, `LAT_WGS84` for `LAT27`. */
function withDatum(name: string, { base }: Crs): string {
  const words = matchWords(name);
  const lower = words.map(([word]) => word.toLowerCase());
  const code = lower.indexOf('epsg');
  const found = code >= 0 && code < lower.length - 1 ? { from: code, to: code + 2 } : datumAmong(lower);
  if (!found) return name;
  const last = words[found.to - 1];
  const [head, tail] = [name.slice(0, words[found.from].index), name.slice(last.index + last[0].length)];
  const old = name.slice(head.length);
  const word = shortDatumName(base) ?? base.code?.replace(/^EPSG:/, 'epsg');
  if (!word) return (head.replace(/[ _(-]+$/, '') + tail.replace(/^\)/, '')).replace(/^[ _-]/, '');
  if (/^[A-Z][a-z]/.test(old)) return head + capitalised(word) + tail;
  const isYear = /^\d/.test(old);
  const joined = isYear && /\p{L}$/u.test(head) ? `_${word}` : word;
  return head + (/[a-z]/.test(isYear ? head : old[0]) ? joined : joined.toUpperCase()) + tail;
}

/** The word of a name that gives its value's sign, as `west` does in `west longitude`. */
function sideInName(name: string, axis: AngleAxis): RegExpExecArray | undefined {
  if (/[([].*\/|neg|minus|posit/i.test(name)) return undefined;
  return matchWords(name).find(([word]) => hemisphereInLabel(word.toUpperCase(), axis, name) !== undefined);
}

function keepAngleStyle(
  columns: AxisColumns,
  axis: AngleAxis,
  { pair }: PositionColumns,
  row: RowCells,
  result: Result,
  { values, names }: RecordChanges,
): void {
  const { column, hemisphere, encoding, negated } = columns;
  const [old, angle] = [row.value(column.index), axis === 'lon' ? result.x : result.y];
  const isScaled = encoding?.kind === 'scaled';
  if (isScaled && result.form !== 'numbers')
    throw new GeodesyError('unsupported', `${listed([column])} holds a scaled number, so it takes only degrees.`);
  let value = values.get(column.index) ?? old;
  if (isScaled) {
    const isWhole = /^[-+]?\d+$/.test(old) && encoding.size < 1e-4;
    value = fixed(
      angle / encoding.size,
      isWhole ? 0 : Math.max(0, result.decimals + Math.ceil(Math.log10(encoding.size))),
    );
  }
  const keepsName = isScaled || !namesOtherFormat(columns, result);
  let name = sameDatum(result.from.datum, result.crs.datum) ? column.header : withDatum(column.header, result.crs);
  const side = keepsName && !pair.unsigned ? sideInName(name, axis) : undefined;
  const isNegative = result.form === 'numbers' ? value.startsWith('-') : angle < 0;
  const letter = hemisphereLetter(axis, isNegative);
  const hasOwnSign = /^[-+NSEW]|[NSEW]\)?$/.test(old);
  const word = hemisphere ? row.value(hemisphere.column.index) : '';
  if (hemisphere && word) {
    const sign = /\d/.test(word) ? (isNegative ? '-1' : '1') : isNegative ? '-' : '+';
    const isShared = /^[NS][EWO]$|[ /,]/i.test(word);
    // One field for both hemispheres is left empty, and the values take their signs.
    if (!isShared)
      values.set(hemisphere.column.index, /\p{L}/u.test(word) ? hemisphereCell(hemisphere, word, letter) : sign);
    if (!isShared && !hasOwnSign) value = value.replace(/^-|[NSEW]$/, '');
  }
  if (side && (!hasOwnSign || hemisphereInLabel(side[0].toUpperCase(), axis, name) === -1)) {
    const wasNegative = hemisphereInLabel(side[0].toUpperCase(), axis, name) === -1;
    if (wasNegative !== isNegative)
      name = name.slice(0, side.index) + hemisphereWordLike(side[0], letter) + name.slice(side.index + side[0].length);
    if (!hasOwnSign || negated) value = value.replace(/^-|[NSEW]$/, '');
  } else if (negated) return;
  values.set(column.index, value);
  if (!keepsName) return;
  if (name === column.header) names.delete(column.index);
  else names.set(column.index, name);
}

/** A height keeps its unit's symbol or its fraction, and EXIF's tag for its sign. */
function keepHeightStyle(
  { height, heightRef }: Descriptors,
  row: RowCells,
  result: Result,
  values: Map<number, string>,
): void {
  if (!height || !result.zChanged) return;
  const worded = wordedHeight(row.value(height.index));
  const ref = heightRef && /^(\\x0)?([0-3])$/.exec(row.value(heightRef.index));
  const z = ref ? Math.abs(result.z) : result.z;
  if (ref) values.set(heightRef.index, `${ref[1] ?? ''}${(Number(ref[2]) & 2) + Number(result.z < 0)}`);
  if (worded?.denominator && z < 0)
    throw new GeodesyError(
      'unsupported',
      `The height is negative in ${result.crs.name}, which EXIF's fraction cannot be.`,
    );
  const number = worded?.denominator ? `${Math.round(z * 1000)}/1000` : fixed(z, result.zDecimals);
  if (ref || worded?.denominator) values.set(height.index, number);
  if (worded?.unit) values.set(height.index, `${number} ${symbolOf(unitOfHeight(result.crs))}`);
}

/** Adjusts what a table would get. Throws a `GeodesyError` where the record cannot take the result. */
export function keepRecordStyle(columns: PositionColumns, row: RowCells, result: Result, changes: RecordChanges): void {
  const { kind, pair, x, y, descriptors } = columns;
  const { crs, from } = result;
  if (
    kind === 'pair' &&
    crs.kind !== 'geographic' &&
    /^gps .*ref$/.test(y.hemisphere?.column.role.words.join(' ') ?? '')
  )
    throw new GeodesyError('unsupported', `${crs.name} does not fit EXIF's GPS tags, which hold only angles.`);
  if (crs.kind !== 'geocentric') keepHeightStyle(descriptors, row, result, changes.values);
  const staysInDegrees = from.kind === 'geographic' && crs.kind === 'geographic' && crs.unit.size === from.unit.size;
  if (kind !== 'pair' || pair.kind !== 'degrees' || !staysInDegrees) return;
  keepAngleStyle(x, 'lon', columns, row, result, changes);
  keepAngleStyle(y, 'lat', columns, row, result, changes);
}
