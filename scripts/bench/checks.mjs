// How fast `geodesy check` reads code, and how much it finds: node scripts/bench/checks.mjs [FOLDER [FINDINGS.json]]
// Without a folder it checks the test cases, repeated, where nearly every line has a finding.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { fromRoot } from '../project.mjs';

const LEAST_LINES_A_SECOND = 10_000;
const COPIES = 100;
const scratch = mkdtempSync(join(tmpdir(), 'geodesy-bench-'));

function writeCases() {
  const folder = fromRoot('test/fixtures/checks');
  const cases = readdirSync(folder).flatMap((name) =>
    readFileSync(join(folder, name), 'utf8').split(/^--- /m).slice(1),
  );
  cases.forEach((text, i) => {
    const [, extension, code] = /^(\w+) .*\n([^]*)/.exec(text.replace(/ «\??$/gm, ''));
    for (let copy = 0; copy < COPIES; copy += 10)
      writeFileSync(join(scratch, `${i}-${copy}.${extension}`), code.repeat(10));
  });
  return scratch;
}

/** The files with code, and the lines by language of those that name a library. The others are not parsed, so they do not count. */
async function codeIn(folder) {
  const contents = `
    export { isGenerated, namesLibrary } from './src/checks/code/cues';
    export { fragmentsOf } from './src/documents/code/fragments';
    export { filesIn } from './src/node/walk';`;
  const outfile = join(scratch, 'node_modules/count.cjs');
  const options = { bundle: true, platform: 'node', external: ['*.json'], logLevel: 'error' };
  buildSync({ ...options, stdin: { contents, resolveDir: fromRoot('.') }, outfile });
  const { isGenerated, namesLibrary, fragmentsOf, filesIn } = (await import(pathToFileURL(outfile))).default;
  const [files, lines] = [[], {}];
  for (const path of filesIn(folder, console.error)) {
    const source = {
      text: readFileSync(path, 'utf8'),
      head: '',
      languages: [extname(path).slice(1).toLowerCase()],
      options: {},
    };
    const programs = fragmentsOf(source, Infinity).filter(({ dialect }) => dialect.language);
    const fragments = programs.filter(({ text, dialect }) => !isGenerated(text, dialect.language));
    if (programs.length > 0) files.push(relative('', path));
    if (!fragments.some(({ text, dialect }) => namesLibrary(text, dialect.language))) continue;
    for (const { text, dialect } of fragments)
      lines[dialect.language] = (lines[dialect.language] ?? 0) + text.trimEnd().split('\n').length;
  }
  return { files, byLanguage: lines };
}

const folder = process.argv[2] ?? writeCases();
const { files, byLanguage } = await codeIn(folder);
const lines = Object.values(byLanguage).reduce((sum, count) => sum + count, 0);
const timer = join(scratch, 'node_modules/timer.cjs');
writeFileSync(
  timer,
  `process.on('exit', () => console.error(Object.values(process.cpuUsage()).reduce((p, q) => p + q)));`,
);
const command = ['--require', timer, fromRoot('dist/node/cli.js'), 'check', '--json', ...files];
const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e9 });
rmSync(scratch, { recursive: true });

if (process.argv[3]) writeFileSync(process.argv[3], stdout);
const { findings } = JSON.parse(stdout);
const warnings = findings.filter(({ severity }) => severity === 'warning').length;
const speed = lines / (Number(stderr.trim().split('\n').at(-1)) / 1e6);
console.log('| Lines | Warnings | Hints | Lines a second of CPU |\n| --: | --: | --: | --: |');
console.log(`| ${lines} | ${warnings} | ${findings.length - warnings} | ${speed.toFixed(0)} |`);
console.log(
  Object.entries(byLanguage)
    .map((entry) => entry.join(' '))
    .join(', '),
);
process.exitCode = speed >= LEAST_LINES_A_SECOND ? 0 : 1;
