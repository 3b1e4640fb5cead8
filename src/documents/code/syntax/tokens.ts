/** Splits a text into numbers, names, strings, comments and operators. */
import type { Dialect } from './dialects';
import type { Group, Name, NumberNode, Operator, StringNode } from './tree';

export type Token = NumberNode | StringNode | Name | Operator;

/** A string that ends on its line, and one that may go on. */
const onOneLine = (quote: string): string => String.raw`${quote}[^${quote}\\\n]*(?:\\[^][^${quote}\\\n]*)*${quote}`;
const overLines = (quote: string): string => onOneLine(quote).replaceAll('\\n', '');
/** In prose a quote after a word or a digit is an apostrophe or a mark of minutes. CSV and YAML double a quote. */
const inProse = (quote: string): string =>
  String.raw`(?<![\p{L}\d°])(?:[rbfuLNE]|u8|[rbf]{2})?(?!${quote}[,:\]}])(?:${onOneLine(quote)})+|\\${quote}[^\\\n]*\\${quote}`;
const TRIPLE = String.raw`"""[^]*?"""|'''[^]*?'''`;
const BLOCK_COMMENT = String.raw`/\*[^]*?\*/`;

const LEXICONS: Record<Dialect['tokens'], readonly [comment: string, string: string]> = {
  prose: [String.raw`(?<![^\s,;])(?:#+ |//|-- ).*|/\*.*?\*/`, `${inProse('"')}|${inProse("'")}`],
  c: [
    `//.*|${BLOCK_COMMENT}`,
    String.raw`\$?@\$?(?:"[^"]*")+|r#+"[^]*?"#+|R"\([^]*?\)"|[$@rbfsL]?(?:${TRIPLE}|${onOneLine('"')})|(?<![<&])${onOneLine("'")}|${overLines('`')}`,
  ],
  hash: [
    String.raw`#.*|(?<!\S)//.*|${BLOCK_COMMENT}`,
    `[rbfuRBF]{0,2}(?:${TRIPLE}|${onOneLine('"')}|${onOneLine("'")})`,
  ],
  r: ['#.*', String.raw`[rR]["']-*[([{][^]*?[)\]}]-*["']|${overLines('"')}|${overLines("'")}|${onOneLine('`')}`],
  // MySQL escapes a quote with a backslash, where other databases may end a string with one.
  sql: [
    String.raw`--.*|^# .*|${BLOCK_COMMENT}`,
    String.raw`[ENen]?(?:'[^'\\]*(?:(?:\\'(?![,);\s])|\\[^']|\\(?='[,);\s]))[^'\\]*)*')+|${onOneLine('"')}|${onOneLine('`')}`,
  ],
};
const NUMBER = String.raw`(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const NUMBER_SUFFIX = '_?f(?:32|64)|[fFdDMLm]';
const OPERATOR = String.raw`<<?-|->|=>|:=|:::?|\|>|%[<>\w*/]{1,8}%|\?\.|\.\.\.|[-+*/=!<>]=+|\S|\n`;
/** Spaces, and what is blank in code that stands in a string or a comment: `\n`, a prompt, the next line's `#`. */
const BLANK = String.raw`[^\S\n]+`;
const BLANK_IN_QUOTED = String.raw`\\[nrt]|(?<=^[ \t]*)(?:#+'?|//+|--(?= )|\*|>>>|\.\.\.(?= ))`;

const patterns = new Map<string, RegExp>();

function patternOf(tokens: Dialect['tokens'], isQuoted: boolean): RegExp {
  const key = `${tokens} ${isQuoted}`;
  if (!patterns.has(key)) {
    const [comment, string] = LEXICONS[tokens];
    const name = tokens === 'r' ? String.raw`[\p{L}\w.]+` : String.raw`[\p{L}\w$]+`;
    const number = String.raw`(?<![\w)\]])([-+]?${NUMBER})(${NUMBER_SUFFIX})?(?!\w|\.\d)`;
    const blank = isQuoted ? `${BLANK}|${BLANK_IN_QUOTED}` : BLANK;
    patterns.set(key, new RegExp(`${blank}|(${comment})|(${string})|${number}|(${name})|(${OPERATOR})`, 'ymu'));
  }
  return patterns.get(key)!;
}

const OPENING = /^([\w$@]*)(#*)("""|'''|\\?["'`])/;
const PLAIN_STRING = /^(?:"[^"]*"|'[^']*')$/;

/** Tells a string's delimiters and escapes from its text. It may lack its end, and after a syntax error its start. */
export function stringNode(literal: string, start: number, { language, tokens }: Dialect): StringNode {
  const { 0: first, length } = literal;
  if (tokens !== 'sql' && PLAIN_STRING.test(literal)) {
    const [text, end] = [literal.slice(1, -1), start + length];
    // prettier-ignore
    return { kind: 'string', start, end, text, opening: first, closing: first, escape: 'backslash', interpolation: undefined, children: [], parent: undefined };
  }
  const [lead, prefix, hashes, quote] = OPENING.exec(literal) ?? ['', '', '', '"'];
  const isRaw = /r/i.test(prefix) || (quote === '`' && language !== 'javascript');
  // The raw strings of R and C++ have brackets inside their quotes.
  const bracket =
    isRaw && (language === 'r' || (language === 'other' && prefix === 'R')) && /^-*[([{]/.exec(literal.slice(2));
  const opening = lead + (bracket ? bracket[0] : '');
  const closing = bracket ? literal.slice(1 - opening.length) : quote + hashes;
  const isClosed = literal.length >= opening.length + closing.length && literal.endsWith(closing);
  const text = literal.slice(opening.length, isClosed ? -closing.length : undefined);
  const isDoubled =
    tokens === 'sql' || (prefix.includes('@') && literal.includes('""')) || text.includes(closing + closing);
  const escape = isRaw ? 'none' : isDoubled && !text.includes(`\\${closing}`) ? 'doubled' : 'backslash';
  const interpolation = /[f$]/i.test(prefix) ? '{' : quote === '`' && !isRaw ? '${' : undefined;
  const end = start + literal.length;
  return { kind: 'string', start, end, text, opening, closing, escape, interpolation, children: [], parent: undefined };
}

const [SPACE, SIGN, LETTER, DIGIT] = [1, 2, 3, 4];
/** What each character of ASCII may start. */
const LEADS = Uint8Array.from(
  { length: 128 },
  (_, code) => 1 + [/ /, /[\n()[\]{},;]/, /[A-Za-z_]/, /\d/].findIndex((one) => one.test(String.fromCharCode(code))),
);
/** A name that is all in ASCII, and is no prefix of a string. */
const NAME = /\w+(?![\w$"'#\x80-\uffff])/y;
const NAME_IN_R = /[\w.]+(?![\w."'\x80-\uffff])/y;
const PLAIN_NUMBER = /(?<![\w)\]])\d+(?:\.\d+)?(?![\w.])/y;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** `offset` is added to every position. `isQuoted` says that the text is that of a string or a comment. */
export function tokenize(
  text: string,
  offset: number,
  dialect: Dialect,
  isQuoted: boolean,
): { tokens: Token[]; comments: Group[] } {
  const [tokens, comments] = [[] as Token[], [] as Group[]];
  const pattern = patternOf(dialect.tokens, isQuoted);
  const name = dialect.tokens === 'r' ? NAME_IN_R : NAME;
  for (let at = 0; at < text.length;) {
    const [code, start] = [text.charCodeAt(at), offset + at];
    const lead = LEADS[code];
    // The usual tokens are told by their first character, without the whole pattern.
    if (lead === SPACE) at++;
    else if (lead === SIGN) tokens.push({ kind: 'operator', start, end: start + 1, text: text[at++] });
    else if (lead === LETTER && endOf(name, text, at) > 0) {
      const word = text.slice(at, (at = name.lastIndex));
      tokens.push({ kind: 'name', start, end: offset + at, text: word, receiver: undefined, parent: undefined });
    } else if (lead === DIGIT && endOf(PLAIN_NUMBER, text, at) > 0) {
      const digits = text.slice(at, (at = PLAIN_NUMBER.lastIndex));
      tokens.push({ kind: 'number', start, end: offset + at, text: digits, suffix: '', parent: undefined });
    } else {
      pattern.lastIndex = at;
      const { 1: comment, 2: string, 3: number, 4: suffix = '', 5: word, 6: operator } = pattern.exec(text)!;
      const end = offset + (at = pattern.lastIndex);
      if (operator) tokens.push({ kind: 'operator', start, end, text: operator });
      else if (word) tokens.push({ kind: 'name', start, end, text: word, receiver: undefined, parent: undefined });
      else if (number)
        tokens.push({ kind: 'number', start, end: end - suffix.length, text: number, suffix, parent: undefined });
      else if (string) tokens.push(stringNode(string, start, dialect));
      else if (comment) comments.push({ kind: 'comment', start, end, children: [] });
    }
  }
  return { tokens, comments };
}

/** A place for a value in SQL, by its order, by its number from 1 as in `$2`, or by its index as in `{1}`. */
export const PLACEHOLDER = /%(?:\.\d+)?[sfd]|\?|\$(\d+)|\{(\d*)\}/g;
const PLACEHOLDER_ARGUMENT = new RegExp(String.raw`(?<=[(,]\s{0,99})(?:${PLACEHOLDER.source})(?=\s*[,)]|::)`, 'g');

/** Spatial SQL in which each placeholder that is an argument has become a name of as many underscores. */
export const withNamedPlaceholders = (text: string): string =>
  /\bST_\w+\s*\(/i.test(text) ? text.replace(PLACEHOLDER_ARGUMENT, ({ length }) => '_'.repeat(length)) : text;

/** `LMap` for `l-map`, and `latLng` for `lat-lng`. */
export const inCamelCase = (name: string): string =>
  name.replace(/-(\w?)/g, (_, letter: string) => letter.toUpperCase());
