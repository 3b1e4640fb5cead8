/** Finds the functions and classes of a program that can neither hold a position nor bear on one, without parsing it. */
import type { TextRange } from '../../core/types';
import { cuesIn, type Cues } from './statement-cues';
import type { SkippedStatements } from './syntax/lezer';
import type { Fragment } from './syntax/parse';
import type { Name, Node } from './syntax/tree';

interface Definition extends TextRange {
  /** Set where the range also has the line that declares it. */
  readonly name?: Name;
}

/** With its decorators. Long strings are matched so that what they hold is not. */
const PYTHON_DEFINITION =
  /"""[^]*?"""|'''[^]*?'''|^([ \t]*)((?:@.*\r?\n\1){0,20}(?:async def|def|class) )(\w+)|#.*|"[^"\n]*"(?!")|'[^'\n]*'(?!')/gm;
/** A line that ends by opening the body of a function or a method. */
const JAVASCRIPT_FUNCTION =
  /^(?=.{0,300}$)([ \t]*)(?![ \t]|(?:\} *)?(?:if|else|for|while|switch|catch|with|case|default)\b|[)/*])(?:.*=> ?|.*\bfunction\b[^()\n]*\([^()\n]*\)[^(){}\n]*|[\w$ #*]+\([^()\n]*\)[^(){}\n]*)(?<![<:|&,] ?)\{\r?\n/gm;

function pythonDefinitions(text: string): Definition[] {
  const found: Definition[] = [];
  const lines = /"""[^]*?"""|'''[^]*?'''|\n([ \t]*)(?=[^\s#)\]}])/g;
  for (const { 1: indent, 2: lead, 3: name, index } of text.matchAll(PYTHON_DEFINITION)) {
    if (!name) continue;
    const start = index + indent.length;
    lines.lastIndex = start + lead.length;
    let next = lines.exec(text);
    while (next && (next[1] === undefined || next[1].length > indent.length)) next = lines.exec(text);
    const at = start + lead.length;
    const node: Name = { kind: 'name', start: at, end: at + name.length, text: name };
    found.push({ start, end: next?.index ?? text.length, name: node });
  }
  return found;
}

/** A body is taken to end at the first line that is no further in than its head, if a brace starts that line. */
function javascriptBodies(text: string): Definition[] {
  const lines = /\n([ \t]*)(?=\S)/g;
  return [...text.matchAll(JAVASCRIPT_FUNCTION)].flatMap(({ 0: head, 1: indent, index }) => {
    const start = index + head.length;
    lines.lastIndex = start - 1;
    let next = lines.exec(text);
    while (next && next[1].length > indent.length) next = lines.exec(text);
    return next && next[1] === indent && text[lines.lastIndex] === '}' && next.index > start + 1
      ? { start, end: next.index }
      : [];
  });
}

/** Whether all the brackets that a range opens are closed in it, as they are not while it is being typed. */
function isBalanced(text: string, { start, end }: TextRange): boolean {
  let depth = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x28 || code === 0x5b || code === 0x7b) depth++;
    else if (code === 0x29 || code === 0x5d || code === 0x7d) depth--;
  }
  return depth === 0;
}

/** Tells whether a range has one of some offsets. They are in order, and so are the starts of the ranges. */
function anyIn(offsets: readonly number[]): (range: TextRange) => boolean {
  let next = 0;
  return ({ start, end }) => {
    while (offsets[next] < start) next++;
    return offsets[next] < end;
  };
}

/** The outermost of some definitions that have no cue, and none of the offsets `shared`. */
function withoutCues(text: string, definitions: readonly Definition[], cues: Cues, shared: number[]): Definition[] {
  const [hasOwn, hasX, hasY, hasShared] = [cues.own, cues.x, cues.y, shared].map(anyIn);
  let end = 0;
  return definitions.filter((one) => {
    if (one.start < end || hasOwn(one) || hasShared(one) || (hasX(one) && hasY(one)) || !isBalanced(text, one))
      return false;
    ({ end } = one);
    return true;
  });
}

/** What the search for positions need not parse, in order. Of a function or a class in Python, the name is kept. */
export function idleParts({ text, dialect }: Fragment): SkippedStatements[] {
  if (!dialect.grammar || !/\b(?:def|class|function) |\{\r?\n/.test(text)) return [];
  const definitions = dialect.grammar === 'python' ? pythonDefinitions(text) : javascriptBodies(text);
  if (definitions.length === 0) return [];
  const cues = cuesIn(text);
  const idle = withoutCues(text, definitions, cues, []);
  const shortcuts: SkippedStatements[] = [];
  for (const { start, end, name } of withoutCues(text, definitions, cues, cues.sharedWith(idle))) {
    const statements: Node[] = name ? [{ kind: 'assignment', start: name.start, end: name.end, target: name }] : [];
    const last = shortcuts.at(-1);
    // Neighbours at one depth are passed over together.
    const indentAt = (offset: number): string => text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    if (last && name && text.slice(last.end, start).trim() === '' && indentAt(last.start) === indentAt(start)) {
      last.statements.push(...statements);
      shortcuts[shortcuts.length - 1] = { ...last, end };
    } else shortcuts.push({ start, end, statements, comments: [] });
  }
  return shortcuts;
}
