/** KML 2.2 and 2.3 (OGC 12-007r2), with Google's tracks. Only an `absolute` altitude is above sea level. */
import type { TextRange } from '../../../core/types';
import { AUXILIARY, SPLIT } from '../../model/coordinate';
import type { Task } from '../../model/types';
import type { TextDriver, Shape } from '../../contents/format';
import type { XmlVocabulary } from './features';
import { KmlSchemas } from './kml-schema';
import { readKmlTuples, type TupleList } from './kml-tuples';
import { elementsNamed, newElement } from './new-element';
import { ABOVE_SEA, addApart, type TagReader, type XmlFindings, xmlScanner } from './scanner';
import { contentOf, type Tags, textContent } from '../../records/xml-tags';

const SHAPES = new Map<string, Shape['kind']>([
  ['LineString', 'line'],
  ['LinearRing', 'line'],
  ['Track', 'line'],
  ['Polygon', 'polygon'],
]);
/** Elements whose children each hold one value. */
const HOLDERS = new Set(['LookAt', 'Camera', 'Location', 'LatLonBox', 'LatLonAltBox']);
const CHILDREN = [
  ['longitude', 'latitude'],
  ['west', 'south'],
  ['east', 'north'],
];
/** Elements that may have an `altitudeMode`, before or after their positions. */
const WITH_MODE = new Set([...SHAPES.keys(), 'Point', 'MultiTrack', 'Model', 'LookAt', 'Camera']);
/** More than the values that `readKmlTuples` takes at once. */
const MARGIN = 2000;

const OMITTED = new Map(
  Object.entries({
    styles: ['Style', 'StyleMap', 'styleUrl'],
    folders: ['Folder'],
    overlays: ['GroundOverlay', 'ScreenOverlay', 'PhotoOverlay'],
    'network links': ['NetworkLink'],
    'views and tours': ['LookAt', 'Camera', 'Region', 'Tour'],
    '3D models': ['Link'],
    extrusion: ['extrude'],
  }).flatMap(([what, names]) => names.map((name) => [name, what] as const)),
);

const VOCABULARY: XmlVocabulary = {
  isFeature: ({ name }) => name === 'Placemark',
  isGeometry: ({ name }) => WITH_MODE.has(name) || name === 'MultiGeometry',
  multi: /^Multi/,
  typedFields: () => new KmlSchemas(),
  addPoint(text, at, x, y) {
    const placemarks = elementsNamed(text, /^Placemark$/);
    const tag = (name: string, content: string, prefix = placemarks.at(0)?.prefix ?? ''): string =>
      `<${prefix}${name}>${content}</${prefix}${name}>`;
    const placemark = tag('Placemark', tag('Point', tag('coordinates', `${x},${y}`)));
    return newElement(text, placemarks, at, placemark, /<\/(?:Folder|Document|kml)>/);
  },
  omitted(name, place) {
    if (place === 'geometry' && (name === 'when' || name === 'ExtendedData'))
      return 'the times and data of the points of tracks';
    return name === 'Link' && place !== 'geometry' ? undefined : OMITTED.get(name);
  },
};

/** What is open, which a long geometry carries from one window to the next. */
interface Open {
  geometry?: { readonly name: string; first: number; isAbsolute: boolean };
  tuples?: TupleList;
  flags: number;
}

function kmlReader(found: XmlFindings, open: Open = { flags: 0 }): TagReader {
  const { text, coordinates, shapes, entries } = found;
  let shape: { name: string; start: number; breaks: number[] } | undefined;
  let held: Map<string, TextRange> | undefined;

  function readHolder(name: string, values: Map<string, TextRange>): void {
    const corners = CHILDREN.flatMap((names) => {
      const [x, y] = names.map((child) => values.get(child));
      return x && y ? [{ x, y, start: Math.min(x.start, y.start) }] : [];
    });
    for (const { x, y } of corners.sort((p, q) => p.start - q.start))
      addApart(found, x, y, name === 'Location' ? 0 : AUXILIARY, values.get('altitude'));
  }

  function readShapeTag(tag: Tags, kind: Shape['kind']): void {
    if (!tag.closes) shape ??= { name: tag.name, start: tag.start, breaks: [coordinates.count] };
    if (tag.opens || !shape) return;
    if (coordinates.count > shape.breaks[shape.breaks.length - 1]) shape.breaks.push(coordinates.count);
    if (tag.name !== shape.name) return;
    shapes.push({ kind, start: shape.start, end: tag.end, breaks: shape.breaks });
    shape = undefined;
  }

  function applyMode(): void {
    if (open.geometry?.isAbsolute) coordinates.addFlag(open.geometry.first, ABOVE_SEA);
  }

  function readTag(tag: Tags, content: TextRange): void {
    const { name, opens, closes } = tag;
    const kind = SHAPES.get(name);
    open.tuples =
      (name === 'coordinates' || name === 'coord') && !closes
        ? { isSpaced: name === 'coord', isSingle: open.geometry?.name === 'Point' }
        : undefined;
    open.flags = 0;
    if (kind) readShapeTag(tag, kind);
    else if (HOLDERS.has(name)) {
      if (held) readHolder(name, held);
      held = closes ? undefined : new Map();
    } else if (name === 'altitudeMode' && !opens && open.geometry)
      open.geometry.isAbsolute ||= textContent(text, content).trim() === 'absolute';
    else if (held && !opens) held.set(name, contentOf(text, content.start, content.end));
    else if (name === 'Placemark' && opens !== closes) entries.push({ first: coordinates.count });
    // A closed placemark has an entry too, which the name of a folder must not fill.
    if (name === 'name' && !opens && entries.length % 2 === 1) entries[entries.length - 1].name ??= content;
    if (!closes && WITH_MODE.has(name)) open.geometry ??= { name, first: coordinates.count, isAbsolute: false };
    else if (!opens && (name === open.geometry?.name || name === 'Placemark')) {
      applyMode();
      open.geometry = undefined;
    }
  }

  function* readAfterTuples(tag: Tags, content: TextRange, tuples: TupleList): Task<void> {
    yield* readKmlTuples(found, content, tuples, open.flags);
    readTag(tag, content);
  }

  return {
    get isBusy() {
      return open.geometry !== undefined || open.tuples !== undefined || held !== undefined;
    },
    read: (tag, content) => (open.tuples ? readAfterTuples(tag, content, open.tuples) : readTag(tag, content)),
    *suspend(rest) {
      const isLong = open.tuples !== undefined && rest.end - rest.start > MARGIN;
      if (isLong) open.flags = SPLIT;
      const end = isLong ? yield* readKmlTuples(found, rest, open.tuples!, SPLIT, rest.end - MARGIN) : rest.start;
      applyMode();
      if (open.geometry) open.geometry.first = 0;
      return { end, resume: (next) => kmlReader(next, open) };
    },
  };
}

export const kml: TextDriver = {
  pair: (x, y) => `${x},${y}`,
  scanner: (options) => xmlScanner('KML', kmlReader, VOCABULARY, options),
};
