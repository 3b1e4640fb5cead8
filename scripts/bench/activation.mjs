// Times activation beside an empty extension, and the first hover beside one that a provider answers with a single word.
// Every run is a new editor with a clean profile, so nothing is cached.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { vsce } from '../build/vsix.mjs';
import { runInHost } from '../editor/host.mjs';
import { prepareEditor } from '../editor/prepare.mjs';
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

/** Extensions that start together are charged for each other's time, so these two wait to be asked. */
function holdBack({ profile }) {
  for (const file of fs.readdirSync(path.join(profile, 'extensions'))) {
    const manifest = path.join(profile, 'extensions', file, 'package.json');
    if (!fs.existsSync(manifest)) continue;
    fs.writeFileSync(manifest, fs.readFileSync(manifest, 'utf8').replace('onStartupFinished', 'onCommand:never'));
  }
}

/** Runs in the extension host. The documents are never shown, so no hint loads our code ahead of the hover. */
async function timeInHost(vscode) {
  async function time(action) {
    await new Promise((resolve) => setTimeout(resolve, 3000));
    const start = performance.now();
    await action();
    return performance.now() - start;
  }
  function activate(id) {
    const extension = vscode.extensions.getExtension(id);
    if (extension.isActive) throw new Error(`${id} started by itself.`);
    return time(() => extension.activate());
  }
  async function hoverOn(content, language) {
    const { uri } = await vscode.workspace.openTextDocument({ content, language });
    return time(async () => {
      const hovers = await vscode.commands.executeCommand(
        'vscode.executeHoverProvider',
        uri,
        new vscode.Position(0, 3),
      );
      if (!hovers.length) throw new Error('There was no hover.');
    });
  }
  await time(() => {});
  const [empty, ours] = [await activate('test.empty'), await activate('geodesy.vscode-geodesy')];
  vscode.languages.registerHoverProvider('ini', { provideHover: () => new vscode.Hover('word') });
  const first = await hoverOn('47.37306, 8.54083', 'plaintext');
  const warm = await hoverOn('46.94810, 7.44740', 'plaintext');
  console.log(JSON.stringify({ empty, ours, first, warm, word: await hoverOn('nothing', 'ini') }));
}

const extensions = [VSIX, packageEmptyExtension()];
const module = path.join(scratch, 'times.cjs');
fs.writeFileSync(module, `exports.run = () => (${timeInHost})(require('vscode'));`);
const runs = [];
const log = (line) => line.startsWith?.('{') && runs.push(JSON.parse(line));
for (let i = 0; i < RUNS; i++) {
  if (!(await runInHost(module, { extensions, beforeLoad: holdBack, log }))) throw new Error('The run failed.');
}
const median = (name) => runs.map((run) => run[name]).sort((p, q) => p - q)[RUNS >> 1];
const row = (title, ours, peer) =>
  `| ${title} | ${[median(ours), median(peer), median(ours) - median(peer)].map((ms) => ms.toFixed(0)).join(' | ')} |`;
console.log(`| Median of ${RUNS} runs, ms | Geodesy | Empty peer | Difference |\n| --- | --: | --: | --: |`);
console.log(row('Loading and activating', 'ours', 'empty'));
console.log(row('First hover', 'first', 'word'));
console.log(row('Second hover', 'warm', 'word'));
