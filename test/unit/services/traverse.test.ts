import { describe, expect, test } from 'vitest';
import { loadProj } from '../../../scripts/reference/proj.mjs';
import { findPositions } from '../../../src/documents/drivers/find-positions';
import { finish } from '../../../src/documents/model/task';
import { traverseCsv, traverseFeatures, traverseGeoJson, traverseReport } from '../../../src/services/traverse/output';
import { readStartOf } from '../../../src/services/traverse/placement';
import { plotTraverse } from '../../../src/services/traverse/traverse';

const proj = await loadProj();
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const dms = (d, m = 0, s = 0) => d + m / 60 + s / 3600;
const steps = ({ corners }) => corners.slice(1).map(({ x, y }, i) => [y - corners[i].y, x - corners[i].x]);
const end = (text) => Object.values(plotTraverse(text).corners.at(-1)).slice(1, 3);
const within = (actual, expected, tolerance) =>
  expect(Math.max(...actual.flat().map((value, i) => Math.abs(value - expected.flat()[i])))).toBeLessThan(tolerance);

/** The text that a refusal marks, and its message. */
function refusal(text) {
  try {
    plotTraverse(text);
  } catch ({ details, message }) {
    return [text.slice(details.range.start, details.range.end), message];
  }
}

describe('published examples', () => {
  // Jerry Mahun, Open Access Surveying Library, Traverse Computations, figure I-5. He rounds each line to 0.001 ft.
  test('a loop of bearings', () => {
    const traverse = plotTraverse(`Line Bearing Length (ft)
      AB S 68°05'35"W 472.68
      BC N 19°46'00"W 216.13
      CD N 45°55'20"E 276.52
      DA S 54°59'15"E 382.24`);
    within(steps(traverse), [-176.357, -438.548, 203.395, -73.093, 192.357, 198.651, -219.312, 313.065], 0.00051);
    within([traverse.latitude, traverse.departure, traverse.length], [0.083, 0.075, 1347.57], 0.001);
    expect(traverse.unit.name).toBe('foot');
  });

  // The same library's second problem on traverse adjustment, with its answers.
  test('a loop of azimuths, by the compass rule', () => {
    const text = `A-B 226°54'23" 639.15\nB-C 00°00'00" 523.69\nC-D 235°02'29" 409.54\nD-A 79°35'02" 815.93`;
    const traverse = plotTraverse(text, { adjust: true, unit: 'ft' });
    within([traverse.misclosure], [0.157], 0.001);
    // Its 1/15,200 is 2388.31 ft over the rounded 0.157 ft.
    within([2388.31 / traverse.precision], [0.157], 0.001);
    within(steps(traverse), [-436.631, -466.761, 523.715, -0.023, -234.64, -335.663, 147.556, 802.447], 0.001);
    const courses = traverse.corners.slice(1).map(({ course }) => course);
    within(
      courses.map(({ distance }) => distance),
      [639.15, 523.715, 409.544, 815.901],
      0.001,
    );
    const azimuths = [dms(226, 54, 36.6), dms(359, 59, 50.8), dms(235, 2, 42.5), dms(79, 34, 50.5)];
    within(
      courses.map(({ azimuth }) => azimuth),
      azimuths,
      0.3 / 3600,
    );
    expect(traverseReport(traverse).notes[0]).toMatch(/crosses itself/);
  });

  // "Sample Traverse Computations", scribd.com/doc/279716815, which gives the area by double meridian distances.
  test('the area of an adjusted hexagon', () => {
    const text = `N 5-30 E 495.85\nN 46-02 E 850.62\nS 67-38 E 855.45\nS 12-25 E 1020.87\nS 83-44 W 1117.26\nN 55-09 W 660.08`;
    const { area, misclosure, latitude, departure } = plotTraverse(text, { adjust: true });
    expect([misclosure, latitude, departure]).toEqual(near([24.6876, 16.8171, 18.0737], 3));
    expect(area).toBeCloseTo(1715250.0494, 0);
  });
});

describe('a straight call', () => {
  const bearing = dms(45, 30, 15);
  test.each([
    [`thence N 45°30'15" E, 210.50 feet`, bearing, 210.5],
    [`THENCE NORTH 45 DEGREES 30 MINUTES 15 SECONDS EAST, A DISTANCE OF 1,210.50 FEET TO A POINT;`, bearing, 1210.5],
    [`thence N45º30’15”E 210.50' to a 1/2" iron rod`, bearing, 210.5],
    [`thence North 45 deg. 30'\n   15" East 210.50 ft. to a 5/8-inch rebar`, bearing, 210.5],
    [`Thence S. 45-30-15 W. 210.5 feet, more or less, to Lot 4`, 180 + bearing, 210.5],
    [`thence S 45d30'15"E 64.16 m`, 180 - bearing, 64.16],
    [`thence N 45 30 15 W 64.16 metres`, 360 - bearing, 64.16],
    [`thence north 12½° west 20 1/2 rods to a white oak`, 347.5, 338.25],
    [`thence S 12 1/4 E 40 poles`, 167.75, 660],
    [`thence due east 5 chains and 20 links to a stone`, 90, 343.2],
    [`thence West, along the north line of Lot 3, 100 feet 6 inches`, 270, 100.5],
    [`thence South two hundred (200) feet`, 180, 200],
    [`thence on an azimuth of 245°30'15" for 80 m`, 200 + bearing, 80],
    [`thence 210.5 feet along the east line of a 60 foot wide road, N 10° E, to a pin`, 10, 210.5],
    [`thence N 10° E (record N 11° E), parallel to and 30 feet west of the road, 100 feet (record 99 feet)`, 10, 100],
    [`thence N 10° E, at 25.0 feet passing an iron rod, a total distance of 100 feet to the creek`, 10, 100],
    [`thence N 10° E 25 feet to a rod, and continuing in all 100 feet to the creek`, 10, 100],
    [`thence N 10° E 100 feet to a stake, from which a 12 inch oak bears S 5° W 20 feet`, 10, 100],
    [`thence N 10° E 100 feet to a point on the west right of way line, containing 2.5 acres`, 10, 100],
    [`thence N 10° E 100 feet to a pin on a 20 foot lane, N 5° E 30 feet from a well`, 10, 100],
    [`50 gon 12.5 m`, 45, 12.5],
    [`Azimuth (gon), Distance (m)\n350,12.5`, 315, 12.5],
    [`Distance Azimuth\n12.5 300`, 300, 12.5],
    [`| Bearing | Length |\n|---|---|\n| N 10° E | 100.25 |`, 10, 100.25],
    [`1 2 245-30-15 80.1`, 200 + bearing, 80.1],
    [`1-2,245.5,80.1`, 245.5, 80.1],
    [`7 245.5 80`, 245.5, 80],
    [`N 10 E 100`, 10, 100],
  ])('%s', (text, azimuth, distance) => {
    const { course } = plotTraverse(text).corners[1];
    expect([course.azimuth, course.distance]).toEqual(near([azimuth, distance], 9));
  });

  test('units are mixed in that of the first call', () => {
    expect(end('thence north 100 m; thence east 100 feet; thence east 3937 US survey feet')).toEqual(
      near([1230.48, 100], 9),
    );
  });
});

describe('a curve', () => {
  const before = 'thence north 100 feet';
  test.each([
    '; thence along a tangent curve to the right having a radius of 50 feet, an arc length of 78.5398 feet',
    '; thence along a curve to the right with a central angle of 90°00\'00" and a radius of 50.00 feet to a pin',
    '; thence along a 50 foot radius curve to the right, 78.5398 feet',
    '; thence 78.5398 feet along the arc of a curve to the right, of radius 50 feet, to a 1/2 inch rod',
    '; thence along a curve to the right, radius 50 feet, to a point, the chord of which bears N 45° E, 70.7107 feet',
    '; thence along a curve concave to the southeast, arc length 78.5398 feet, chord bearing N 45° E, chord 70.7107 feet',
    ' to the beginning of a tangent curve, concave southeasterly, having a radius of 50 feet; thence northeasterly along said curve 78.5398 feet through a central angle of 90°',
    ' to a point on a non-tangent curve to the right, whose radius point bears S 90° E 50 feet; thence along said curve through a central angle of 90°',
    ' to the beginning of a non-tangent curve concave southeasterly having a radius of 50 feet, a radial line to said point bears N 90° W; thence northeasterly along said curve 78.5398 feet',
    '; thence along a curve to the right of radius 50 feet, 39.2699 feet; thence continuing along said curve 39.2699 feet',
  ])('%s', (text) => {
    expect(end(before + text)).toEqual(near([50, 150], 3));
  });

  test('in a field book, and to the left', () => {
    expect(end('N 0 E 100\ncurve left R=50 L=78.5398')).toEqual(near([-50, 150], 3));
    expect(end('curve left R=50 Δ=90° CB=N45°W')).toEqual(near([-50, 50], 9));
  });

  test.each([
    ['right', 1],
    ['left', -1],
  ])('adds its segment to the area when it turns %s', (turn, sign) => {
    const traverse =
      plotTraverse(`thence north 100 m; thence along a curve to the ${turn}, radius 50 m, central angle 180°,
      chord bearing N 90° E; thence south 100 m; thence west 100 m`);
    expect([traverse.area, traverse.length]).toEqual(near([10_000 + sign * 1250 * Math.PI, 300 + 50 * Math.PI], 7));
    const onArc = traverse.outline.slice(1, -2);
    expect(onArc.map(([x, y]) => Math.hypot(x - 50, y - 100))).toEqual(
      near(
        onArc.map(() => 50),
        9,
      ),
    );
    expect(onArc[90][1]).toBeCloseTo(100 + sign * 50, 9);
  });
});

describe('a deed', () => {
  const sides = 'thence east 10 rods; thence south 16 rods; thence west 10 rods';
  test.each([
    `Beginning at a stone and running north 16 rods; ${sides} to the place of beginning.`,
    `Beginning at a point which is N 5° E 300 feet from the corner; thence north 16 rods; ${sides} to the point of beginning`,
    `Commencing at the corner; thence N 5° E 300 feet to the POINT OF BEGINNING; thence north 16 rods; ${sides} to the POB`,
    `Beginning at a pin; thence North 16 rods; East 10 rods; South 16 rods; West 10 rods.`,
  ])('of one acre: %s', (text) => {
    const { area, precision, corners } = plotTraverse(text);
    expect([area, precision, corners.length]).toEqual([expect.closeTo(43_560, 6), undefined, 5]);
  });

  test.each([
    ['thence northeasterly 50 feet', 'thence northeasterly 50 feet', /no direction/],
    ['thence with the meanders of the creek 50 feet', 'thence with the meanders of the creek 50 feet', /stream/],
    ['thence N 10° E to the road', 'thence N 10° E to the road', /no distance/],
    ['thence N 10° E 50 varas', 'thence N 10° E 50 varas', /no distance/],
    ['thence N 10° E 50,25 m', '50,25', /decimal point/],
    ['thence N 10° E 5O.25 feet', 'thence N 10° E 5O.25 feet', /no distance/],
    ['thence N 10° E 1 250.25 feet', '1 250.25', /without spaces/],
    ['thence N 10° E along the road, 50,25 m', '50,25', /decimal point/],
    ['thence N 10° E 50', '50', /no unit/],
    ['thence N 100° E 50 feet', 'N 100° E', /runs to 90°/],
    [`thence N 10°75' E 50 feet`, `N 10°75' E`, /below 60/],
    [`thence North 10°15' 50 feet`, `10°15'`, /angle is not read/],
    [`thence N 1O°15' E 50 feet`, undefined, /./],
    ['thence N 10° E 50 feet and S 80° E 20 feet', 'S 80° E', /two directions/],
    ['thence N 10° E 50 feet and 20 feet', '20 feet', /two distances/],
    ['thence N 10° E 50 feet to a pin, and S 80° E 20 feet', 'S 80° E 20 feet', /another call/],
    ['thence N 10° E 50 feet to a pin, being a corner, S 80° E 20 feet', 'S 80° E 20 feet', /another call/],
    ['thence N 10° E 50 feet; northeasterly 20 feet to a rock', '20 feet', /another call/],
    ['thence N 10° E 50 feet to a rock, and along the creek 20 feet', '20 feet', /another call/],
    ['thence turning right 90°, 50 feet', '90°', /angle is not read/],
    ['thence along a curve to the left, 50 feet', 'thence along a curve to the left, 50 feet', /two of/],
    ['thence along a curve of radius 50 feet, 20 feet', undefined, /left or to the right/],
    ['thence along a non-tangent curve to the left of radius 50 feet, arc 20 feet', undefined, /chord bearing/],
    ['thence along a curve to the left, radius 50 feet, arc 20 feet, central angle 45°', undefined, /contradict/],
  ])('stops at: %s', (call, marked, message) => {
    const found = refusal(`Beginning at a pin; thence north 100 feet; ${call}\nthence west 10 feet`);
    expect(found).toEqual([marked ?? expect.any(String), expect.stringMatching(message)]);
    expect(call).toContain(found[0]);
  });

  test('stops at a second parcel, and at a line of a field book that is no call', () => {
    const parcel = `Beginning at a pin; thence north 16 rods; ${sides} to the point of beginning. `;
    expect(refusal(`${parcel}Except: ${parcel}`)[1]).toMatch(/one parcel at a time/);
    expect(refusal(`Beginning at a stone, running along the road 50 feet; ${sides}`)[0]).toBe('50 feet');
    expect(refusal('N 10 E 100\nup the hill\nS 10 W 100')[0]).toBe('up the hill');
    for (const line of ['45,5 100', '45,5 gon 100 m', '45,5;100,2', '45.5 100,25']) expect(refusal(line)).toBeDefined();
    expect(refusal('45 30 15 100.2')[1]).toMatch(/too many values/);
  });

  test('that is open has no area and no adjustment, and one that closes badly says so', () => {
    expect(plotTraverse(sides)).toMatchObject({ isClosed: false, area: undefined });
    expect(() => plotTraverse(sides, { adjust: true })).toThrow(/does not return/);
    const { assumptions } = plotTraverse(`thence north 61 rods; ${sides} to the point of beginning`);
    expect(assumptions.at(0).message).toMatch(/worse than 1:1000.*corner 1 or 3/);
  });
});

describe('with a start', () => {
  const square = 'thence north 1000 feet; thence east 1000 feet; thence south 1000 feet; thence west 1000 feet';
  const placed = (basis, start = '3143215.42, 1694512.87, 5279.4', from = 'EPSG:2232') =>
    plotTraverse(square, { placement: { ...readStartOf(start, undefined, { from }), basis } });

  test("grid distances are in the grid's own foot", () => {
    const { x, y } = placed('grid').corners[2];
    expect([x, y]).toEqual(near([3144215.42, 1695512.87], 5));
  });

  test.each([
    ['1694512.87 3143215.42 5279.4', 'EPSG:2232', [3143215.42, 1694512.87]],
    ['6580822.123, 674032.456', 'EPSG:3006', [674032.456, 6580822.123]],
  ])('%s is read northing first, since only that lies in the area of %s', (start, from, expected) => {
    const traverse = placed('ground', start, from);
    expect([traverse.corners[0].x, traverse.corners[0].y]).toEqual(near(expected, 5));
    expect(traverseReport(traverse).notes[0]).toMatch(/Warning: The start is read northing first/);
  });

  test('where both orders fit a system that puts its northing first, a bare start gets a warning', () => {
    const notes = (start) => traverseReport(placed('grid', start, 'EPSG:6677')).notes.join();
    expect(notes('-35363.2377 -5992.9196')).toMatch(/Warning: The start is read easting first/);
    expect(notes('N -35363.2377 E -5992.9196')).not.toMatch(/Warning/);
    expect(placed('grid', 'N -35363.2377 E -5992.9196', 'EPSG:6677').corners[0].x).toBeCloseTo(-5992.9196, 4);
  });

  test.each(['5000, 5000', 'E 1694512.87 N 3143215.42'])('a start at %s is outside the area of its grid', (start) => {
    expect(traverseReport(placed('grid', start)).notes[0]).toMatch(/Warning: .*outside the area of use/);
  });

  test("the table gives the grid's unit for the corners, and that of the calls for the distances", () => {
    expect(traverseReport(placed('grid', '40, -107.5', 'EPSG:4326')).corners[0].slice(2)).toEqual([
      'Distance (ft)',
      'Easting (m)',
      'Northing (m)',
    ]);
  });

  // NGS's combined factor for this site is 0.99975.
  test('ground distances take the combined factor, and the area stays that on the ground', () => {
    const { corners, area } = placed('ground');
    expect((corners[1].y - corners[0].y) / 1000).toBeCloseTo(0.99975, 5);
    expect(area).toBeCloseTo(1e6, 6);
  });

  test('true north follows the meridian, and a start without a height gets a warning', () => {
    const { corners, assumptions } = placed('true', '40, -107.5', 'EPSG:4326');
    const [lon, lat] = proj.transform('EPSG:32613', 'EPSG:4326', [[corners[1].x, corners[1].y]])[0];
    // GeodSolve: 40 -107.5 0 304.8
    expect([lon, lat]).toEqual(near([-107.5, 40.002745089], 7));
    expect(assumptions.find(({ warning }) => warning).message).toMatch(/no height/);
  });

  // NOAA gives a declination of 2.59° at 80°N 0°E for 2027.5.
  test('magnetic bearings turn by the declination of their date, which must be one of the model', () => {
    const from = (basis, epoch) =>
      plotTraverse(square, { placement: { ...readStartOf('80, 0', undefined, { epoch }), basis } });
    const azimuth = ({ corners: [p, q] }) => (Math.atan2(q.x - p.x, q.y - p.y) * 180) / Math.PI;
    const magnetic = from('magnetic', 2027.5);
    expect(azimuth(magnetic) - azimuth(from('true'))).toBeCloseTo(2.59, 2);
    expect(traverseReport(magnetic).notes.join()).toContain('2.59° E ±0.87°');
    expect(() => from('magnetic', 1890)).toThrow(/2025.0 to 2030.0/);
  });

  test("the CSV, the GeoJSON and the map have PROJ's places", () => {
    const traverse = placed('grid');
    const expected = near(proj.transform('EPSG:2232', 'EPSG:4326', [[3144215.42, 1695512.87]])[0], 7);
    const { lon, lat } = findPositions(traverseCsv(traverse), 'a.csv')[2];
    expect([lon, lat]).toEqual(expected);
    const [figure, ...corners] = JSON.parse(traverseGeoJson(traverse)).features;
    expect([figure.geometry.coordinates[0].length, corners.length]).toEqual([5, 4]);
    expect(corners[2].geometry.coordinates).toEqual(expected);
    const { positions } = finish(traverseFeatures(traverse, { document: '', fileName: '', revision: 0 }));
    expect([...positions.slice(14, 16)]).toEqual(expected);
  });
});

describe('the wording of recorded deeds', () => {
  test.each([
    [`thence North 100' 6"`, [0, 100.5]],
    [`thence East 50'-3" to a pin`, [50.25, 0]],
    ['thence North 100 ft. 6 in.; thence East 1 chain', [66, 100.5]],
    [`thence North 100 feet, 6" x 6" monument`, [0, 100]],
    [`thence S90°00'00"E481.65' to a rebar; thence North a distance of2.99 feet`, [481.65, 2.99]],
    ['thence N30d00m00sE 200 feet; thence S 90d 0m 0s E 10 feet', [110, 173.205]],
    [`thence N 30*00' E 200 feet; THENCE: EAST 10 feet`, [110, 173.205]],
    ['thence North 1/2 East 1000 feet', [8.727, 999.962]],
    ['thence S ¾° W 1000 feet; thence North 1/2 mile', [-13.09, 1640.086]],
    ['thence North 20 rods and 5 feet to a stake', [0, 335]],
    ['thence North with the east line at 684.5 feet to the corner', [0, 684.5]],
    ['thence North parallel with the 80 chain line a distance of 20 feet', [0, 20]],
    ['Beginning 800 feet north and 660 feet east of a corner; thence North 20 feet', [0, 20]],
    ['thence the following courses: N 0° E 10 feet to a pin, N 90° E 20 feet and S 0° E 5 feet', [20, 5]],
    ['BEG AT NE COR, TH S 264 FT, TH W ALG S LINE 165 FT', [-165, -264]],
    ['thence along a curve to the left (chord N 30° E 200 feet, radius 300 feet) to a pin', [100, 173.205]],
    [
      'thence North 9 feet; thence along a curve to the left, radius 9 feet (radius 8 feet per deed), delta 90°',
      [-9, 18],
    ],
    [`thence North 9 feet to a cul-de-sac (50' radius)`, [0, 9]],
    [
      'thence along a curve to the left, radius 9 feet, chord bearing N 0° E 9 feet; thence leaving said curve N 90° E 5 feet',
      [5, 9],
    ],
    [
      'thence North 9 feet to a line, said line being in a curve concave easterly with a radius of 9 feet; thence along said curve through a central angle of 90°',
      [9, 18],
    ],
    ['thence North twenty-nine degrees fifty-nine and one-half minutes East two hundred feet', [99.975, 173.22]],
    ['thence North 5 chains and twenty links; thence East twenty rods and 5 links', [333.3, 343.2]],
    ['thence North 100 feet six inches', [0, 100.5]],
    ['thence North one thousand, three hundred and thirty-one and five tenths feet', [0, 1331.5]],
    ['thence North One Hundred and Seventy Seven Hundredths feet', [0, 100.77]],
    ['thence North twenty-one and eighty one-hundredths feet', [0, 21.8]],
    ['thence North twenty-one and eighty-one hundredths feet', [0, 21.81]],
    ['thence North thirty-six and ninety-one one-hundredths feet', [0, 36.91]],
    ['thence North 250.52± feet', [0, 250.52]],
    ['thence north thirty (30) degrees, zero (0) minutes east, two hundred (200) feet', [100, 173.205]],
    ['thence north at right angles to said south line 135 feet', [0, 135]],
    ['thence South and parallel with the East line, 100 feet', [0, -100]],
    ['thence North along the line of Section 5-40-30 a distance of 20 feet', [0, 20]],
    ['thence with a wire fence 2 calls; North 10 feet to a post; and East 5 feet', [5, 10]],
    ['thence along the east line the following courses: thence North 10 feet', [0, 10]],
    [
      `thence the following two (2) courses: 1) N 0° E, 10 feet to the beginning of a curve to the left,
       2) With said curve to the left, having a radius of 100 feet and a central angle of 90°, thence South 5 feet`,
      [-100, 105],
    ],
  ])('%s', (text, corner) => expect(end(text)).toEqual(near(corner, 3)));

  test.each([
    ['thence along the North 1/2 East 1/2 of Section 4, 100 feet', /no direction/],
    ['thence 5 44 E 100 feet', /no direction/],
    ['thence 5 44 East 100 feet', /no direction/],
    ['thence along Lots C, D, E 100 feet', /no direction/],
    ['thence N 10 E at 25 feet to a pin, at 100 feet a stake', /no distance/],
    ['thence N 10 E 100 feet to a pin, along the creek to a rock; thence South 5 feet', /another call/],
    [
      'thence the following courses: N 1 E 9 feet to a pin whence an oak bears N 5 W 9 feet, N 9 E 5 feet',
      /another call/,
    ],
    ['COM 5 FT FR NE COR; N 10 FT; NELY 30 FT; W 10 FT TO BEG', /another call/],
    ['COM 5 FT FR NE COR; N 10 FT; NELY ALG CREEK TO FENCE; W 10 FT TO BEG', /no direction/],
    ['COM 5 FT FR NE COR; N 10 FT; NELY ALG CREEK; W 10 FT TO BEG', /no direction/],
    ['COM 5 FT FR NE COR; N 10 FT; E TO FENCE; S 10 FT TO BEG', /no d/],
    ['thence North forty-fiev degrees thirty minutes East 250 feet', /not read|no direction/],
    ['thence N 10 E three hundred thiriy one feet', /no distance/],
    ['thence N 10 E 2 hundred feet', /no distance/],
    ['thence N 10 E one twenty feet', /no distance/],
    ['thence N 10 E five and eighty one hundredths feet', /no distance/],
    ['thence N 10 E along the road twenty rods and 5 links', /only a part/],
    ['thence North 20 rods and a half', /only a part/],
    ['thence North 3 chains and 50/100', /only a part/],
    [`thence S 060 14' W, 449.75 feet`, /degree sign/],
    ['thence at right angles to a line bearing N 10° E, 250 feet', /another line/],
    ['thence North 9 feet to a pin; easterly with the creek to a pin; thence South 5 feet', /no direction/],
    ['thence North 9 feet to a pin; along the creek to a pin; thence South 5 feet', /no direction/],
    [
      'thence North 9 feet to a curve to the left, radius 15 feet, an arc of 16 feet; thence South 5 feet',
      /No call runs/,
    ],
    ['thence North 9 feet; thence along a spiral curve to the right, radius 500 feet, an arc of 100 feet', /spiral/],
    ['Line,Azimuth (mils),Distance (m)\nAB,300,100', /Convert this column/],
    ['Line,Azimuth from south,Distance (m)\nAB,300,100', /Convert this column/],
    ['Line,Azimuth,Slope distance (m)\nAB,300,100', /Convert this column/],
  ])('refuses %s', (text, message) => expect(refusal(text)?.[1]).toMatch(message));

  // Utah County's land records give 0.057 acres for parcel 03:013:0056.
  test("an assessor's abbreviations", () => {
    const { area, precision } = plotTraverse(`COM E 81 FT FR NW COR. BLK. 8, PLAT A; E 14.48 FT;
      ALONG A CURVE TO R (CHORD BEARS: S 28 DEG 28' 23" E 14.79 FT, RADIUS = 15 FT) ARC LENGTH = 15.46 FEET;
      S 1 DEG 3' 37" W 108.01 FT; W 19.53 FT; N 121 FT TO BEG. AREA 0.057 AC.`);
    expect(area / 43_560).toBeCloseTo(0.057, 3);
    expect(precision).toBeGreaterThan(10_000);
    const tied = plotTraverse(
      'COM AT NE COR, TH W 330 FT FOR POB, TH S 264 FT, TH W 165 FT, TH N 264 FT, TH E 165 FT TO POB',
    );
    expect([tied.area, tied.tie.length]).toEqual([expect.closeTo(43_560, 6), 1]);
  });

  test.each([
    ['E', 90],
    ['W', -90],
  ])('a chord to the N 45° %s shows which way a tangent curve turns', (side, delta) => {
    const text = `thence North 9 feet; thence by a curve of radius 50 feet, chord bearing N 45° ${side} 70.7107 feet`;
    expect(plotTraverse(text).corners[2].course.delta).toBeCloseTo(delta, 3);
    expect(refusal(text.replace('45°', '40°'))[1]).toMatch(/left or to the right/);
  });

  test('a corner that is only measured from the point of beginning does not close the figure', () => {
    const text =
      'thence North 9 feet; thence East 9 feet; thence South 9 feet to a pin 9 feet east of the point of beginning';
    expect(plotTraverse(text).area).toBeUndefined();
  });
});

describe('directions in other conventions', () => {
  const azimuths = (text) => plotTraverse(text).corners.flatMap(({ course }) => course?.azimuth ?? []);

  test('a heading may say that they are D.MMSS', () => {
    const text = `Line,Bearing (DD.MMSS),Distance (m)\nAB,45.3015,9\nBC,S44.2945E,9\nCD,S45.3W,9\nDE,N44.29455W,9\nEF,10.5°,9`;
    const expected = [dms(45, 30, 15), dms(135, 30, 15), dms(225, 30), dms(315, 30, 14.5), 10.5];
    expect(azimuths(text)).toEqual(near(expected, 9));
    expect(plotTraverse(text).assumptions).toEqual([]);
    expect(refusal('Azimuth (DMS),Distance (m)\n45.75,9')[0]).toBe('45.75');
  });

  test('a deed may number its calls and never say "thence"', () => {
    const opening = 'Beginning at a pipe, and running by azimuths measured clockwise from true South:';
    const calls = [`1. 180° 00' 100 feet along Lot 2;`, `2. 270° 30' 50 feet along the road;`, `3. 10° 00' 80 feet.`];
    for (const gap of [' ', '\n']) expect(azimuths([opening, ...calls].join(gap))).toEqual(near([0, 90.5, 190], 9));
    const bearings = 'Beginning at a pin, the following courses: 1) N 10 E 100 feet, 2) S 80 E 50 feet';
    expect(azimuths(bearings)).toEqual(near([10, 100], 9));
    expect(refusal(`By azimuths from south: 180° 00' 100 feet; 270° 00' 50 feet`)[1]).toMatch(/only in a deed/);
  });

  test('a deed may say that its azimuths run from south', () => {
    const opening = 'Beginning at a pipe, and running by azimuths measured clockwise from true South:';
    const calls = `thence 180° 00' 100 feet; thence 270° 30' 50 feet; thence S 10° E 100 feet`;
    expect(azimuths(`${opening} ${calls}`)).toEqual(near([0, 90.5, 170], 9));
    expect(azimuths(`Beginning 9 feet from the south line, by azimuths from north: ${calls}`)[0]).toBe(180);
    expect(azimuths(`Beginning at a pipe, and by azimuths along the road from the south gate: ${calls}`)[0]).toBe(180);
    const curve = `; thence on a curve to the left with a radius of 20 feet, the chord azimuth being 135° 00', 28.28 feet`;
    expect(refusal(`${opening} ${calls}${curve}`)[1]).toMatch(/azimuth from south/);
  });

  test('a mark on the way may follow a cardinal direction', () => {
    expect(end('thence West, at 40 feet crossing a creek, in all 100 feet to a stone')).toEqual(near([-100, 0], 9));
  });

  test.each(['2 acres and 8 perches', '1 acre, 2 roods, 8 poles', '120 rods'])('an area of %s is no call', (area) => {
    expect(azimuths(`thence North 20 perches to a post. Containing ${area}.`)).toEqual([0]);
  });
});
