import { expect, test } from 'vitest';
import { scanDocument } from '../../../../src/documents/drivers/scan';
import { applyEditsToText } from '../../../../src/documents/model/edits';
import { finish } from '../../../../src/documents/model/task';
import { convertDocument } from '../../../../src/documents/convert/document';
import { parseTarget } from '../../../../src/documents/convert/target';
import { textInPlace } from '../../../../src/services/convert/preview';

const LONG_LINE = `LINESTRING(${Array(20_000).fill('8.54083 47.37306').join(', ')})`;

// The numbers are from cs2cs and GeoConvert.
test.each([
  ['a.wkt', 'LINESTRING(8.54083 47.37306, 8.6 47.4)', 'EPSG:3857', '950760.847 6003180.976'],
  ['a.wkt', LONG_LINE, 'EPSG:3857', '950760.847 6003180.976'],
  ['a.geojson', '{"type":"Point","coordinates":[8.54083,47.37306]}', 'EPSG:3857', '950760.847,6003180.976'],
  ['a.csv', 'lat;lon\n47,37306;8,54083\n', 'EPSG:3857', '6003180,976;950760,847'],
  ['a.csv', 'lat,lon,n\n47.37306,8.54083,7\n', 'mgrs', '32TMT6533546724'],
  ['a.csv', 'lat,lon,n\n47.37306,8.54083,7\n', 'utm', '32T 465335'],
  ['a.js', 'map.setView([47.37306, 8.54083], 13);', 'dd', '47.37306, 8.54083'],
  ['a.py', 'Point(lon=8.54083, lat=47.37306)', 'dd', '8.54083, lat=47.37306'],
  ['a.md', 'At 47.37306, 8.54083.', 'mgrs', '32TMT6533546724'],
])('a row shows what is written in %s (%#)', (name, text, to, expected) => {
  const scan = finish(scanDocument(text, name));
  const [position] = scan.positions();
  const target = parseTarget(to);
  const shown = textInPlace(scan, position, false, target, {});
  expect(shown).toContain(expected);
  expect(applyEditsToText(text, finish(convertDocument(scan, { kind: 'convert', target })).edits)).toContain(shown);
});
