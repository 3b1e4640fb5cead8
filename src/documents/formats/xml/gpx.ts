/** GPX 1.0 and 1.1: waypoints, routes, track segments and the file's bounds. */
import type { TextRange } from '../../../core/types';
import { AUXILIARY } from '../entries';
import { addFault } from '../findings';
import type { Findings } from '../types';
import { addApart, type TagReader } from './scanner';
import { contentOf, type Tags } from './tags';

/** `rpt` is a point between two of a route's, in Garmin's extension. */
const POINTS = new Set(['wpt', 'trkpt', 'rtept', 'rpt']);

export function gpxReader(found: Findings): TagReader {
  const { text, entries, shapes } = found;
  let line: { start: number; first: number } | undefined;
  /** Whether the last entry's element is open, and so may yet give its height. */
  let inPoint = false;

  function readPoint(tag: Tags): void {
    const [lon, lat] = [tag.attribute('lon'), tag.attribute('lat')];
    if (lon && lat) addApart(found, lon, lat, 0);
    else addFault(found, tag.start, tag.end, `A ${tag.name} needs both lat and lon.`);
    inPoint = Boolean(lon && lat) && !tag.closes;
  }

  function readHeight({ start, end }: TextRange): void {
    const entry = entries.get(entries.count - 1);
    ({ start: entry.zStart, end: entry.zEnd } = contentOf(text, start, end));
    entries.set(entries.count - 1, entry);
  }

  function readBounds(tag: Tags): void {
    const corners = ['min', 'max'].flatMap((side) => {
      const [lon, lat] = [tag.attribute(`${side}lon`), tag.attribute(`${side}lat`)];
      return lon && lat ? [{ lon, lat, start: Math.min(lon.start, lat.start) }] : [];
    });
    for (const { lon, lat } of corners.sort((p, q) => p.start - q.start)) addApart(found, lon, lat, AUXILIARY);
  }

  return {
    busy: false,
    read(tag, content) {
      if (POINTS.has(tag.name)) {
        if (tag.opens) readPoint(tag);
        else inPoint = false;
      } else if (tag.name === 'ele' && !tag.opens && inPoint) readHeight(content);
      else if (tag.name === 'bounds' && tag.opens) readBounds(tag);
      else if (tag.name === 'trkseg' || tag.name === 'rte') {
        if (line && !tag.opens) {
          shapes.push({ kind: 'line', start: line.start, end: tag.end, breaks: [line.first, entries.count] });
        }
        line = tag.closes ? undefined : { start: tag.start, first: entries.count };
      }
    },
  };
}
