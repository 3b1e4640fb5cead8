import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, execute, hoverText, open, putCursor, rangeOf } from './support/editor';
import { linksIn, plain } from './support/markdown';

const PRJ =
  'GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

const diagnosed = ({ uri }) =>
  eventually(() => {
    const found = vscode.languages.getDiagnostics(uri);
    assert.ok(found.length > 0);
    return found;
  });

async function completionsAtEnd(name, text) {
  const { document } = await open(name, text);
  const list = await execute('vscode.executeCompletionItemProvider', document.uri, document.positionAt(text.length));
  return list.items.map(({ label }) => label);
}

describe('the hover on a definition', () => {
  it('describes a code in any file, and its link makes it active', async () => {
    const { document } = await open('load.py', 'frame.to_crs("EPSG:27700")');
    const markdown = await hoverText(document, '27700');
    for (const part of ['British National Grid', 'Transverse Mercator', '0.9996012717', 'metre', 'UK']) {
      assert.ok(plain(markdown).includes(part), `"${part}" is not in:\n${plain(markdown)}`);
    }
    const { command, args } = linksIn(markdown).find((link) => link.command === 'geodesy.selectCrs');
    await execute(command, ...args);
    await eventually(() => assert.equal(vscode.workspace.getConfiguration('geodesy').get('crs'), 'EPSG:27700'));
  });

  it("names a deprecated code's replacement, and the code that a .prj matches", async () => {
    assert.match(plain(await hoverText((await open('a.txt', 'EPSG:2163')).document, '2163')), /Use EPSG:9311/);
    assert.match(plain(await hoverText((await open('a.prj', PRJ)).document, 'GEOGCS')), /EPSG:4277/);
  });

  it('explains a parameter', async () => {
    const { document } = await open('a.proj', '+proj=lcc +lat_1=33 +lat_2=45 +ellps=GRS80');
    assert.match(plain(await hoverText(document, 'lat_2')), /second standard parallel/i);
  });

  it('keeps a name as text', async () => {
    const { document } = await open('a.prj', PRJ.replace(/[A-Z]+_OSGB_1936/g, '[x](command:workbench.action.quit)'));
    const commands = linksIn(await hoverText(document, 'GEOGCS')).map(({ command }) => command);
    assert.deepEqual(commands, ['geodesy.preview', 'geodesy.selectCrs']);
  });
});

describe('PROJ strings and WKT', () => {
  it("complete a projection's own parameters, and their values", async () => {
    const parameters = await completionsAtEnd('a.proj', '+proj=aea +lat_1=30 +');
    assert.ok(parameters.includes('lat_2') && !parameters.includes('zone') && !parameters.includes('lat_1'));
    assert.ok((await completionsAtEnd('b.proj', '+proj=aea +ellps=')).includes('clrk66'));
    assert.ok((await completionsAtEnd('c.prj', 'PROJCS["a",PROJECTION["')).includes('Transverse_Mercator'));
  });

  it('get a diagnostic on the slip, and a fix', async () => {
    const { document } = await open('a.proj', '+proj=merc +ellps=WSG84');
    const [{ range }] = await diagnosed(document);
    assert.ok(range.isEqual(rangeOf(document, 'WSG84')));
    const [fix] = await execute('vscode.executeCodeActionProvider', document.uri, range);
    await vscode.workspace.applyEdit(fix.edit);
    assert.equal(document.getText(), '+proj=merc +ellps=WGS84');
    await eventually(() => assert.deepEqual(vscode.languages.getDiagnostics(document.uri), []));
  });

  it('do not take geometry for a broken system', async () => {
    const { document } = await open('a.wkt', 'POINT (8.5 47.3)\nSRID=4326;LINESTRING (8 47, 9 48)\n');
    await diagnosed((await open('b.wkt', PRJ.slice(0, -1))).document);
    assert.deepEqual(vscode.languages.getDiagnostics(document.uri), []);
  });

  it('are formatted with nothing but spaces', async () => {
    const { document } = await open('a.prj', PRJ);
    await execute('editor.action.formatDocument');
    await eventually(() => assert.ok(document.lineCount > 4));
    assert.equal(document.getText().replace(/\s/g, ''), PRJ);
  });

  it('are rewritten in another form, inside the quotes that hold them', async () => {
    const editor = await open('a.js', 'const crs = "EPSG:32632";');
    await putCursor(editor, '32632');
    await execute('geodesy.rewriteDefinition', { to: 'proj' });
    assert.match(editor.document.getText(), /^const crs = "\+proj=utm \+zone=32 \+datum=WGS84 [^"]*";$/);
    await putCursor(editor, 'zone');
    await execute('geodesy.rewriteDefinition', { to: 'wkt1' });
    assert.match(JSON.parse(editor.document.getText().slice(12, -1)), /^PROJCS\[".*"central_meridian",9\]/);
  });
});
