import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { convertStream } from '../../../../src/documents/convert/stream';
import { parseTarget } from '../../../../src/documents/convert/target';
import { findInText } from '../../../../src/documents/prose/find';
import { EVIDENT } from '../../core/notation/spellings';
import { distance, dms } from '../../core/notation/support';
import { findAll } from './support';

const COUNT = 300;
const latOf = (i) => (10 + (i % 70) + 0.1234).toFixed(4);
const lonOf = (i) => (11 + ((7 * i) % 70) + 0.5678).toFixed(4);

// Each list is many blocks long, so that searches start in the middle of it.
test.each([
  ['', '$lat, $lon\n'],
  ['', '$lat, $lon; '],
  ['', '$lat°N $lon°E '],
  ['', '$lat°N, $lon°E, '],
  ['', '$lat° $lon°\n'],
  ['', 'N$lat E$lon '],
  ['', '$lon°E $lat°N; '],
  ['', '$lon°E $lat°N '],
  ['', 'E$lon N$lat '],
  ['', '$lat°N\n$lon°E\n'],
  ['[', '{"lon":$lon,"lat":$lat},'],
  ['[', String.raw`"$lat\u00b0N $lon\u00b0E",`],
  ['', 'lat=$lat\r\nlon=$lon\r\n'],
  ['', 'lon=$lon\nlat=$lat\n'],
  ['', 'lon=$lon lat=$lat '],
  ['', 'name: x\nlon: $lon\nlat: $lat\n'],
  ['', 'lat: $lat\nname: somewhere\nlon: $lon\n'],
  ['', '- lon: $lon\n  lat: $lat\n'],
  ['', '<p><lon>$lon</lon><lat>$lat</lat></p>'],
  ['turf.lineString([', '[$lon, $lat], '],
  ['x = { type: "LineString", coordinates: [', '\n  [\n    $lon,\n    $lat\n  ],'],
  ['', 'ST_Point($lon, $lat),'],
])('every position of a long list is found: %j %j', (opening, item) => {
  const items = Array.from({ length: COUNT }, (_, i) => item.replace('$lat', latOf(i)).replace('$lon', lonOf(i)));
  const found = findAll(opening + items.join(''));
  expect(found.map(({ lon, lat }) => `${lon} ${lat}`)).toEqual(items.map((_, i) => `${lonOf(i)} ${latOf(i)}`));
});

const TITLE = 'These words of a long title say nothing of any position.\n'.repeat(80);
const pairsOf = (found) => found.map(({ lon, lat }) => `${lon} ${lat}`);

test.each([
  ['lon: $lon\nlat: $lat\n', ''],
  ['lon=$lon lat=$lat ', ''],
  ['$lon°E $lat°N ', ''],
  ['E$lon N$lat ', ''],
  ['$lat°N; $lon°E; ', ''],
  ['$lat°N $lon°E ', '$lat°N\n$lon°E '],
])('a run with nothing between its pairs keeps to them after a long title: %j %j', async (item, fifth) => {
  const fill = (i) => ((i % 5 === 2 && fifth) || item).replace('$lat', latOf(i)).replace('$lon', lonOf(i));
  const indices = [...Array(7000).keys()];
  const text = `${TITLE}\n${indices.map(fill).join('')}`;
  const expected = indices.map((i) => `${lonOf(i)} ${latOf(i)}`);
  expect(pairsOf(findAll(text))).toEqual(expected);
  const at = text.lastIndexOf(fill(6999)) + 6;
  expect(pairsOf(findInText(text, { start: at, end: at }))).toEqual(expected.slice(-1));

  const chunks = [];
  const change = { kind: 'convert', target: parseTarget('geouri') };
  const source = { read: () => Readable.from([Buffer.from(text)]) };
  await convertStream(source, async (bytes) => void chunks.push(Buffer.from(bytes)), { change, fileName: 'a.txt' });
  const written = Buffer.concat(chunks).toString();
  expect(pairsOf(findAll(written))).toEqual(expected);
});

test.each(['', '12:00:01 -> '])('a missing value does not shift the pairs after it, with %j before each', (time) => {
  const indices = [...Array(1500).keys()];
  const text = indices
    .map((i) => `${i % 200 === 50 ? '' : `${time}lat: ${latOf(i)}\n`}${time}lon: ${lonOf(i)}\n`)
    .join('');
  expect(pairsOf(findAll(text))).toEqual(indices.filter((i) => i % 200 !== 50).map((i) => `${lonOf(i)} ${latOf(i)}`));
});

test('a missing value does not give the later ones the hemispheres of their neighbours', () => {
  const indices = [...Array(600).keys()];
  const isWhole = (i) => i % 100 !== 50;
  const tags = (i) => [
    `LatitudeRef: ${'NS'[i % 2]}`,
    ...(isWhole(i) ? [`Latitude: ${latOf(i)}`] : []),
    'LongitudeRef: W',
    `Longitude: ${lonOf(i)}`,
  ];
  const text = indices
    .flatMap(tags)
    .map((tag) => `GPS${tag}\n`)
    .join('');
  expect(pairsOf(findAll(text))).toEqual(
    indices.filter(isWhole).map((i) => `-${lonOf(i)} ${i % 2 ? '-' : ''}${latOf(i)}`),
  );
});

test('a short list may change its order', () => {
  const text = ['lat: 1.5', 'lon: 2.5', 'lat: 3.5', 'lon: 4.5', 'lon: 6.5', 'lat: 5.5', 'lon: 8.5', 'lat: 7.5'].join(
    '\n',
  );
  expect(pairsOf(findAll(text))).toEqual(['2.5 1.5', '4.5 3.5', '6.5 5.5', '8.5 7.5']);
});

test('a long row of signed angles pairs up from its start', () => {
  const found = findAll(`47°30' 8°15', `.repeat(COUNT));
  expect(found.filter((position) => distance(position, [dms(8, 15), 47.5]) < 0.001)).toHaveLength(COUNT);
});

test.each([' and then ', '\n'])(
  'a range yields what the whole text has there, with %j between positions',
  (between) => {
    const others = [
      '{ lat: 1.5, name: "x", lng: 2.5 }',
      'L.marker([1.5, 2.5])',
      'POINT (8.5417 47.3769)',
      'geohash: gcpvj',
    ];
    const pieces = [...EVIDENT.map(([text]) => text), ...others];
    const text = pieces.join(`.${between}`);
    const all = findAll(text);
    expect(all).toHaveLength(pieces.length);
    for (let start = 0; start <= text.length; start += 97) {
      const end = start + (start % 3) * 40;
      expect(findInText(text, { start, end })).toEqual(all.filter((found) => found.start <= end && found.end >= start));
    }
  },
);
