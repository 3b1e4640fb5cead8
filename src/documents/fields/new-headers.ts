/** Headers and units that are true of a table's values after a conversion. */
import { sameDatum } from '../../core/crs/compare/datums';
import type { Crs, Unit } from '../../core/crs/model';
import { symbolOf } from '../../core/crs/unit-symbol';
import { isAngleStyle } from '../../core/notation/angle';
import { axisOfWord, orderInName } from '../../core/notation/axis-names';
import { findNotation } from '../../core/notation/registry';
import { capitalised } from '../../core/spelling';
import type { Target } from '../model/types';
import { unitOfHeight } from '../model/position';
import type { Column } from './column';
import { crsNamed, lengthUnitIn } from './crs-names';
import { datumAmong } from './datum-names';
import { codeAmong, has, withoutDirections, wordsOf } from './role';
import type { AxisColumns, PositionColumns } from './schema';
import { ANGLE_FORMAT, DEGREES, DEPTH, ELLIPSOIDAL, GEOCENTRIC, GEOGRAPHIC, LENGTH_UNIT, ORTHOMETRIC } from './lexicon';

export interface ConvertedTo {
  readonly target: Target;
  /** The system that the values are now in, and whether they were in another. */
  readonly crs: Crs;
  readonly moved: boolean;
}

export const AXIS_HEADERS = {
  geographic: { x: 'longitude', y: 'latitude' },
  projected: { x: 'easting', y: 'northing' },
  geocentric: { x: 'x', y: 'y' },
} as const;

const COMMENT_MARK = /^[#%]+ ?/;

/** Writes words as `model` does: in its case, and joined as it joins them. */
export function inStyleOf(model: string, words: readonly string[]): string {
  const joiner = /[\p{L}\d]([_ .-])[\p{L}\d(]/u.exec(model)?.[1];
  if (model.length > 1 && !/\p{Ll}/u.test(model)) return words.join(joiner ?? '_').toUpperCase();
  const isCamel = joiner === undefined && /\p{Ll}\p{Lu}/u.test(model);
  const text = isCamel ? words[0] + words.slice(1).map(capitalised).join('') : words.join(joiner ?? '_');
  return /^\P{L}*\p{Lu}/u.test(model) ? capitalised(text) : text;
}

/** The header for a column that now holds `name`, such as `stop_northing` for `stop_lat`. It stays a comment if it was one. */
export function renamed(column: Column, stem: readonly string[], ...name: string[]): string {
  return renamedLike(column, column, stem, name);
}

/** As `renamed`, in the style of another column's header. */
export function renamedLike(
  model: Column,
  { header }: Column,
  stem: readonly string[],
  name: readonly string[],
): string {
  const mark = COMMENT_MARK.exec(header)?.[0] ?? '';
  const capitals: string[] = header.match(/\p{Lu}{2,}(?!\p{Ll})/gu) ?? [];
  const asWritten = (word: string): string => capitals.find((one) => one.toLowerCase() === word) ?? word;
  return (
    mark +
    inStyleOf(
      model.header.replace(COMMENT_MARK, ''),
      stem.flatMap((word) => (word === '*' ? name : asWritten(word))),
    )
  );
}

/** A header that none of `taken` is. */
export function distinct(name: string, taken: readonly string[]): string {
  const isTaken = (text: string): boolean => taken.some((header) => header.toLowerCase() === text.toLowerCase());
  let result = name;
  for (let copy = 2; isTaken(result); copy++) result = `${name}_${copy}`;
  return result;
}

/** How many cells an angle is written in: its own columns for minutes and seconds are used where there are enough. */
export function cellsPerAngle({ parts }: AxisColumns, target: Target): number {
  const fields = target.kind === 'notation' ? ['dd', 'ddm', 'dms'].indexOf(target.notation) + 1 : 1;
  return fields > 1 && fields <= parts.length + 1 ? fields : 1;
}

/** Whether a word on a column's unit, notation or system still holds. */
function staysTrue(
  word: string,
  words: readonly string[],
  columns: AxisColumns,
  { target, crs, moved }: ConvertedTo,
): boolean {
  if (/^(?:verbatim|raw|orig|original|text|va|measure|value|in)$/.test(word)) return true;
  if (crs.kind !== 'geographic' && LENGTH_UNIT.test(word)) return lengthUnitIn(words, crs.unit)?.size === crs.unit.size;
  if (!ANGLE_FORMAT.test(word)) return !moved;
  const notation = target.kind === 'notation' ? target.notation : 'dd';
  if (crs.kind !== 'geographic' || (moved && crs.unit.size !== 1)) return false;
  if (GEOGRAPHIC.test(word)) return true;
  if (cellsPerAngle(columns, target) > 1 || /^(?:°|deg\w*|grad\w*|graus?|град.*|度|도)$/.test(word)) return true;
  return word === notation || (notation === 'dd' && /^(?:d|dec\w*)$/.test(word));
}

/** Whether a header names a notation or a unit of angles that its values are no longer in. */
export function namesOtherFormat(columns: AxisColumns, conversion: ConvertedTo): boolean {
  const { qualifiers, words } = columns.column.role;
  return qualifiers.some((word) => ANGLE_FORMAT.test(word) && !staysTrue(word, words, columns, conversion));
}

function isStale(words: readonly string[], columns: AxisColumns, conversion: ConvertedTo): boolean {
  const qualifiers = columns.column.role.qualifiers.filter((word) => words.includes(word));
  const hasSide = withoutDirections(words).length < words.length;
  // A header that says west over values with minus signs would turn the new ones round if they had none.
  const saysNegative = columns.negated === true || has(words, /^(?:w|west|south)$/);
  return (hasSide && saysNegative) || !qualifiers.every((word) => staysTrue(word, words, columns, conversion));
}

/** The words that a pair's new headers keep: none for a hemisphere, or for a unit such as the `G` of `Lat_G,Lat_M,Lat_S`. */
export function newStem(
  { unsigned }: PositionColumns['pair'],
  { column: { role }, parts }: AxisColumns,
): readonly string[] {
  if (!role.pairKind) return ['*'];
  const stem = unsigned ? role.stem : withoutDirections(role.stem);
  return parts.length > 0 ? stem.filter((word) => !DEGREES.test(word)) : stem;
}

/** The header of a pair's column, which now holds the values of `axis`. */
export function axisHeader(
  { pair }: PositionColumns,
  columns: AxisColumns,
  axis: 'x' | 'y',
  conversion: ConvertedTo,
): string {
  const { column } = columns;
  const { role, header } = column;
  const { target, crs } = conversion;
  if (!role.pairKind) return header;
  const name = AXIS_HEADERS[crs.kind][axis];
  const stem = newStem(pair, columns);
  if (target.kind === 'latitude' && axis === 'y') {
    const plain = stem.filter((word) => word !== target.latitude);
    return target.inverse ? renamed(column, plain, name) : renamed(column, plain, target.latitude, name);
  }
  const kinds = {
    degrees: crs.kind === 'geographic',
    grid: crs.kind === 'projected',
    either: crs.kind === 'projected' || has(role.words, /^[xy]|[xy]$/) || !conversion.moved,
  };
  const fits =
    role.kind === axis && (kinds[role.pairKind] || (crs.kind === 'geocentric' && has(role.words, GEOCENTRIC)));
  const own = wordsOf(header);
  const stale =
    isStale(pair.unsigned ? withoutDirections(own) : own, columns, conversion) || (columns.negated && !column.unit);
  const losesDirection = conversion.moved && has(own, /^(?:westing|southing)$/);
  return fits && !stale && !losesDirection
    ? header
    : renamed(column, stem, role.pairKind === 'either' && fits ? axis : name);
}

/** What the row of units says under a pair's column. */
export function axisUnit(columns: AxisColumns, conversion: ConvertedTo): string {
  const { unit } = columns.column;
  return conversion.moved || isStale(wordsOf(unit), columns, conversion) ? conversion.crs.unit.name : unit;
}

/** The words for a system's third value. */
export function heightName(crs: Crs): string[] {
  if (crs.kind === 'geocentric') return ['z'];
  return crs.compound
    ? [crs.compound.vertical.direction === 'down' ? 'depth' : 'elevation']
    : ['ellipsoidal', 'height'];
}

/** The header of a column whose heights were converted. It names the new unit if it named the old one, or `mustNameUnit`. */
export function heightHeader(column: Column, crs: Crs, mustNameUnit: boolean): string {
  const { header, role } = column;
  if (role.kind !== 'z') return header;
  const words = wordsOf(header);
  const unit = unitOfHeight(crs);
  const written = lengthUnitIn(words, unit);
  const name = heightName(crs);
  const fitsName = {
    z: has(words, /^z/),
    depth: has(words, DEPTH),
    elevation: !has(words, DEPTH) && !has(words, ELLIPSOIDAL),
    ellipsoidal: !has(words, DEPTH) && !has(words, ORTHOMETRIC) && !has(words, /^(?:ele|elev\w*|rl|cota)$/),
  }[name[0]];
  const namesSystem =
    role.qualifiers.some((word) => words.includes(word) && !LENGTH_UNIT.test(word)) || has(words, /^(?:ahd|odn|nap)$/);
  if (fitsName && !namesSystem && (written ? written.size === unit.size : !mustNameUnit)) return header;
  const kept = fitsName
    ? words.filter((word) => !role.qualifiers.includes(word) && !/^(?:ahd|odn|nap)$/.test(word))
    : undefined;
  const suffix = (written ?? mustNameUnit) && crs.kind !== 'geocentric' ? [symbolOf(unit).toLowerCase()] : [];
  return renamed(column, [...(kept ?? (role.stem.includes('*') ? role.stem : ['*'])), ...suffix], ...name);
}

/** The header of heights that stay in the unit of the old coordinates, which it must now name: `Z_ft` for `Z`. */
export function withUnit(column: Column, unit: Unit): string {
  return renamed(column, [...wordsOf(column.header), symbolOf(unit).toLowerCase()]);
}

/** The header of geometries that are no longer in degrees: `WKT` for `WKT_LNG_LAT`. */
export function geometryHeader({ header, role: { words } }: Column, { crs }: ConvertedTo): string {
  if (crs.kind === 'geographic' || !orderInName(words.join(''))) return header;
  const rest = words.filter((word) => !axisOfWord(word) && !orderInName(word));
  return inStyleOf(header, rest.length > 0 ? rest : ['geometry']);
}

/** The header of whole positions or geometries without the datum that they have left: `location` for `location_gcj02`. */
export function withoutOldDatum(header: string, { crs, moved }: ConvertedTo): string {
  const words = wordsOf(header);
  const code = codeAmong(words);
  if (code && moved) {
    const own = /^EPSG:(\d+)$/.exec(crs.code ?? '');
    const rest = words.toSpliced(
      words.indexOf(code.slice(0, 4)),
      code.split(/[:+]/).length,
      ...(own ? [`epsg${own[1]}`] : []),
    );
    return inStyleOf(header, rest.length > 0 ? rest : ['coordinates']);
  }
  const datum = datumAmong(words);
  if (!datum || sameDatum(crsNamed(datum.code).datum, crs.datum)) return header;
  const rest = words.filter((_, i) => i < datum.from || i >= datum.to);
  return inStyleOf(header, rest.length > 0 ? rest : ['coordinates']);
}

/** The header of a column whose cells each hold a whole position. */
export function cellHeader({ header, role: { words } }: Column, { target, crs }: ConvertedTo): string {
  const name = words.join('');
  const namesAngles = orderInName(name) !== undefined;
  const namesForm = [...words, name].some(findNotation) || /grid|ngr|plus|locator|h3/.test(name);
  if (target.kind === 'latitude') return header;
  const toAngles = target.kind === 'crs' ? crs.kind === 'geographic' : isAngleStyle(target.notation);
  if (!namesForm && (toAngles || !namesAngles)) return header;
  return inStyleOf(header, [target.kind === 'notation' && !toAngles ? target.notation : 'coordinates']);
}
