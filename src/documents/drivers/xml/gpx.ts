/** GPX 1.0 and 1.1: waypoints, routes, track segments and the file's bounds. `ele` is above sea level. */
import type { TextRange } from '../../../core/types';
import { AUXILIARY } from '../../model/coordinate';
import { addFault } from '../../contents/findings';
import type { TextDriver } from '../../contents/format';
import type { XmlVocabulary } from './features';
import { elementsNamed, newElement } from './new-element';
import { ABOVE_SEA, addApart, type TagReader, type XmlFindings, xmlScanner } from './scanner';
import { contentOf, type Tags, textContent } from '../../records/xml-tags';

/** `rpt` is a point between two of a route's, in Garmin's extension. */
const POINTS = new Set(['wpt', 'trkpt', 'rtept', 'rpt']);
const FEATURES = new Set(['wpt', 'trk', 'rte']);

const VOCABULARY: XmlVocabulary = {
  isFeature: ({ name }) => FEATURES.has(name),
  isGeometry: ({ name }) => name === 'trkseg' || name === 'rtept',
  multi: /^trk$/,
  addPoint(text, at, x, y) {
    const line = elementsNamed(text, /^(?:trkseg|rte)$/).find(({ start, end }) => start < at && at < end);
    const name = !line ? 'wpt' : line.name === 'rte' ? 'rtept' : 'trkpt';
    const all = elementsNamed(text, new RegExp(`^${name}$`));
    const siblings = line ? all.filter(({ start }) => start > line.start && start < line.end) : all;
    const point = `<${(line ?? all.at(0))?.prefix ?? ''}${name} lat="${y}" lon="${x}"/>`;
    const end = line ? text.lastIndexOf('<', line.end - 1) : 0;
    // The schema has waypoints before routes and tracks.
    return line && siblings.length === 0
      ? [{ start: end, end, text: point }]
      : newElement(text, siblings, at, point, /<(?:rte|trk|\/gpx)\b/);
  },
  numbers: new Set(['ele', 'magvar', 'geoidheight', 'sat', 'hdop', 'vdop', 'pdop', 'number']),
  omitted(name, place) {
    if (place === 'document') return name === 'metadata' ? "the file's metadata" : undefined;
    const isDetail = place === 'geometry' && !POINTS.has(name) && name !== 'ele';
    return isDetail ? 'the times and other details of the points of tracks and routes' : undefined;
  },
};

function gpxReader(found: XmlFindings): TagReader {
  const { text, coordinates, shapes, entries } = found;
  let line: { start: number; first: number } | undefined;
  /** Whether the last point's element is open, and so may yet give its heights. */
  let inPoint = false;

  function readPoint(tag: Tags): void {
    const [lon, lat] = [tag.attribute('lon'), tag.attribute('lat')];
    if (lon && lat) addApart(found, lon, lat, ABOVE_SEA);
    else addFault(found, tag.start, tag.end, `A ${tag.name} needs both lat and lon.`);
    inPoint = Boolean(lon && lat) && !tag.closes;
  }

  function readHeight({ start, end }: TextRange): void {
    const coordinate = coordinates.get(coordinates.count - 1);
    if (coordinate.zEnd > 0) return;
    ({ start: coordinate.zStart, end: coordinate.zEnd } = contentOf(text, start, end));
    coordinates.set(coordinate.index, coordinate);
  }

  function readGeoidHeight(content: TextRange): void {
    const height = parseFloat(textContent(text, content));
    if (Number.isFinite(height)) found.geoidHeights.set(coordinates.count - 1, height);
  }

  function readBounds(tag: Tags): void {
    const corners = ['min', 'max'].flatMap((side) => {
      const [lon, lat] = [tag.attribute(`${side}lon`), tag.attribute(`${side}lat`)];
      return lon && lat ? [{ lon, lat, start: Math.min(lon.start, lat.start) }] : [];
    });
    for (const { lon, lat } of corners.sort((p, q) => p.start - q.start)) addApart(found, lon, lat, AUXILIARY);
  }

  return {
    get isBusy() {
      return inPoint;
    },
    read(tag, content) {
      if (tag.opens && FEATURES.has(tag.name)) entries.push({ first: coordinates.count });
      const feature = entries.at(-1);
      if (POINTS.has(tag.name)) {
        if (tag.opens) readPoint(tag);
        else inPoint = false;
      } else if (tag.name === 'ele' && !tag.opens && inPoint) readHeight(content);
      else if (tag.name === 'geoidheight' && !tag.opens && inPoint) readGeoidHeight(content);
      else if (tag.name === 'bounds' && tag.opens) readBounds(tag);
      else if (tag.name === 'name' && !tag.opens && feature && (!line || line.first === coordinates.count))
        feature.name ??= content;
      else if (tag.name === 'trkseg' || tag.name === 'rte') {
        if (line && !tag.opens)
          shapes.push({ kind: 'line', start: line.start, end: tag.end, breaks: [line.first, coordinates.count] });
        line = tag.closes ? undefined : { start: tag.start, first: coordinates.count };
      }
    },
  };
}

export const gpx: TextDriver = {
  pair: (x, y) => `lat="${y}" lon="${x}"`,
  scanner: (options) => xmlScanner('GPX', gpxReader, VOCABULARY, options),
};
