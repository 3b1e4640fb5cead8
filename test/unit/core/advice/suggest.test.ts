import { describe, expect, test } from 'vitest';
import { suggestProjections } from '../../../../src/core/advice/suggest';
import { GOALS } from '../../../../src/core/advice/types';
import { parseCrs } from '../../../../src/core/crs/parse';
import { distortion } from '../../../../src/core/crs/projected';
import { transformer } from '../../../../src/core/operations/transformer';
import { ellipsoid } from '../../../../src/core/ellipsoid/ellipsoid';
import { extentOf } from '../../../../src/core/measure/extent';
import { finish } from '../../../../src/documents/model/task';
import { CASES, conterminousStates, positionsOf } from '../../../../scripts/sheet/cases.mjs';
import reference from '../../../fixtures/advice.json';

const box = ([west, south, east, north]) => ({ west, south, east, north });
const outline = (text) => text.split(', ').map((pair) => ({ lon: +pair.split(' ')[0], lat: +pair.split(' ')[1] }));
const idOf = ({ definition }) => /\+proj=(\w+)/.exec(definition)?.[1];

const REGIONS = {
  world: [-180, -90, 180, 90],
  'western hemisphere': [-180, -90, 0, 90],
  indonesia: [95, -11, 141, 6],
  conus: [-125, 24.5, -66.9, 49.4],
  chile: [-76, -56, -66, -17],
  japan: '129.5 32, 131 31, 141 35.5, 145.5 43.5, 142 45.5, 136 37.5',
  'oregon to paraguay': '-125 50, -120 52, -55 -25, -60 -30',
  antarctica: [-180, -90, 180, -63],
  africa: [-18, -35, 52, 37],
  europe: [-10, 36, 40, 70],
  fiji: [176, -21, -178, -12],
};

const known = new Map();

function suggest(region, goal) {
  const key = JSON.stringify([region, goal]);
  if (!known.has(key)) {
    const positions = typeof region === 'string' ? outline(region) : undefined;
    known.set(key, finish(suggestProjections(positions ? extentOf(positions) : box(region), goal, { positions })));
  }
  return known.get(key);
}

describe("Snyder's branches", () => {
  test.each([
    ['world', 'conformal', '1.A.4', 'august eisenlohr lagrng'],
    ['world', 'equal-area', '1.B.1', 'boggs crast eck4 eck6 eqearth hammer mbtfpp mbtfpq mbtfps moll sinu'],
    ['world', 'equidistant', '1.C', 'aeqd aeqd'],
    ['world', 'rhumb-lines', '1.D', 'merc'],
    ['world', 'compromise', '1.E', 'mill robin'],
    ['western hemisphere', 'conformal', '2.A', 'stere'],
    ['western hemisphere', 'equal-area', '2.B', 'laea'],
    ['western hemisphere', 'equidistant', '2.C', 'aeqd'],
    ['western hemisphere', 'globe', '2.D', 'ortho'],
    ['indonesia', 'conformal', '3.A.1', 'merc'],
    ['indonesia', 'equal-area', '3.A.1', 'cea'],
    ['conus', 'conformal', '3.A.2', 'lcc'],
    ['conus', 'equal-area', '3.A.2', 'aea'],
    ['chile', 'conformal', '3.B', 'tmerc'],
    ['chile', 'equal-area', '3.B', 'tcea'],
    ['japan', 'conformal', '3.C', 'omerc'],
    ['oregon to paraguay', 'equal-area', '3.C', 'ocea'],
    ['antarctica', 'conformal', '3.D.1', 'stere'],
    ['antarctica', 'equal-area', '3.D.1', 'laea'],
    ['africa', 'conformal', '3.D.2', 'stere'],
    ['africa', 'equal-area', '3.D.2', 'laea'],
    ['europe', 'conformal', '3.D.3', 'stere'],
    ['europe', 'equal-area', '3.D.3', 'laea'],
    ['fiji', 'rhumb-lines', '3.E', 'merc'],
    ['europe', 'great-circles', '3.F', 'gnom'],
    ['antarctica', 'true-meridians', '3.G.1', 'aeqd'],
    ['indonesia', 'true-meridians', '3.G.2', 'eqc'],
    ['conus', 'true-meridians', '3.G.3', 'eqdc'],
  ])('%s, %s: %s', (name, goal, number, ids) => {
    const recommended = suggest(REGIONS[name], goal).filter((each) => each.recommended);
    expect(recommended.map(idOf).sort().join(' ')).toBe(ids);
    for (const { reason } of recommended) expect(reason.slice(0, number.length)).toBe(number);
  });

  test.each([
    ['conformal', '1.A.1', 'merc'],
    ['conformal', '1.A.2', 'tmerc'],
    ['conformal', '1.A.3', 'omerc'],
    ['equal-area', '1.B.2', 'igh igh_o imoll imoll_o'],
    ['equal-area', '1.B.3', 'briesemeister ob_tran'],
  ])('the world, %s, also has %s', (goal, number, ids) => {
    const branch = suggest(REGIONS.world, goal).filter(({ reason }) => reason.startsWith(number));
    expect(branch.map(idOf).sort().join(' ')).toBe(ids);
  });
});

describe('tuning', () => {
  const goals = { lcc: 'conformal', aea: 'equal-area', eqdc: 'true-meridians' };
  const cases = reference.conics.flatMap((region) => Object.keys(goals).map((id) => [region.name, id, region]));

  test.each(cases)('%s, %s: under the one-sixth rule, and within 1%% of the least error', (_, id, region) => {
    const { worst } = suggest(region.box, goals[id]).find((each) => idOf(each) === id);
    expect(worst).toBeLessThan(region[id].rule);
    expect(Math.abs(worst / region[id].best - 1)).toBeLessThan(0.01);
  });

  test('Albers keeps the conterminous United States within 1.25%, ahead of the classic parallels', () => {
    const [first, second] = suggest(REGIONS.conus, 'equal-area');
    expect(first.worst).toBeLessThan(0.0125);
    expect(first.definition).toMatch(/^\+proj=aea \+lat_0=37 \+lon_0=-96( \+lat_[12]=\d\d(\.\d\d?)?){2} \+datum=WGS84/);
    expect(second.definition).toBe('EPSG:5070');
  });

  test('an oblique outline gets a central line along it', () => {
    const [best, next] = suggest(REGIONS.japan, 'conformal');
    expect(idOf(best)).toBe('omerc');
    expect(best.worst).toBeLessThan(next.worst / 3);
  });
});

describe('reported errors', () => {
  test.each(reference.systems)('$code agrees with PROJ', ({ code, box: bounds, worst, rms }) => {
    const goal = ['EPSG:5070', 'EPSG:3035'].includes(code) ? 'equal-area' : 'conformal';
    const found = suggest(bounds, goal).find(({ definition }) => definition === code);
    expect(found.worst / worst).toBeCloseTo(1, 3);
    expect(found.rms / rms).toBeCloseTo(1, 3);
  });

  const places = ['conus', 'chile', 'antarctica', 'europe', 'fiji', 'indonesia'];
  const cases = places.flatMap((name) => ['conformal', 'equal-area'].map((goal) => [name, goal]));

  test.each(cases)('%s, %s: are those of each definition as written, least first', (name, goal) => {
    const [west, south, east, north] = REGIONS[name];
    const width = east > west ? east - west : east - west + 360;
    const columns = Math.max(30, Math.ceil(width / 2));
    const suggestions = suggest(REGIONS[name], goal);
    for (const { definition, worst } of suggestions) {
      const crs = parseCrs(definition);
      let found = 0;
      for (let column = 0; column <= columns; column++) {
        for (let row = 0; row <= 30; row++) {
          const { a, b } = distortion(crs, west + (width * column) / columns, south + ((north - south) * row) / 30);
          found = Math.max(found, a - 1, 1 - b);
        }
      }
      expect(found).toBeLessThanOrEqual(worst * (1 + 1e-6));
      expect(found).toBeGreaterThan(worst * 0.995);
    }
    const shown = suggestions.map(({ worst }) => +worst.toPrecision(3));
    expect(shown).toEqual(shown.toSorted((p, q) => p - q));
  });

  test('have no bound where a pole becomes a line, and tell what is off the map', () => {
    const world = suggest(REGIONS.world, 'equal-area');
    expect(world.find((each) => idOf(each) === 'eck4')).toMatchObject({
      worst: null,
      summary: expect.stringMatching(/^worst unbounded/),
    });
    expect(world.find((each) => idOf(each) === 'hammer').worst).toBeGreaterThan(1);
    expect(suggest(REGIONS.world, 'globe')[0].caveat).toMatch(/About 5\d% of the region is off the map/);
    expect(suggest(REGIONS.chile, 'equal-area')[0].caveat).toMatch(/for a sphere.*0\.7%/);
  });
});

describe('the conterminous United States, by its own vertices', () => {
  const positions = positionsOf(conterminousStates());
  const rows = finish(suggestProjections(extentOf(positions), 'equal-area', { positions }));

  test('gets Albers first', () => expect(idOf(rows[0])).toBe('aea'));

  test('has the worst errors of those vertices, and none from Canada', () => {
    // Snyder gives 1.25% for these parallels, at 49°. The Northwest Angle reaches 49.38°, where PROJ has k = 1.0143.
    expect(rows.find(({ definition }) => definition === 'EPSG:5070').worst).toBeCloseTo(0.0143, 4);
    for (const { definition, worst } of rows) {
      const crs = parseCrs(definition);
      const errors = positions
        .map(({ lon, lat }) => distortion(crs, lon, lat))
        .map(({ a, b }) => Math.max(a - 1, 1 - b));
      expect(worst / Math.max(...errors), definition).toBeCloseTo(1, 1);
    }
  });
});

test('a map that is not north up comes first only where it is much the better', () => {
  expect(idOf(suggest(REGIONS['oregon to paraguay'], 'equal-area')[0])).toBe('ocea');
  expect(idOf(suggest('-124 40, -117 32, -81 25, -67 45, -95 49, -123 49', 'equal-area')[0])).toBe('aea');
});

describe('the order and the recommendation', () => {
  const ISLANDS = {
    'Viti Levu to Vanua Levu': '177.3 -18.1, 178.6 -18.2, -179.8 -16.9, -179.9 -16.1, 178.6 -16.6, 177.4 -17.5',
    Tuvalu: '176.1 -5.7, 177.3 -6.1, 179.2 -8.5, 179.9 -9.4, 179.5 -10.8, 177.1 -7.2',
    Hawaii: '-160.2 21.8, -159.4 22.2, -156 20.8, -154.8 19.5, -155.7 18.9',
    Portugal: '-9.5 38.7, -8.9 37, -7.4 37.2, -6.2 41.6, -8.9 41.9',
  };
  const cases = Object.keys(ISLANDS).flatMap((name) => ['equal-area', 'compromise'].map((goal) => [name, goal]));

  test.each(cases)('%s, %s: no poor map is recommended', (name, goal) => {
    const rows = suggest(ISLANDS[name], goal);
    const least = Math.min(...rows.map(({ worst }) => worst));
    const recommended = rows.filter((each) => each.recommended);
    expect(recommended.length).toBeGreaterThan(0);
    for (const { worst, definition } of recommended) expect(worst / least, definition).toBeLessThan(2.5);
    expect(rows.filter(({ origin }) => origin === 'tuned').length).toBeGreaterThan(1);
  });

  test.each([
    ['us-states', 'equal-area', /^\+proj=aea /],
    ['us-states', 'conformal', /^\+proj=lcc /],
    ['antarctica', 'conformal', /^\+proj=stere \+lat_0=-90 /],
    ['parcel', 'conformal', /^\+proj=sterea /],
    ['world', 'equal-area', /^\+proj=eck4 /],
  ])('%s, %s: the usual choice leads one that is a little better', (name, goal, definition) => {
    const positions = positionsOf(CASES[name]());
    expect(finish(suggestProjections(extentOf(positions), goal, { positions }))[0].definition).toMatch(definition);
  });

  test.each([
    ['New Zealand', '166.5 -45.9, 169.3 -46.6, 173.1 -43.9, 176 -41.3, 178.5 -37.7, 173 -34.5, 172.6 -34.5'],
    ['Japan', REGIONS.japan],
    ['Italy', '6.7 45, 8.4 39, 15.1 36.6, 18.5 40.2, 13.8 46.5, 10.4 46.9'],
  ])('%s: the equal-area star passes from the oblique cylinder to the first row', (_name, region) => {
    const rows = suggest(region, 'equal-area');
    expect(rows.filter(({ recommended }) => recommended)).toEqual([rows[0]]);
    expect(idOf(rows[0])).not.toBe('ocea');
  });

  test('no row for a polar region says that it is away from the pole', () => {
    const positions = positionsOf(CASES.antarctica());
    const reasons = finish(suggestProjections(extentOf(positions), 'conformal', { positions })).map(
      (row) => row.reason,
    );
    expect(reasons).toContain('3.D.3 Equal extent, centred beside the pole');
    expect(reasons.join()).not.toContain('away from pole');
  });

  test('a list in ppm writes its large errors as percentages', () => {
    const rows = suggest(ISLANDS.Tuvalu, 'equal-area');
    expect(rows[0].summary).toMatch(/^worst \d{3} ppm, RMS \d+ ppm$/);
    expect(rows.at(-1).summary).toMatch(/^worst 14\.\d%, RMS 13\.\d%$/);
  });
});

describe('awkward regions', () => {
  test.each([
    [REGIONS.fiji, 'conformal'],
    [REGIONS.fiji, 'equal-area'],
    ['172 -41, 176 -37, -176 -21, -172 -14, -175 -15, 174 -35', 'equal-area'],
    ['172 -14, 175 -14, -170 -40, -174 -41', 'equal-area'],
  ])('%s, %s: no map is cut at the antimeridian', (region, goal) => {
    for (const { definition } of suggest(region, goal)) {
      const [x1, y1, x2, y2] = transformer('EPSG:4326', definition).array(Float64Array.of(179.99, -20, -179.99, -20));
      expect(Math.hypot(x2 - x1, y2 - y1), definition).toBeLessThan(3000);
    }
  });

  test('positions round a pole get a polar map, and no cone', () => {
    const suggestions = suggest('0 80, 120 70, -120 75, 50 72', 'conformal');
    expect(suggestions.find(({ recommended }) => recommended).definition).toMatch(/^\+proj=stere \+lat_0=90 /);
    expect(suggestions.map(idOf)).not.toContain('lcc');
  });

  const odd = [
    [[5, 50, 5, 50]],
    [[0, 90, 0, 90]],
    [[10, 0, 40, 0]],
    [[-180, -20, 180, 20]],
    ['0 0, 5 0, 10 0'],
    ['7 7, 7 7, 7 7'],
  ];
  test.each(odd)('%s has an answer for every goal', (region) => {
    for (const { id } of GOALS.filter((goal) => !['great-circles', 'compromise', 'ground'].includes(goal.id))) {
      const suggestions = suggest(region, id);
      expect(suggestions.length, id).toBeGreaterThan(0);
      for (const { definition, rms } of suggestions) {
        expect(parseCrs(definition).kind).toBe('projected');
        expect(rms).toBeGreaterThanOrEqual(0);
      }
    }
  });

  test('another body gets its own figure and no EPSG systems', () => {
    const suggestions = finish(
      suggestProjections(box([70, 10, 85, 25]), 'conformal', { ellipsoid: ellipsoid('mars') }),
    );
    for (const { definition } of suggestions) expect(parseCrs(definition).datum.ellipsoid.a).toBe(3393400);
  });

  test('the impossible is refused by name', () => {
    expect(() => suggest(REGIONS['western hemisphere'], 'great-circles')).toThrow(/less than a hemisphere/);
    expect(() => suggest([0, 10, 5, 5], 'conformal')).toThrow(/south edge, 10°/);
    expect(() => suggest([0, 10, 5, 95], 'conformal')).toThrow(/95/);
    expect(() => suggest([NaN, 10, 5, 15], 'conformal')).toThrow(/NaN/);
    expect(() => suggest(REGIONS.fiji, 'pretty')).toThrow(/no goal "pretty"/);
  });
});

test('the work comes in slices, with rising progress', () => {
  const fractions = [...suggestProjections(box(REGIONS.fiji), 'conformal')];
  expect(fractions.length).toBeGreaterThan(20);
  expect(fractions).toEqual(fractions.toSorted((p, q) => p - q));
  expect(fractions.at(-1)).toBeLessThan(1);
});
