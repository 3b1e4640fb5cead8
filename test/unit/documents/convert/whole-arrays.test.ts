/** A layer's later batches are converted as whole arrays. That must give the bytes and the notes that the loop gives. */
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ArrayConverter } from '../../../../src/documents/convert/shortcuts/array-converter';
import { convertStream } from '../../../../src/documents/convert/stream';
import { parseTarget } from '../../../../src/documents/convert/target';
import { flatGeobuf } from '../../../../src/documents/drivers/flatgeobuf/format';
import { geoPackage } from '../../../../src/documents/drivers/geopackage/format';
import { parquet } from '../../../../src/documents/drivers/parquet/format';
import type { Layer } from '../../../../src/documents/model/layer';

/** Small batches let a few features stand for many. */
function inTens(layer: Layer): Layer {
  async function* batches() {
    for (let first = 0; first < layer.count!; first += 10) yield await layer.readRange!(first, 10);
  }
  return { ...layer, batches };
}

beforeEach(() => {
  for (const driver of [geoPackage, flatGeobuf, parquet]) {
    const open = driver.open.bind(driver);
    vi.spyOn(driver, 'open').mockImplementation(async (file) => ({
      layers: [inTens((await open(file))!.layers[0] as Layer)],
    }));
  }
});
afterEach(() => vi.restoreAllMocks());

async function convert(input: Uint8Array, fileName: string, outputFormat: string, to?: string, more = {}) {
  const [parts, reports] = [[] as Uint8Array[], [] as unknown[]];
  const source = {
    async *read() {
      yield await Promise.resolve(input);
    },
  };
  const summary = await convertStream(source, (bytes) => Promise.resolve(void parts.push(bytes.slice())), {
    fileName,
    outputFormat,
    change: { kind: 'convert', target: parseTarget(to ?? 'EPSG:4326') },
    keepsSystem: to === undefined,
    onProblem: (...report) => reports.push(report),
    onSkipped: (...report) => reports.push(report),
    ...more,
  });
  return { bytes: Buffer.concat(parts), summary, reports };
}

/** Every kind of geometry, from Britain to beyond the area of its datum. `z` follows each vertex's x and y. */
function geometryAt(i: number, z: string): string {
  const at = (k: number) => `${-3 + i / 11 + (k % 2) / 70} ${50 + i / 37 + Math.floor(k / 2) / 90}${z}`;
  const ring = (...corners: number[]) => `(${corners.map(at)})`;
  const tag = z ? ' Z' : '';
  return [
    `POINT${tag} (${at(0)})`,
    `LINESTRING${tag} ${ring(0, 1, 2)}`,
    `POLYGON${tag} (${ring(0, 1, 7, 6, 0)},${ring(2, 3, 4, 2)})`,
    `MULTIPOINT${tag} (${ring(0)})`,
    `MULTILINESTRING${tag} (${ring(0, 1)},${ring(2, 3)})`,
    `MULTIPOLYGON${tag} ((${ring(0, 1, 2, 0)}),(${ring(4, 5, 6, 4)}))`,
    `GEOMETRYCOLLECTION${tag} (POINT${tag} (${at(0)}),LINESTRING${tag} ${ring(1, 2)})`,
    '',
  ][i % 8];
}

/** Each needs the loop: a pole, a longitude beyond 180°, an edge across the antimeridian, and a stray height. */
const ODD = { 25: 'POINT (0 90)', 45: 'POINT (200 50)', 65: 'LINESTRING (179 50,-179 50)', 85: 'POINT Z (0 50 5)' };

async function layer(format: string, from: string, z: string): Promise<Uint8Array> {
  const rows = Array.from(
    { length: 120 },
    (_, i) => `"${ODD[i] ?? geometryAt(i, z)}",${i % 3 ? i : ''},é${i},${i / 8}`,
  );
  const text = Buffer.from(`wkt,n,name,depth\n${rows.join('\n')}\n`);
  return (await convert(text, 'a.csv', format, undefined, { scan: { crs: from } })).bytes;
}

test.each([
  ['gpkg', 'EPSG:4326', '', 'gpkg', 'EPSG:27700', {}],
  ['flatgeobuf', 'EPSG:4326', '', 'flatgeobuf', 'EPSG:3395', {}],
  ['parquet', 'EPSG:4326', ' 12.5', 'parquet', 'EPSG:32630', {}],
  ['flatgeobuf', 'EPSG:4979', ' 12.5', 'csv', 'EPSG:4978', {}],
  ['flatgeobuf', 'EPSG:4326', '', 'parquet', 'EPSG:4978', {}],
  ['flatgeobuf', 'EPSG:4326+5773', ' 12.5', 'flatgeobuf', 'EPSG:4979', { options: { precision: 2 } }],
  ['flatgeobuf', 'EPSG:9000', '', 'csv', 'EPSG:9067', { scan: { epoch: 2020.5 } }],
  ['flatgeobuf', 'EPSG:4277', ' 1', 'csv', undefined, {}],
])('%s in %s with heights "%s", to %s in %s', async (format, from, z, outputFormat, to, more) => {
  // A GeoPackage holds the time at which it was written.
  vi.spyOn(Date, 'now').mockReturnValue(0);
  const input = await layer(format, from, z);
  const arrays = vi.spyOn(ArrayConverter.prototype, 'convert');
  const quick = await convert(input, 'a', outputFormat, to, more);
  const taken = arrays.mock.results.filter(({ value }) => value !== undefined).length;
  expect(taken).toBeGreaterThan(5);
  expect(taken).toBeLessThan(arrays.mock.results.length);
  arrays.mockReturnValue(undefined);
  const slow = await convert(input, 'a', outputFormat, to, more);
  expect([quick.summary, quick.reports]).toEqual([slow.summary, slow.reports]);
  expect(quick.bytes.equals(slow.bytes)).toBe(true);
});
