import { describe, expect, it } from 'vitest';
import { readSeverities } from '../../../src/services/checks/rules';
import { check } from './support';

const GPD = 'import geopandas as gpd\n';
const rulesOf = (...args) => check(...args).map(({ rule }) => rule);
const notebookOf = (...cells) =>
  JSON.stringify(
    { cells: cells.map((cell) => ({ cell_type: 'code', source: cell.split(/(?<=\n)/) })), metadata: {} },
    undefined,
    1,
  );

describe('geodesy-ignore', () => {
  it.each([
    ['a = g.to_crs(3857).area  # geodesy-ignore measure-in-web-mercator', 0],
    ['a = g.to_crs(3857).area  # geodesy-ignore', 0],
    ['a = g.to_crs(3857).area  # geodesy-ignore: mixed-crs, measure-in-web-mercator -- pixels', 0],
    ['# geodesy-ignore measure-in-web-mercator\na = g.to_crs(3857).area', 0],
    ['a = g.to_crs(3857).area  # geodesy-ignore mixed-crs', 1],
    ['b = 1  # geodesy-ignore\na = g.to_crs(3857).area', 1],
  ])('%s', (code, count) => expect(check('a.py', GPD + code)).toHaveLength(count));
});

describe('severities', () => {
  it('apply to what is certain, and leave a hint a hint', () => {
    const code = `${GPD}g = g.to_crs(4326)\na = g.buffer(400), g.buffer(size)`;
    expect(check('a.py', code, { rules: { 'metres-on-degrees': 'error' } }).map(({ severity }) => severity)).toEqual([
      'error',
      'hint',
    ]);
    expect(check('a.py', code, { rules: { 'metres-on-degrees': 'off' } })).toEqual([]);
  });

  it('are refused with the cause', () => {
    expect(readSeverities({ 'mixed-crs': 2, mixed_crs: 'off' }).faults).toEqual([
      expect.stringContaining('one of error, warning'),
      expect.stringContaining('mixed-crs'),
    ]);
  });
});

describe('notebooks', () => {
  it('share variables between cells, and show the last value of each', () => {
    expect(rulesOf('a.ipynb', notebookOf(`${GPD}!ls\ng = g.to_crs(3857)`, 'g.to_crs(4326)', 'g.area.sum()'))).toEqual([
      'measure-in-web-mercator',
    ]);
  });

  it('are fixed inside their JSON strings', () => {
    const cell = (pair) => `from shapely import Point\np = Point(${pair})`;
    const [{ fixed }] = check('a.ipynb', notebookOf(cell('é["lat"], é["lon"]')));
    expect(fixed).toEqual([notebookOf(cell('é["lon"], é["lat"]'))]);
    expect(check('a.ipynb', notebookOf(`${GPD}g = g.to_crs(4326)`, 'g.buffer(400)'))[0].fixed).toEqual([
      notebookOf(`${GPD}g = g.to_crs(4326)`, 'g.to_crs(g.estimate_utm_crs()).buffer(400).to_crs(4326)'),
    ]);
  });

  it("give the editor the findings of one cell, in that cell's offsets", () => {
    const cells = { before: [`${GPD}g = g.to_crs(3857)\ng.length`], after: ['g.area'] };
    expect(check('a.ipynb', 'a = g.area', { language: 'python', cells })).toMatchObject([{ start: 6, end: 10 }]);
  });
});

describe('messages', () => {
  it.each([
    // 500 m × cos 60.17° is 248.7 m on a sphere.
    [
      'a.sql',
      'SELECT ST_Buffer(ST_Transform(ST_Point(24.94, 60.17, 4326), 3857), 500)',
      '500 m on the map is 249 m on the ground at Helsinki',
    ],
    ['a.sql', 'SELECT ST_Buffer(ST_Point(24.94, 60.17, 4326), 400)', 'about 44,400 km'],
    ['a.sql', 'SELECT ST_Transform(ST_Point(91.11, 29.65, 4326), 32633)', 'the data is at Lhasa'],
    ['a.py', `${GPD}g = g.to_crs(43260)`, 'Did you mean EPSG:4326'],
    ['a.py', `${GPD}g = g.to_crs(2163)`, 'replaced by EPSG:9311'],
  ])('%s: %s', (name, code, part) => expect(check(name, code)[0].message).toContain(part));
});

describe('fixes', () => {
  it.each([
    ['a.py', 'a = g.to_crs(3857).area', 'a = g.to_crs(6933).area', true],
    ['a.py', 'g = g.to_crs(3857)\na = g.area', 'g = g.to_crs(3857)\na = g.to_crs(6933).area', true],
    ['a.py', 'a = g.to_crs(3857).length', 'a = g.to_crs(g.estimate_utm_crs()).length', false],
    ['a.py', 'a = g.to_crs(4326).set_crs(3857, allow_override=True)', 'a = g.to_crs(4326).to_crs(3857)', false],
    ['a.py', 'a = g.to_crs("EPSG:102003")', 'a = g.to_crs("ESRI:102003")', true],
    ['a.sql', 'SELECT ST_Area(ST_Transform(g, 3857))', 'SELECT ST_Area(ST_Transform(g, 4326)::geography)', true],
    [
      'a.sql',
      'SELECT ST_DWithin(geom, ST_Point(a, b, 4326), 500)::int',
      'SELECT ST_DWithin(geom::geography, ST_Point(a, b, 4326)::geography, 500)::int',
      true,
    ],
    [
      'a.sql',
      'SELECT ST_SetSRID(ST_Point(lon, lat), 2263)',
      'SELECT ST_Transform(ST_SetSRID(ST_Point(lon, lat), 4326), 2263)',
      false,
    ],
    ['a.R', 'a <- st_area(st_transform(x, 3857))', 'a <- st_area(st_transform(x, 4326))', true],
    ['a.js', 'const p = [lng, lat];\nL.marker(p);', 'const p = [lat, lng];\nL.marker(p);', false],
  ])('%s: %s', (name, code, expected, isSafe) => {
    const [{ fixed, fixes }] = check(name, code);
    expect([fixed[0], Boolean(fixes[0].isSafe)]).toEqual([expected, isSafe]);
  });

  it('do not add always_xy unseen where another use is latitude first', () => {
    const code = 'import pyproj\nt = pyproj.Transformer.from_crs(4326, 3857)\na = t.transform(lon, lat)\n';
    expect([code, `${code}b = t.transform(lat, lon)`].map((text) => check('a.py', text)[0].fixes[0].isSafe)).toEqual([
      true,
      false,
    ]);
  });
});

it('a file that names no library is not parsed', () => {
  const parseCache = [];
  expect([check('a.py', 'p = Point(lat, lon)', { parseCache }), parseCache]).toEqual([[], []]);
});

it('code that is cut off anywhere, or very deep, is read as far as it goes', () => {
  const samples = {
    'a.py': `${GPD}with f(a) as b: c = [f"POINT({x} {y})" for x, y in zip(g.to_crs(3857).area, *z)]`,
    'a.js': "db.query(`SELECT ST_Point(${a}, $1)` + b, [c]).map(({ a }) => L.marker([a, ...b]), proj4('EPSG:1', ''))",
    'a.sql':
      'WITH a AS (SELECT ST_Area(CAST(g AS geography)) b FROM (SELECT * FROM t) u) SELECT ST_Point(:a, %(b)s)::x(1); SET @a = 1',
    'a.R': 'x <- st_read(p) %>% mutate(a = st_area(.)); st_crs(x) <- 1; for (i in x) if (a) f(\\(b) x[1, ])',
  };
  for (const [name, text] of Object.entries(samples))
    for (let end = 0; end <= text.length; end++) expect(check(name, text.slice(0, end))).toBeInstanceOf(Array);
  expect(rulesOf('a.py', `${GPD}a = g${'.copy()'.repeat(3000)}.to_crs(3857).area`)).toEqual([
    'measure-in-web-mercator',
  ]);
});

it.each([
  ['a.py', `${GPD}x = [8.54, 47.37]\n`, 'x = [x, x]\n', 'gpd.points_from_xy(x, x)'],
  ['a.py', `${GPD}import folium\nx = [1, 2]\n`, `x = [${'x, '.repeat(60)}]\n`, 'folium.PolyLine(x)'],
  ['a.py', `${GPD}s = "a"\n`, 's = os.path.join(s, s)\n', 'gpd.read_file(s)'],
  ['a.R', 'library(sf)\ng <- st_point(c(8.54, 47.37))\n', 'g <- st_sfc(g, g)\n', 'st_length(g)'],
])('a value that doubles with each line does not stop the check: %s %#', (name, start, line, use) => {
  const mistake = name === 'a.R' ? 'st_area(st_transform(a, 3857))' : 'b = a.to_crs(3857).area';
  expect(rulesOf(name, `${start}${line.repeat(60)}${use}\n${mistake}`)).toContain('measure-in-web-mercator');
});
