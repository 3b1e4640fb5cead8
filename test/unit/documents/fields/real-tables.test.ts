import { describe, expect, test } from 'vitest';
import { LONGEST_CELL } from '../../../../src/documents/drivers/csv/records';
import { byProj, converted, places, scan } from '../drivers/support';
import { expectNear, expectRoundTrip, said } from './support';

const heightOf = (text, name = 'a.csv') => [...scan(text, name).positions()][0].source;

describe('what the lines above a table say of its heights', () => {
  const rtklib = (heights) =>
    `% (lat/lon/height=WGS84/${heights},Q=1:fix,2:float,ns=# of satellites)\n` +
    '%  GPST                  latitude(deg) longitude(deg)  height(m)   Q  ns\n' +
    '2024/05/02 10:15:01.000   50.632557100    5.579666200   112.4310   1  14\n';

  test.each([
    [rtklib('ellipsoidal'), 'ellipsoid', 1],
    [rtklib('geodetic'), 'geoid', 1],
    ['# Heights are ellipsoidal\nlat,lon,height\n50.6,5.6,112', 'ellipsoid', undefined],
    ['# Elevations in feet above mean sea level.\nlat,lon,z\n50.6,5.6,112', 'geoid', 0.3048],
    ['Vertical datum:,EGM96\nlat,lon,z\n50.6,5.6,112', 'geoid', undefined],
    ['# Heights are ellipsoidal\nlat,lon,alt_msl\n50.6,5.6,112', 'geoid', undefined],
    ['# Heights of the trees by the sea\nlat,lon,z\n50.6,5.6,112', undefined, undefined],
  ])('%j', (text, surface, size) => {
    const { heightKind } = heightOf(text, 'a.txt');
    expect([heightKind.surface, heightKind.unit?.size]).toEqual([surface, size]);
  });

  // echo 50.6325571 5.5796662 112.431 | cs2cs EPSG:4979 EPSG:4326+5773 gives 65.8
  test('is used, and stays true', () => {
    const { text, assumptions } = converted(rtklib('ellipsoidal'), 'a.pos', 'EPSG:32631+5773');
    expect(text).toMatch(/height=EPSG:32631\+5773\/geodetic,[^]* 65\.8/);
    expect(assumptions.filter(({ warning }) => warning)).toEqual([]);
    expect(converted(text, 'a.pos', 'EPSG:4979').text).toMatch(/\/ellipsoidal,[^]* 112\.43/);
  });

  test('a unit in a title follows the heights', () => {
    const table = '# Heights are ellipsoidal, in feet\nlat,lon,z\n50.6,5.6,1000';
    expect(converted(table, 'a.csv', 'EPSG:4979').text).toBe(
      '# Heights are ellipsoid in m\nlat,lon,z\n50.6,5.6,304.800',
    );
  });
});

describe('heights of which nothing is said', () => {
  const table = 'lat,lon,height\n50.6325571,5.5796662,112.431';

  test('get a warning with a remedy', () =>
    expect(converted(table, 'a.csv', 'EPSG:4326+5773').assumptions).toContainEqual(
      expect.objectContaining({ warning: true, remedy: 'height-reference' }),
    ));

  test.each([
    ['ellipsoid', /,65\.8/],
    ['EPSG:5773', /,112\.431/],
  ])('are read as the user says: %s', (heightReference, height) => {
    const result = converted(table, 'a.csv', 'EPSG:4326+5773', { heightReference });
    expect(result.text).toMatch(height);
    expect(said(result)).not.toContain('Warning');
  });

  test.each([
    ['height', 'EPSG:6360', 'EPSG:4269+5703', /,304\.801/],
    ['height (m)', 'EPSG:6360', 'EPSG:4269+5703', /,1000(\.0+)?$/],
    ['Z', 'EPSG:5715', 'EPSG:4269+5714', /,-1000(\.0+)?$/],
  ])(
    'under %s have the unit and direction of %s, unless the header gives one',
    (header, heightReference, to, height) => {
      const options = { crs: 'EPSG:4269', heightReference };
      expect(converted(`lat,lon,${header}\n39.7,-105,1000.000`, 'a.csv', to, options).text).toMatch(height);
    },
  );

  test("follow the unit of an OpenDroneMap list's system", () => {
    const { text } = converted('EPSG:3734\n2200100.5 620200.25 1050.0 1200 800 a.JPG\n', 'gcp.txt', 'EPSG:32617');
    expect(text).toMatch(/^EPSG:32617\n445115\S+ \S+ 320\.041 1200 800 a.JPG/);
  });

  test('name the unit that they stay in, under a header', () => {
    const { text } = converted('E,N,Z\n2200100.5,620200.25,1050.0', 'a.csv', 'EPSG:32617', { crs: 'EPSG:3734' });
    expect(text).toMatch(/^E,N,Z_ftus\n.*,1050.0$/);
  });
});

describe('the order of columns', () => {
  test.each([
    ['Namn;X;Y\nSten;6580994;1628294', 'EPSG:3021', [1628294, 6580994], /^"X" is read as the northing/m],
    ['X,Y\n4419000.5,448000.5', 'EPSG:4548', [448000.5, 4419000.5], /^"X" is read as the northing/m],
    ['x,y\n5820072.1,391776.4', 'EPSG:25833', [391776.4, 5820072.1], /Warning: "x" is read as the northing/],
    ['X,Y\n1628294,6580994', 'EPSG:3021', [1628294, 6580994], /Warning: The column X is read as the easting/],
  ])('%j in %s', (text, crs, point, note) => {
    expectNear(places(text, 'a.csv', { crs }), [byProj(point, 'EPSG:4326', crs)], 4);
    expect(said(expectRoundTrip(text, 'EPSG:4326', { crs }))).toMatch(note);
  });

  test('a copy of a geometry with the latitude first is left, and named', () => {
    const result = converted(
      'WKT_LNG_LAT;WKT_LAT_LNG\nPOINT(4.9041 52.3676);POINT(52.3676 4.9041)',
      'a.csv',
      'EPSG:28992',
    );
    expect(result.text).toMatch(/^WKT;WKT_LAT_LNG\nPOINT\(122096.*;POINT\(52.3676 4.9041\)$/);
    expect(said(result)).toMatch(/Warning: "WKT_LAT_LNG"/);
  });
});

test.each([
  '緯度(度),緯度(分),経度(度),経度(分)\n43,3.6,141,19.5',
  '纬度度,纬度分,纬度秒,经度度,经度分,经度秒\n43,3,36,141,19,30',
  '위도(도),위도(분),경도(도),경도(분)\n43,3.6,141,19.5',
  '%------\n% latitude longitude id\n%------\n 43.06 141.325 BAS1\n% end of list\n',
  ' lat   | lon\n-------+--------\n 43.06 | 141.325\n',
  'name lat lon\n---- --- ---\nA 43.06 141.325\n',
  'name;site\nW1;43.0600 141.3250 16.0 4.8',
])('%j has one position and no problem', (text) => {
  expectNear(places(text, 'a.csv'), [[141.325, 43.06]]);
  expect(converted(text, 'a.csv', 'EPSG:32654').problems).toEqual([]);
});

test.each([
  ['lon      lat', [8.5417, 47.3769]],
  ['longitude  latitude', [8.5417, 47.3769]],
  ['lat      lon', [47.3769, 8.5417]],
])('a printed data frame under %j is read in that order, though its index has no name', (names, first) => {
  const [{ lon, lat }] = scan(`   ${names}\n0  8.5417  47.3769\n1  7.4474  46.9480\n`, 'a.txt').positions();
  expect([lon, lat]).toEqual(first);
});

test('a geopoint keeps its cell', () => {
  const beside = converted('site,lat,lon\n-1.2921 36.8219 1661.0 4.8,-1.2921,36.8219', 'a.csv', 'EPSG:32737');
  expect(said(beside)).toMatch(/Warning: "site" seems to hold coordinates/);
  const alone = converted('name,site\nW1,-1.2921 36.8219 1661.0 4.8', 'a.csv', 'EPSG:32737');
  expect(alone.text).toContain('W1,-1.2921 36.8219 1661.0 4.8,257634');
});

test('scale factors that a reprojection leaves behind are named', () => {
  const text = 'easting,northing,scale_k,convergence\n465403,5247151,0.999614707,-0.3372';
  expect(said(converted(text, 'a.csv', 'EPSG:2056', { crs: 'EPSG:32632' }))).toMatch(
    /Warning: "scale_k" and "convergence" are not recomputed/,
  );
});

test('a quoted cell on one line may be longer than one with line breaks', () => {
  const text = `lat,lon,note\n47.5,8.25,"${'a, b '.repeat(LONGEST_CELL / 4)}"\n`;
  expect([...scan(text, 'a.csv').problems()]).toEqual([]);
  expect(places(text, 'a.csv')).toEqual([[8.25, 47.5]]);
});

test.each(['"32,632"', '32 632', '32632.00'])('the code %s is read as a spreadsheet wrote it', (code) =>
  expectNear(places(`x,y,epsg\n465403.5,5247151.5,${code}`, 'a.csv'), [
    byProj([465403.5, 5247151.5], 'EPSG:4326', 'EPSG:32632'),
  ]),
);

// echo 47.37691 8.54171 | cs2cs -f %.0f EPSG:4326 EPSG:3857
test.each([
  ['EPSG:3857', '"950859, 6003814, 408.2"'],
  ['dms', '"47°22\'37""N 8°32\'30""E, 408.2"'],
])('a height within a whole position is kept in %s', (to, cell) => {
  const table = 'id,position\n1,"47.37691, 8.54171, 408.2"';
  expect(converted(table, 'a.csv', to, { precision: 0 }).text).toBe(`id,position\n1,${cell}`);
});
