/** What a command did to a document, as it is returned to its caller and told to the user. */
import { eachOnce, remarksIn, warningsIn } from '../../core/assumptions';
import type { Crs } from '../../core/crs/model';
import { counted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import { inOrder } from '../../documents/model/edits';
import { lineCounter } from '../../documents/model/lines';
import { nameOfTarget } from '../../documents/model/target';
import type { Change, Rewrite, Target } from '../../documents/model/types';

export interface Failure {
  /** Counted from 1. */
  readonly line: number;
  readonly message: string;
}

export interface CommandOutcome {
  readonly converted: number;
  readonly failed: number;
  /** The first of those that failed. */
  readonly failures: readonly Failure[];
  readonly assumptions: readonly Assumption[];
  /** Set where the features were written in another format. */
  readonly isExport?: boolean;
  /** Set where a file without any coordinates was so written: the number of its rows. */
  readonly copiedRows?: number;
}

export const MOST_FAILURES = 10_000;

/** A notification has room for about this many notes. */
const MOST_NOTES = 2;

/** Nearly every conversion of a selection has an assumption of one of these kinds, so they need no notification. */
const ROUTINE: readonly Assumption['kind'][] = ['axis-order', 'square-centre', 'reading'];

/** `text` is the document before the change, which keeps its lines. */
export function outcomeOf(
  text: string,
  { converted, problems, assumptions }: Pick<Rewrite, 'converted' | 'problems' | 'assumptions'>,
): CommandOutcome {
  const lineAt = lineCounter(text);
  const failures = inOrder(problems.slice(0, MOST_FAILURES)).map(({ start, message }) => ({
    line: lineAt(start),
    message,
  }));
  return { converted, failed: problems.length, failures, assumptions };
}

/** Sorts what was assumed into what deserves a notification, and the rest as a phrase in brackets. */
export function splitNotes(all: readonly Assumption[]): { notable: Assumption[]; aside: string } {
  const distinct = eachOnce(all);
  const routine = distinct.filter(({ kind, warning }) => !warning && ROUTINE.includes(kind));
  const phrase = routine.map(({ message }) => message).join(' ');
  return {
    notable: distinct.filter((each) => !routine.includes(each)),
    aside: phrase && ` (${phrase.replace(/\.$/, '')})`,
  };
}

/**
 * Such as "Converted 12 positions to MGRS". `positions` is the count with its noun. `newCrs` is as for `nameOfResult`.
 */
export function describeChange(change: Change, positions: string, newCrs?: Crs, verb = 'Converted'): string {
  if (change.kind === 'convert') return `${verb} ${positions} to ${nameOfResult(change.target, newCrs)}`;
  return change.kind === 'add' ? `Added columns for ${positions}` : `Swapped the two values of ${positions}`;
}

export function countPositions(count: number): string {
  return counted(count, 'position');
}

/** The text of a notification: warnings and failures, then `headline`, then other notes as far as there is room. */
export function notificationOf(
  headline: string,
  { failed, failures, assumptions, isExport }: CommandOutcome,
): { text: string; isWarning: boolean; isComplete: boolean } {
  const fate = isExport ? 'got no geometry' : 'stayed unchanged';
  const failure = failures
    .slice(0, 1)
    .map(({ line, message }) => `${countPositions(failed)} failed and ${fate}. Line ${line}: ${message}`);
  const [warnings, notes] = [warningsIn(assumptions), remarksIn(assumptions)];
  const shown = warnings.slice(0, MOST_NOTES - failure.length);
  const hidden = warnings.length - shown.length;
  const more = hidden > 0 ? [hidden === 1 ? 'There is 1 more warning.' : `There are ${hidden} more warnings.`] : [];
  const before = [...shown, ...failure];
  return {
    text: [...before, ...more, headline, ...notes.slice(0, MOST_NOTES - before.length)].join(' '),
    isWarning: before.length > 0,
    isComplete: failed === 0 && assumptions.length <= MOST_NOTES,
  };
}

/**
 * `newCrs` is the system that the numbers ended in. It is not the target where their heights could not be converted.
 */
export function nameOfResult(target: Target, newCrs?: Crs): string {
  return target.kind === 'crs' && newCrs ? newCrs.name : nameOfTarget(target);
}
