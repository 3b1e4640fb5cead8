// Areas of use.
import { byKey, grouped, keyOf, table } from './database.mjs';

export const areas = table();

const EXTENTS = byKey('extent');
const USAGES = grouped('select * from usage', 'object');

/** The number of the area of a row of this table. Several uses give the box around them all. */
export function areaOf(tableName, object) {
  const extents = (USAGES.get(keyOf(object)) ?? [])
    .filter((usage) => usage.object_table_name === tableName)
    .map((usage) => EXTENTS.get(keyOf(usage, 'extent')))
    .filter((extent) => extent.west_lon !== null)
    .sort((p, q) => breadth(q) - breadth(p));
  if (extents.length === 0) return undefined;
  const [widest] = extents;
  const joined = extents.some((extent) => extent.west_lon > extent.east_lon) ? [widest] : extents;
  const edge = (choose, column) => choose(...joined.map((extent) => extent[column]));
  return areas.add(
    widest.name.replace(/(\d)~/g, '$1°'),
    edge(Math.min, 'west_lon'),
    edge(Math.min, 'south_lat'),
    edge(Math.max, 'east_lon'),
    edge(Math.max, 'north_lat'),
    placesOf(widest),
    widest.description.includes('- offshore') ? 1 : '',
  );
}

const breadth = (extent) =>
  ((extent.east_lon - extent.west_lon + 360) % 360 || 360) * (extent.north_lat - extent.south_lat);

/** The proper names that only the long description has, for searching. Lists of counties are left out. */
function placesOf({ name, description }) {
  const words = description.replace(/(count(y|ies)|parishes|municipalit(y|ies)) .*/i, '').match(/\p{Lu}\p{L}{2,}/gu);
  return [...new Set(words)].filter((word) => !name.includes(word) && word !== 'Between').join(' ');
}
