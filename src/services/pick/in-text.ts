/** Where running text or code can take one more position, so that nothing is glued to it. */
import type { TextRange } from '../../core/types';
import { conventionsNamed } from '../../documents/code/conventions/lookup';
import { dialectOf } from '../../documents/code/fragments';
import type { Scan } from '../../documents/drivers/scan';
import { insertionAfter, lineAround, lineBreakOf } from '../../documents/model/lines';
import type { Edit } from '../../documents/model/types';
import { codeInText } from '../../documents/prose/structures';

/** How far from the cursor the position before it may start, and the list that holds that. */
const [REACH, LIST_REACH] = [500, 1_000_000];

/** The innermost bracket that is open at an offset, or -1. */
function openingBefore(text: string, at: number): number {
  for (let depth = 0, i = at - 1; i >= Math.max(0, at - LIST_REACH); i--) {
    if (')]}'.includes(text[i])) depth++;
    else if ('([{'.includes(text[i]) && depth-- === 0) return i;
  }
  return -1;
}

/** The item of a list that holds a position in brackets of its own, as `(47, 8)` and `Point(8, 47)` do. */
function listItemOf(text: string, { start, end }: TextRange): TextRange | undefined {
  const opening = openingBefore(text, start);
  const closing = /^[^[\](){}]*[\])}](?=\s*[,\])])/.exec(text.slice(end, end + REACH));
  const callee = /[\w.]*$/.exec(text.slice(Math.max(0, opening - 100), Math.max(0, opening)))![0];
  const list = opening < 0 ? -1 : openingBefore(text, opening);
  // The brackets of a call hold arguments, of which another would mean something else.
  const isList = text[list] === '[' || (text[list] === '(' && !/\w/.test(text.charAt(list - 1)));
  return closing && isList ? { start: opening - callee.length, end: end + closing[0].length } : undefined;
}

/** Repeats the position that a cursor follows. Undefined where it follows none, and empty where there is no room. */
function repetitions(scan: Scan, at: number): Edit[] | undefined {
  const { text } = scan;
  const previous = scan.positionsIn({ start: Math.max(0, at - REACH), end: at }).findLast(({ end }) => end <= at);
  if (!previous) return undefined;
  const item = listItemOf(text, previous);
  if (item && /^\s*,?\s*$/.test(text.slice(item.end, at)))
    return [insertionAfter(text, item, text.slice(item.start, item.end), ',')];
  const [line = previous, copy] = [lineAround(text, previous), text.slice(previous.start, previous.end)];
  const [head, tail] = [text.slice(line.start, previous.start), text.slice(previous.end, line.end)];
  const newLine = (content: string): Edit[] => [{ start: line.end, end: line.end, text: lineBreakOf(text) + content }];
  if (at <= line.end && /^\s*\|/.test(head))
    return newLine(head.replace(/[^|]+/g, ' ') + copy + tail.replace(/[^|]+/g, ' '));
  if (!/^[ \t\])}"'`]*$/.test(text.slice(previous.end, at))) return undefined;
  // Keys on lines of their own may be repeated only as another item of a list.
  const mayRepeatLine = !copy.includes('\n') || head.includes('-');
  if (/^[\s*>-]*$/.test(head) && tail.trim() === '' && mayRepeatLine) return newLine(head + copy);
  // A call, a string or a record holds one position, and cannot take a second.
  return /^\s*[\])}"'`]/.test(tail) || previous.fields ? [] : [{ start: at, end: at, text: `; ${copy}` }];
}

/** Whether a range is the first argument of a call that takes a position as one list, as `setLngLat([8, 47])` does. */
function needsList({ text, options }: Scan, range: TextRange): boolean {
  const name = /(?<![\w.$])[\w.$]+(?=\(\s*$)/.exec(text.slice(Math.max(0, range.start - 100), range.start))?.[0];
  if (!name || !/^\s*[,)]/.test(text.slice(range.end, range.end + 100))) return false;
  const code = codeInText(text, options);
  const language = code.isInProgram(range) ? (dialectOf(code.source)?.language ?? 'javascript') : undefined;
  if (language !== 'javascript' && language !== 'python') return false;
  const rows = (['call', 'method'] as const).flatMap((kind) => conventionsNamed(kind, name, language));
  const roles = rows.map(({ parameters }) => parameters.find(({ index }) => index === 0)?.role);
  return roles.includes('position') && !roles.includes('x') && !roles.includes('y');
}

/** The ways to add a position, best first. `pairs` are its texts in either order, for where there is none to repeat. */
export function additionsToText(scan: Scan, range: TextRange, pairs: readonly string[]): Edit[] {
  const [{ text }, { start, end }] = [scan, range];
  const repeated = start === end ? repetitions(scan, start) : undefined;
  if (repeated) return repeated;
  const followsValue = /[\d\])}"'][ \t]*$/.test(text.slice(Math.max(0, start - 100), start));
  if (followsValue && !codeInText(text, scan.options).isRunningText(range)) return [];
  if (needsList(scan, range)) return pairs.map((pair) => ({ start, end, text: `[${pair}]` }));
  const before = start > 0 && /[^\s([{"'`=>]/.test(text[start - 1]) ? ' ' : '';
  const after = /^(?:[\p{L}\d([{+-]|[.,]\d)/u.test(text.slice(end, end + 2)) ? ' ' : '';
  return pairs.map((pair) => ({ start, end, text: before + pair + after }));
}
