/** Finds pairs and boxes in running text after a label, a command or an option that gives their order. */
import { GeodesyError } from '../../core/errors';
import { orderInName } from '../../core/notation/axis-names';
import { WGS84 } from '../../core/notation/links/convention';
import { conventionsNamed } from '../code/conventions/lookup';
import type { Edges } from '../code/conventions/types';
import { POSITION_LABEL, SPELLED_ORDER } from '../code/cues';
import { boxMatches, inEdges, looksLikePlace, pairMatch, type Reading } from '../code/read';
import { matchFrom, valueAt, type PositionMatch, type Value } from '../structure/match';
import { systemOfCall, type TextSystem } from '../structure/system';
import { before, type Excerpt } from './excerpt';
import { checkStrays } from './strays';

const NUMBER = String.raw`([-+]?(?:\d{1,9}(?:\.\d{0,20})?|\.\d{1,20}))`;
const HAS_PAIR = /\d\.?(?:\s{0,40}[,;/]\s{0,40}| )[-+]?\.?\d/;
/** `Lat/Long: `, `GPS: `, a meta element's `"ICBM" content="`, and the `GPS (` of a drone's subtitles. */
const PAIR_LABEL = new RegExp(
  String.raw`(?<spelled>${SPELLED_ORDER})s?(?:[)\]]?["']? ?[:=]\s{0,40}| ?(?=\()| )|\b(?:${POSITION_LABEL}|ICBM|geo\.position)(?:" content=|["']? ?[:=] ?)|\b(?<drone>GPS|HOME|RTK) ?(?=\()`,
  'gi',
);
/** Two numbers that are not the start of a longer run, an expression or an angle. */
const PAIR = new RegExp(
  String.raw`(?:(\(\s{0,40})|["']?)${NUMBER}(?:\s{0,40}[,;]\s{0,40}| ?/ ?| )${NUMBER}(?!\w|\.\d| ?[-+*/°] ?[\w(]|°|(?:,? -?[\d.]+){2})`,
  'dy',
);
const FOUR = new RegExp(
  String.raw`${Array(4)
    .fill(NUMBER)
    .join(String.raw`(?:\s{0,40},\s{0,40}| {1,4})`)}(?![\w.]| -?\d|\s*,\s*-?[\d.]+\s*,)`,
  'dy',
);
/** Overpass's `[bbox:` and `node[…](`, PostGIS's `BOX(`, and a label such as `bbox=`. */
const BOX_LABEL =
  /(\[bbox:|\b(?:node|way|nwr|rel(?:ation)?)(?:\[[^\]\n]{1,80}\]){1,6}\()|(\bBOX(?:2D)?\()|(?:bbox|bounding[ _-]?box|\bbounds|\bextent)["']?(?: {0,4}[:=] {0,4}|[ >])[[("']?/gi;
/** A word, perhaps another, and then numbers, as in `-spat 5.9 45.8 10.5 47.8` and `GEOADD cities 13.4 52.5`. */
const COMMAND = /(?<!\S)(-[a-z_]{2,10}|(?:geo|GEO|FROM)[a-zA-Z]{3,10})(?=((?: \S{1,80}){2,4}))/g;

const valuesIn = (match: RegExpExecArray, groups: readonly number[]): Value[] =>
  groups.map((group) => valueAt(match.indices![group]![0], match[group]));

/** DJI's subtitles have the longitude first, but for the models that put an M after the height. */
function droneReading(text: string, offset: number): Reading | undefined {
  const near = text.slice(Math.max(0, offset - 120), offset + 160);
  if (!/BAROMETER|\bISO[ :]\d|\bH\.S\b|-->/.test(near)) return undefined;
  return {
    name: "this drone's log",
    order: /GPS ?\([^)]*\dM\)/.test(near) ? 'latLon' : 'lonLat',
    crs: WGS84,
    doubtful: true,
  };
}

function labelledPairs(text: string, system: TextSystem): PositionMatch[] {
  return [...text.matchAll(PAIR_LABEL)].flatMap(({ 0: label, groups, index }) => {
    const { spelled, drone } = groups!;
    const pair = drone && drone !== drone.toUpperCase() ? null : matchFrom(PAIR, text, index + label.length);
    if (!pair) return [];
    const [first, second] = valuesIn(pair, [2, 3]);
    const reading: Reading = spelled
      ? { name: 'its name', order: orderInName(spelled) }
      : ((drone ? droneReading(text, index) : undefined) ?? { name: 'its label' });
    const [x, y] = reading.order === 'latLon' ? [second, first] : [first, second];
    if (!spelled && (!looksLikePlace(x, y) || (reading.order && Math.abs(Number(y.text)) > 90))) return [];
    const match = pairMatch({ x, y }, reading, system);
    return { ...match, read: () => (checkStrays(text, first, second), match.read()) };
  });
}

function commandArguments(text: string, system: TextSystem): PositionMatch[] {
  return [...text.matchAll(COMMAND)].flatMap(({ 1: name, 2: rest, index }) => {
    const convention = conventionsNamed('command', name).at(0);
    const words = [...rest.matchAll(/[^\s"']+/g)].map((word) => valueAt(index + name.length + word.index, word[0]));
    const values = convention?.parameters.map(({ index: i }) => words.at(i!)) ?? [];
    if (!convention || !values.every((value): value is Value => /^-?[\d.]+$/.test(value?.text ?? ''))) return [];
    const reading = { ...convention, name: convention.library.name };
    return values.length === 4
      ? boxMatches(inEdges(values, convention.edges), reading, system)
      : pairMatch({ x: values[0], y: values[1] }, reading, system);
  });
}

/** The `bbox` of a map service's query, whose other parameters tell its system and so its order. */
function serviceBox(excerpt: Excerpt, values: readonly Value[], lead: string, system: TextSystem): PositionMatch[] {
  const start = values[0].start - lead.length;
  const query = lead + /^[^\s"'<>]*/.exec(excerpt.text.slice(values[0].start, values[0].start + 500))![0];
  const stated =
    /(?:bbox=[^&]*,(?:urn:[\w:-]{0,30}:)?EPSG:[:\d.]*?|[?&](?:[cs]rs|bboxSR)=(?:EPSG:)?)(\d{4,6})\b/di.exec(query);
  const code = stated && valueAt(start + stated.indices![1]![0], stated[1]);
  const srid = code ? { ...code, ...excerpt.inDocument(code) } : undefined;
  // WMS 1.3 and WFS 2 follow EPSG's order of the axes, which for degrees is latitude first. WCS 1.0 has `crs` too, and does not.
  const followsEpsg =
    srid !== undefined && !/[?&]version=1\.0\b/i.test(query) && /version=(?:1\.3|2\.)|[?&]crs=|,urn:/i.test(query);
  const isInDegrees = values.every(({ text }) => Math.abs(Number(text)) <= 180);
  const box = inEdges(values, followsEpsg && isInDegrees ? 'swne' : 'wsen');
  const reading = { name: 'this service', srid, syntax: { fixedBy: "A map service's box" } };
  return boxMatches(box, reading, system).map((match) => ({
    ...match,
    read() {
      const { crs } = systemOfCall(system, srid);
      if (followsEpsg && !isInDegrees && crs.axes[0].direction === 'north')
        throw new GeodesyError('ambiguous', `Services differ on the order of a box in ${crs.name}.`);
      return match.read();
    },
  }));
}

function labelledBoxes(excerpt: Excerpt, system: TextSystem): PositionMatch[] {
  const { text } = excerpt;
  return [...text.matchAll(BOX_LABEL)].flatMap(({ 0: label, 1: overpass, 2: postgis, index }) => {
    const four = postgis && postgis !== postgis.toUpperCase() ? null : matchFrom(FOUR, text, index + label.length);
    if (!four) return [];
    const values = valuesIn(four, [1, 2, 3, 4]);
    const lead = /[?&][^\s"'<>]*bbox=$/i.exec(before(text, four.index, 500))?.[0];
    if (lead) return serviceBox(excerpt, values, lead, system);
    const owner = conventionsNamed('key', /^\w*/.exec(label)![0]).find(({ unique, inside }) => unique && !inside);
    const [edges, reading]: [Edges, Reading] = overpass
      ? ['swne', { name: 'Overpass', syntax: { fixedBy: "Overpass's box" } }]
      : owner
        ? [owner.edges, { name: owner.library.name }]
        : ['wsen', postgis ? { name: 'PostGIS' } : { name: 'a bounding box', doubtful: true }];
    return boxMatches(inEdges(values, edges), reading, system);
  });
}

/** Offsets are the excerpt's. A box goes before named values, and a pair after them. */
export function findLabelledNumbers(excerpt: Excerpt, system: TextSystem): Record<'boxes' | 'pairs', PositionMatch[]> {
  const { text } = excerpt;
  if (!HAS_PAIR.test(text) || !/[a-z]/i.test(text)) return { boxes: [], pairs: [] };
  return {
    boxes: [...labelledBoxes(excerpt, system), ...commandArguments(text, system)],
    pairs: labelledPairs(text, system),
  };
}
