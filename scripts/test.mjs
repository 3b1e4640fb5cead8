// `npm test`: runs every check, as many at once as there are cores. Each one's output is printed when it ends.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import spawn from 'cross-spawn';
import { planEditorTests } from './editor/platforms.mjs';
import { ROOT } from './project.mjs';

/** Runs an npm script, prints its output and its time, and tells whether it passed. */
async function runScript(line) {
  const [script, ...args] = line.split(' ');
  const started = Date.now();
  const options = { cwd: ROOT, stdio: ['ignore', 'pipe', 'pipe'] };
  const child = spawn('npm', ['run', '--silent', script, '--', ...args], options);
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${Buffer.concat(output)}${status === 0 ? 'Passed' : 'FAILED'}: ${line} (${seconds} s)\n`);
  return status === 0;
}

// The first time, this downloads the editor and the browser while other checks run.
const editorReady = runScript('test:prepare');
const inEditor = (suite) => async () => (await editorReady) && runScript(`test:editor ${suite} --no-package`);

const { suites, leftOut } = planEditorTests(process.platform, ['host', 'browser']);

/** The browser tests take longest. The unit tests come last, as only they can use all the cores that the others leave. */
const waiting = [
  ...(suites.includes('browser') ? [['browser tests', inEditor('browser')]] : []),
  ['lint', () => runScript('lint')],
  ['types', () => runScript('types')],
  ['host tests', inEditor('host')],
  ['unit tests', () => runScript('test:unit')],
];
const failed = [];

async function work() {
  while (waiting.length > 0) {
    const [name, check] = waiting.shift();
    if (!(await check())) failed.push(name);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
if (leftOut) console.log(leftOut);
console.log(failed.length > 0 ? `FAILED: ${failed.join(', ')}.` : 'All checks passed.');
process.exitCode = failed.length > 0 ? 1 : 0;
