import type { TextDocument } from 'vscode';
import type { Rewrite } from '../../documents/types';
import { showBriefly, showError, showInfo, showWarning } from '../messages';
import type { Request } from './request';

const MOST_LISTED = 3;

/** Tells what stayed untouched and why, and what the results rest on. Plain success goes to the status bar. */
export function tellOutcome(
  document: TextDocument,
  { assumedCrs, copy }: Request,
  { converted, problems, assumptions }: Pick<Rewrite, 'converted' | 'problems' | 'assumptions'>,
): void {
  const messages = (warnings: boolean): string[] =>
    [...new Set(assumptions.filter(({ warning = false }) => warning === warnings).map(({ message }) => message))].slice(
      0,
      MOST_LISTED,
    );
  const causes = problems
    .slice(0, MOST_LISTED)
    .map(({ start, message }) => `Line ${document.positionAt(start).line + 1}: ${message}`);
  if (problems.length > MOST_LISTED) causes.push(`There are ${problems.length - MOST_LISTED} more.`);
  if (!converted) return void showError(causes.join(' '));

  const done = `${copy ? 'Copied' : 'Converted'} ${converted.toLocaleString('en')} coordinate${converted > 1 ? 's' : ''}`;
  const source = assumedCrs ? `, read as x and y in the active projection, ${assumedCrs.name}` : '';
  const left = problems.length ? `, and left ${problems.length.toLocaleString('en')} untouched` : '';
  const summary = `${done}${source}${left}.`;
  const warnings = [...causes, ...messages(true)];
  if (warnings.length) void showWarning([summary, ...warnings].join(' '));
  else if (assumedCrs) void showInfo([summary, ...messages(false)].join(' '));
  else showBriefly([summary, ...messages(false)].join(' '));
}
