// Writes test/fixtures/measure.json from GeographicLib's GeodSolve, RhumbSolve and Planimeter, and PROJ's cs2cs.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const SPHERE = ['-e', '6371000', '0'];

/** Plain decimals: the tools read the "e" of an exponent as east. */
const line = (values) => values.map((value) => value.toFixed(20)).join(' ');

function ask(program, options, rows) {
  const output = execFileSync(program, options, { input: `${rows.map(line).join('\n')}\n` });
  return `${output}`
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
}

/** Each question followed by its answer. */
const solve = (program, options, rows) =>
  ask(program, [...options, '-p', '9'], rows).map((answer, i) => [...rows[i], ...answer]);

// lat1 lon1 lat2 lon2
const pairs = [
  [40.64, -73.78, 1.36, 103.99],
  [51.4775, -0.4614, 40.6413, -73.7781],
  [-33.9, 151.2, 21.3, -157.9],
  [10, 179.9, 10.1, -179.9],
  [48, 2, 48.000001, 2.000001],
  [0, 0, 0.5, 179.5],
  [0, 0, 0, 179.7],
  [-30, 0, 29.9, 179.8],
  [30, 0, -30.0000001, 179.9999999],
  [45, 10, 45, 120],
  [45, 10, 45.000000001, 120],
  [45, 10, 45.0001, -100],
  [-60, 10, -60.999, 170],
  [-60, 10, -61.001, 170],
  [89.9999, 0, 89.99991, 170],
  [-89, 20, 89, -100],
  [90, 30, 10, 30],
  [-20, 50, -90, 50],
];
const acrossPoles = [
  [90, 0, 10, 77],
  [-20, 50, -90, -3],
  [80, 10, 80, -170],
];

// lat1 lon1 azimuth distance
const departures = [
  [40.64, -73.78, 45, 5e6],
  [-33.9, 151.2, 100, 8e6],
  [45, 10, 90, 3e7],
  [45, 10, 89.9999999, 1e7],
  [45, 10, 270.001, 1e7],
  [0, 0, 180, 1e7],
  [10, 20, 30, -1e6],
  [89.9, 0, 80, 5e4],
  [48, 2, 33, 0.01],
  [90, 30, 180, 1e6],
];
const overPoles = [
  [80, 10, 0, 3e6],
  [90, 0, 60, 1e6],
  [-90, 10, 200, 2e6],
];

// lat lon
const rings = [
  [
    [52, 0],
    [52, 0.001],
    [52.001, 0.001],
    [52.001, 0],
  ],
  [
    [41, -109.05],
    [41, -102.05],
    [37, -102.05],
    [37, -109.05],
  ],
  [
    [-16, 179],
    [-16, -179],
    [-18, -179],
    [-18, 179],
  ],
  [
    [-70, 0],
    [-72, 90],
    [-75, 180],
    [-71, -90],
  ],
  [
    [0, 0],
    [0, 90],
    [90, 0],
  ],
];

const utm = ['-f', '%.6f', 'EPSG:4326', 'EPSG:32631'];
const fixture = {
  geodesicInverse: solve('GeodSolve', ['-i'], [...pairs, ...acrossPoles]),
  geodesicDirect: solve('GeodSolve', [], [...departures, ...overPoles]),
  greatCircleInverse: solve('GeodSolve', ['-i', ...SPHERE], [...pairs, ...acrossPoles]),
  greatCircleDirect: solve('GeodSolve', SPHERE, [...departures, ...overPoles]),
  rhumbInverse: solve('RhumbSolve', ['-i'], pairs).map((row) => row.slice(0, 6)),
  rhumbDirect: solve('RhumbSolve', [], departures.slice(0, -1)).map((row) => row.slice(0, 6)),
  rings: rings.map((ring) => {
    const [[, perimeter, area]] = ask('Planimeter', ['-p', '9'], ring);
    const [[, length]] = ask('Planimeter', ['-l', '-p', '9'], ring);
    return { ring, perimeter, area: Math.abs(area), length };
  }),
  firstRingInUtm31: ask('cs2cs', utm, rings[0]).map(([x, y]) => [x, y]),
};
writeFileSync(new URL('../../test/fixtures/measure.json', import.meta.url), `${JSON.stringify(fixture)}\n`);
