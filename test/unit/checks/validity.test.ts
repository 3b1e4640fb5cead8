/** Random polygons on a small grid, where rings often touch and overlap, are judged as GEOS judges them. */
import { expect } from 'vitest';
import { PYTHON } from '../../../scripts/oracles.mjs';
import { findInvalidity } from '../../../src/checks/data/validity';
import { finish } from '../../../src/documents/model/task';
import { askOracle, testWith } from '../oracles';

const GEOS = `
import json, sys
from shapely.geometry import shape
from shapely.validation import explain_validity
print(json.dumps([explain_validity(shape({'type': 'MultiPolygon', 'coordinates': one})).split('[')[0] for one in json.load(sys.stdin)]))`;

/** What GEOS may say where we find each kind. Of several faults we name edges that meet first, and it may name any. */
const ANY_FAULT = /^(?!Valid)/;
const REASONS = {
  valid: /^Valid/,
  crossing: ANY_FAULT,
  overlap: ANY_FAULT,
  touch: ANY_FAULT,
  'split-interior': /^Interior is disconnected/,
  'nested-shell': /^(?:Nested shells|Hole|Interior)/,
  'hole-outside': /^(?:Hole|Interior)/,
  'nested-hole': /^(?:Hole|Interior)/,
};
const COUNT = Number(process.env.GEODESY_POLYGONS ?? 1000);

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const times = (count, make) => Array.from({ length: count }, make);
const box = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

function scribble(count, size, [x, y] = [0, 0]) {
  const ring = times(count, () => [x + below(size), y + below(size)]);
  return new Set(ring.map(String)).size < 3 ? scribble(count, size, [x, y]) : ring;
}
const small = (size) =>
  below(2) ? scribble(3, 4, [below(size), below(size)]) : box(below(size), below(size), 1 + below(3), 1 + below(3));
const diamond = (x, y) => [
  [x - 1, y],
  [x, y - 1],
  [x + 1, y],
  [x, y + 1],
];
const square = (margin, size) => box(margin, margin, size - 2 * margin, size - 2 * margin);
const star = (count) =>
  scribble(count, 31).sort((p, q) => Math.atan2(p[1] - 15.1, p[0] - 15.2) - Math.atan2(q[1] - 15.1, q[0] - 15.2));
/** Always turning the same way about its middle, as a pentagram does too. */
function coil(count, turns) {
  const corner = (_, i) =>
    [Math.cos, Math.sin].map((f) => Math.round(20 + (6 + below(9)) * f((2 * Math.PI * turns * i) / count)));
  return times(count, corner);
}

const FAMILIES = {
  'one ring': () => [[scribble(3 + below(5), 5)]],
  'a long ring': () => [[star(40), ...times(below(2), () => small(20))]],
  holes: () => [[box(0, 0, 10, 10), ...times(1 + below(3), () => small(11))]],
  'holes that touch': () => [
    [box(0, 0, 8, 8), ...times(2 + below(5), () => diamond(1 + 2 * below(4), 1 + 2 * below(4)))],
  ],
  'several polygons': () => times(2 + below(3), () => [small(8)]),
  'rings in rings': () => times(1 + below(2), () => times(1 + below(3), () => square(below(12), 30))),
  'a ring that goes round once or more': () => [[coil(7 + below(9), 1 + below(3))]],
  islands: () => [[box(0, 0, 12, 12), box(2, 2, 8, 8)], ...times(1 + below(2), () => [small(12)])],
};

/** Either way round, from any vertex, closed, and in units that doubles hold exactly or do not. */
function written(polygons) {
  const unit = below(2) ? 1 : 0.1;
  return polygons.map((rings) =>
    rings.map((ring) => {
      const [first, own] = [below(ring.length), below(2) ? ring : ring.toReversed()];
      return [...own.slice(first), ...own.slice(0, first + 1)].map(([x, y]) => [x * unit, y * unit]);
    }),
  );
}

function kindOf(polygons) {
  const vertices = polygons.flat(2);
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(vertices, (vertex) => vertex[axis]));
  let last = 0;
  const runs = polygons.map((rings) => rings.map(({ length }) => ({ first: last, last: (last += length) })));
  return finish(findInvalidity({ xs, ys }, runs))?.kind;
}

testWith('shapely').each(Object.keys(FAMILIES))('%s', (family) => {
  const cases = times(COUNT, () => written(FAMILIES[family]()));
  const reasons = JSON.parse(askOracle(PYTHON, ['-c', GEOS], { input: JSON.stringify(cases) }));
  const differences = cases.flatMap((polygons, i) => {
    const kind = kindOf(polygons) ?? 'valid';
    return REASONS[kind].test(reasons[i]) ? [] : `${kind}, not ${reasons[i]}: ${JSON.stringify(polygons)}`;
  });
  expect(differences.slice(0, 3)).toEqual([]);
  expect(reasons).toContain('Valid Geometry');
  expect(new Set(reasons).size).toBeGreaterThan(1);
});
