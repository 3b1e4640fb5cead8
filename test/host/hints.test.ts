import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { configure, execute, open, putCursor } from './support/editor';

const TEXT = 'Zürich 47.37306, 8.54083 here\nBern 46.94810, 7.44740\nnothing\n';

async function hintsWithCursorAt(part) {
  const editor = await open('places.txt', TEXT);
  await putCursor(editor, part);
  const hints = await execute('vscode.executeInlayHintProvider', editor.document.uri, new vscode.Range(0, 0, 3, 0));
  return hints.map(({ position, label }) => `${position.line}:${position.character} ${label}`);
}

describe('inlay hints', () => {
  it("follow the coordinate on the cursor's line", async () => {
    // echo 47.37306 8.54083 | GeoConvert -c -p 5
    assert.deepEqual(await hintsWithCursorAt('Zürich'), ['0:24 k 0.9996148  γ -0.33785°']);
    assert.deepEqual(await hintsWithCursorAt('nothing'), []);
  });

  it('appear on all lines, or on none', async () => {
    await configure({ 'inlayHints.lines': 'all' });
    assert.equal((await hintsWithCursorAt('nothing')).length, 2);
    await configure({ 'inlayHints.lines': 'off' });
    assert.deepEqual(await hintsWithCursorAt('Zürich'), []);
  });

  it('show the chosen values', async () => {
    await configure({ 'inlayHints.values': ['area', 'authalic', 'constructor'], crs: 'EPSG:3035' });
    assert.deepEqual(await hintsWithCursorAt('Zürich'), ['0:24 area 1.0000000  β 47.24518°']);
  });

  it('say so where the projection does not reach', async () => {
    await configure({ crs: '+proj=ortho +lat_0=-90 +datum=WGS84' });
    assert.deepEqual(await hintsWithCursorAt('Zürich'), ['0:24 off the map']);
  });
});
