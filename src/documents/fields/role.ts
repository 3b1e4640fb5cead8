/** What a column's header, and the unit under it, say that the column holds. */
import { AXIS_WORD, axisOfWord, LAT, LON, orderInName, splitPrefix } from '../../core/notation/axis-names';
import { splitWords } from '../../core/notation/words';
import { hemisphereOf, isHemisphereWord } from '../../core/notation/hemispheres';
import { datumAmong } from './datum-names';
import * as WORD from './lexicon';

/** What the headers say of a pair of values, short of naming their system. */
export type PairKind = 'degrees' | 'grid' | 'either';

export interface Role {
  readonly kind: 'x' | 'y' | 'z' | 'crs' | 'datum' | 'vertical-datum' | 'zone' | 'band' | 'unit' | 'epoch' | 'other';
  readonly words: readonly string[];
  /** The words that say what the column is of, with `*` for its name: `stop *` for `stop_lat` and `stopLng`. */
  readonly stem: readonly string[];
  /** The words on its unit, notation or system: `wgs` and `84` in `lat_wgs84`. */
  readonly qualifiers: readonly string[];
  readonly pairKind?: PairKind;
}

const LONGEST_HEADER = 80;
const MOST_REMEMBERED = 5000;
/** An axis and what follows it in one word: `LATDEG`, `longd`, `lathem`, `Breitenminute`, `緯度分`. */
const SUFFIXED = new RegExp(
  `^(?:(${LAT}|${LON})(dd?|m|s|dms|deg|min|sec|ns|ew|hem|dir|ref|(?<!lat)w)|(${AXIS_WORD})n?(minuten?|sekunden?|[度分秒]))$`,
  'u',
);

/** A limit of a box in one word: `xmin`, `maxy`. */
const LIMIT = /^(?:([xy])(min|max)|(min|max)([xy]))$/;

/** `ю.ш.`, `n.Br.` */
const ABBREVIATION = /(?<!\p{L})\p{L}{1,2}\. ?\p{L}{1,2}\./gu;
/** Words for both an axis and a hemisphere: `南纬`, `westerlengte`. */
const NAMES_BOTH = /[北南][纬緯]|[东西]经|[東西][經経]|(?:noor|zui)derbreedte|(?:oo|we)sterlengte/gi;

/** The words of a header in lower case: `gps`, `latitude` and `e7` for `GPSLatitudeE7`. */
export function wordsOf(header: string): string[] {
  const text = header
    .slice(0, LONGEST_HEADER)
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(ABBREVIATION, (written) => hemisphereOf(written) ?? written)
    .replace(
      NAMES_BOTH,
      (written) => ` ${hemisphereOf(written)} ${/[纬緯]|breedte/i.test(written) ? 'latitude' : 'longitude'} `,
    )
    .replace(/[′’]/g, "'")
    .replace(/''/g, '"');
  const words = splitWords(text);
  // The autopilot in `PX4_HOME_LAT` is no pixel.
  if (words[0] === 'px' && words[1] === '4') words.splice(0, 2, 'px4');
  return words.flatMap((word) => {
    const [axis, suffix] =
      SUFFIXED.exec(word)?.slice(1).filter(Boolean) ?? LIMIT.exec(word)?.slice(1).filter(Boolean) ?? splitPrefix(word);
    // The `s` of `lats` is for seconds, and not for south.
    return suffix ? [axis, suffix === 's' ? 'sec' : suffix] : axis;
  });
}

export function has(words: readonly string[], pattern: RegExp): boolean {
  return words.some((word) => pattern.test(word));
}

/** The code that a header has: `epsg:27700` for `geom_epsg27700`. */
export function codeAmong(words: readonly string[]): string | undefined {
  const code = /(epsg|esri) (\d{4,6})(?: (\d{4}))?/.exec(words.join(' '));
  return code ? `${code[1]}:${code[2]}${code[3] ? `+${code[3]}` : ''}` : undefined;
}

function isQualifier(word: string): boolean {
  const patterns = [WORD.ANGLE_FORMAT, WORD.LENGTH_UNIT, WORD.GRID_NAME, WORD.GEOCENTRIC, WORD.SYSTEM];
  return patterns.some((pattern) => pattern.test(word));
}

/** A role whose name is the word at `at`. */
function named(kind: Role['kind'], words: readonly string[], at: number): Role {
  const { from = 0, to = 0 } = datumAmong(words) ?? {};
  const qualifies = (word: string, i: number): boolean => i !== at && (isQualifier(word) || (i >= from && i < to));
  const stem = words.flatMap((word, i) => (i === at ? '*' : qualifies(word, i) ? [] : word));
  return { kind, words, stem, qualifiers: words.filter(qualifies) };
}

function angleRole(words: readonly string[]): Role | undefined {
  const axes = words.map(axisOfWord);
  const at = axes.findIndex(Boolean);
  if (at < 0 || axes.some((axis) => axis && axis !== axes[at])) return undefined;
  const role = named(axes[at] === 'lon' ? 'x' : 'y', words, at);
  // `x_lon`, `Latitude (Y)` and `lat (latitude)` name the axis twice.
  const stem = role.stem.filter((word) => word !== role.kind && !axisOfWord(word));
  return { ...role, stem, pairKind: 'degrees' };
}

function gridRole(words: readonly string[]): Role | undefined {
  for (const [x, y] of [
    [WORD.EASTING, WORD.NORTHING],
    [WORD.SHORT_X, WORD.SHORT_Y],
  ]) {
    if (has(words, x) === has(words, y)) continue;
    const [kind, pattern, short] = has(words, x)
      ? (['x', x, WORD.SHORT_X] as const)
      : (['y', y, WORD.SHORT_Y] as const);
    const role = named(
      kind,
      words,
      words.findIndex((word) => pattern.test(word)),
    );
    const inLengths = [WORD.LENGTH_UNIT, WORD.GRID_NAME, WORD.GEOCENTRIC].some((unit) => has(role.qualifiers, unit));
    // `Easting (X)` names the axis twice, and `X/Northing` follows the surveyors' custom.
    const stem = role.stem.filter((word) => !short.test(word) && !/^(?:[xy]|westing|southing)$/.test(word));
    return { ...role, stem, pairKind: x === WORD.EASTING || inLengths ? 'grid' : 'either' };
  }
  return undefined;
}

function heightRole(words: readonly string[]): Role | undefined {
  const isName = (word: string): boolean => WORD.HEIGHT.test(word) || WORD.DEPTH.test(word);
  const isSurface = (word: string): boolean => WORD.ELLIPSOIDAL.test(word) || WORD.ORTHOMETRIC.test(word);
  const at = words.some(isName)
    ? words.findIndex(isName)
    : words.findIndex((word) => /^(?:ellipsoidal|a?msl|masl)$/.test(word));
  if (at < 0) return undefined;
  const role = named('z', words, at);
  return {
    ...role,
    stem: role.stem.filter((word) => !isName(word) && !isSurface(word) && !WORD.HEIGHT_FILLER.test(word)),
  };
}

const METADATA: readonly (readonly [Role['kind'], RegExp])[] = [
  ['unit', WORD.UNIT],
  ['datum', WORD.DATUM],
  ['epoch', WORD.EPOCH],
  ['band', WORD.BAND],
  ['zone', WORD.ZONE],
  ['crs', WORD.CRS],
  ['vertical-datum', /^vdatum$/],
];

/** A column that describes coordinates. `Easting (zone 33)` and `geom_epsg4326` hold them instead. */
function metadataRole(words: readonly string[], holdsValues: boolean): Role | undefined {
  const isInSystem = holdsValues || codeAmong(words) !== undefined;
  const found = METADATA.find(([kind, name]) => has(words, name) && !(isInSystem && /zone|crs/.test(kind)));
  if (!found) return undefined;
  const [kind, name] = found;
  const vertical = isAboutHeights(words) && (kind === 'datum' || kind === 'crs');
  const role = named(
    vertical ? 'vertical-datum' : kind,
    words,
    words.findIndex((word) => name.test(word)),
  );
  const fillers = [WORD.METADATA_FILLER, WORD.VERTICAL, WORD.HEIGHT, WORD.DEPTH, ...METADATA.map((entry) => entry[1])];
  return { ...role, stem: role.stem.filter((word) => !fillers.some((filler) => filler.test(word))) };
}

/** `vertical_datum`, `elevation units`. A lone `h` there stands for horizontal. */
export function isAboutHeights(words: readonly string[]): boolean {
  return words.some((word) => word !== 'h' && [WORD.VERTICAL, WORD.HEIGHT, WORD.DEPTH].some((name) => name.test(word)));
}

function findRole(header: string, unit: string): Role {
  const own = header.length > LONGEST_HEADER ? [] : wordsOf(header);
  const words = unit && header.length <= LONGEST_HEADER ? [...own, ...wordsOf(unit)] : own;
  // Under `Elevation`, a unit such as `m N.A.P.` must not make a northing.
  const isHeight = own.some((word) => word.length > 2 && (WORD.HEIGHT.test(word) || WORD.DEPTH.test(word)));
  const value = angleRole(words) ?? (isHeight ? undefined : gridRole(words)) ?? heightRole(words);
  const holdsValues = value !== undefined && (value.kind !== 'z' || has(words, /\d/));
  const metadata =
    holdsValues && value.kind !== 'z' && has(words, WORD.UNIT) ? undefined : metadataRole(own, holdsValues);
  // `lat_letter` is a hemisphere, and `Latitude (NAD27 datum)` a latitude.
  const describes = metadata && !(holdsValues && (has(value.qualifiers, /\d/) || has(own, /^letter$/)));
  return (describes ? metadata : value) ?? { kind: 'other', words, stem: words, qualifiers: [] };
}

const roles = new Map<string, Role>();

/** The role of a name, which is worked out once. */
export function roleOf(header: string, unit = ''): Role {
  const key = unit ? `${header}\n${unit}` : header;
  let role = roles.get(key);
  if (role) return role;
  if (roles.size >= MOST_REMEMBERED) roles.clear();
  role = findRole(header, unit);
  if (header.length <= LONGEST_HEADER) roles.set(key, role);
  return role;
}

/** A stem without the words for a hemisphere, and those that explain them: `*` for `Longitude (positive west)`. */
export function withoutDirections(stem: readonly string[]): string[] {
  return stem.filter((word) => !isHemisphereWord(word) && !WORD.SIGN_FILLER.test(word));
}

/** What a column is of, so that columns can be matched: `base` for both `Base easting` and `elevation_base`. */
export function subjectOf(stem: readonly string[]): string {
  return stem.filter((word) => word !== '*' && !WORD.GENERIC.test(word)).join(' ');
}

/** Whether a header names a whole position: `location`, `lat/lon`, `MGRS`. */
export function namesPosition({ words }: Role): boolean {
  const name = words.join('');
  return WORD.POSITION.test(name) || WORD.POSITION_INITIALS.test(words.join(' ')) || orderInName(name) !== undefined;
}

/** Whether a column completes a system without naming one. */
export const qualifiesSystem = ({ kind }: Role): boolean =>
  kind === 'zone' || kind === 'epoch' || kind === 'vertical-datum';
