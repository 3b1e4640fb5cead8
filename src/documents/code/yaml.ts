/** Gives YAML's blocks the brackets of JSON, so that the tokenizer sees how they are nested. */
import { UNKNOWN_DIALECT } from './syntax/dialects';
import type { Fragment } from './syntax/parse';

/** The indentation of a line with the dashes of its items, and the rest. */
const LINE = /^( *(?:-(?: +|$))*)(.*)/gm;
const KEY = /^(?:[\w$][^:#]*|"[^"]*"|'[^']*'):(?:\s|$)/;

interface Level {
  readonly column: number;
  readonly closer: '}' | ']';
}

/** `yaml` starts at the offset `start` of its document. */
export function yamlFragment(yaml: string, start: number): Fragment {
  const [levels, offsets] = [[] as Level[], [] as number[]];
  let [text, last] = ['', start];
  function insert(mark: string, offset: number): void {
    text += mark;
    offsets.push(offset);
  }
  /** Starts an item or a member. The items of a list may stand in the column of their key. */
  function enter(column: number, closer: Level['closer'], offset: number): void {
    const isOver = (level: Level): boolean =>
      level.column > column || (level.column === column && level.closer === ']' && closer === '}');
    while (levels.length > 0 && isOver(levels.at(-1)!)) insert(levels.pop()!.closer, last);
    if (levels.at(-1)?.column === column && levels.at(-1)!.closer === closer) return insert(',', offset);
    levels.push({ column, closer });
    insert(closer === '}' ? '{' : '[', offset);
  }
  const closeAll = (): void =>
    levels
      .splice(0)
      .reverse()
      .forEach(({ closer }) => insert(closer, last));
  for (const { 1: lead, 2: rest, index } of yaml.matchAll(LINE)) {
    const offset = start + index + lead.length;
    if (rest.startsWith('---')) closeAll();
    if (!lead.trim() && /^(?:$|#|---)/.test(rest)) continue;
    for (const dash of lead.matchAll(/-/g)) enter(dash.index, ']', start + index + dash.index);
    if (KEY.test(rest)) enter(lead.length, '}', offset);
    text += `${rest}\n`;
    for (let i = 0; i <= rest.length; i++) offsets.push(offset + i);
    last = offset + rest.length - 1;
  }
  closeAll();
  const end = start + yaml.length;
  return { start, end, text, dialect: UNKNOWN_DIALECT, offsetOf: (index) => offsets[index] ?? end };
}
