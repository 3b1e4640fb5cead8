/**
 * Text is searched in fixed blocks, each with a margin. What a block yields depends on nothing but the text, so a
 * search of a small range finds exactly what a search of everything does, at a cost that the text's size does not affect.
 */
import { plainText } from '../../core/notation/plain-text';
import type { TextRange } from '../../core/types';
import { runCounter } from '../model/runs';
import { LONGEST_MATCH } from '../structure/match';
import type { Opening } from '../structure/opening';

export const BLOCK = 4096;
export const MARGIN = LONGEST_MATCH;
/** How far beyond the margin an excerpt may start, to start between two positions. */
const SLACK = 160;
/** As much of a text's beginning as holds its imports. */
const HEAD = 3000;

/** Where an excerpt may start without cutting a position in two: a blank line, a line break, a closing bracket and so on. */
const FIRM_BREAKS = [/\n(?=\s*\n)/, /\n/, /[\]})>]/, /[;|]/];
const WEAK_BREAKS = [/,(?!\d)/, /\s/];

const IN_RUN = String.raw`[-\d\s.,;|°'"′″NSEW]`;
/** A hemisphere with nothing but angles for a long way on one side. */
export const RUN_OF_ANGLES = new RegExp(`[NSEW](?:${IN_RUN}{150}|(?<=${IN_RUN}{150}))`);
const lengthOfRun = runCounter(IN_RUN);
const FIRST_LETTER = /\b([NSEW]) ?\d|\d[^\w\s]{0,2} ?([NSEW])(?![a-z])/;
/** A run is followed back this far. Beyond that, it is taken to begin as the document's first does. */
const LONGEST_RUN = 1 << 17;

/** A block with its margins, as plain text. Offsets are in that text. */
export interface Excerpt {
  readonly text: string;
  /** Whether it is known to start between two positions, if it starts in a run of angles at all. */
  readonly startsClean: boolean;
  readonly document: string;
  /** Where a range lies in the document. */
  inDocument(range: TextRange): TextRange;
}

/** All of a document, or the window of a stream that is in memory. */
interface Searched {
  readonly text: string;
  readonly isWindow: boolean;
  /** That of its first run of angles. */
  readonly angles: Opening;
}

/** Matches the gap between two positions in `47°N 8°E 48°N 9°E …`, taking the order of letters from the first. */
function breakBetweenLetters(run: string): RegExp {
  const [, leading, trailing = 'N'] = FIRST_LETTER.exec(run) ?? [];
  const isLatFirst = 'NS'.includes(leading ?? trailing);
  if (leading) return isLatFirst ? /[\s,;|](?=[NS] ?\d)/ : /[\s,;|](?=[EW] ?\d)/;
  return isLatFirst ? /[EW]["']?[\s,;|]{0,4}(?=["']?-?\d)/ : /[NS]["']?[\s,;|]{0,4}(?=["']?-?\d)/;
}

/** What leads up to an offset and may be angles, with the character before it. */
function runBefore(text: string, offset: number, most: number): string {
  return before(text, offset, most).slice(-1 - lengthOfRun(text, offset, most));
}

function startNear({ text, isWindow, angles }: Searched, offset: number): { start: number; startsClean: boolean } {
  if (offset <= SLACK) return { start: 0, startsClean: !isWindow };
  const stretch = text.slice(offset - SLACK, offset);
  const after = (pattern: RegExp | undefined): number | undefined => {
    const match = pattern?.exec(stretch);
    return match ? offset - SLACK + match.index + match[0].length : undefined;
  };
  const firm = FIRM_BREAKS.find((pattern) => pattern.test(stretch));
  const start = after(firm ?? WEAK_BREAKS.find((pattern) => pattern.test(stretch))) ?? offset;
  const near = runBefore(text, start, 2 * SLACK);
  if (!FIRST_LETTER.test(near)) return { start, startsClean: false };
  if (near.length < 2 * SLACK) return { start: start - near.length, startsClean: false };
  const hasOnePair = (part: string): boolean => part.match(/[NSEW]/g)?.length === 2;
  if (firm && near.split(firm).slice(1, -1).every(hasOnePair) && near.split(firm).length > 2)
    return { start, startsClean: true };
  // A later window needs the first run, even if this one does not.
  const [first, run] = [angles.in(text), runBefore(text, start, LONGEST_RUN)];
  const isWhole = run.length < Math.min(LONGEST_RUN, isWindow ? start : Infinity);
  const opening = isWhole ? run : runBefore(first, first.search(RUN_OF_ANGLES) + 40, SLACK);
  const between = after(breakBetweenLetters(opening));
  return { start: between ?? start, startsClean: between !== undefined };
}

export const headOf = (document: string): string => document.slice(0, HEAD);

export function excerptAround(searched: Searched, block: TextRange): Excerpt {
  const { start, startsClean } = startNear(searched, block.start - MARGIN);
  const { text, originalOffset } = plainText(searched.text.slice(start, block.end + MARGIN));
  return {
    text,
    startsClean,
    document: searched.text,
    inDocument: (range) => ({ start: start + originalOffset(range.start), end: start + originalOffset(range.end) }),
  };
}

/** The text just before an offset. */
export function before(text: string, offset: number, length: number): string {
  return text.slice(Math.max(0, offset - length), offset);
}
