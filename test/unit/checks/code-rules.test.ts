/**
 * The cases in test/fixtures/checks/, a file for each rule, all model-written. `--- EXTENSION TITLE` starts a case. A line that
 * ends with `«` must get a warning of the rule, and one with `«?` a hint. No other line may get a warning of any rule.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/project.mjs';
import { finish } from '../../../src/documents/model/task';
import { codeInText } from '../../../src/documents/prose/structures';
import { check } from './support';

const errorsIn = (fileName, text) => finish(codeInText(text, { fileName }).countErrors());

describe.each(readdirSync(fromRoot('test/fixtures/checks')))('%s', (file) => {
  const rule = file.replace('.txt', '');
  const cases = readFileSync(fromRoot('test/fixtures/checks', file), 'utf8').split(/^--- /m).slice(1);
  for (const [, extension, title, marked] of cases.map((text) => /^(\w+) (.*)\n([^]*)/.exec(text))) {
    const [name, text] = [`case.${extension}`, marked.replace(/ «\??$/gm, '')];

    it(`${extension}: ${title}`, () => {
      const lines = text.split('\n');
      const expected = marked
        .split('\n')
        .flatMap((line, i) =>
          /«\??$/.test(line) ? `${rule} ${line.endsWith('?') ? 'hint' : 'warning'}: ${lines[i]}` : [],
        );
      const findings = check(name, text).filter((found) => found.rule === rule || found.severity !== 'hint');
      expect([
        ...new Set(findings.map((found) => `${found.rule} ${found.severity}: ${lines[found.line - 1]}`)),
      ]).toEqual(expected);

      for (const fixed of findings.flatMap((found) => found.fixed)) {
        expect(errorsIn(name, fixed), fixed).toBe(errorsIn(name, text));
        const left = check(name, fixed).filter((found) => found.rule === rule);
        expect(left.length, fixed).toBeLessThan(findings.length);
      }
    });
  }
});

it.each([
  ['def f(g):\n    g.to_crs(2056)\n    g.plot()', 1],
  ['def f():\n    g.to_crs(2056)\n    g.plot()', 0],
  ['for g in layers:\n    g.to_crs(2056)\n    g.plot()', 0],
])('a result is assigned only to a variable that would keep it: %j', (text, fixes) =>
  expect(check('a.py', text).map(({ fixed }) => fixed.length)).toEqual([fixes]),
);

it('a cast to geography is safe only where the database is PostGIS', () => {
  const text = "SELECT ST_Buffer(ST_GeomFromText('POINT(8.54 47.37)', 4326), 500);";
  const isSafe = (code) => check('a.sql', code)[0].fixes[0].isSafe;
  expect([isSafe(text), isSafe(`CREATE EXTENSION postgis;\n${text}`)]).toEqual([false, true]);
});

it('says so where a place outside a zone is inside it when swapped', () => {
  const text = 'SELECT ST_Transform(ST_SetSRID(ST_MakePoint(47.37, 8.54), 4326), 2056);';
  expect(check('a.sql', text)).toMatchObject([{ message: expect.stringContaining('swapped'), fixes: [] }]);
});

it('a minified script is not checked, but the other scripts of its page are', () => {
  const swapped = 'L.marker([lng, lat]);';
  const bundle = `${'a=b(c);'.repeat(4000)}${swapped}`;
  expect(check('a.js', bundle)).toEqual([]);
  expect(check('a.html', `<script>${bundle}</script>\n<script>${swapped}</script>`)).toMatchObject([{ line: 2 }]);
});

it("Esri's and EPSG's codes for one grid are not two systems", () => {
  const rules = { 'deprecated-crs': 'off' };
  const join = (code) =>
    check('a.py', `import geopandas\nx = a.to_crs("ESRI:102718").sjoin(b.to_crs(${code}))`, { rules });
  expect(join(2263)).toEqual([]);
  expect(join(32118)).toMatchObject([{ rule: 'mixed-crs' }]);
});

// projinfo: EPSG:4327 gives way to EPSG:4329, and that to EPSG:4979.
it('a deprecated code is not replaced by another deprecated one', () => {
  const [{ fixed }] = check('a.py', 'import geopandas\ng = g.to_crs("EPSG:4327")');
  expect(fixed).toEqual(['import geopandas\ng = g.to_crs("EPSG:4979")']);
});
