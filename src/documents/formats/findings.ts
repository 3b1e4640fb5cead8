import { Entries } from './entries';
import type { Findings } from './types';

/** How many characters a scanner reads between pauses: a millisecond's work or so. */
export const SLICE = 1 << 15;

/** The deepest nesting of brackets that is read. */
export const DEEPEST = 200;

export function emptyFindings(text: string): Findings {
  return { text, entries: new Entries(), shapes: [], srids: [], faults: [] };
}

export function addFault({ faults }: Findings, start: number, end: number, message: string): void {
  faults.push({ kind: 'unreadable', start, end, message });
}

/** Returns what takes back all that is found from now on. */
export function checkpoint({ entries, shapes, srids, faults }: Findings): () => void {
  const counts = [entries.count, shapes.length, srids.length, faults.length];
  return () => {
    [entries.count, shapes.length, srids.length, faults.length] = counts;
  };
}
