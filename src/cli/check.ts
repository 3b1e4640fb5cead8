/** `geodesy check`: finds coordinate mistakes in files and folders. */
import type { LocatedFinding } from '../services/checks/located';
import { parseArguments, refuse } from './arguments';
import type { Outcome } from './check-files';
import { say } from './messages';
import { printJson, printLines, version, type Subcommand } from './subcommand';

const OPTIONS = {
  json: { type: 'boolean' },
  sarif: { type: 'boolean' },
  fix: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  rule: { type: 'string', multiple: true },
  rules: { type: 'boolean' },
} as const;

const lineOf = ({ file, line, column, severity, message, rule }: LocatedFinding): string =>
  `${file}:${line}:${column}: ${severity}: ${message} [${rule}]`;

function fixesOf({ findings, fixed }: Outcome): string[] {
  const fixable = findings.filter(({ fix }) => fix).length;
  return [...(fixed > 0 ? [`Fixed ${fixed}.`] : []), ...(fixable > 0 ? [`--fix would mend ${fixable}.`] : [])];
}

async function listRules(isJson = false): Promise<number> {
  const rules = (await import('../services/checks/rules')).RULES.map(({ id, severity, description }) => ({
    id,
    severity,
    description,
  }));
  return isJson
    ? printJson({ rules })
    : printLines(rules.map(({ id, severity, description }) => `${id.padEnd(25)}${severity.padEnd(13)}${description}`));
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments('check', args, OPTIONS);
  if (values.rules) return listRules(values.json);
  if (values.json && values.sarif) refuse('Give either --json or --sarif.');
  if (positionals.length === 0) refuse('Give the files or folders to check, as in: geodesy check .');
  const [{ checkPaths }, { isFailure, describeFindings }] = await Promise.all([
    import('./check-files'),
    import('../services/checks/located'),
  ]);
  const outcome = await checkPaths(positionals, values.rule ?? [], values.fix ?? false);
  const { checked, fixed, skipped } = outcome;
  const findings = values.quiet ? outcome.findings.filter(isFailure) : outcome.findings;
  if (values.json) await printJson({ findings, checked, fixed, skipped });
  else if (values.sarif) await printJson((await import('../services/checks/sarif')).sarifOf(findings, version()));
  else if (findings.length > 0) await printLines(findings.map(lineOf));
  for (const { file, reason } of skipped) say(`${file}: ${reason}`);
  if (!values.json && !values.sarif)
    say([describeFindings(findings, checked), ...fixesOf({ ...outcome, findings })].join(' '));
  return findings.some(isFailure) ? 1 : 0;
}

export const CHECK: Subcommand = {
  name: 'check',
  synopsis: 'PATH... [--fix] [--json | --sarif]',
  summary: 'Finds coordinate mistakes in files and folders, without running any code.',
  help: `In a folder, what .gitignore names is left out. The exit status is 1 if there is an error or a warning.
Severities come from "geodesy.rules" in .vscode/settings.json. A comment "geodesy-ignore RULE" silences its line.

      --fix               Applies the fixes that are safe, and reports what is left
      --json              Writes JSON
      --sarif             Writes SARIF 2.1.0, for code scanning
  -q, --quiet             Leaves out hints and notes
      --rule RULE=LEVEL   Sets a rule to error, warning, information, hint or off. May be repeated
      --rules             Lists the rules
`,
  run,
};
