import { describe, expect, test } from 'vitest';
import { commandLine } from './support';

const { geodesy, put } = commandLine();

describe('Latin-1 in a UTF-8 file that is written in another format', () => {
  const feature = (name) =>
    `{"type":"Feature","properties":{"name":"${name}"},"geometry":{"type":"Point","coordinates":[8.5,47.4]}}\n`;
  const row = (name) => `${name},47.4,8.5\n`;
  const mixed = (head, line, count) =>
    Buffer.concat([Buffer.from(head + line('Łódź 💀').repeat(count)), Buffer.from(line('Zürich \x80'), 'latin1')]);

  test.each([
    ['a.csv', 'name,lat,lon\n', row, 3],
    ['a.csv', 'name,lat,lon\n', row, 20_000],
    ['a.geojsonl', '', feature, 5000],
  ])('is read as Windows-1252, with one warning (%s, case %#)', (name, head, line, count) => {
    put(name, mixed(head, line, count));
    const { stdout, stderr, status } = geodesy(`convert ${name} --quiet --output-format geojson`);
    const names = JSON.parse(stdout).features.map(({ properties }) => properties.name);
    expect(names).toEqual([...Array(count).fill('Łódź 💀'), 'Zürich €']);
    expect(stderr).toMatch(/^geodesy: warning: Some bytes do not fit .* "Zürich"\.\n$/);
    expect(status).toBe(0);
  });

  test('is read so in a header too', () => {
    put('a.csv', Buffer.concat([Buffer.from('Straße,lat,lon\n', 'latin1'), Buffer.from(row('Łódź').repeat(30_000))]));
    const { stdout } = geodesy('convert a.csv --output-format geojson');
    expect(JSON.parse(stdout).features[0].properties).toEqual({ Straße: 'Łódź', lat: 47.4, lon: 8.5 });
  });
});

test.each([
  [',', '', 200],
  [';', 'NULL', 200],
  ['\t', '\\N', 40_000],
])(
  'a piped table is read as the file is, though its first rows have no position (%j, %j)',
  (separator, none, count) => {
    const rows = [['id', 'lat', 'lon'], ...Array.from({ length: count }, (_, i) => [i, none, none]), ['z', 0, 9]];
    const text = rows.map((cells) => `${cells.join(separator)}\n`).join('');
    put('a.csv', text);
    const { stdout, status } = geodesy('convert --to EPSG:32632 --precision 0', text);
    expect(stdout.split('\n').at(-2)).toBe(['z', 0, 500000].join(separator));
    expect(stdout).toBe(geodesy('convert a.csv --to EPSG:32632 --precision 0').stdout);
    expect(status).toBe(0);
  },
);

test.each(['--to EPSG:3857', '--output-format csv'])(
  'long GeoJSON that is cut short fails at its last line (%s)',
  (job) => {
    const feature = '{"type":"Feature","properties":{},"geometry":{"type":"Point","coordinates":[8.5,47.4]}}';
    put('a.geojson', `{"type":"FeatureCollection","features":[\n${Array(5000).fill(feature).join(',\n')}\n`);
    const { stdout, stderr, status } = geodesy(`convert a.geojson ${job}`);
    expect(stderr).toContain('line 5001: The JSON that ends here is never closed.');
    expect(stdout.match(/946215\.|8\.5,47\.4|47\.4,8\.5/g)).toHaveLength(5000);
    expect(status).toBe(1);
  },
);

describe('a quoted cell of several lines', () => {
  const plain = '7,Pier,47.4,8.5\n'.repeat(20_000);
  const convert = (rows, threads = 1) =>
    geodesy(`convert --to EPSG:3857 --quiet --threads ${threads}`, `id,name,lat,lon\n${plain}${rows}${plain}`);

  test.each([
    ['1,"Big Rock,47.1,8.1\n2,Pier,47.2,8.2\n3,pipe 12",47.3,8.3\n', 3, 1],
    ['1,",47.1,8.1\r\n2,",47.2,8.2\r\n', 2, 2],
  ])('fails where stray quotes have joined rows (%#)', (rows, count, threads) => {
    const { stdout, stderr, status } = convert(rows, threads);
    expect(stderr).toContain(`line 20002: A quote joins ${count} lines`);
    expect(stdout.includes(rows)).toBe(true);
    expect(status).toBe(1);
  });

  test('may quote rows of the table', () => {
    const cell = '"2,Pier,47.2,8.2\n3,Pier,47.3,8.3"';
    const { stdout, stderr, status } = convert(`1,${cell},47.37306,8.54083\n`);
    // From cs2cs.
    expect(stdout.includes(`1,${cell},6003180.976,950760.847\n`)).toBe(true);
    expect([stderr, status]).toEqual(['', 0]);
  });
});
