/** The features of GeoJSON objects, with their properties. */
import { quoted } from '../../../core/spelling';
import type { Feature } from '../../model/feature';
import type { Findings, Omitter } from '../../contents/format';
import { COLLECTION } from '../../geometry/simple-features';
import { attributesIn, membersIn, jsonValueAt } from '../json/values';
import { type GeoObject, wordAt } from './objects';

/** The members that are carried, or that the output has its own way to say. */
const KNOWN = new Set(['type', 'features', 'geometry', 'geometries', 'coordinates', 'properties', 'id', 'crs', 'bbox']);
/** A value after a height, as in `, 12.5`. */
const MEASURE = /"?\s*,/y;

export function* geoJsonFeaturesOf(found: Findings, objects: readonly GeoObject[], omit: Omitter): Iterable<Feature> {
  const { text, coordinates } = found;
  for (const object of objects) {
    const { start, end, kind, children, id } = object;
    const inner = children.length > 0 ? { start: children[0].start, end: children.at(-1)!.end } : object.coordinates;
    const before = start < 0 ? [] : membersIn(text, { start, end: inner?.start ?? end });
    const after = inner || start < 0 ? membersIn(text, { start: inner?.end ?? 0, end }, 1) : [];
    for (const [key] of [...before, ...after]) {
      const name = wordAt(text, key.start, key.end);
      if (!KNOWN.has(name)) omit(`the member ${quoted(name)}`);
    }
    if (kind ? kind.content === 'features' : !object.isFeature) {
      yield* geoJsonFeaturesOf(found, children, omit);
      continue;
    }
    const coordinate = coordinates.get(coordinates.firstFrom(start));
    MEASURE.lastIndex = coordinate.zEnd;
    if (coordinate.index < coordinates.firstFrom(end) && coordinate.zEnd > 0 && MEASURE.test(text)) omit('M values');
    const geometry = object.isFeature ? children.at(0)?.kind : kind;
    yield {
      start,
      end,
      attributes: attributesIn(text, object.properties),
      id: id && jsonValueAt(text, id),
      isMulti: geometry?.isMulti,
      geometryType: geometry?.content === 'geometries' ? COLLECTION : undefined,
    };
  }
}
