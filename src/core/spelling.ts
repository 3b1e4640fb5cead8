import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 80;

/** The known names that `name` may be a misspelling of, nearest first. */
export function nearestNames(name: string, known: Iterable<string>, most = 3): string[] {
  if (name.length > LONGEST_NAME) return [];
  const typed = name.toLowerCase();
  const reach = Math.max(1, Math.ceil(typed.length / 3));
  return [...known]
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= reach)
    .sort((p, q) => p.edits - q.edits)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}

/** A name without its case, spaces and punctuation, for comparing the spellings of different programs. */
export function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}
