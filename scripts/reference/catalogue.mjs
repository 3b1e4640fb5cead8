// Asks PROJ for one projected point in every projected system of its database, and writes test/fixtures/catalogue.json.
// A row is `code x y lon lat`. The position is in the base system, in its units and in the order of always_xy. It is
// a third of the way across the area of use. A system that PROJ cannot compute has its code alone.
import { writeFileSync } from 'node:fs';
import { grouped, keyOf, query } from '../catalogue/database.mjs';
import { loadProj } from './proj.mjs';

const proj = await loadProj();
const USAGES = grouped(
  `select * from usage join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
   where object_table_name = 'projected_crs'`,
  'object',
);

/** For the whole of a planet, or where no area is given: positions of which one is on the near side of each projection. */
const ANYWHERE = [
  [12.5, 31.25],
  [167.5, 31.25],
  [12.5, -61.25],
];

function positionsIn(crs) {
  const extent = USAGES.get(keyOf(crs))?.[0];
  const width = (extent?.east_lon - extent?.west_lon + 360) % 360 || 360;
  if (width === 360 && (extent?.north_lat ?? 90) - (extent?.south_lat ?? -90) > 170) return ANYWHERE;
  const lon = ((extent.west_lon + width / 3 + 540) % 360) - 180;
  return [[lon, extent.south_lat + (extent.north_lat - extent.south_lat) / 3]];
}

/** From degrees east of Greenwich and north to the numbers of a geographic system. */
function readerOf(base) {
  const { datum, coordinate_system: system } = JSON.parse(proj.exportAs(base, 'projjson'));
  const degrees = (unit) => (unit?.conversion_factor ?? Math.PI / 180) / (Math.PI / 180);
  const longitude = datum?.prime_meridian?.longitude ?? 0;
  const meridian = (longitude.value ?? longitude) * degrees(longitude.unit);
  const [{ unit }, { direction }] = system.axis;
  return ([lon, lat]) => {
    const point = [lon - meridian, lat].map((angle) => Number((angle / degrees(unit)).toFixed(2)));
    if (direction === 'west') return [point[1], -point[0]];
    return system.subtype === 'spherical' ? point.reverse() : point;
  };
}

const readers = new Map();

function rowOf(crs) {
  const [code, base] = [keyOf(crs), keyOf(crs, 'geodetic_crs')];
  if (!readers.has(base)) readers.set(base, readerOf(base));
  let operation;
  try {
    operation = proj.transformer(base, code);
  } catch {
    return code;
  }
  const points = positionsIn(crs).map(readers.get(base));
  const point = points.find(operation.forward);
  const xy = point && operation.forward(point);
  operation.destroy();
  // Kilometres, chains and Esri's own units take more decimals to reach a tenth of a millimetre.
  return xy
    ? [code, ...xy.map((value) => Number(value.toFixed((crs.unit_size ?? 2) > 1 ? 9 : 4))), ...point].join(' ')
    : code;
}

const systems = query(
  `select projected_crs.*, conv_factor as unit_size from projected_crs
   left join axis on axis.coordinate_system_auth_name = projected_crs.coordinate_system_auth_name
     and axis.coordinate_system_code = projected_crs.coordinate_system_code and coordinate_system_order = 1
   left join unit_of_measure on unit_of_measure.auth_name = uom_auth_name and unit_of_measure.code = uom_code
   where projected_crs.auth_name != 'IGNF' order by 1, 2`,
);
writeFileSync(
  new URL('../../test/fixtures/catalogue.json', import.meta.url),
  `${JSON.stringify(systems.map(rowOf), null, 0).replaceAll('","', '",\n"')}\n`,
);
