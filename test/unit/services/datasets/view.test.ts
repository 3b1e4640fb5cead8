// GDAL writes the files.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../../../package.json';
import { FORMATS } from '../../../../src/documents/drivers/formats';
import { complete } from '../../../../src/documents/model/task';
import { diskFile } from '../../../../src/editor/disk-file.node';
import { positionOfRow, readDrawing } from '../../../../src/services/datasets/view/drawing';
import { entryOf, factsOf, readOpening } from '../../../../src/services/datasets/view/facts';
import { rowTestOf } from '../../../../src/services/datasets/view/filter';
import { openToView } from '../../../../src/services/datasets/view/open';
import { orderOf, pageOf, indexInOrder, textAt } from '../../../../src/services/datasets/view/table';
import { detailsOf } from '../../../../src/services/preview/details';
import { partsOf, zipped } from '../../documents/drivers/xlsx/workbook-parts';
import { askOracle, testWith } from '../../oracles';

const folder = mkdtempSync(join(tmpdir(), 'geodesy-view-'));
afterAll(() => rmSync(folder, { recursive: true }));

const put = (name, content) => writeFileSync(join(folder, name), content);
const open = (name) => openToView(diskFile(join(folder, name), String));
const ogr2ogr = (...args) => askOracle('ogr2ogr', args, { cwd: folder });

async function view(name, { options = {}, budget = undefined, layer = 0 } = {}) {
  const dataset = await open(name);
  onTestFinished(() => dataset.close());
  const opening = await complete(readOpening(dataset, dataset.layers[layer], options));
  const job = { format: dataset.format, options, budget, identity: { document: name, fileName: name, revision: 1 } };
  const partials = [];
  const drawing = await complete(readDrawing(opening.viewed, job, (partial) => partials.push(partial)));
  const { facts, ...rest } = factsOf(opening, options, drawing);
  const { rows } = opening.viewed;
  const table = async (query = {}, first = 0, count = 5) =>
    complete(pageOf(rows, await complete(orderOf(rows, { filter: '', ...query })), first, count));
  return {
    ...rest,
    ...opening,
    dataset,
    job,
    rows,
    partials,
    table,
    features: drawing.features,
    facts: Object.fromEntries(facts),
  };
}

const COUNT = 6000;
/** Row i lies at 530000 + i, and every hundredth has no geometry and no depth. */
function writeWells(name, ...args) {
  const row = (i) => (i % 100 === 7 ? `,well ${i},` : `POINT (${530000 + i} 180000),well ${i},${(i * 7) % 1000}`);
  put('wells.csv', ['WKT,name,depth', ...Array.from({ length: COUNT }, (_, i) => row(i))].join('\n'));
  put('wells.csvt', 'WKT,String,Integer');
  ogr2ogr(name, 'wells.csv', '-select', 'name,depth', '-nlt', 'POINT', ...args);
}

describe.each([['a.gpkg'], ['a.shp'], ['a.fgb', '-lco', 'SPATIAL_INDEX=NO', '-where', 'depth IS NOT NULL']])(
  '%s',
  (name, ...args) => {
    const count = name === 'a.fgb' ? 5940 : COUNT;

    testWith('gdal')('is described, and is left as it was', async () => {
      writeWells(name, '-a_srs', 'EPSG:27700', ...args);
      const state = () => [readdirSync(folder), readFileSync(join(folder, name), 'latin1')];
      const before = state();
      const { facts, notices, features, partials } = await view(name);
      expect(facts).toMatchObject({
        Holds: `${count.toLocaleString('en')} features, Point`,
        System: expect.stringContaining('EPSG:27700)'),
        Unit: expect.stringMatching(/^met/i),
        Extent: 'x 530000 to 535999\ny 180000',
        'Nearest city': expect.stringContaining('London'),
      });
      expect([notices, features.note, features.positions.length / 2]).toEqual([[], undefined, 5940]);
      expect(partials.map((partial) => partial.features.isPartial)).toEqual([true]);
      expect(state()).toEqual(before);
    });

    testWith('gdal')('is sorted and filtered', async () => {
      const { table, rows } = await view(name);
      const names = async (...query) => (await table(...query)).map(({ cells }) => cells.at(-2));
      const deepest = { sort: { column: 'depth', isDescending: true } };
      expect(await names({}, count - 2)).toEqual(['well 5998', 'well 5999']);
      expect(await names(deepest, 0, 3)).toEqual(['well 857', 'well 1857', 'well 2857']);
      expect(await names({ sort: { column: 'name', isDescending: false } }, 10, 1)).toEqual([
        count < COUNT ? 'well 11' : 'well 10',
      ]);
      expect(await names({ ...deepest, filter: 'WELL 599' }, 0, 2)).toEqual(['well 5999', 'well 5998']);
      const order = await complete(orderOf(rows, { filter: 'depth = 0' }));
      expect([order.count, indexInOrder(order, 0), indexInOrder(order, 1)]).toEqual([6, 0, undefined]);
      if (count === COUNT) expect((await table(deepest, COUNT - 1))[0].cells.at(-1)).toBeNull();
    });

    testWith('gdal')('is sampled from end to end, and each feature knows its row', async () => {
      const { features, rows, viewed, job } = await view(name, { budget: { features: 400, positions: 1e6 } });
      const { indices } = features.rows;
      expect(features.note).toBe(`The map shows a sample: 200 of ${count.toLocaleString('en')} features.`);
      expect(indices.at(-1)).toBeGreaterThan(0.99 * count);
      const names = await complete(features.properties.column('name'));
      const place = await complete(positionOfRow(viewed, indices[150], job));
      expect(`well ${place.source.x - 530000}`).toBe(names[150]);
      expect([place.lon, place.lat]).toEqual([...features.positions.subarray(300, 302)]);
      const { title, properties } = await complete(detailsOf(features, 150));
      expect(title).toContain(`Feature ${(indices[150] + 1).toLocaleString('en')} of`);
      expect(properties.at(-2).value).toBe(await textAt(rows, indices[150], properties.length - 2));
    });
  },
);

describe('a doubtful system', () => {
  testWith('gdal')('that is not declared is settled by a choice', async () => {
    writeWells('bare.shp');
    const bare = await view('bare.shp');
    expect([bare.facts.System, bare.features.positions.length, bare.points[0]]).toEqual([
      'None is declared',
      0,
      [530000, 180000],
    ]);
    expect(bare.notices).toMatchObject([{ severity: 'warning', about: 'system' }]);
    const chosen = await view('bare.shp', { options: { crs: 'EPSG:27700' } });
    expect(chosen.notices).toMatchObject([{ about: 'chosen-system' }]);
    expect(chosen.facts['Nearest city']).toContain('London');
  });

  testWith('gdal')('is judged for each layer', async () => {
    writeWells('two.gpkg', '-a_srs', 'EPSG:27700', '-nln', 'right');
    writeWells('two.gpkg', '-a_srs', 'EPSG:4326', '-nln', 'wrong', '-update');
    ogr2ogr('two.gpkg', 'two.gpkg', '-sql', 'SELECT name FROM wrong LIMIT 2', '-nln', 'notes', '-update');
    const [right, wrong, notes] = [
      await view('two.gpkg'),
      await view('two.gpkg', { layer: 1 }),
      await view('two.gpkg', { layer: 2 }),
    ];
    expect(right.dataset.layers.map((layer) => entryOf(layer, true).summary)).toEqual([
      '6,000 features · EPSG:27700',
      '6,000 features · EPSG:4326',
      '2 rows',
    ]);
    expect([right.doubt, wrong.doubt.kind, wrong.facts.Distortion]).toEqual([undefined, 'contradicted', undefined]);
    expect([notes.hasMap, notes.canConvert, (await notes.table()).length]).toEqual([false, false, 2]);
  });
});

testWith('gdal')('a raster is its footprint', async () => {
  const corners = ['-a_ullr', '-15000', '6715000', '-10000', '6710000'];
  askOracle('gdal_create', ['-outsize', '50', '50', '-a_srs', 'EPSG:3857', ...corners, join(folder, 'a.tif')]);
  const { facts, features, rows, canConvert } = await view('a.tif');
  expect(facts).toMatchObject({
    Raster: '50 × 50 pixels',
    Pixel: '100 × 100 m',
    Distortion: expect.stringContaining('2.6 times'),
  });
  expect(features.positions[0]).toBeCloseTo((-15000 / 6378137) * (180 / Math.PI), 9);
  expect([rows, canConvert]).toEqual([undefined, false]);
});

test('a sheet has its header as columns, and its own row numbers', async () => {
  put(
    'a.xlsx',
    zipped(partsOf({ Sites: [['Survey of May'], ['name', 'lon', 'lat'], ['a', 10, 50], ['none'], ['b', 11, 51]] })),
  );
  const { table, rows, features } = await view('a.xlsx');
  expect(rows.fields.map(({ name }) => name)).toEqual(['name', 'lon', 'lat']);
  expect((await table()).map(({ number, cells }) => [number, ...cells])).toEqual([
    [3, 'a', '10', '50'],
    [4, 'none', null, null],
    [5, 'b', '11', '51'],
  ]);
  expect([[...features.rows.indices], [...features.positions]]).toEqual([
    [0, 2],
    [10, 50, 11, 51],
  ]);
});

test('the placemarks of a KMZ are rows', async () => {
  const mark = (name, rest) => `<Placemark><name>${name}</name>${rest}</Placemark>`;
  const point = '<description>d</description><Point><coordinates>10,50</coordinates></Point>';
  put('a.kmz', zipped({ 'doc.kml': `<kml>${mark('nowhere', '')}${mark('here', point)}</kml>` }));
  const { table, features } = await view('a.kmz');
  expect((await table()).map(({ cells }) => cells)).toEqual([
    ['nowhere', null],
    ['here', 'd'],
  ]);
  expect([[...features.rows.indices], features.names]).toEqual([[1], [{ feature: 0, name: 'here' }]]);
});

test('a file that is not what its name says is refused, unless it is text', async () => {
  put('log.las', '~VERSION INFORMATION\n');
  put('empty.shp', '');
  put('zeros.laz', new Uint8Array(500));
  put('pointer.gpkg', 'version 1\n');
  expect(await open('log.las')).toBeUndefined();
  await expect(open('empty.shp')).rejects.toThrow('The file is empty.');
  await expect(open('zeros.laz')).rejects.toThrow('its name promises: LAS');
  await expect(open('pointer.gpkg')).rejects.toThrow('GeoPackage');
});

test.each([
  ['lane', [0]],
  ['height > 9', [1]],
  ['HEIGHT<=9', [0]],
  ['height = null', [2]],
  ['height != null', [0, 1]],
  ['the code = 007', [0]],
  ['the code = "null"', [2]],
  ['the code >= 7', [0, 1]],
  ['id = 9007199254740993', [0]],
  ['name > road 9', [1]],
  ['a < b', [2]],
])('the filter %s keeps the rows %j', (filter, kept) => {
  const rows = [
    ['Mill Lane', 9, '007', { json: '9007199254740993' }],
    ['Road 10', 10, '7', { json: '9007199254740992' }],
    ['a < b', null, 'null', 1],
  ];
  const keeps = rowTestOf(
    filter,
    ['name', 'height', 'the code', 'id'].map((name) => ({ name, type: 'text' })),
  );
  expect(rows.flatMap((row, i) => (keeps((column) => row[column]) ? i : []))).toEqual(kept);
});

test('the manifest offers the viewer for every binary format, and by default only where no other use is common', () => {
  const extensionsOf = (priority) =>
    manifest.contributes.customEditors
      .filter((editor) => editor.priority === priority)
      .flatMap(({ selector }) => selector.map(({ filenamePattern }) => filenamePattern.replace('*.', '')));
  const onRequest = ['xlsx', 'xlsm', 'zip', 'dbf', 'topojson', 'tif', 'tiff'];
  const all = FORMATS.flatMap(({ kind, extensions }) => (kind === 'binary' ? extensions : []));
  expect(extensionsOf('option')).toEqual(onRequest);
  expect(extensionsOf('default')).toEqual(all.filter((extension) => !onRequest.includes(extension)));
});
