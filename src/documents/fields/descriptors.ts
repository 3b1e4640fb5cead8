/** The columns that say more of a position: its height, epoch, datum, zone and units. */
import { succeeds, unlessRefused } from '../../core/errors';
import { LAT, LON } from '../../core/notation/axis-names';
import { isHemisphereWord } from '../../core/notation/hemispheres';
import type { Assumption } from '../../core/types';
import { type Column, isValue, listed, mostly } from './column';
import { crsNamed, lengthUnitIn, zoneIn } from './crs-names';
import { datumAmong, datumIn } from './datum-names';
import { HEIGHT_SIGN, isHeight } from './height-values';
import { namedHemisphereColumn } from './hemisphere-columns';
import type { Pair } from './named-pairs';
import { has, isAboutHeights, subjectOf, withoutDirections, wordsOf } from './role';
import { DEPTH, ELLIPSOID, ELLIPSOIDAL, GEOCENTRIC, WIDTH } from './lexicon';

/** The columns whose cells say which system a row's values are in. */
export const CRS_COLUMNS = [
  'crs',
  'datum',
  'zone',
  'band',
  'unit',
  'heightUnit',
  'verticalDatum',
  // The sign of the height, as in EXIF's `GPSAltitudeRef`.
  'heightRef',
  // Beside degrees, the system of the row's grid values.
  'gridCrs',
] as const;
export type CrsColumns<T = Column> = Partial<Record<(typeof CRS_COLUMNS)[number], T>>;

export interface Descriptors extends CrsColumns {
  readonly height?: Column;
  readonly epoch?: Column;
  /** Beside degrees, another height or a grid value whose header says that it is in feet. */
  readonly lengths?: Column;
}

/** What is known of the table and its system while a pair's descriptors are looked for. */
export interface Surroundings {
  readonly columns: readonly Column[];
  /** Whether the pair is the table's only one, or is named for no place in particular. */
  readonly isMain: boolean;
  readonly inDegrees: boolean;
  readonly isRecord?: boolean;
  /** Which of several heights the system asks for. */
  readonly height: 'geocentric' | 'gravity' | 'ellipsoidal';
  readonly notes: Assumption[];
}

/** `unknown`, `not recorded` */
export const SAYS_UNKNOWN = /^(?:unk\w*|not \w+|other|undefined|unspecified|0)$/i;
/** What Darwin Core's `verbatimCoordinateSystem` holds: a notation, and no system. */
const NOTATION = new RegExp(
  String.raw`^(?:utm|mgrs|geographic|${LAT}\W*${LON}|dd|dms|ddm|(?:(?:decimal|degrees?|minutes?|seconds?)\W*)+)$`,
  'i',
);
const VERBATIM = /^(?:verbatim|raw|orig|original)$/;
const DECIMAL = /^dec(?:imal)?$/;
const Z = /^(?:ecef)?z(?:coord)?$/;
const REFERENCE = /^ref(?:erence)?$/;

/** `2026.9` */
function isEpoch(cell: string): boolean {
  return /^(?:19|20)\d\d(?:[.,]\d+|-\d\d-\d\d(?:[T ].*)?)?$/.test(cell);
}

function subjectOfColumn({ role }: Column): string {
  return subjectOf(withoutDirections(role.stem).filter((word) => !/^(?:e?wk[tb]|geom)$/.test(word)));
}

/** Those of `found` that may describe a pair, the likeliest first. `loosely` admits one named for no other column. */
function describing(pair: Pair, found: readonly Column[], columns: readonly Column[], loosely = false): Column[] {
  const others = columns.filter(
    (column) => column !== pair.x && (column.role.kind === 'x' || has(column.role.words, /^e?wkt$/)),
  );
  const subject = subjectOfColumn(pair.x);
  const differs = (column: Column, word: RegExp): boolean =>
    has(column.role.words, word) !== has(pair.x.role.words, word);
  const distance = (column: Column): number => {
    const of = subjectOfColumn(column);
    const isOthers = others.some((other) => subjectOfColumn(other) === of);
    // Darwin Core's verbatimSRS is that of the verbatim coordinates, and not of the decimal ones.
    const hasRival = has(pair.x.role.words, DECIMAL) || others.some(({ role }) => has(role.words, VERBATIM));
    if (has(column.role.words, VERBATIM) && differs(column, VERBATIM) && hasRival) return Infinity;
    const apart = of === subject ? 0 : of === '' ? 4 : loosely && !isOthers ? 8 : Infinity;
    return apart + Number(differs(column, VERBATIM)) + Number(differs(column, DECIMAL));
  };
  return found.filter((column) => distance(column) < Infinity).sort((p, q) => distance(p) - distance(q));
}

/** A bare `height` beside a `width` is a size. In a lone record, a small whole `z` beside degrees is a map's zoom. */
function isOtherQuantity({ role: { words }, values }: Column, { columns, isRecord, inDegrees }: Surroundings): boolean {
  if (words.length > 1) return false;
  if (words[0] === 'height') return columns.some(({ role }) => role.words.length === 1 && WIDTH.test(role.words[0]));
  if (!isRecord || !inDegrees || !/^\d+$/.test(values.at(0) ?? '')) return false;
  return words[0] === 'z' ? Number(values[0]) <= 24 : words[0] === 'h' && columns.some(({ header }) => header === 'w');
}

function heightColumns(pair: Pair, surroundings: Surroundings): Column[] {
  const { columns, isMain, height } = surroundings;
  if (pair.z) return [pair.z];
  const heights = columns.filter(
    (column) =>
      column.role.kind === 'z' &&
      !isOtherQuantity(column, surroundings) &&
      (isMain || subjectOfColumn(column) !== '') &&
      (column.values.length === 0 || mostly(column.values, isHeight)),
  );
  const follows = ({ index }: Column): number => Number(index === Math.max(pair.x.index, pair.y.index) + 1);
  // An export writes a point's own height after the pair, as `zcoord` or with the pair's suffix.
  const suffix = /_(?:epsg\w+|crs)$/.exec(pair.x.header)?.[0];
  const isExported = ({ header }: Column): boolean => header === 'zcoord' || (!!suffix && header.endsWith(suffix));
  const rank = (column: Column): number => {
    if (follows(column) && isExported(column)) return -1;
    const [{ words }, { values }] = [column.role, column];
    const isZ = has(words, Z);
    if (height === 'geocentric') return (isZ ? 0 : 2) + Number(!has(words, GEOCENTRIC));
    const isWanted = has(words, ELLIPSOIDAL) === (height === 'ellipsoidal');
    // A bare `height` beside an elevation is more likely that of a tree or a building.
    const isVague = has(words, /^height$/) && !has(words, ELLIPSOIDAL);
    return (values.length > 0 ? 0 : 8) + (has(words, DEPTH) ? 4 : 0) + (isWanted ? 0 : 2) + Number(isVague);
  };
  const isOwn = ({ role }: Column): boolean =>
    height === 'geocentric' ? has(role.words, Z) : !has(role.words, GEOCENTRIC);
  // Of heights that are otherwise alike, the one right after the pair is its third value.
  const own = heights.filter(isOwn).sort((p, q) => follows(q) - follows(p));
  return describing(pair, own, columns).sort((p, q) => rank(p) - rank(q));
}

/** A column of systems by its header, if its values may be such, or by its values under any header. */
function namesSystems(column: Column): boolean {
  const { role } = column;
  const cells = [...new Set(column.values)].filter((cell) => !SAYS_UNKNOWN.test(cell)).slice(0, 5);
  if (role.kind === 'crs' && has(role.words, /^(?:epsg\w*|srid|crs|srs|wkid)$/))
    return !mostly(cells, (cell) => NOTATION.test(cell));
  if (role.kind === 'datum' && cells.some(datumIn)) return true;
  // In German a `Datum` is a date.
  if (role.kind === 'datum')
    return cells.length === 0
      ? role.words.length > 1
      : mostly(
          cells,
          (cell) => /^(?:\p{L}|[46]\d{3}$)/u.test(cell) && !/\d[./-]\d+[./-]\d|\d[.,]? .*\d{4}$/.test(cell),
        );
  // A bare `system` or `frame` may as well hold `GPS` or a number, which are names of systems too.
  const isVague = role.words.length === 1 && /^(?:sistema|syst.me?|frame|spatial|proj)$/.test(role.words[0]);
  if (role.kind === 'crs' && role.stem.length === 1 && !isVague)
    return mostly(cells, (cell) => !NOTATION.test(cell) && succeeds(() => crsNamed(cell)));
  const isName = (cell: string): boolean =>
    /^EPSG:\d+$/i.test(cell) ||
    (/^[a-z]+[ _-]?\d+(?:ll)?$/i.test(cell) && datumIn(cell) !== undefined) ||
    (has(role.words, /^coord/) && datumAmong(wordsOf(cell))?.isLikely === false);
  return (role.kind === 'other' || role.kind === 'crs') && !isAboutHeights(role.words) && mostly(cells, isName);
}

function isProjected({ values }: Column): boolean {
  return mostly(values.slice(0, 5), (cell) => {
    const crs = unlessRefused(() => crsNamed(cell));
    return crs !== undefined && crs.kind !== 'geographic';
  });
}

function namesOtherEllipsoid({ role, values }: Column): boolean {
  const isOther = (cell: string): boolean =>
    /^\p{L}{3}/u.test(cell) && !/^(?:wgs|grs)/i.test(cell) && !SAYS_UNKNOWN.test(cell);
  return has(role.words, ELLIPSOID) && values.some(isOther);
}

function systemColumns(pair: Pair, { columns, inDegrees, notes }: Surroundings): CrsColumns {
  const hasGrid = columns.some(({ role }) => role.kind === 'x' && role.pairKind !== 'degrees');
  const all = describing(pair, columns.slice(0, 1000).filter(namesSystems), columns, true);
  // Beside both degrees and grid values, a projected system is that of the grid values.
  const found = all.filter((column) => !(pair.kind === 'degrees' && hasGrid && isProjected(column)));
  const crs = found.find(({ role }) => role.kind !== 'datum');
  const datum = found.find(({ role }) => role.kind === 'datum');
  const isZone = (column: Column): boolean =>
    mostly(
      column.values,
      (cell) =>
        zoneIn(cell) !== undefined &&
        (column.role.kind === 'zone' || /^utm/i.test(cell) || has(column.role.words, /^utm$/)),
    );
  const zones = inDegrees ? [] : columns.filter((column) => column !== crs && !column.role.pairKind && isZone(column));
  const zone = describing(pair, zones, columns).at(0);
  const unread = columns.filter(
    ({ role, values }) =>
      role.kind === 'crs' &&
      role.stem.length === 1 &&
      has(role.words, /^(?:coord|projection|reference|bezug)/) &&
      values.some((cell) => !NOTATION.test(cell) && !SAYS_UNKNOWN.test(cell)),
  );
  for (const column of unread.filter((other) => !all.includes(other) && other !== zone && !namesSystems(other))) {
    const message = `${listed([column])} is not used, since its values name no known coordinate system.`;
    notes.push({ kind: 'source-crs', message, warning: true });
  }
  const ellipsoid = crs || datum ? undefined : columns.find(namesOtherEllipsoid);
  if (ellipsoid) {
    const message = `${listed([ellipsoid])} is not used, since an ellipsoid does not settle the datum.`;
    notes.push({ kind: 'source-crs', message, warning: true });
  }
  // Of a verbatim and a general column, only the one that matches the pair is its own.
  const rivals = crs && datum && has(crs.role.words, VERBATIM) !== has(datum.role.words, VERBATIM);
  return rivals ? { [found[0] === crs ? 'crs' : 'datum']: found[0], zone } : { crs, datum, zone };
}

function bandColumn(pair: Pair, zone: Column, columns: readonly Column[]): Column | undefined {
  const isLetter = (cell: string): boolean => /^[C-HJ-NP-X]$/i.test(cell) || isHemisphereWord(cell);
  const lettered = columns.filter(({ values }) => mostly(values, isLetter));
  return (
    lettered.find(holdsBands) ??
    namedHemisphereColumn(columns, pair.y, 'lat') ??
    lettered.find(({ index, header }) => index === zone.index + 1 && header === '')
  );
}

export function descriptorsOf(pair: Pair, surroundings: Surroundings): Descriptors {
  const { columns, inDegrees } = surroundings;
  const ofKind = (kind: string, test: (column: Column) => boolean): Column | undefined =>
    describing(
      pair,
      columns.filter((column) => column.role.kind === kind && test(column)),
      columns,
    ).at(0);
  const system = systemColumns(pair, surroundings);
  const height = heightColumns(pair, surroundings).at(0);
  const isLength = ({ values }: Column): boolean => mostly(values, (cell) => lengthUnitIn(wordsOf(cell)) !== undefined);
  const isDepth = ({ role }: Column): boolean => has(role.words, DEPTH);
  const references = columns.filter(({ role }) => role.kind === 'z' && has(role.stem, REFERENCE));
  const reference =
    height &&
    references.find((column) => subjectOfColumn(column).replace(/ ?\bref\w*/, '') === subjectOfColumn(height));
  const givesSign = reference?.values.every((cell) => HEIGHT_SIGN.test(cell));
  const others = height && inDegrees ? columns.filter((column) => column !== height && column !== system.crs) : [];
  const isInFeet = ({ role }: Column): boolean => /foot/i.test(lengthUnitIn(role.words)?.name ?? '');
  return {
    ...system,
    band: system.zone && bandColumn(pair, system.zone, columns),
    height,
    heightUnit:
      height &&
      ofKind(
        'unit',
        (column) =>
          isLength(column) &&
          isDepth(column) === isDepth(height) &&
          (isAboutHeights(column.role.words) || column.index === height.index + 1),
      ),
    unit: inDegrees ? undefined : ofKind('unit', (column) => isLength(column) && !isAboutHeights(column.role.words)),
    verticalDatum:
      height &&
      (ofKind('vertical-datum', () => true) ?? (givesSign || reference?.values.some(isValue) ? undefined : reference)),
    heightRef: givesSign ? reference : undefined,
    gridCrs: others.find((column) => column.role.kind === 'crs' && (isProjected(column) || isLength(column))),
    lengths: others.find(
      (column) =>
        isInFeet(column) && /^[xyz]$/.test(column.role.kind) && subjectOfColumn(column) === '' && !isDepth(column),
    ),
    epoch: ofKind('epoch', ({ values }) => mostly(values, isEpoch)),
  };
}

/** The height columns that a pair has besides the one that is read. */
export function otherHeights(pair: Pair, surroundings: Surroundings): Column[] {
  return heightColumns(pair, surroundings)
    .slice(1)
    .filter(({ values }) => values.length > 0);
}

/** Whether a column beside the zones holds their latitude bands, and not their hemispheres. */
export function holdsBands({ role }: Column): boolean {
  return role.kind === 'band' || role.kind === 'zone' || has(role.words, /^(?:band|letter)$/);
}
