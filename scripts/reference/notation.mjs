// Writes test/fixtures/notation.json from GeographicLib's GeoConvert and from PROJ.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { loadProj } from './proj.mjs';

const COUNT = Number(process.argv[2] ?? 300);

let seed = 1395;
const between = (low, high) => low + ((seed = (seed * 48271) % 2147483647) / 2147483647) * (high - low);
const some = (count, make) => Array.from({ length: count }, () => make().map((value) => Number(value.toFixed(7))));

function geoConvert(options, lines) {
  return `${execFileSync('GeoConvert', options, { input: `${lines.join('\n')}\n`, maxBuffer: 1e9 })}`
    .trim()
    .split('\n');
}

const hair = () => (between(0, 1) < 0.5 ? -1e-7 : between(0, 1) < 0.5 ? 0 : 1e-7);
const pick = (values) => values[Math.floor(between(0, values.length))];

// lon, lat
const points = [
  ...some(COUNT, () => [between(-180, 180), between(-90, 90)]),
  ...some(COUNT / 4, () => [6 * Math.floor(between(-29, 30)) + hair(), between(-80, 84)]),
  ...some(COUNT / 4, () => [between(-180, 180), 8 * Math.floor(between(-10, 10)) + hair()]),
  ...some(COUNT / 4, () => [between(-180, 180), pick([-1, 1]) * between(79.5, 90)]),
  ...some(COUNT / 4, () => [pick([0, 3, 6, 9, 12, 21, 33, 42]) + hair(), pick([56, 60, 64, 72, 78, 84]) + hair()]),
  ...[0, 45, -45, 90, -90].flatMap((lat) => [-180, 0, 180].map((lon) => [lon, lat])),
];
const latLons = points.map(([lon, lat]) => `${lat.toFixed(7)} ${lon.toFixed(7)}`);
const utm = geoConvert(['-u', '-p', '3'], latLons);
const mgrs = geoConvert(['-m', '-p', '0'], latLons);

// The same references cut to every length, and the centres of their squares.
const cut = mgrs.map((reference, i) => {
  const digits = i % 6;
  return reference.slice(0, -10) + reference.slice(-10).slice(0, digits) + reference.slice(-5).slice(0, digits);
});
const centres = geoConvert(['-g', '-p', '4'], cut).map((line) => line.split(' ').map(Number).reverse());

const proj = await loadProj();
const british = {
  'TQ 30047 80951': [530047.5, 180951.5],
  'NN 166 712': [216650, 771250],
  'HU 3960 7530': [439605, 1175305],
  'SW 34 25': [134500, 25500],
  'TG 51409 13177': [651409.5, 313177.5],
};
const places = some(20, () => [between(-180, 180), between(-90, 90), between(-400, 9000)]);

const fixture = {
  grids: points.map((point, i) => [...point, utm[i], mgrs[i], cut[i], ...centres[i]]),
  bng: Object.entries(british).map(([reference, centre]) => [
    reference,
    ...proj.transform('EPSG:27700', 'EPSG:4326', [centre])[0],
  ]),
  ecef: proj.transform('EPSG:4979', 'EPSG:4978', places).map((xyz, i) => [...places[i], ...xyz]),
};
writeFileSync(new URL('../../test/fixtures/notation.json', import.meta.url), `${JSON.stringify(fixture)}\n`);
