/** Findings by file, line and column, as the command and the agents' tool give them. */
import { type Finding, SEVERITIES, type Severity } from '../../checks/rule';
import { lineCounter } from '../../documents/model/lines';
import { safeFixOf } from './fix';

/** Lines and columns count from 1, and columns in UTF-16 units. */
export interface LocatedFinding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** The title of the fix that `--fix` would apply. */
  readonly fix?: string;
}

/** A binary file has no text, and its findings are at its start. */
export function locateFindings(file: string, findings: readonly Finding[], text = ''): LocatedFinding[] {
  const lineAt = lineCounter(text);
  const breaks = text.includes('\n') ? '\n' : '\r';
  // The line of the last offset is kept, since a data file may be one line of many megabytes.
  let [start, next] = [0, 0];
  const columnAt = (offset: number): number => {
    if (offset < start || offset >= next) {
      start = offset > 0 ? text.lastIndexOf(breaks, offset - 1) + 1 : 0;
      next = text.indexOf(breaks, offset) + 1 || Infinity;
    }
    return offset - start + Number(start > 0 || offset === 0 || !text.startsWith('\uFEFF'));
  };
  return findings.map((finding) => {
    const { start, end, rule, severity, message } = finding;
    const [line, endLine] = [lineAt(start), lineAt(end)];
    return {
      file,
      line,
      column: columnAt(start),
      endLine,
      endColumn: columnAt(end),
      rule,
      severity,
      message,
      fix: safeFixOf(finding)?.title,
    };
  });
}

export const isFailure = ({ severity }: { readonly severity: Severity }): boolean =>
  severity === 'error' || severity === 'warning';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** As in `2 warnings, 1 hint in 12 files.` */
export function describeFindings(findings: readonly LocatedFinding[], checked: number): string {
  const counts = SEVERITIES.flatMap((level) => {
    const { length } = findings.filter(({ severity }) => severity === level);
    return length > 0 ? counted(length, level === 'information' ? 'note' : level) : [];
  });
  return `${counts.join(', ') || 'No findings'} in ${counted(checked, 'file')}.`;
}
