/** What a column's header says that it holds, and the header that says so of other values. */
import { axisOfName } from '../../../core/notation/axis-names';
import type { Hint } from '../systems';

export interface Role {
  readonly axis: 'x' | 'y';
  readonly hint: Hint;
  /** What the column is of, with `*` for the axis: `stop_*` for both `stop_lat` and `stopLng`. */
  readonly stem: string;
  /** The words on its unit, notation or system. */
  readonly qualifiers: readonly string[];
  /** Set where it ends in west or south, as in `Longitude (°W)`. */
  readonly negative?: boolean;
}

const LONGEST_HEADER = 80;
const ANGLE_UNIT = /^(?:d|dd|dms?|ddm|deg|degs|degrees?|dec|decimal|grad|grados|gon)$/;
const LENGTH_UNIT = /^(?:m|meters?|metres?|ft|feet|foot|us|sft|usft|ftus|survey|intl)$/;
const GRID_NAME = /^(?:utm|bng|os|lv|mga|itm|gk|rd|sp|spcs|state|plane|grid|proj|projected|lambert|mercator)$/;
const SYSTEM = /^(?:wgs|nad|epsg|crs|etrs|osgb|gda|agd|ed|zone|verbatim|raw|orig|original|text|\d{2,})$/;
const DIRECTION = /^(?:[nsewxy]|north|south|east|west)$/;
/** What may stand beside a name as short as `x` or `E`. */
const PLACE =
  /^(?:\*|\d|point|pt|co|ord|coords?|coordinates?|koord|koordinate|coordenada|pos|position|loc|location|gps|geo|gis|map|centroid|cent(?:er|re)|start|end|from|to|cd|in)$/;

const GRID_AXES: readonly (readonly [x: RegExp, y: RegExp, hint: Hint, short: boolean])[] = [
  [/^(?:eastings?|rechtswert|ostwert|utm[ex])$/, /^(?:northings?|hochwert|nordwert|utm[ny])$/, 'grid', false],
  [/^(?:x|xcoord|coordx|xcoordinate)$/, /^(?:y|ycoord|coordy|ycoordinate)$/, 'either', true],
  [/^(?:e|east|este|ost)$/, /^(?:n|north|norte|nord)$/, 'either', true],
];

export function wordsOf(header: string): string[] {
  const words = header.slice(0, LONGEST_HEADER).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

function isQualifier(word: string): boolean {
  return [ANGLE_UNIT, LENGTH_UNIT, GRID_NAME, SYSTEM].some((pattern) => pattern.test(word));
}

export function roleOf(header: string): Role | undefined {
  if (header.length > LONGEST_HEADER || /\d\.\d/.test(header)) return undefined;
  const all = wordsOf(header);
  const [qualifiers, words] = [all.filter(isQualifier), all.filter((word) => !isQualifier(word))];
  const angle = axisOfName(words.filter((word) => !DIRECTION.test(word)).join('_'));
  if (angle) {
    const negative = /^(?:[ws]|west|south)$/.test(words[words.length - 1]);
    return { axis: angle.axis === 'lon' ? 'x' : 'y', hint: 'degrees', stem: angle.stem, qualifiers, negative };
  }
  for (const [x, y, hint, short] of GRID_AXES) {
    const named = words.filter((word) => x.test(word) || y.test(word));
    if (named.length !== 1) continue;
    const stem = words
      .map((word) => (word === named[0] ? '*' : word))
      .filter((word) => word !== 'in' && (short || !DIRECTION.test(word)));
    // The words that make `lat_error` no latitude do the same to an easting.
    if (short ? !stem.every((word) => PLACE.test(word)) : !axisOfName(stem.join('_').replace('*', 'lat'))) continue;
    const inLengths = qualifiers.some((word) => LENGTH_UNIT.test(word) || GRID_NAME.test(word));
    return { axis: x.test(named[0]) ? 'x' : 'y', hint: inLengths ? 'grid' : hint, stem: stem.join('_'), qualifiers };
  }
  return undefined;
}

/** Whether a role's qualifiers only say that it is in decimal degrees on WGS 84. */
export function isPlain({ qualifiers }: Role): boolean {
  return qualifiers.every((word) => /^(?:d|dd|deg|degs|degrees?|dec|decimal|wgs|84|4326|epsg)$/.test(word));
}

/** Writes words as `model` does: in its case, and joined as it joins them. */
export function inStyleOf(model: string, words: readonly string[]): string {
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const joiner = /[\p{L}\d]([_ .-])[\p{L}\d]/u.exec(model)?.[1];
  if (model.length > 1 && !/\p{Ll}/u.test(model)) return words.join(joiner ?? '_').toUpperCase();
  const text =
    joiner === undefined && /\p{Ll}\p{Lu}/u.test(model)
      ? words[0] + words.slice(1).map(capital).join('')
      : words.join(joiner ?? '_');
  return /^\p{Lu}/u.test(model) ? capital(text) : text;
}

/** The header for a column that now holds `name`, such as `stop_northing` for `stop_lat`. */
export function renamed(header: string, role: Role, name: string): string {
  return inStyleOf(header, role.stem.replace('*', name).split('_'));
}

/** Whether a header names a whole position: `location`, `lat/lon`, `MGRS`. */
export function namesPosition(header: string): boolean {
  const name = wordsOf(header).join('');
  return /coord|position|location|geopoint|latl|l(?:on|ng|ong)(?:itude)?lat|latitudel|mgrs|usng|utm|gridref|ngr|geohash|pluscode|locator|maidenhead|georef|^(?:gps|dms|ddm|dd|bng|ecef|iso6709)$/.test(
    name,
  );
}
