// Times activation beside an empty extension, as VS Code itself reports it, and the first hover beside one that a
// provider answers with a single word. Every run is a new editor with a clean profile, so nothing is cached.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { vsce } from '../build/vsix.mjs';
import { runInHost } from '../editor/host.mjs';
import { openEditor } from '../editor/open.mjs';
import { prepareEditor } from '../editor/prepare.mjs';
import { extensionReady, runCommand } from '../editor/workbench.mjs';
import { MANIFEST, VSIX } from '../project.mjs';

const RUNS = 5;

await prepareEditor();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'geodesy-bench-'));
process.once('exit', () => fs.rmSync(scratch, { recursive: true }));

function packageEmptyExtension() {
  const { engines, activationEvents } = MANIFEST;
  const manifest = { name: 'empty', publisher: 'test', version: '1.0.0', main: 'main.js', engines, activationEvents };
  fs.writeFileSync(path.join(scratch, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(path.join(scratch, 'main.js'), 'exports.activate = () => {};');
  vsce(scratch, 'empty.vsix', 'pipe');
  return path.join(scratch, 'empty.vsix');
}

/** Each in an editor of its own, since extensions that start together are charged for each other's time. */
async function activationTime(vsix, name) {
  const { page, close } = await openEditor({ extensions: [vsix] });
  if (vsix === VSIX) await extensionReady(page);
  await page.waitForTimeout(3000);
  await runCommand(page, 'Show Running Extensions');
  const row = page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: name });
  const label = await row.locator('.activation-time').textContent();
  await close();
  return Number(/(\d+)ms/.exec(label)[1]);
}

/** Runs in the extension host. The documents are never shown, so no hint loads our code ahead of the hover. */
async function timeHovers(vscode) {
  const idle = () => new Promise((resolve) => setTimeout(resolve, 4000));
  async function hoverOn(content, language) {
    const { uri } = await vscode.workspace.openTextDocument({ content, language });
    await idle();
    const start = performance.now();
    const hovers = await vscode.commands.executeCommand('vscode.executeHoverProvider', uri, new vscode.Position(0, 3));
    if (!hovers.length) throw new Error('There was no hover.');
    return performance.now() - start;
  }
  await idle();
  const first = await hoverOn('47.37306, 8.54083', 'plaintext');
  const warm = await hoverOn('46.94810, 7.44740', 'plaintext');
  vscode.languages.registerHoverProvider('ini', { provideHover: () => new vscode.Hover('word') });
  console.log(JSON.stringify({ first, warm, word: await hoverOn('nothing', 'ini') }));
}

async function hoverTimes() {
  const module = path.join(scratch, 'hovers.cjs');
  fs.writeFileSync(module, `exports.run = () => (${timeHovers})(require('vscode'));`);
  let times;
  await runInHost(module, { log: (line) => line.startsWith?.('{') && (times = JSON.parse(line)) });
  return times;
}

const empty = packageEmptyExtension();
const runs = [];
for (let i = 0; i < RUNS; i++) {
  const activations = { ours: await activationTime(VSIX, 'Geodesy'), empty: await activationTime(empty, 'empty') };
  runs.push({ ...activations, ...(await hoverTimes()) });
}
const median = (name) => runs.map((run) => run[name]).sort((p, q) => p - q)[RUNS >> 1];
const row = (title, ours, peer) =>
  `| ${title} | ${[median(ours), median(peer), median(ours) - median(peer)].map((ms) => ms.toFixed(0)).join(' | ')} |`;
console.log(`| Median of ${RUNS} runs, ms | Geodesy | Empty peer | Difference |\n| --- | --: | --: | --: |`);
console.log(row('Loading and activating', 'ours', 'empty'));
console.log(row('First hover', 'first', 'word'));
console.log(row('Second hover', 'warm', 'word'));
