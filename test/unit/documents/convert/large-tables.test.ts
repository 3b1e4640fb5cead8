// The byte path and the threads must give what the one loop gives for the whole text in memory, byte for byte.
import { describe, expect, it, vi } from 'vitest';
import { PlainConverter } from '../../../../src/documents/convert/shortcuts/plain-converter';
import { convertDocument } from '../../../../src/documents/convert/document';
import { pieceConverter } from '../../../../src/documents/convert/pieces';
import { convertStream } from '../../../../src/documents/convert/stream';
import { parseTarget } from '../../../../src/documents/convert/target';
import { applyEditsToText } from '../../../../src/documents/model/edits';
import { lineCounter } from '../../../../src/documents/model/lines';
import { finish } from '../../../../src/documents/model/task';
import { shortest } from '../../../../src/documents/model/write-number';
import { packJob, unpackJob } from '../../../../src/node/threads/portable';
import { scan } from '../drivers/support';

const generator = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;
/** Long cells reach the second window in few rows. */
const FILLER = 'x'.repeat(150);
const NAMES = ['Site', 'Zürich 🙂', '"a, b; c"', '"say ""hi"""', '""'];

/** Rows that are not plain, from the cells of one that is: id, name, latitude, longitude and any height. */
const ODD_ROWS = [
  () => [''],
  () => ['# a comment'],
  (cells) => cells.with(0, '#7'),
  (cells) => cells.with(0, '---'),
  (cells) => cells.with(0, 'Total'),
  (cells) => cells.with(0, ' 7'),
  (cells) => cells.with(1, '"two\nlines"'),
  (cells) => cells.with(1, `5'10"`),
  (cells) => cells.with(1, '"stray'),
  (cells) => cells.with(1, ' "a, b"'),
  (cells) => cells.with(1, ''),
  (cells) => cells.with(2, '').with(3, ''),
  (cells) => cells.with(2, 'NA'),
  (cells) => cells.with(2, '91.5'),
  (cells) => cells.with(2, '90'),
  (cells) => cells.with(2, '-33.5'),
  (cells) => cells.with(2, '0').with(3, '-0.0'),
  (cells) => cells.with(2, `"${cells[2]}"`),
  (cells) => cells.with(2, `+${cells[2]}`),
  (cells) => cells.with(2, `${cells[2]} `),
  (cells) => cells.with(2, '4.7e1'),
  (cells) => cells.with(2, '47.').with(3, '.5'),
  (cells) => cells.with(2, '-'),
  (cells) => cells.with(3, '190.25'),
  (cells) => cells.with(3, '99.0001'),
  (cells) => cells.with(-1, ''),
  (cells) => cells.with(-1, '12m'),
  (cells) => cells.slice(0, -1),
  (cells) => [...cells, '8.12345'],
];

function table({
  head = 'id,name,lat,lon',
  separator = ',',
  lineBreak = '\n',
  box = [6, 45, 12, 55],
  rows = 9000,
  oddEvery = 1300,
  seed = 1,
}) {
  const random = generator(seed);
  const value = (least, most) => {
    const [exact, style] = [least + (most - least) * random(), random()];
    return style < 0.05 ? String(exact) : style < 0.3 ? String(Number(exact.toFixed(4))) : exact.toFixed(6);
  };
  const lines = head ? [head.replaceAll(',', separator)] : [];
  for (let i = 1, odd = 5 * seed; i <= rows; i++) {
    const name = NAMES[i % 7 ? 0 : i % NAMES.length]
      .replace(/Site/, FILLER)
      .replace(separator === ' ' ? ' 🙂' : /^$/, '');
    const cells = [String(i), name, value(box[1], box[3]), value(box[0], box[2])];
    if (head.split(',').length > 4) cells.push((3000 * random() - 20).toFixed(i % 5));
    lines.push((i > 1500 && i % oddEvery === 0 ? ODD_ROWS[odd++ % ODD_ROWS.length](cells) : cells).join(separator));
  }
  return [...lines, ['Total', '', '47.5', '8.5'].join(separator), ''].join(lineBreak);
}

function jobFor({ to, add, fileName = 'a.csv', precision, ...options }) {
  const change = add ? { kind: 'add', columns: [parseTarget(add)] } : { kind: 'convert', target: parseTarget(to) };
  return { fileName, change, scan: options, options: { precision } };
}

const summaryOf = ({ converted, failed, assumptions, newCrs }) => ({
  converted,
  failed,
  assumptions,
  crs: newCrs?.name,
});

function inMemory(text, job) {
  const rewrite = finish(convertDocument(scan(text, job.fileName, job.scan), job.change, job.options));
  const lineAt = lineCounter(text);
  return {
    text: applyEditsToText(text, rewrite.edits),
    problems: rewrite.problems.map(({ start, message }) => [lineAt(start), message]),
    skipped: rewrite.skipped.map(({ start }) => lineAt(start)),
    ...summaryOf(rewrite),
  };
}

async function asStream(text, job, { threads, encoding = 'utf8' } = {}) {
  const [parts, problems, skipped] = [[], [], []];
  const source = {
    async *read() {
      yield Buffer.from(text, encoding);
    },
  };
  const summary = await convertStream(source, async (part) => void parts.push(part), {
    ...job,
    threads,
    encoding: encoding === 'utf8' ? undefined : encoding,
    onProblem: (line, message) => problems.push([line, message]),
    onSkipped: (line) => skipped.push(line),
  });
  return { text: Buffer.concat(parts).toString(encoding), problems, skipped, ...summaryOf(summary) };
}

/** Compares the first lines that differ, since a diff of the whole texts would take minutes. */
function expectSame({ text, ...actual }, { text: expectedText, ...expected }) {
  const [lines, expectedLines] = [text, expectedText].map((one) => one.split('\n'));
  const at = expectedLines.findIndex((line, i) => line !== lines[i]);
  expect([at, lines[at], lines.length]).toEqual([-1, expectedLines[at], expectedLines.length]);
  expect(actual).toEqual(expected);
}

async function expectMostlyPlain(text, job) {
  const spy = vi.spyOn(PlainConverter.prototype, 'convert');
  expectSame(await asStream(text, job), inMemory(text, job));
  expect(spy.mock.results.reduce((sum, { value }) => sum + value.read, 0)).toBeGreaterThan(text.length / 4);
  spy.mockRestore();
}

const HEIGHTS = 'id,name,lat,lon,height';
const TABLES = [
  ['to a projection', {}, { to: 'EPSG:32632' }],
  ['with a shift and its warnings', { box: [-4, 51, 3, 55], lineBreak: '\r\n' }, { to: 'EPSG:27700' }],
  ['with the geoid', { head: HEIGHTS, separator: '\t' }, { crs: 'EPSG:4979', to: 'EPSG:4326+5773' }],
  ['with heights that stay', { head: HEIGHTS, separator: ';' }, { to: 'EPSG:3857', precision: 1 }],
  ['to each zone', { box: [-170, -85, 170, 88] }, { to: 'utm' }],
  ['with added columns', { head: HEIGHTS }, { crs: 'EPSG:4979', add: 'EPSG:32632+5773' }],
  ['without a header', { head: '' }, { to: 'EPSG:32632' }],
  ['with spaces between cells', { separator: ' ' }, { to: 'EPSG:25832', epoch: 2020.5, fileName: 'a.txt' }],
  ['to the same system', {}, { to: 'EPSG:4326' }],
  ['through a pipeline', { head: HEIGHTS }, { to: '+proj=pipeline +step +proj=utm +zone=32 +ellps=GRS80' }],
  [
    'from a projection',
    { head: 'id,name,northing,easting', box: [3e5, 5e6, 7e5, 6e6] },
    { crs: 'EPSG:32632', to: 'dd' },
  ],
];

describe('plain rows', () => {
  it.each(TABLES.map((row, i) => [...row, i + 1]))(
    'come out as from the loop, %s',
    async (_, layout, request, seed) => {
      const [text, job] = [table({ ...layout, seed, oddEvery: 900 }), jobFor(request)];
      await expectMostlyPlain(text, job);
    },
  );

  it('leave each kind of odd row to the loop', async () => {
    const [text, job] = [
      table({ head: HEIGHTS, rows: 1500 + 450 * ODD_ROWS.length, oddEvery: 450 }),
      jobFor(TABLES[2][2]),
    ];
    expectSame(await asStream(text, job), inMemory(text, job));
  });

  it.each(['utf16le', 'latin1'])('keep the encoding %s', async (encoding) => {
    const [text, job] = [table({ rows: 3000 }).replaceAll('🙂', 'é'), jobFor({ to: 'EPSG:32632' })];
    expectSame(await asStream(text, job, { encoding: encoding.replace('utf16', 'utf-16') }), inMemory(text, job));
  });
});

/** Features that are not plain, from the text of one that is. */
const ODD_FEATURES = [
  (text) => text.replace('{', '{"bbox":[6,47,7,48],'),
  (text) => text.replace('{', '{"crs":{"type":"name","properties":{"name":"EPSG:4230"}},'),
  (text) => text.replace('{', '{/* "} */'),
  (text) => text.replace('{', '{"geometry":{"type":"Point","coordinates":[7,46]},'),
  (text) => text.replace('"Feature"', '"Other"'),
  (text) => text.replace('"Point"', '"MultiPoint"').replace(/\[[^[\]]*\](?=[^[]*$)/, '[$&]'),
  (text) => text.replace(/"coordinates": ?\[/, '$&"7",'),
  (text) => text.replace(/"coordinates": ?\[[^\]]*/, '"coordinates":[7,95'),
  (text) => text.replace(/"coordinates": ?\[[^\]]*/, '"coordinates":[0,0'),
  (text) => text.replace(/"coordinates": ?\[[^\]]*/, '"coordinates":[7e0,46,1,2'),
  () => '{"type":"Feature","properties":null,"geometry":null}',
];

function features(axes, indent) {
  const random = generator(axes);
  return Array.from({ length: 6200 }, (_, i) => {
    const coordinates = [6 + random(), 47 + random(), 900 * random()]
      .slice(0, axes)
      .map((value) => Number(value.toFixed(3 + (i % 14))));
    const geometry = i % 2 ? { type: 'Point', coordinates } : { coordinates, type: 'Point' };
    const properties = i % 5 ? { name: `${FILLER} "é}\\`, inner: [{ type: 'Point', coordinates: [1, 2] }] } : null;
    const text = JSON.stringify({ id: i % 3 ? i : `a${i}`, properties, type: 'Feature', geometry }, null, indent);
    return i > 1200 && i % 450 === 0 ? ODD_FEATURES[(i / 450) % ODD_FEATURES.length](text) : text;
  });
}

describe('plain features', () => {
  const collection = (list, more = '') => `{"features":[\n${list.join(',\n')}\n],"type":"FeatureCollection"${more}}\n`;
  const ED50 = ',"crs":{"type":"name","properties":{"name":"EPSG:4230"}}';
  it.each([
    ['a collection', () => collection(features(2)), 'EPSG:3857'],
    ['one that names its system last', () => collection(features(2, 1), ED50), 'EPSG:23032'],
    ['one with heights', () => collection(features(3)), 'EPSG:32632+5773'],
  ])('come out as from the loop, in %s', (_, text, to) =>
    expectMostlyPlain(text(), jobFor({ to, fileName: 'a.geojson' })),
  );
});

describe('pieces', () => {
  /** Two converters, which get the job and give their results as a worker does. */
  function threadsFor(job, taken) {
    let converters;
    const start = async (top) => {
      const convert = await pieceConverter(top, unpackJob(structuredClone(packJob(job))));
      return async (text) => {
        const piece = structuredClone(await convert(text));
        taken.push(piece !== undefined);
        return piece;
      };
    };
    return { ready: (top) => (converters ??= Promise.all([start(top), start(top)])) };
  }

  async function piecesTaken(text, request) {
    const [job, taken] = [jobFor(request), []];
    expectSame(await asStream(text, job, { threads: threadsFor(job, taken) }), inMemory(text, job));
    return taken;
  }

  it.each([TABLES[1], TABLES[9], ['to angles', { oddEvery: 97 }, { to: 'dms' }]])(
    'of a table join up, %s',
    async (_, layout, request) => {
      const text = table({ ...layout, rows: 13_000 })
        .replaceAll('"two\nlines"', 'one line')
        .replaceAll('"stray', '');
      const taken = await piecesTaken(text, request);
      expect(taken.length).toBeGreaterThan(2);
      expect(taken).not.toContain(false);
    },
  );

  it('are given back where a cut falls inside a cell', async () => {
    const text = table({ rows: 12_000, oddEvery: 1e9 }).replaceAll(FILLER, `"${'line\n'.repeat(30)}"`);
    expect(await piecesTaken(text, { to: 'EPSG:32632' })).toContain(false);
  });

  it('of a GeoJSON sequence join up', async () => {
    const random = generator(5);
    const lines = Array.from({ length: 7000 }, (_, i) => {
      const position = () => [6 + random(), i % 997 === 996 ? 95 : 47 + random()];
      const geometry =
        i % 3
          ? { type: 'Point', coordinates: position() }
          : { coordinates: [position(), position()], type: 'LineString' };
      const line = JSON.stringify({
        type: 'Feature',
        ...(i % 5 === 0 && { bbox: [6, 47, 7, 48] }),
        properties: { name: FILLER },
        geometry,
      });
      return i === 3333 ? line.slice(0, -9) : line;
    });
    const taken = await piecesTaken(`${lines.join('\n')}\n`, { to: 'EPSG:32632', fileName: 'a.geojsonl' });
    expect(taken.filter(Boolean).length).toBeGreaterThan(1);
  });
});

it('writes a number as String does', () => {
  const random = generator(9);
  const rounded = Array.from({ length: 20_000 }, (_, i) =>
    Number(((random() - 0.5) * 10 ** ((i % 19) - 7)).toFixed(i % 13)),
  );
  const values = [...rounded, 0, -0, 1e-6, 1e-7, 0.9999999999, 999_999.9999999999, 1e9, 1e21, Math.PI, Infinity];
  expect(values.map(shortest)).toEqual(values.map(String));
});
