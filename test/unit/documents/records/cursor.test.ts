import { expect, test } from 'vitest';
import { findInText } from '../../../../src/documents/prose/find';

const many = (itemOf, gap) =>
  Array.from({ length: 700 }, (_, i) => itemOf((6 + i / 171).toFixed(5), (45 + i / 313).toFixed(5), i)).join(gap);
const object = (x, y, i) => `{"id":${i},"lat":${y},"lon":${x}}`;
const PADDING = ' '.repeat(1 << 18);

test.each([
  ['objects on one line', `[${many(object, ',')}]`],
  ['elements', `<a>${many((x, y) => `<pt lat="${y}" lon="${x}"><ele>400</ele></pt>`, '\n')}</a>`],
  ['a log', many((x, y, i) => `12:00:00 truck=${i} lat=${y} lon=${x}`, '\n')],
  [
    'a log with lines of heights',
    many((x, y, i) => `[INFO] lon=${x} lat=${y}${i % 40 ? ' alt=3' : '\n[INFO] alt=4'}`, '\n'),
  ],
  ['a log with missing values', many((x, y, i) => `12:00:00 ${i % 90 === 7 ? '' : `lat=${y}`} lon=${x}`, '\n')],
  ['a run of names', many((x, y, i) => `lon=${x} ${i % 90 === 7 ? '' : `lat=${y}`}`, ' ')],
  ['a value on each line', many((x, y, i) => `${i % 90 === 7 ? '' : `0:01 lat=${y}\n`}0:01 lon=${x}`, '\n')],
  [
    'EXIF tags',
    many(
      (x, y, i) => `GPSLatitudeRef: ${'NS'[i % 2]}\nGPSLatitude: ${y}\nGPSLongitudeRef: W\nGPSLongitude: ${x}`,
      '\n',
    ),
  ],
  ['YAML', many((x, y) => `- lat: ${y}\n  lon: ${x}`, '\n')],
  ['an inherited datum', `[${many(object, ',')},{"datum":"ED50","points":[${many(object, ',')}]}]${PADDING}`],
  ['fields far apart', many((x, y, i) => `{"lat":${y},"note":"${'a '.repeat(i % 50 ? 0 : 900)}","lon":${x}}`, ',\n')],
  ['a datum beside some', many((x, y, i) => `${object(x, y, i)}${i % 9 ? '' : ' (NAD27)'}`, '\n')],
  ['angles, each on its line', many((x, y, i) => `fix ${i} at ${y}° N, ${x}° E`, '\n')],
  ['a run of angles, broken anywhere', many((x, y, i) => `${y}°N${i % 7 ? ' ' : '\n'}${x}°E`, ' ')],
  [
    'long addresses',
    many((x, y, i) => `${i % 80 ? ';' : '\nhttps://router.project-osrm.org/route/v1/car/'}${x},${y}`, ''),
  ],
  ['a table', `| lat | lon |\n| - | - |\n${many((x, y) => `| ${y} | ${x} |`, '\n')}`],
])('the first search at a cursor finds what a search of everything does: %s', (_, text) => {
  const plain = ({ start, end, lon, lat, height, assumptions }) => ({ start, end, lon, lat, height, assumptions });
  const all = findInText(text, { start: 0, end: text.length }, {});
  expect(all.length).toBeGreaterThan(600);
  for (let i = 0; i < all.length; i += 31) {
    const at = all[i].start + (i % 3) * 9;
    const expected = all.filter(({ start, end }) => start <= at && end >= at);
    expect(findInText(text, { start: at, end: at }, {}).map(plain)).toEqual(expected.map(plain));
  }
});
