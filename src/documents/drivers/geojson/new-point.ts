/** Gives GeoJSON one more position: in an array of coordinates that is being typed, or as a new feature. */
import { insertionAfter, lineBreakOf } from '../../model/lines';
import type { Edit } from '../../model/types';
import { type GeoObject, nestingOf } from './objects';

/** The objects around an offset, from the outside in. */
function objectsAround(objects: readonly GeoObject[], at: number): GeoObject[] {
  const object = objects.find(({ start, end }) => start < at && at < end);
  return object ? [object, ...objectsAround(object.children, at)] : [];
}

/** The position for a gap in `coordinates`, in as many brackets as are missing there. */
function intoCoordinates(text: string, { kind, coordinates }: GeoObject, at: number, pair: string): Edit[] {
  if (!kind || !coordinates || at <= coordinates.start) return [];
  const before = text.slice(coordinates.start, at);
  if (!/[[,]$/.test(before.trimEnd()) || !/^\s*\]/.test(text.slice(at, coordinates.end))) return [];

  const missing = nestingOf(kind) - before.split('[').length + before.split(']').length;
  return missing < 0 ? [] : [{ start: at, end: at, text: '['.repeat(missing) + pair + ']'.repeat(missing) }];
}

export function newPoint(text: string, roots: readonly GeoObject[], at: number, x: string, y: string): Edit[] {
  const around = objectsAround(roots, at);
  const inGap = around.length > 0 ? intoCoordinates(text, around[around.length - 1], at, `${x}, ${y}`) : [];
  if (inGap.length > 0) return inGap;
  const point = `{"type": "Point", "coordinates": [${x}, ${y}]}`;
  const feature = `{"type": "Feature", "properties": {}, "geometry": ${point}}`;
  if (text.trim() === '')
    return [{ start: at, end: at, text: `{"type": "FeatureCollection", "features": [${feature}]}` }];
  const root = roots.findLast(({ start }) => start <= at) ?? roots.at(0);
  const isCollection = ({ kind }: GeoObject): boolean => kind?.content === 'features' || kind?.content === 'geometries';
  const collection = [...around, ...(root ? [root] : [])].find(isCollection);
  if (!collection) {
    // Only a sequence takes another object beside this one.
    const mark = text.includes('\x1e') ? '\x1e' : '';
    return root
      ? [{ start: root.end, end: root.end, text: lineBreakOf(text) + mark + (root.isFeature ? feature : point) }]
      : [];
  }
  const member = collection.kind!.content === 'features' ? feature : point;
  const before = collection.children.findLast(({ start }) => start <= at) ?? collection.children.at(-1);
  if (before) return [insertionAfter(text, before, member, ',')];
  const opening = /"(?:features|geometries)"\s*:\s*\[/i.exec(text.slice(collection.start, collection.end));
  const start = opening ? collection.start + opening.index + opening[0].length : -1;
  return opening ? [{ start, end: start, text: member }] : [];
}
