// `geodesy convert` on a large CSV, file to file, beside cs2cs on the same points.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../project.mjs';

const MILLION = 1_000_000;
const RUNS = 3;
const folder = mkdtempSync(join(tmpdir(), 'geodesy-bench-'));
const path = (name) => join(folder, name);

/** Writes a line for each of the same seeded points in UTM zone 32N. */
function writePoints(name, count, header, lineOf) {
  const file = openSync(path(name), 'w');
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  writeSync(file, header);
  for (let first = 0; first < count; first += 10_000) {
    let text = '';
    for (let i = first; i < first + 10_000; i++)
      text += lineOf(i, (40 + 15 * random()).toFixed(6), (6 + 6 * random()).toFixed(6));
    writeSync(file, text);
  }
  closeSync(file);
}

/** The seconds that the best of some runs takes, with its output in a file. Undefined if the program is missing. */
function time(program, args, output, runs) {
  const seconds = [];
  for (let run = 0; run < runs; run++) {
    const file = openSync(path(output), 'w');
    const start = performance.now();
    const { status, error } = spawnSync(program, args, { stdio: ['ignore', file, 'inherit'] });
    seconds.push((performance.now() - start) / 1000);
    closeSync(file);
    if (error?.code === 'ENOENT') return undefined;
    if (status !== 0) throw new Error(`${program} failed.`);
  }
  return Math.min(...seconds);
}

function geodesy(input, to, runs) {
  const args = ['-r', path('peak.cjs'), fromRoot('dist/node/cli.js'), 'convert', '--to', to, path(input)];
  const seconds = time(process.execPath, args, 'out.csv', runs);
  return { seconds, megabytes: Number(readFileSync(path('peak'), 'utf8')) / 1024 };
}

/** The largest difference from cs2cs, in metres, so that a fast wrong answer cannot pass. */
function worstDifference() {
  const theirs = readFileSync(path('out.txt'), 'latin1').split('\n');
  const ours = readFileSync(path('out.csv'), 'latin1').split('\n').slice(1);
  let worst = 0;
  for (let i = 0; i < MILLION; i++) {
    const [[x, y], [, northing, easting]] = [theirs[i].split(/\s/), ours[i].split(',')];
    worst = Math.max(worst, Math.abs(x - easting), Math.abs(y - northing));
  }
  return worst;
}

try {
  const peak = `require('fs').writeFileSync(${JSON.stringify(path('peak'))}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(path('peak.cjs'), `process.on('exit', () => ${peak});`);
  writePoints('points.txt', MILLION, '', (_, lat, lon) => `${lat} ${lon}\n`);
  for (const millions of [1, 10])
    writePoints(`${millions}.csv`, millions * MILLION, 'id,lat,lon\n', (i, lat, lon) => `${i},${lat},${lon}\n`);

  const peer = time('cs2cs', ['-d', '3', 'EPSG:4326', 'EPSG:32632', path('points.txt')], 'out.txt', RUNS);
  const rows = [['geodesy convert --to EPSG:32632', 1, geodesy('1.csv', 'EPSG:32632', RUNS)]];
  const difference = peer && worstDifference();
  rows.push(['geodesy convert --to utm', 1, geodesy('1.csv', 'utm', RUNS)]);
  rows.push(['geodesy convert --to EPSG:32632', 10, geodesy('10.csv', 'EPSG:32632', 1)]);

  console.log(
    '| Command | Million rows | Seconds | Speed against cs2cs | Peak memory, MB |\n| --- | --: | --: | --: | --: |',
  );
  if (peer) console.log(`| \`cs2cs -d 3 EPSG:4326 EPSG:32632\` | 1 | ${peer.toFixed(2)} | 1.0× | |`);
  for (const [command, millions, { seconds, megabytes }] of rows) {
    const ratio = peer ? `${((peer * millions) / seconds).toFixed(1)}×` : 'no cs2cs';
    console.log(`| \`${command}\` | ${millions} | ${seconds.toFixed(2)} | ${ratio} | ${megabytes.toFixed(0)} |`);
  }
  if (peer) console.log(`\nThe largest difference from cs2cs is ${difference.toFixed(3)} m.`);
} finally {
  rmSync(folder, { recursive: true });
}
