// Expected values are from GeodSolve, RhumbSolve, Planimeter and cs2cs.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { configure, eventually, execute, open, putCursor, select } from './support/editor';

const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) < tolerance, `${actual} ≠ ${expected}`);
const accept = () => execute('workbench.action.acceptSelectedQuickOpenItem');

const PARIS = 'From 48.8584, 2.2945 to 48.8606, 2.3376.\nAnd 51.5007, -0.1246.\n';
const SHAPES = `{"type": "GeometryCollection", "geometries": [
  {"type": "LineString", "coordinates": [[0, 52], [1, 52], [1, 53]]},
  {"type": "Polygon", "coordinates": [[[0, 52], [1, 52],
    [1, 53], [0, 53], [0.0, 52]]]},
  {"type": "LineString", "coordinates": [[7, 52], [8, 152], [9, 53]]}
]}`;

describe('measure', () => {
  it('measures selected positions beside their UTM zone, and copies a value', async () => {
    await select(await open('a.md', PARIS), '48.8584, 2.2945', '48.8606, 2.3376');
    const { length, grids, courses } = await execute('geodesy.measure');
    near(length, 3172.014, 1e-3);
    near(courses.geodesic.startAzimuth, 85.56019101, 1e-7);
    assert.equal(grids[0].name, 'WGS 84 / UTM zone 31N');
    near(grids[0].length, Math.hypot(451415.47 - 448252.001, 5412171.044 - 5411954.91), 2e-3);
    await eventually(async () => {
      await accept();
      assert.equal(await vscode.env.clipboard.readText(), '3172.014 m');
    });
  });

  it("measures the geometry at the cursor, or else the cursor's line", async () => {
    const editor = await open('a.geojson', SHAPES);
    await putCursor(editor, '[0, 53]');
    near((await execute('geodesy.measure')).area, 7556565706, 1);
    await putCursor(editor, 'LineString');
    near((await execute('geodesy.measure')).length, 179954.3006, 1e-3);
    await putCursor(await open('a.md', PARIS), 'From');
    near((await execute('geodesy.measure')).length, 3172.014, 1e-3);
  });

  it('refuses a line with a position that cannot be read', async () => {
    await putCursor(await open('a.geojson', SHAPES), '[7, 52]');
    assert.equal(await execute('geodesy.measure'), undefined);
  });

  it('takes positions and a projection as arguments', async () => {
    const { grids } = await execute('geodesy.measure', { positions: ['0N 0E', '0N 1E'], crs: 'EPSG:3857' });
    near(grids[0].length, (6378137 * Math.PI) / 180, 1e-6);
  });

  it('finds a destination from the cursor', async () => {
    await putCursor(await open('a.md', 'JFK 40.6400, -73.7800'), '40.64');
    const course = { distance: '100 km', azimuth: 45 };
    assert.equal((await execute('geodesy.destination', course)).text, '41.27366, -72.93606');
    near((await execute('geodesy.destination', { ...course, along: 'rhumb' })).lat, 41.276728511, 1e-9);
  });
});

describe('tables', () => {
  it("opens Snyder's Table 3 for the active ellipsoid", async () => {
    await configure({ crs: 'EPSG:4267' });
    await execute('geodesy.writeTable', { table: 'latitude-corrections' });
    const { document } = vscode.window.activeTextEditor;
    assert.equal(document.languageId, 'markdown');
    assert.match(document.getText(), /^# Corrections for auxiliary latitudes on Clarke 1866\n/);
    assert.match(document.getText(), /45 \| +-700\.0 \| +-467\.0 \| +-525\.3 \| +-700\.4 \| +-350\.2 \|/);
  });

  it('writes the scale factors of the zone at the cursor as CSV', async () => {
    await putCursor(await open('a.md', PARIS), '51.5007');
    const csv = await execute('geodesy.writeTable', { table: 'scale-factors', format: 'csv' });
    assert.match(csv, /^lat,lon,h,k,area,omega,convergence\n/);
    assert.match(csv, /\n50,-3,0\.99960000,0\.99960000,/);
  });

  it("keeps a system's name as text", async () => {
    const crs = '+proj=merc +title=[x](command:y)<b> +ellps=WGS84';
    assert.doesNotMatch(await execute('geodesy.writeTable', { table: 'scale-factors', crs }), /\]\(command|<b>/);
  });
});

describe('suggest a projection', () => {
  it("fits the document's extent across the antimeridian, and adopts the one that is picked", async () => {
    await open('a.csv', 'lat,lon\n-21,177\n-12,177\n-12,-179\n-21,-179\n');
    const [best] = await execute('geodesy.suggestProjection', { goal: 'conformal' });
    assert.ok(best.worst < 4e-4);
    await eventually(async () => {
      await accept();
      assert.equal(vscode.workspace.getConfiguration('geodesy').get('crs'), best.definition);
    });
  });

  it('takes the selection before the document, and a region before both', async () => {
    await select(await open('a.md', PARIS), '48.8584, 2.2945 to 48.8606, 2.3376');
    assert.ok((await execute('geodesy.suggestProjection', { goal: 'conformal' }))[0].worst < 1e-7);
    const region = { west: -125, south: 24.5, east: -66.9, north: 49.4 };
    assert.match((await execute('geodesy.suggestProjection', { goal: 'equal-area', region }))[0].name, /Albers/);
  });
});
