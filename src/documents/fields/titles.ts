/** What the lines above a table say of its system and its heights, and how they must read after a conversion. */
import { formatCrs } from '../../core/crs/io/write';
import type { Crs } from '../../core/crs/model';
import { symbolOf } from '../../core/crs/unit-symbol';
import { succeeds } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { unitOfHeight } from '../model/position';
import { crsName } from '../source-crs/srid';
import { crsNamed, lengthUnitIn, verticalCrsIn, verticalName } from './crs-names';
import { ELLIPSOIDAL, LENGTH_UNIT, ORTHOMETRIC, STATEMENT_FILLER } from './lexicon';
import { has, wordsOf } from './role';

/** Words of one of the titles, and where they stand within it. */
export interface TitleDeclaration extends TextRange {
  readonly name: string;
  readonly title: number;
  /** Set where it is all of the first line, as in OpenDroneMap's lists. */
  readonly alone?: boolean;
}

/** New words for a range of one of the titles. */
export interface TitleEdit extends TextRange {
  readonly title: number;
  readonly text: string;
}

const LONGEST_TITLE = 3000;
const SYSTEMS = [
  // `# Datum: NAD27`, `Coordinate system;"ETRS89 / UTM zone 32N"`
  /^\W*(?:(?:horizontal|geodetic|map)[ _]?)?(?:datum|crs|srs|srid|epsg(?!:\d)|projection|(?:coordinate|reference)[ _]?(?:reference )?system)"?\s*[:=,;\t]+\s*"?(.+?)"?[\s,;]*$/di,
  // RTKLIB's `(lat/lon/height=WGS84/ellipsoidal,Q=1:fix`
  /\/height=([^/]+)\/(?:ellipsoidal|geodetic)\b/d,
  /\b(EPSG:+\d+(?:\+\d+)?)/di,
];
const HEIGHTS = [
  /\/height=[^/]+\/(ellipsoidal|geodetic)\b/d,
  // `Vertical datum: NAVD88`, `# Elevations are in feet above sea level.`, `Height type;ellipsoidal`
  /\b(?:v(?:ertical)?[ _]?(?:datum|crs|system|units?|reference)|(?:height|elevation|altitude)(?:s|[ _](?:datum|reference|system|type|units?)))\b(?: are| given)*[\s:=,;"]+(.+?)[\s.,;"]*$/di,
];

function matchesIn(titles: readonly string[], patterns: readonly RegExp[]): TitleDeclaration[] {
  return patterns.flatMap((pattern) =>
    titles.flatMap((text, title) => {
      const match = text.length < LONGEST_TITLE ? pattern.exec(text) : null;
      const [start, end] = match?.indices?.[1] ?? [0, 0];
      return match ? { name: match[1], title, start, end } : [];
    }),
  );
}

/** The first system that the titles name by a label or a code. */
export function declarationAmong(titles: readonly string[]): TitleDeclaration | undefined {
  const isSystem = (name: string): boolean => succeeds(() => crsNamed(name));
  return matchesIn(titles, SYSTEMS).find(({ name }) => isSystem(name));
}

function describesHeights(text: string): boolean {
  const words = wordsOf(text);
  const lists = [ELLIPSOIDAL, ORTHOMETRIC, LENGTH_UNIT];
  const isKnown = (word: string): boolean => STATEMENT_FILLER.test(word) || lists.some((list) => list.test(word));
  if (words.every(isKnown)) return lists.some((list) => has(words, list));
  return words.length <= 6 && verticalCrsIn(text) !== undefined;
}

/** What the titles say of the unit of the heights, and of what they are measured from. */
export function heightStatementsAmong(titles: readonly string[]): TitleDeclaration[] {
  const found = matchesIn(titles, HEIGHTS);
  // RTKLIB calls heights above the geoid geodetic.
  return found
    .map((one) =>
      one.name === 'geodetic' && titles[one.title].includes('/height=') ? { ...one, name: 'orthometric' } : one,
    )
    .filter(({ name }) => describesHeights(name));
}

/** The lines of an RTKLIB solution that a conversion leaves untrue: its base station, and the legend of X, Y and Z. */
export function staleTitles(titles: readonly string[]): string[] {
  return titles.flatMap((line) => /^% (?:ref pos\b|\(x\/y\/z-ecef=\w+)/.exec(line) ?? []);
}

export function newDeclaration({ title, start, end }: TitleDeclaration, crs: Crs): TitleEdit {
  const name = crsName(crs);
  return { title, start, end, text: name.includes('[') ? formatCrs(crs, 'proj') : name };
}

export function newHeightStatement({ name, title, start, end }: TitleDeclaration, line: string, crs: Crs): TitleEdit {
  if (line.includes('/height=')) return { title, start, end, text: crs.compound ? 'geodetic' : 'ellipsoidal' };
  const words = wordsOf(name);
  const namesSurface = !words.every((word) => STATEMENT_FILLER.test(word) || LENGTH_UNIT.test(word));
  const parts = [
    ...(namesSurface ? [verticalName(crs) || 'geocentric'] : []),
    ...(lengthUnitIn(words) ? [`in ${symbolOf(unitOfHeight(crs))}`] : []),
  ];
  return { title, start, end, text: parts.join(' ') };
}
