import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeLauncher } from '../../../scripts/build/code-cache.mjs';

const folder = mkdtempSync(join(tmpdir(), 'geodesy-launcher-'));
const [program, bundle] = [join(folder, 'cli.js'), join(folder, 'command.js')];
const run = () =>
  spawnSync(process.execPath, [program], { encoding: 'utf8', env: { ...process.env, NODE_OPTIONS: '' } });
let cache, whole;

beforeAll(() => {
  writeFileSync(bundle, "process.stdout.write('radius 6378137');");
  writeLauncher(program, bundle);
  cache = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.cache')),
  );
  whole = readFileSync(cache);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['a changed constant', (bytes) => bytes.fill('9', bytes.indexOf('6378137'), bytes.indexOf('6378137') + 1)],
  ['a run of zeros', (bytes) => bytes.fill(0, 64, 256)],
  ['its end missing', (bytes) => bytes.subarray(0, 100)],
  ['nothing in it', () => ''],
])('a code cache with %s is not used, and is replaced by one that is', (_, damage) => {
  const damaged = Buffer.from(damage(Buffer.from(whole)));
  writeFileSync(cache, damaged);
  expect(run()).toMatchObject({ stdout: 'radius 6378137', stderr: '', status: 0 });
  expect(readFileSync(cache).equals(damaged)).toBe(false);
  const { ino } = statSync(cache);
  expect(run().stdout).toBe('radius 6378137');
  expect(statSync(cache).ino).toBe(ino);
});
