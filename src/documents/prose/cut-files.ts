/** Tells a JSON or XML file that was cut short from a whole one. Its last number may have lost digits. */
import type { TextRange } from '../../core/types';
import { inOrder } from '../model/edits';
import type { Problem } from '../model/types';
import { matchFrom } from '../structure/match';
import type { Found } from './slices';

const JSON_NAME = /\.(?:json[cl]?|ndjson)$/i;
const LINES_NAME = /\.(?:jsonl|ndjson)$/i;
const JSON_START = /^\s*(?:\[\s*)*\{\s*"/;
/** The name of the root element, after the declaration and comments, unless that element is empty. */
const XML_ROOT = /^\s*(?:<(?:\?[^>]*|!DOCTYPE[^>[]*|!--(?:[^-]|-(?!-))*--)>\s*)*<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>/;
const CUT_JSON = 'The JSON is cut short or damaged: it ends before all its brackets are closed.';
const CUT_XML = 'The XML is cut short or damaged: it ends before its root element is closed.';

/** Takes the parts of a text in order, and gives the values that were cut. */
export type CutFinder = (text: string, part: TextRange, isLast: boolean) => Problem[];

/** Counts the open brackets of a text, given its parts in order. Strings and comments do not count. */
class JsonBrackets {
  depth = 0;
  private within: 'value' | 'string' | 'line comment' | 'block comment' = 'value';
  private previous = '';

  /** `hasLines` is set for JSON Lines. */
  constructor(private readonly hasLines: boolean) {}

  /** Returns the offsets of the records that start while the one before is still open. */
  read(text: string, { start, end }: TextRange): number[] {
    const restarts: number[] = [];
    let { depth, within, previous } = this;
    for (let at = start; at < end; at++) {
      const [char, before] = [text[at], within];
      if (within === 'value') {
        if (char === '{' && previous === '\n' && depth > 0 && this.hasLines) {
          restarts.push(at);
          depth = 1;
        } else if (char === '"') within = 'string';
        else if (char === '{' || char === '[') depth++;
        else if (char === '}' || char === ']') depth--;
        else if (previous === '/' && char === '/') within = 'line comment';
        else if (previous === '/' && char === '*') within = 'block comment';
      } else if (within === 'block comment') {
        if (previous === '*' && char === '/') within = 'value';
      } else if (char === '\n' || (within === 'string' && char === '"' && previous !== '\\')) within = 'value';
      // A character that has served, as the second of two backslashes has, does nothing to the next.
      previous = (within !== before && char !== '\n') || (previous === '\\' && char === '\\') ? '' : char;
    }
    Object.assign(this, { depth, within, previous });
    return restarts;
  }
}

/** The fault of a text that breaks off at an offset. Its range is the value that was cut. */
function cutBefore(text: string, offset: number, message: string): Problem {
  let end = offset;
  while (end > 0 && /\s/.test(text[end - 1])) end--;
  const cut = /[^"[\]{}:,<>]*$/.exec(text.slice(Math.max(0, end - 200), end))![0];
  return { kind: 'unreadable', start: end - cut.length, end, message };
}

/** A pipe has no name, and is told by its start. */
export function cutFinderOf(fileName: string | undefined, head: string): CutFinder {
  if (fileName ? JSON_NAME.test(fileName) : JSON_START.test(head)) {
    const brackets = new JsonBrackets(LINES_NAME.test(fileName ?? ''));
    return (text, part, isLast) => {
      const ends = brackets.read(text, part);
      if (isLast && brackets.depth > 0) ends.push(text.length);
      return ends.map((end) => cutBefore(text, end, CUT_JSON));
    };
  }
  const root = /\.xml$/i.test(fileName ?? '') ? XML_ROOT.exec(head)?.[1] : undefined;
  let isClosed = root === undefined;
  return (text, _, isLast) => {
    isClosed ||= text.includes(`</${root!}`);
    return isLast && !isClosed ? [cutBefore(text, text.length, CUT_XML)] : [];
  };
}

/** What follows a value that breaks off: the end of the text, or the next record of JSON Lines. */
const BREAKS_OFF = /\.?\s*(?:$|\n\{)/y;

/** Whether the last value of a position in a JSON or XML file may have lost digits. It needs no pass over the text. */
export function isCut(text: string, { end }: TextRange, fileName = ''): boolean {
  const isData = (JSON_NAME.test(fileName) || /\.xml$/i.test(fileName)) && /^\s*[[{<]/.test(text.slice(0, 100));
  return isData && /\d/.test(text[end - 1]) && matchFrom(BREAKS_OFF, text, end) !== null;
}

/** Puts each cut in the place of the position that it runs through. Both lists are in order. */
export function withCuts(found: Found[], cuts: readonly Problem[]): Found[] {
  if (cuts.length === 0) return found;
  let next = 0;
  const whole = found.filter(({ start, end }) => {
    while (next < cuts.length && cuts[next].end <= start) next++;
    return next === cuts.length || end <= cuts[next].start;
  });
  return inOrder([...whole, ...cuts]);
}
