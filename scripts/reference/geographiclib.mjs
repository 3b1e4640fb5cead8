// Runs GeographicLib's command-line tools, and others that read and write rows of numbers.
import { execFileSync } from 'node:child_process';

/** Plain decimals: the tools read the "e" of an exponent as east. */
const line = (values) => values.map((value) => value.toFixed(20)).join(' ');

export function ask(program, options, rows) {
  const output = execFileSync(program, options, { input: `${rows.map(line).join('\n')}\n` });
  return `${output}`
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
}
