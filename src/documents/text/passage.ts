/**
 * Text is searched in fixed blocks, each with a margin. What a block yields depends on nothing but the text, so a
 * search of a small range finds exactly what a search of everything does, at a cost that the text's size does not affect.
 */
import { plainText } from '../../core/notation/plain-text';
import type { TextRange } from '../../core/types';

export const BLOCK = 1024;
/** No position in running text is longer than this. */
export const MARGIN = 700;
/** How far beyond the margin a passage may start, to start between two positions. */
const SLACK = 160;
/** As much of a text's beginning as holds its imports. */
const HEAD = 3000;

/** Places between positions, surest first. */
const BREAKS = [/\n(?=\s*\n)/, /\n/, /[\]})>]/, /[;|]/, /[EW]["']?,? (?=["']?[-\dNS])/, /,(?!\d)/, /\s/];

/** A block with its margins, as plain text. Offsets are in that text. */
export interface Passage {
  readonly text: string;
  /** Whether the document goes on before it. */
  readonly isCut: boolean;
  /** Where an offset lies in the document. */
  inDocument(offset: number): number;
  /** The document's first lines. */
  head(): string;
  /** So many characters of the document before the passage. */
  preceding(length: number): string;
}

function startNear(document: string, offset: number): number {
  if (offset <= SLACK) return 0;
  const stretch = document.slice(offset - SLACK, offset);
  for (const pattern of BREAKS) {
    const match = pattern.exec(stretch);
    if (match) return offset - SLACK + match.index + match[0].length;
  }
  return offset;
}

export function passageAround(document: string, block: TextRange): Passage {
  const start = startNear(document, block.start - MARGIN);
  const { text, originalOffset } = plainText(document.slice(start, block.end + MARGIN));
  return {
    text,
    isCut: start > 0,
    inDocument: (offset) => start + originalOffset(offset),
    head: () => document.slice(0, HEAD),
    preceding: (length) => document.slice(Math.max(0, start - length), start),
  };
}

/** The text just before an offset. */
export function before(text: string, offset: number, length: number): string {
  return text.slice(Math.max(0, offset - length), offset);
}

/** Matches a sticky or global pattern from an offset. */
export function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
