// Opens large data files in the real editor, each with one position out of range at its end, and types in them.
// Gives the time until that position is marked, and the longest wait that the check causes in the extension host.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runInHost } from '../editor/host.mjs';
import { prepareEditor } from '../editor/prepare.mjs';

const COUNT = 50_000;

const at = (i) => [6 + ((i * 0.618034) % 6), 40 + ((i * 0.414214) % 15)].map((value) => Number(value.toFixed(6)));
const points = [...Array.from({ length: COUNT }, (_, i) => at(i)), [8.5, 147.5]];
const lines = (lineOf, gap = '\n') => points.map(lineOf).join(gap);
/** A circle, or with `wander` a shore whose bays overhang, so that only the sweep can tell that it is valid. */
function ringOf(wander) {
  const corner = (i) => {
    const angle = (2 * Math.PI * i) / COUNT;
    const swing = wander * Math.sin(200 * angle);
    const [radius, bearing] = [5 + swing, angle + swing ** 2];
    return [Math.cos, Math.sin].map((f) => Number((20 + radius * f(bearing)).toFixed(6)));
  };
  return Array.from({ length: COUNT + 1 }, (_, i) => corner(i % COUNT));
}
const feature = (type, coordinates) =>
  JSON.stringify({ type: 'Feature', properties: {}, geometry: { type, coordinates } });
const collection = (features) => `{"type":"FeatureCollection","features":[\n${features}\n]}\n`;
const polygon = (ring) => collection(`${feature('Polygon', [ring])},\n${feature('Point', points.at(-1))}`);
const files = {
  'points.csv': `id,lat,lon\n${lines(([x, y], i) => `${i},${y},${x}`)}\n`,
  'points.geojson': collection(lines((point) => feature('Point', point), ',\n')),
  'polygon.geojson': polygon(ringOf(0)),
  'shore.geojson': polygon(ringOf(0.2)),
};

/** Runs in the extension host. */
async function timeInHost(vscode, names) {
  const rest = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const markedLine = (uri) =>
    vscode.languages.getDiagnostics(uri).findLast(({ source }) => source === 'Geodesy')?.range.start.line;
  async function until(isDone) {
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    let longest = 0;
    while (!isDone() && performance.now() - start < 60_000) {
      const before = performance.now();
      await rest(1);
      longest = Math.max(longest, performance.now() - before);
    }
    const { user, system } = process.cpuUsage(cpu);
    return { clock: performance.now() - start, cpu: (user + system) / 1000, longest };
  }
  await vscode.extensions.getExtension('geodesy.vscode-geodesy').activate();
  for (const name of names) {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
    const isMarked = () => markedLine(uri) !== undefined;
    const [opened, editor] = await Promise.all([until(isMarked), vscode.window.showTextDocument(uri)]);
    const edits = [];
    for (let i = 0; i < 5; i++) {
      await rest(1000);
      const line = markedLine(uri);
      await editor.edit((builder) => builder.insert(new vscode.Position(1, 0), '\n'));
      edits.push(await until(() => markedLine(uri) > line));
    }
    console.log(JSON.stringify({ name, opened, edited: edits.sort((p, q) => p.clock - q.clock)[2] }));
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

await prepareEditor();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'geodesy-bench-'));
process.once('exit', () => fs.rmSync(scratch, { recursive: true }));
const module = path.join(scratch, 'times.cjs');
const names = JSON.stringify(Object.keys(files));
fs.writeFileSync(module, `exports.run = () => (${timeInHost})(require('vscode'), ${names});`);
const runs = [];
const log = (text) => text.startsWith?.('{') && runs.push(JSON.parse(text));
if (!(await runInHost(module, { files, log }))) throw new Error('The run failed.');

console.log('| 50,000 positions | Opened, ms | CPU | Edited, ms | CPU | Longest wait |');
console.log('| --- | --: | --: | --: | --: | --: |');
for (const { name, opened, edited } of runs) {
  const cells = [opened.clock, opened.cpu, edited.clock, edited.cpu, edited.longest];
  console.log(`| ${name} | ${cells.map(Math.round).join(' | ')} |`);
}
