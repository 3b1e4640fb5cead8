// Writes test/fixtures/survey.json from GeographicLib's TransverseMercatorProj, ConicProj and CartConvert, and `proj -le`.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { ask } from './geographiclib.mjs';

const WGS84 = { a: 6378137, f: 1 / 298.257223563 };
const MARS = { a: 3396190, f: 1 / 169.8 };
const JUPITER = { a: 71492000, f: 0.06487 };
const SPHERE = { a: 6371000, f: 0 };

const grid = (lats, lons) => lats.flatMap((lat) => lons.map((lon) => [lat, lon]));

/** Each row is lat, lon, x, y, convergence and k. */
function project(program, options, { a, f }, points) {
  const answers = ask(program, [...options, '-e', a, f, '-p', 10].map(String), points);
  return answers.map((answer, i) => [...points[i], ...answer]);
}

const transverse = (figure, k_0, lons) => ({
  figure,
  parameters: { k_0 },
  rows: project(
    'TransverseMercatorProj',
    ['-k', k_0],
    figure,
    grid([-90, -83, -37.3, -0.01, 0.01, 11, 29, 52.5, 71, 89.99], lons),
  ),
});

/** ConicProj counts y from the parallel of least scale. */
const conic = (id, figure, lat_1, lat_2) => ({
  id,
  figure,
  parameters: { lat_0: 0, lat_1, lat_2 },
  rows: project('ConicProj', [id === 'lcc' ? '-c' : '-a', lat_1.toFixed(20), lat_2.toFixed(20)], figure, [
    [0, 0],
    ...grid([-70, -20, 35, 80], [-170, 3, 60]),
  ]),
});

const CONES = [
  [WGS84, 33, 45],
  [WGS84, 46.8, 46.8],
  [WGS84, 40, 40.0000001],
  [WGS84, -20, 20.00001],
  [WGS84, 89.9, 60],
  [SPHERE, 20, 60],
  [JUPITER, 20, 60],
];

const places = grid([-90, -33.9, 0, 52.6, 89.999], [-170, 12]).flatMap((place) =>
  [-6e6, 0, 8848, 3.6e7].map((height) => [...place, height]),
);

const fixture = {
  transverse: [
    transverse(WGS84, 0.9996, [-30, -17, -3, 0, 0.4, 5.7, 9, 24, 30]),
    transverse(MARS, 1, [-30, 2, 15]),
    transverse(JUPITER, 1, [-3, 0.5]),
  ],
  farTransverse: transverse(WGS84, 1, [45, 60, 74, 110, 179]),
  conics: [
    ...['lcc', 'aea'].flatMap((id) => CONES.map((cone) => conic(id, ...cone))),
    // For Albers in the south, ConicProj disagrees with its own mirror image in the north, and with PROJ.
    conic('lcc', WGS84, -18, -36),
  ],
  geocentric: ask('CartConvert', ['-p', '9'], places).map((xyz, i) => [...places[i], ...xyz]),
  ellipsoids: [...`${execFileSync('proj', ['-le'])}`.matchAll(/(\S+) a=(\S+)\s+(b|rf)=(\S+)/g)].map(
    ([, id, a, measure, value]) => ({ id, a: Number(a), [measure]: Number(value) }),
  ),
};
writeFileSync(new URL('../../test/fixtures/survey.json', import.meta.url), `${JSON.stringify(fixture)}\n`);
