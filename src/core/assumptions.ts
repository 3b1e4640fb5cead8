/** Making and listing the notes that a result rests on. */
import type { Assumption } from './types';

export function warningOf(message: string, kind: Assumption['kind'] = 'reading'): Assumption {
  return { kind, message, warning: true };
}

/** The first of each message, in their order. */
export function eachOnce<T extends { readonly message: string }>(notes: readonly T[]): T[] {
  const said = new Set<string>();
  return notes.filter(({ message }) => !said.has(message) && said.add(message));
}

/** Each message once, with the warnings first. */
export function distinctNotes(notes: readonly Assumption[]): Assumption[] {
  return eachOnce(notes).sort((p, q) => Number(q.warning ?? false) - Number(p.warning ?? false));
}

export function warningsIn(notes: readonly Assumption[]): string[] {
  return notes.filter(({ warning }) => warning).map(({ message }) => message);
}

/** The messages of those that are not warnings. */
export function remarksIn(notes: readonly Assumption[]): string[] {
  return notes.filter(({ warning }) => !warning).map(({ message }) => message);
}
