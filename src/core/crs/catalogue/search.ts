/** Finds systems by code, name and area. */
import { groupBy } from '../../group-by';
import { lazy } from '../../lazy';
import type { Bounds, Position } from '../../types';
import { covers, encloses, sizeOf } from '../bounds';
import type { AreaOfUse, Crs } from '../model';
import { rowOfDatum } from './datums';
import { allRows, kindOf, nameOf, parentOf, type SystemRow } from './rows';
import { areaAt, decodedOnce, fieldsOf } from './tables';

export interface CatalogueEntry {
  readonly code: string;
  readonly name: string;
  readonly kind: Crs['kind'];
  readonly area?: AreaOfUse;
  readonly deprecated: boolean;
}

interface SearchOptions {
  /** Systems that cover this position come before others that match as well. */
  readonly near?: Position;
  readonly kinds?: readonly Crs['kind'][];
  /** 50 unless given. */
  readonly limit?: number;
}

const LONGEST_QUERY = 200;

/** What people call some systems, beyond their names. They also come first among equals. */
const NICKNAMES: Readonly<Record<string, string>> = {
  'EPSG:4326': 'GPS latitude longitude lat lon geographic',
  'EPSG:4978': 'ECEF geocentric',
  'EPSG:3857': 'Web Mercator Google OpenStreetMap OSM',
  'EPSG:27700': 'BNG Ordnance Survey',
  'EPSG:2056': 'Swiss',
  'EPSG:28992': 'Dutch Rijksdriehoek',
  'EPSG:2193': 'NZTM',
};

/** The best matches first. Every word of the query must begin a word of a system's code, name or area. */
export function searchCatalogue(query: string, { near, kinds, limit = 50 }: SearchOptions = {}): CatalogueEntry[] {
  const phrase = wordsOf(query.slice(0, LONGEST_QUERY));
  const words = phrase.match(/ \S+/g) ?? [];
  if (words.length === 0 && !near) return [];
  const matches = [];
  for (const item of searchIndex()) {
    if (kinds && !kinds.includes(item.entry.kind)) continue;
    const isNear = !!near && !!item.entry.area && covers(item.entry.area, near.lon, near.lat);
    const fit = words.length > 0 ? fitOf(item, phrase, words) : Number(isNear && item.isPlain);
    if (fit > 0) matches.push({ item, score: fit + item.standing + (isNear ? 5 : 0), size: isNear ? item.size : 0 });
  }
  matches.sort((p, q) => q.score - p.score || p.size - q.size || p.item.entry.name.length - q.item.entry.name.length);
  return matches.slice(0, limit).map(({ item }) => item.entry);
}

/** The current systems whose area of use holds all of a region, the smallest area first. */
export function systemsCovering(region: Bounds): CatalogueEntry[] {
  const areaOf = (row: SystemRow) => areaAt(row.area) as AreaOfUse;
  return allRows()
    .filter((row) => isPlain(row) && row.area && encloses(areaOf(row), region))
    .sort((p, q) => sizeOf(areaOf(p)) - sizeOf(areaOf(q)))
    .map(entryOf);
}

const rowsByDatum = lazy(() => {
  const rows = allRows().filter(({ kind }) => kind !== 'compound' && kind !== 'vertical');
  return groupBy(rows, (row) => (row.kind === 'projected' ? parentOf(row) : row).parent);
});

/** The codes of the systems of one kind on a datum: current before deprecated, then EPSG's first. */
export function codesOnDatum(datumCode: string, kind: Crs['kind']): string[] {
  const rows = (rowsByDatum().get(String(rowOfDatum(datumCode))) ?? []).filter((row) => kindOf(row) === kind);
  return rows.sort((p, q) => Number(!!p.replacedBy) - Number(!!q.replacedBy)).map(({ code }) => code);
}

/** The texts are as `wordsOf` gives them. */
interface Item {
  readonly entry: CatalogueEntry;
  readonly code: string;
  readonly name: string;
  readonly places: string;
  readonly isPlain: boolean;
  /** Added to the score of any match. */
  readonly standing: number;
  readonly size: number;
}

let index: Item[] | undefined;

function searchIndex(): Item[] {
  return (index ??= allRows()
    .filter(({ kind }) => kind !== 'vertical')
    .map(itemOf));
}

function itemOf(row: SystemRow): Item {
  const entry = entryOf(row);
  const nickname = NICKNAMES[row.code] ?? '';
  const zone = row.statePlaneZone ? `State Plane SPCS FIPS ${row.statePlaneZone}` : '';
  const isSecondary = row.kind === 'compound' || row.kind === 'geographic 3D' || row.kind === 'geocentric';
  return {
    entry,
    code: wordsOf(row.code),
    name: wordsOf(`${entry.name} ${nickname} ${zone}`),
    places: placesAt(row.area),
    isPlain: isPlain(row),
    standing:
      (nickname ? 1 : 0) - (entry.deprecated ? 20 : 0) - (isSecondary ? 3 : 0) - (row.authority === 'EPSG' ? 0 : 2),
    size: entry.area ? sizeOf(entry.area) : Infinity,
  };
}

/** 0 for no match. A whole word counts for more than the start of one, and the name for more than the area. */
function fitOf({ code, name, places }: Item, phrase: string, words: readonly string[]): number {
  if (code.endsWith(phrase)) return 1000;
  let fit = 0;
  for (const word of words) {
    const whole = `${word} `;
    if (name.includes(word)) fit += name.includes(whole) ? 4 : 2;
    else if (places.includes(word)) fit += places.includes(whole) ? 3 : 1;
    else if (code.includes(word)) fit += code.includes(whole) ? 3 : 1;
    else return 0;
  }
  return fit + (name === phrase ? 6 : words.length > 1 && name.includes(phrase) ? 3 : 0);
}

/** Lower-case words and numbers without accents, each between spaces: `WGS84_UTM` gives ` wgs 84 utm `. */
function wordsOf(text: string): string {
  const plain = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const words = plain.toLowerCase().match(/\p{L}+|\d+/gu);
  return ` ${words?.join(' ') ?? ''} `;
}

const placesAt = decodedOnce((row: string | undefined): string => {
  if (!row) return '';
  const fields = fieldsOf('areas', row);
  return wordsOf(`${fields[0]} ${fields[5] ?? ''}`);
});

function isPlain({ kind, replacedBy }: SystemRow): boolean {
  return !replacedBy && kind !== 'compound' && kind !== 'vertical';
}

function entryOf(row: SystemRow): CatalogueEntry {
  return { code: row.code, name: nameOf(row), kind: kindOf(row), area: areaAt(row.area), deprecated: !!row.replacedBy };
}
