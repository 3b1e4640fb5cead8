/**
 * Reads runs of plain statements in Python and JavaScript: calls and assignments of names and literals, with no operator.
 * Code that holds much data is mostly these, and a grammar takes ten times as long over them. The nodes are the grammar's.
 */
import type { Dialect } from './dialects';
import type { SkippedStatements } from './lezer';
import { stringNode } from './tokens';
import type { Binding, Group, Name, Node } from './tree';

/** In characters. A shorter run is left to the grammar. */
const SHORTEST_RUN = 400;
const DEEPEST = 40;

/** Each word that a grammar may take for more than a name. `constant` is one that the tree does not tell apart. */
const wordsOf = (constants: string, keywords: string): Map<string, 'constant' | 'keyword'> =>
  new Map([
    ...constants.split(' ').map((word) => [word, 'constant'] as const),
    ...keywords.split(' ').map((word) => [word, 'keyword'] as const),
  ]);

const PYTHON = {
  words: wordsOf(
    'None',
    'and as assert async await break case class continue def del elif else except finally for from global if import in is lambda match nonlocal not or pass print raise return try type while with yield',
  ),
  comment: /#.*/y,
  lineEnd: /\n|#.*|"""[^]*?"""|'''[^]*?'''/g,
  statementEnd: /[ \t]*(?=[\r\n#]|$)/y,
};
const JAVASCRIPT = {
  words: wordsOf(
    'true false null',
    'abstract as async await break case catch class const continue debugger declare default delete do else enum export extends finally for function if import in instanceof interface let namespace new of return satisfies super switch throw try typeof using var void while with yield',
  ),
  comment: /\/\/.*/y,
  lineEnd: /\n|\/\/.*|`[^`]*`|\/\*[^]*?(?:\*\/|$)/g,
  // Without a semicolon, the next line may go on with the statement.
  statementEnd: /;[ \t]*(?=[\r\n]|\/\/|$)|(?=\r?\n\s*(?:$|(?!(?:in|instanceof|as|satisfies)\b)[A-Za-z_]))/y,
};

const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])/y;
const STRING = /"[^"\\\r\n]*"|'[^'\\\r\n]*'/y;
const DECLARES = /(?:const|let|var) +/y;

/** Each method gives undefined where the text is anything else. */
class PlainParser {
  at = 0;
  readonly comments: Group[] = [];
  private depth = 0;
  private readonly isPython: boolean;
  readonly language: typeof PYTHON;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.isPython = dialect.grammar === 'python';
    this.language = this.isPython ? PYTHON : JAVASCRIPT;
  }

  statement(): Node | undefined {
    const { text } = this;
    this.depth = 0;
    const isDeclared = !this.isPython && this.take(DECLARES);
    // After a line without a semicolon, anything but a name could go on with that line.
    const target = /\w/.test(text.charAt(this.at)) ? this.value() : undefined;
    if (!target) return undefined;
    const node = target.kind === 'call' && !isDeclared ? target : this.binding('assignment', target, '=');
    const isValid = node === target || (target.kind === 'name' && !(isDeclared && target.receiver));
    return isValid && this.take(this.language.statementEnd) ? node : undefined;
  }

  /** Passes over spaces, and with `overLines` also over line breaks and comments. */
  skip(overLines = this.depth > 0): void {
    for (const { text } = this; ;) {
      const start = this.at;
      const code = text.charCodeAt(start);
      if (code === 0x20 || code === 0x09 || (overLines && (code === 0x0a || code === 0x0d))) this.at++;
      else if (overLines && (code === 0x23 || code === 0x2f) && this.take(this.language.comment))
        this.comments.push({ kind: 'comment', start, end: this.at, children: [] });
      else return;
    }
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private binding(kind: Binding['kind'], target: Node, sign: string): Binding | undefined {
    this.skip();
    if (this.text[this.at] !== sign) return undefined;
    this.at++;
    this.skip();
    const value = this.value();
    return value && { kind, start: target.start, end: value.end, target, value, type: undefined, parent: undefined };
  }

  private name(receiver?: Node): Name | undefined {
    const { at } = this;
    if (!this.take(NAME)) return undefined;
    const text = this.text.slice(at, this.at);
    return { kind: 'name', start: receiver?.start ?? at, end: this.at, text, receiver, parent: undefined };
  }

  private value(): Node | undefined {
    const { text, at: start } = this;
    const first = text[start];
    if (first === '[' || first === '{' || (first === '(' && this.isPython)) return this.group(first);
    if (first === '"' || first === "'")
      return this.take(STRING) ? stringNode(text.slice(start, this.at), start, this.dialect) : undefined;
    if (first <= '9') {
      if (!this.take(NUMBER)) return undefined;
      return { kind: 'number', start, end: this.at, text: text.slice(start, this.at), suffix: '', parent: undefined };
    }
    let isNew = !this.isPython && text.startsWith('new ', start);
    if (isNew) this.at += 'new '.length;
    let node: Node | undefined = this.name();
    const word = node && this.language.words.get(node.text);
    if (word)
      return word === 'constant' && !isNew ? { kind: 'expression', start, end: this.at, children: [] } : undefined;
    while (node) {
      const sign = text[this.at];
      if (sign !== '.' && sign !== '(') break;
      this.at++;
      if (sign === '.') {
        node = this.name(node);
        if (node && this.isPython && PYTHON.words.has(node.text)) return undefined;
        continue;
      }
      const children = this.items(')', this.isPython ? '=' : '');
      node = children && { kind: 'call', start, end: this.at, callee: node, children, isNew, parent: undefined };
      isNew = false;
    }
    return isNew ? undefined : node;
  }

  private group(bracket: '[' | '{' | '('): Group | undefined {
    const start = this.at++;
    const children = bracket === '{' ? this.items('}', ':') : this.items(bracket === '[' ? ']' : ')', '');
    // One value in round brackets may be no tuple.
    if (!children || (bracket === '(' && children.length < 2)) return undefined;
    return { kind: bracket === '{' ? 'dict' : 'list', start, end: this.at, children, parent: undefined };
  }

  /** With the sign `:` every item has a key, and with `=` any may have one. */
  private items(closer: string, sign: string): Node[] | undefined {
    const { text } = this;
    const items: Node[] = [];
    if (++this.depth > DEEPEST) return undefined;
    for (this.skip(); text[this.at] !== closer; this.skip()) {
      let item = sign === ':' && !this.isPython ? (this.name() ?? this.key()) : this.value();
      this.skip();
      const isKeyword = sign === '=' && text[this.at] === sign && item?.kind === 'name' && !item.receiver;
      if (item && (sign === ':' || isKeyword)) item = this.binding('entry', item, sign);
      if (!item) return undefined;
      items.push(item);
      this.skip();
      if (text[this.at] === ',') this.at++;
      else if (text[this.at] !== closer) return undefined;
    }
    this.at++;
    this.depth--;
    return items;
  }

  private key(): Node | undefined {
    return /["'\d]/.test(this.text.charAt(this.at)) ? this.value() : undefined;
  }
}

/** The runs in a text, in order, but for those in `skipped`. What only looks like one, as in a string, may be among them. */
export function plainRuns(
  text: string,
  dialect: Dialect,
  skipped: readonly SkippedStatements[] = [],
): SkippedStatements[] {
  const parser = new PlainParser(text, dialect);
  const { comments, language } = parser;
  const runs: SkippedStatements[] = [];
  let [statements, start, end, indent, next] = [[] as Node[], 0, 0, '', 0];
  function endRun(): void {
    if (statements.length > 0 && end - start >= SHORTEST_RUN)
      runs.push({ start, end, statements, comments: comments.filter((one) => one.start > start && one.end <= end) });
    statements = [];
    comments.length = 0;
  }
  for (parser.skip(true); parser.at < text.length; parser.skip(true)) {
    const { at } = parser;
    const lead = text.slice(text.lastIndexOf('\n', at) + 1, at);
    if (lead !== indent) endRun();
    while (next < skipped.length && skipped[next].end <= at) next++;
    const isSkipped = next < skipped.length && skipped[next].start <= at;
    const statement = isSkipped ? undefined : parser.statement();
    if (statement) {
      if (statements.push(statement) === 1) start = at;
      [end, indent] = [parser.at, lead];
      continue;
    }
    endRun();
    const { lineEnd } = language;
    // The parser may have taken two of three quotes for a string.
    lineEnd.lastIndex = isSkipped ? skipped[next].end : Math.max(at, parser.at - 2);
    let found = lineEnd.exec(text);
    while (found && found[0] !== '\n') found = lineEnd.exec(text);
    parser.at = found?.index ?? text.length;
  }
  endRun();
  return runs;
}
