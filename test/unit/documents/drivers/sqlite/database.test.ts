import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PYTHON } from '../../../../../scripts/oracles.mjs';
import { createDatabase, openDatabase, quoteName } from '../../../../../src/documents/drivers/sqlite/database';
import { withLog } from '../../../../../src/documents/drivers/sqlite/log';
import { memorySource, memorySpool } from '../../../../../src/documents/io/source';
import { diskSpool } from '../../../../../src/node/scratch';
import { askOracle, testWith } from '../../../oracles';

test('values of every type come back from a database that outgrows its cache and its spool', async () => {
  const spool = diskSpool();
  const [writer, table] = [await createDatabase(spool), quoteName('a"; DROP TABLE b; --')];
  writer.exec(`BEGIN; CREATE TABLE ${table} (v); CREATE VIRTUAL TABLE boxes USING rtree(id, x0, x1)`);
  const values = [null, -7, 2 ** 40, 2n ** 63n - 1n, 0.1, '', 'Zürich 東京', Uint8Array.of(), Uint8Array.of(0, 255)];
  const insert = writer.prepare(`INSERT INTO ${table} VALUES (?)`);
  for (const value of values) insert.run([[value]], 0, 1);
  for (let i = 0; i < 30; i++) insert.run([[new Uint8Array(1e6).fill(i)]], 0, 1);
  insert.finalize();
  writer.exec('COMMIT');
  writer.close();

  const reader = await openDatabase(spool);
  expect(reader.all(`SELECT v FROM ${table} LIMIT ?`, values.length).map(({ v }) => v)).toEqual(values);
  expect(reader.all(`SELECT hex(substr(v, -1)) AS v FROM ${table} ORDER BY rowid DESC LIMIT 1`)).toEqual([{ v: '1D' }]);
  expect(() => reader.exec(`DELETE FROM ${table}`)).toThrow(/readonly/);
  await spool.close?.();
});

test('a query without an end, and a file that is cut short, are refused', async () => {
  const spool = memorySpool();
  const writer = await createDatabase(spool);
  writer.exec('CREATE TABLE t (v); INSERT INTO t VALUES (zeroblob(50000))');
  writer.exec('CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n');
  const reader = await openDatabase(spool);
  expect(() => reader.all('SELECT count(*) FROM endless')).toThrow(/does not come to an end/);
  const cut = await openDatabase(memorySource(await spool.read(0, 20_000)));
  expect(() => cut.all('SELECT v FROM t')).toThrow(/damaged or cut short/);
});

/** Leaves as a program that still has the database open would: with its last changes only in the log. */
const EDIT_WITH_LOG = `
import os, sqlite3, sys
db = sqlite3.connect(sys.argv[1])
db.execute('CREATE TABLE t (v, padding)')
db.executemany('INSERT INTO t VALUES (0, zeroblob(500))', [()] * 2000)
db.commit()
db.execute('PRAGMA journal_mode = WAL').fetchall()
db.execute('UPDATE t SET v = 1 WHERE rowid % 100 = 0')
db.execute('CREATE TABLE added AS SELECT 7 AS v')
db.commit()
os._exit(0)
`;

testWith('python')('changes in the write-ahead log are seen by a scan of many pages', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'geodesy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a.db');
  askOracle(PYTHON, ['-c', EDIT_WITH_LOG, path]);
  const [database, log] = [path, `${path}-wal`].map((name) => memorySource(readFileSync(name)));
  const totals = 'SELECT count(*) AS count, sum(v) AS changed FROM t';
  expect((await openDatabase(database)).all(totals)).toEqual([{ count: 2000, changed: 0 }]);
  const reader = await openDatabase(withLog(database, log));
  expect(reader.all(totals)).toEqual([{ count: 2000, changed: 20 }]);
  expect(reader.all('SELECT v FROM added')).toEqual([{ v: 7 }]);
});
