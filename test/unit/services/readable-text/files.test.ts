import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { EXPORT_FORMATS } from '../../../../src/documents/convert/output-format';
import { complete, finish } from '../../../../src/documents/model/task';
import { diskFile } from '../../../../src/node/disk-file';
import { checkFile, checkText } from '../../../../src/services/checks/check';
import { locateFindings, describeFindings } from '../../../../src/services/checks/located';
import { sarifOf } from '../../../../src/services/checks/sarif';
import { convertToOutput } from '../../../../src/services/convert/file';
import { readTarget } from '../../../../src/services/convert/request';
import { describeFile } from '../../../../src/services/datasets/summary';
import { readDrawing } from '../../../../src/services/datasets/view/drawing';
import { entryOf, factsOf, readOpening } from '../../../../src/services/datasets/view/facts';
import { openToView } from '../../../../src/services/datasets/view/open';
import { orderOf, pageOf } from '../../../../src/services/datasets/view/table';
import { context, oneOf, testTexts } from './support';

const folder = mkdtempSync(join(tmpdir(), 'geodesy-texts-'));
afterAll(() => rmSync(folder, { recursive: true }));

const CHECKING = { severities: new Map() };
const formatsNamed = (...ids) => EXPORT_FORMATS.filter(({ id }) => ids.includes(id));
const BINARY = formatsNamed('gpkg', 'flatgeobuf', 'parquet');

function fileOf(name, content) {
  writeFileSync(join(folder, name), content);
  return diskFile(join(folder, name), String);
}

/** The numbers are taken for degrees, for metres, or for what lies far outside any system. */
function geojsonOf({ points, turn }) {
  const scale = oneOf([1, 1, 1e4, 1e9], turn >> 2);
  const line = points.map(([x, y, z]) => [scale * x, scale * y, +z]);
  const geometries = [
    line.map((coordinates) => ({ type: 'Point', coordinates })),
    [{ type: 'LineString', coordinates: line }],
    [{ type: 'Polygon', coordinates: [[...line, line[0]]] }, null],
    [{ type: 'Polygon', coordinates: [line, line.slice(1)] }],
  ];
  const features = oneOf(geometries, turn).map((geometry, i) => {
    return { type: 'Feature', properties: { depth: i ? null : line[0][2] }, geometry };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** A file that says that its numbers are in the system, whatever they are, and what was said in writing it. */
async function exported(asked, formats) {
  const { id, extensions } = oneOf(formats, asked.turn);
  const scan = { context, crs: asked.turn % 7 < 3 ? 'EPSG:4326' : asked.system };
  const chunks = [];
  const summary = await convertToOutput(
    fileOf('in.geojson', geojsonOf(asked)).open(),
    { write: async (bytes) => void chunks.push(bytes.slice()) },
    {
      fileName: 'in.geojson',
      scan,
      change: { kind: 'convert', target: readTarget(scan.crs, { context }) },
      outputFormat: id,
      keepsSystem: true,
    },
  );
  return { summary, file: fileOf(`out.${extensions[0]}`, Buffer.concat(chunks)) };
}

function reported(name, findings, text?) {
  const located = locateFindings(name, findings, text);
  return [findings, describeFindings(located, 1), sarifOf(located, '1.0.0')];
}

const checked = (fileName, text, options = {}) =>
  reported(fileName, finish(checkText({ text, options: { fileName, context, ...options } }, CHECKING)), text);

function programsOf({ points: [[lon, lat, h]], system }) {
  const srid = /^EPSG:(\d+)/.exec(system)?.[1] ?? 32633;
  return Object.entries({
    'a.py': `import geopandas as gpd
from pyproj import Transformer
from shapely.geometry import Point
Transformer.from_crs("EPSG:4326", "${system}").transform(${lon}, ${lat})
Transformer.from_crs("${system}", 4326, always_xy=True).transform(${lon}, ${lat})
sites = gpd.GeoSeries([Point(${lon}, ${lat})], crs=4326)
sites.buffer(${h})
sites.to_crs(3857).area
sites.to_crs("${system}").length
sites.set_crs("${system}", allow_override=True)`,
    'a.js': `import L from 'leaflet';
import proj4 from 'proj4';
L.marker([${lon}, ${lat}]);
proj4('EPSG:4326', '${system}', [${lat}, ${lon}]);`,
    'a.sql': `SELECT ST_Transform(ST_SetSRID(ST_MakePoint(${lon}, ${lat}), 4326), ${srid});
SELECT ST_SetSRID(ST_MakePoint(${lon}, ${lat}), ${srid});
SELECT ST_Area(ST_Transform(ST_Buffer(ST_SetSRID(ST_MakePoint(${lon}, ${lat}), 4326), ${h}), 3857));`,
  });
}

testTexts({
  'export and summary': [
    100,
    async (asked) => {
      const { summary, file } = await exported(asked, [...BINARY, ...formatsNamed('geojson', 'csv', 'kml')]);
      return [summary, await describeFile(file.open(), { fileName: file.name, scan: { context } })];
    },
  ],
  'summary of a text': [
    60,
    (asked) => {
      const job = { fileName: 'a.geojson', scan: { context, crs: asked.system } };
      return describeFile(fileOf(job.fileName, geojsonOf(asked)).open(), job);
    },
  ],
  'dataset viewer': [
    60,
    async (asked) => {
      const dataset = await openToView((await exported(asked, BINARY)).file);
      try {
        const [options, identity] = [{ context }, { document: 'a', fileName: 'a', revision: 1 }];
        const opening = await complete(readOpening(dataset, dataset.layers[0], options));
        const job = { format: dataset.format, options, identity };
        const drawing = await complete(readDrawing(opening.viewed, job, () => undefined));
        const { rows } = opening.viewed;
        const page = await complete(pageOf(rows, await complete(orderOf(rows, { filter: '' })), 0, 9));
        return [entryOf(dataset.layers[0], true), factsOf(opening, options, drawing), page];
      } finally {
        await dataset.close();
      }
    },
  ],
  'checks of a dataset': [
    40,
    async (asked) => {
      const { file } = await exported(asked, BINARY);
      return reported(file.name, (await checkFile(file, CHECKING)).findings);
    },
  ],
  'checks of geometry': [
    80,
    (asked) => checked('a.geojson', geojsonOf(asked), asked.turn % 3 ? {} : { crs: asked.system }),
  ],
  'checks of code': [60, (asked) => programsOf(asked).map(([name, text]) => checked(name, text))],
});
