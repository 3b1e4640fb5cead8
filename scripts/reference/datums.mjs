// Asks PROJ, with no grids but those named, for datum shifts, and writes test/fixtures/datums.json.
// A row is `from|to|x|y|x′|y′`, in each system's own units and in the order of always_xy.
// The grids are those of Debian's proj-data.
import { writeFileSync } from 'node:fs';
import { query } from '../catalogue/database.mjs';
import { loadProj } from './proj.mjs';

const GRIDS = ['BETA2007.gsb', 'ntf_r93.gsb', 'nzgd2kgrid0005.gsb'];

const systems = query(
  `select crs.auth_name || ':' || crs.code as id, crs.auth_name, west_lon, east_lon, south_lat, north_lat from geodetic_crs crs
   join usage on object_table_name = 'geodetic_crs' and object_auth_name = crs.auth_name and object_code = crs.code
   join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
   join geodetic_datum datum on datum.auth_name = datum_auth_name and datum.code = datum_code
   join ellipsoid on ellipsoid.auth_name = ellipsoid_auth_name and ellipsoid.code = ellipsoid_code
   where type = 'geographic 2D' and not crs.deprecated and crs.auth_name in ('EPSG', 'ESRI')
     and celestial_body_code = 'EARTH' group by 1 order by 1`,
);
const widthOf = (system) => (system.east_lon - system.west_lon + 360) % 360 || 360;
const pointIn = (system, u, v) => [
  ((system.west_lon + u * widthOf(system) + 540) % 360) - 180,
  system.south_lat + v * (system.north_lat - system.south_lat),
];
const holds = (system, [lon, lat]) =>
  (lon - system.west_lon + 360) % 360 <= widthOf(system) && lat >= system.south_lat && lat <= system.north_lat;

/** Shifts positions given in WGS 84, after taking them into the source system's units and meridian. */
function rows(proj, from, to, positions) {
  const round = (decimals) => (point) => point.map((value) => Number(value.toFixed(decimals)));
  try {
    const points = proj.transform('EPSG:4326', from, positions).map(round(3));
    const results = proj.transform(from, to, points).map(round(9));
    return results.map((result, i) => [from, to, ...points[i], ...result].join('|'));
  } catch (error) {
    // proj-wasm gives up on a pair when it meets a method that PROJ cannot compute.
    console.warn(`No reference from ${from} to ${to}: ${error.message}`);
    return [];
  }
}

const plain = await loadProj();
const toWgs84 = systems.flatMap((system) => {
  const spread = [pointIn(system, 0.5, 0.5), pointIn(system, 0.23, 0.71), pointIn(system, 0.81, 0.33)];
  return [...rows(plain, system.id, 'EPSG:4326', spread), ...rows(plain, 'EPSG:4326', system.id, spread.slice(0, 1))];
});

// Each regional datum with two others that hold the middle of its area, taken in turn from all that do.
const regional = systems.filter((system) => system.auth_name === 'EPSG' && widthOf(system) < 360);
const between = regional.flatMap((system, i) => {
  const middle = pointIn(system, 0.5, 0.5);
  const others = regional.filter((other) => other !== system && holds(other, middle));
  const picked = new Set([others[i % others.length], others[(7 * i + 3) % others.length]].filter(Boolean));
  return [...picked].flatMap((other) => rows(plain, system.id, other.id, [middle]));
});

// Every tenth projected system, from WGS 84 and back.
const projected = query(
  `select 'EPSG:' || crs.code as id, west_lon, east_lon, south_lat, north_lat from projected_crs crs
   join usage on object_table_name = 'projected_crs' and object_auth_name = 'EPSG' and object_code = crs.code
   join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
   where crs.auth_name = 'EPSG' and not crs.deprecated and crs.code % 10 = 3 group by 1 order by 1`,
).flatMap((system) => {
  const middle = [pointIn(system, 0.5, 0.5)];
  return [...rows(plain, 'EPSG:4326', system.id, middle), ...rows(plain, system.id, 'EPSG:4326', middle)];
});

const gridded = await loadProj({ grids: GRIDS.map((name) => `/usr/share/proj/${name}`) });
const withGrids = [
  ['EPSG:4314', 'EPSG:4258', [9.5, 51.25], [13.4, 52.5], [7.1, 48.1]],
  ['EPSG:4314', 'EPSG:4326', [11.6, 48.14]],
  ['EPSG:4275', 'EPSG:4171', [2.35, 48.85], [-1.5, 43.5]],
  ['EPSG:4807', 'EPSG:4326', [5.4, 43.3]],
  ['EPSG:4272', 'EPSG:4167', [174.78, -41.29], [168.3, -46.4]],
  ['+proj=longlat +ellps=bessel +nadgrids=BETA2007.gsb', 'EPSG:4326', [9.5, 51.25]],
].flatMap(([from, to, ...positions]) => [...rows(gridded, from, to, positions), ...rows(gridded, to, from, positions)]);

const text = JSON.stringify({ grids: GRIDS, toWgs84, between, projected, withGrids }).replaceAll('","', '",\n"');
writeFileSync(new URL('../../test/fixtures/datums.json', import.meta.url), `${text}\n`);
