import { geoContains } from 'd3-geo';
import { describe, expect, test } from 'vitest';
import { CASES } from '../../../scripts/sheet/cases.mjs';
import { citiesIn } from '../../../src/core/advice/places/nearest-city';
import { WHOLE_WORLD } from '../../../src/core/crs/bounds';
import { DEGREE } from '../../../src/core/math/angles';
import { complete, finish } from '../../../src/documents/model/task';
import { chartOf } from '../../../src/preview/geometry/chart';
import { viewOfData } from '../../../src/preview/geometry/framing';
import { pixelOf, positionAt } from '../../../src/preview/geometry/viewport';
import { composeMap } from '../../../src/preview/layers/compose';
import { DocumentLayer } from '../../../src/preview/layers/document';
import { GUIDES } from '../../../src/preview/layers/ids';
import { landOf } from '../../../src/preview/layers/land';
import { composeMaps } from '../../../src/preview/layers/maps';
import { MEASURES } from '../../../src/preview/layers/measures';
import { composePage } from '../../../src/preview/layers/page';
import { FONT_SIZE, textWidth } from '../../../src/preview/scene/marks';
import { paletteOf, PAPER } from '../../../src/preview/scene/palette';
import { toSvg } from '../../../src/preview/scene/svg';
import { chooseSystem } from '../../../src/services/preview/chosen-system';
import { readFeatures } from '../../../src/services/preview/features';
import { scanText } from '../../../src/services/scan';
import { featuresOf, isInside, LONDON, readAtlas, rendererFor, SIZE } from './support';

const palette = paletteOf(PAPER);
const CITY = { west: LONDON[0], south: LONDON[1], east: LONDON[2], north: LONDON[3] };
const flatten = (marks) => marks.flatMap((mark) => [mark, ...flatten(mark.marks ?? [])]);
const layer = (marks, name) => flatten(marks).find((mark) => mark.name === name);

test.each([
  ['EPSG:32630', CITY, (count) => count === 0],
  ['+proj=eqc', CITY, (count) => count === 1],
  ['+proj=merc', undefined, (count) => count > 30],
])("Tissot's ellipses on %s are as many as have something to say", (system, focus, isRight) => {
  const marks = composeMap(rendererFor(system, focus), { palette, hidden: [] });
  expect(layer(marks, 'tissot').marks[0].lines.length).toSatisfy(isRight);
});

test('no two labels overlap, of features, cities and the graticule', () => {
  const names = Array.from({ length: 200 }, (_, i) => ({
    name: `Site ${i}`,
    lon: -2 + 2 * Math.sin(i),
    lat: 52.5 + Math.cos(1.7 * i),
  }));
  const drawing = new DocumentLayer(
    featuresOf(
      names.flatMap(({ lon, lat }) => [lon, lat]),
      { names: names.map(({ name }, feature) => ({ feature, name })) },
    ),
  );
  const renderer = rendererFor('EPSG:27700', { west: -5, south: 50.5, east: 1, north: 54.5 });
  const marks = composeMap(renderer, { palette, hidden: [], drawing, cities: citiesIn(WHOLE_WORLD) });
  const texts = flatten(marks).filter(({ kind }) => kind === 'text');
  expect(layer(marks, 'cities').marks.length).toBeGreaterThan(10);
  expect(layer(marks, 'names').marks.length).toBeGreaterThan(20);
  const left = ({ x, text, anchor }) => x - textWidth(text) * ({ start: 0, end: 1 }[anchor] ?? 0.5);
  const overlap = (p, q) =>
    Math.abs(p.y - q.y) < FONT_SIZE && left(p) <= left(q) && left(q) < left(p) + textWidth(p.text);
  expect(texts.filter((p) => texts.some((q) => p !== q && overlap(p, q)))).toEqual([]);
});

describe('on real data', () => {
  const GUIDES_OFF = { palette, hidden: [...GUIDES], landAt: () => undefined };

  async function firstView(name, style = {}, size = SIZE) {
    const text = JSON.stringify({ type: 'FeatureCollection', features: CASES[name]() });
    const scan = await complete(scanText({ text }, 'a.geojson', {}));
    const features = finish(readFeatures([scan], { document: name, fileName: name, revision: 1 }));
    const chart = chartOf(chooseSystem(features).crs);
    const viewport = { ...viewOfData(chart, size, features), ...size };
    const [{ marks, keys }] = composeMaps([{ chart, viewport, drawing: new DocumentLayer(features) }], {
      ...GUIDES_OFF,
      ...style,
    }).maps;
    const names = layer(marks, 'names').marks;
    const lonLatOf = (pixel) => Object.values(positionAt(chart, viewport, pixel));
    return { marks, keys, names, lonLatOf, isOnMap: (pixel) => positionAt(chart, viewport, pixel) !== undefined };
  }

  test.each(['russia', 'chile', 'fiji', 'antarctica'])('%s is named once, on its own land', async (name) => {
    const { names, lonLatOf } = await firstView(name);
    expect(names).toHaveLength(1);
    expect(geoContains(CASES[name]()[0], lonLatOf(names[0]))).toBe(true);
  });

  test("each state's name is in that state, and its ends are in no other", async () => {
    const { names, lonLatOf } = await firstView('lower-48');
    const states = CASES['lower-48']();
    const stateAt = (pixel) => states.find((state) => geoContains(state, lonLatOf(pixel)))?.properties.name;
    expect(names.length).toBeGreaterThan(30);
    expect(names[0].text).toBe('Texas');
    expect(names.map(({ text }) => text)).toEqual(
      expect.arrayContaining(['Mississippi', 'Pennsylvania', 'New Jersey']),
    );
    for (const { text, x, y, angle = 0, anchor, size = FONT_SIZE } of names) {
      const along = (reach) => ({ x: x + reach * Math.cos(angle * DEGREE), y: y + reach * Math.sin(angle * DEGREE) });
      const found = [-0.4, 0, 0.4].flatMap(
        (part) =>
          stateAt(along(((part + ({ start: 0.5, end: -0.5 }[anchor] ?? 0)) * textWidth(text) * size) / FONT_SIZE)) ??
          [],
      );
      expect(
        found.filter((name) => !name.includes(text)),
        text,
      ).toEqual([]);
    }
  });

  test.each(['world', 'capitals'])('no name of %s crosses the edge of the map', async (name) => {
    const { names, isOnMap } = await firstView(name);
    expect(names.length).toBeGreaterThan(30);
    const crossing = names.filter(({ text, x, y, anchor, angle, size = FONT_SIZE }) => {
      const width = (textWidth(text) * size) / FONT_SIZE;
      const left = x - width * ({ start: 0, end: 1 }[anchor] ?? 0.5);
      return !angle && isOnMap({ x: left, y }) !== isOnMap({ x: left + width, y });
    });
    expect(crossing).toEqual([]);
  });

  test.each([560, 640, 720, 800])('a world map %i pixels wide names its large archipelagos', async (width) => {
    const land = landOf(readAtlas());
    const { names } = await firstView('world', { landAt: () => land }, { width, height: 470 });
    expect(names.map(({ text }) => text).join(' ')).toMatch(/Indonesia.*New Zealand/);
  });

  test('a state with no room for its name is named at sea, and not in Canada or Mexico', async () => {
    const land = landOf(readAtlas());
    const { names, lonLatOf } = await firstView('us-states', { landAt: () => land });
    const neighbours = CASES.world().filter(({ properties }) => /Canada|Mexico/.test(properties.name));
    const beside = names.filter(({ anchor }) => anchor);
    const middleOf = ({ text, x, y, anchor }) => ({
      x: x + textWidth(text) * ({ start: 0.5, end: -0.5 }[anchor] ?? 0),
      y,
    });
    expect(beside.map(({ text }) => text)).toContain('North Carolina');
    expect(beside.map(({ text }) => text)).not.toContain('Arizona');
    expect(beside.filter((name) => neighbours.some((each) => geoContains(each, lonLatOf(middleOf(name)))))).toEqual([]);
  });

  test('a territory that is too small to draw is named beside its dot, and the Equator has a key', async () => {
    const { names, keys } = await firstView('us-states');
    expect(names.map(({ text }) => text)).toEqual(expect.arrayContaining(['Guam', 'American Samoa']));
    expect(keys.map(({ label }) => label)).toContain('Equator');
  });

  test("a line's name is turned with it, and never upside down", async () => {
    const { names } = await firstView('new-york');
    // It runs from south-west to north-east.
    expect(names.find(({ text }) => text === 'Island Railway').angle).toSatisfy((angle) => angle < -20 && angle > -90);
  });

  test('the legend has a key for each line that is drawn, and for no other', async () => {
    const labels = async (style) => (await firstView('lower-48', style)).keys.map(({ label }) => label);
    expect(await labels()).toEqual(['lower-48', 'Border', 'Graticule']);
    const all = await labels({ hidden: ['borders', 'graticule'], measure: MEASURES.omega });
    expect(all).toEqual(['lower-48', 'Tissot ellipse', 'True scale', 'Equal distortion']);
  });
});

test('a city that lies under the only point is named beside it', () => {
  const renderer = rendererFor('EPSG:27700', { west: -5, south: 50.5, east: 1, north: 54.5 });
  const drawing = new DocumentLayer(featuresOf([-0.135, 51.513]));
  const marks = composeMap(renderer, { palette, hidden: [], drawing, cities: citiesIn(WHOLE_WORLD) });
  expect(layer(marks, 'cities').marks.map(({ text }) => text)).toContain('London');
});

test.each([
  ['Superior', -87.5, 47.6, false],
  ['Michigan', -87, 43.5, false],
  ['Victoria', 33, -1, false],
  ['Baikal', 108.3, 53.4, false],
  ['Manitoulin Island, in Lake Huron', -82.4, 45.75, true],
  ['Lansing', -84.55, 42.73, true],
])('lakes are water, and their islands land: %s', (_, lon, lat, isLand) => {
  const renderer = rendererFor('+proj=merc', { west: lon - 5, south: lat - 4, east: lon + 5, north: lat + 4 });
  const marks = composeMap(renderer, { palette, hidden: [], land: landOf(readAtlas()) });
  const pixel = pixelOf(renderer.chart, renderer.viewport, { lon, lat });
  expect(isInside(layer(marks, 'land').marks[0].lines, pixel)).toBe(isLand);
});

test('a name is not repeated nearby', () => {
  const names = [0, 1, 2].map((feature) => ({ feature, name: 'High Street' }));
  const drawing = new DocumentLayer(featuresOf([-0.38, 51.4, -0.36, 51.43, 0.05, 51.6], { names }));
  const marks = composeMap(rendererFor('EPSG:32630', CITY), { palette, hidden: [], drawing });
  expect(layer(marks, 'names').marks).toHaveLength(2);
});

test('a page has its own size, its title as text, and its legend clear of the map', () => {
  const { chart, viewport } = rendererFor('+proj=wintri');
  const style = { palette, hidden: [], measure: MEASURES.area, landAt: () => undefined };
  const layout = { width: 900, height: 500, title: '<b>A & B</b>', legend: true, transparent: false };
  const page = composePage([{ chart, viewportFor: (size) => ({ ...viewport, ...size }) }], style, layout);
  expect(layer(page.marks, 'keys').offset.y).toBeGreaterThan(layer(page.marks, 'map').clip[0][5]);
  const svg = toSvg(page);
  expect(svg).toMatch(/^<svg [^>]*width="900" height="500"/);
  expect(svg).toContain('<rect width="900" height="500" fill="#ffffff"/>');
  expect(svg).toContain('>Areal scale</text>');
  expect(svg).toContain('>&#60;b&#62;A &#38; B&#60;/b&#62;</text>');
});
