/** Runs the .gie files in a folder. Fails on a difference that is not explained, or if under 98% of builtins.gie passes. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProjection } from '../../src/core/projections/registry';
import { differenceFor, nameOf, type Difference } from './differences';
import { readGie } from './gie';
import { judge } from './judge';

const LEAST_SHARE = 0.98;

/** Prints a file's results, and says whether they are good enough. */
function check(folder: string, file: string): boolean {
  const results = readGie(readFileSync(join(folder, file), 'utf8'))
    .filter(({ definition }) => findProjection(/\+proj=(\w+)/.exec(definition)?.[1] ?? ''))
    .flatMap(({ definition, cases }) => cases.map((test) => ({ definition, test, fault: judge(definition, test) })));
  const failures = results.filter(({ fault }) => fault);
  const passed = results.length - failures.length;
  const share = results.length === 0 ? 1 : passed / results.length;
  console.log(`${file}: ${passed} of ${results.length} cases for our projections pass (${(100 * share).toFixed(1)}%)`);

  const byReason = new Map<Difference | undefined, string[]>();
  for (const { definition, test, fault } of failures) {
    const difference = differenceFor(definition, test);
    const line = `    line ${test.line}: ${definition}, ${nameOf(test)}: ${fault}`;
    byReason.set(difference, [...(byReason.get(difference) ?? []), line]);
  }
  for (const [difference, lines] of byReason) {
    console.log(`\n  ${difference?.reason ?? 'NOT EXPLAINED'}\n${lines.join('\n')}`);
  }
  console.log();
  return (file !== 'builtins.gie' || share >= LEAST_SHARE) && !byReason.has(undefined);
}

const folder = process.argv[2];
const files = folder ? readdirSync(folder).filter((name) => name.endsWith('.gie')) : [];
if (files.length === 0) {
  console.error("Usage: npm run conformance -- DIR, where DIR holds .gie files from PROJ's test/gie.");
  process.exitCode = 2;
} else if (files.map((file) => check(folder, file)).includes(false)) process.exitCode = 1;
