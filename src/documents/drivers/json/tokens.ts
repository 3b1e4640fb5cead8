/** The tokens of JSON, with comments, as offsets. It allocates nothing, and reads broken or cut text too. */
import type { TextRange } from '../../../core/types';

/** `word` is a number or a literal; `separator` starts a record (RFC 8142); `end` is the end of the text. */
export type Token = '{' | '}' | '[' | ']' | ',' | ':' | 'string' | 'word' | 'separator' | 'end';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SLASH = 0x2f;

const isBreak = (code: number): boolean => code === 0x0a || code === 0x0d || code === 0x1e;
const isBlank = (code: number): boolean => code <= 0x20 || code === 0xa0 || code === 0xfeff;

function punctuation(code: number): Token | undefined {
  switch (code) {
    case 0x7b:
      return '{';
    case 0x7d:
      return '}';
    case 0x5b:
      return '[';
    case 0x5d:
      return ']';
    case 0x2c:
      return ',';
    case 0x3a:
      return ':';
    case 0x1e:
      return 'separator';
    default:
      return undefined;
  }
}

export class Tokens implements TextRange {
  start = 0;

  constructor(
    private readonly text: string,
    public end = 0,
  ) {}

  next(): Token {
    const { text } = this;
    const first = this.end < text.length ? text.charCodeAt(this.end) : 0;
    let at = isBlank(first) || first === SLASH ? this.skipBlanks() : this.end;
    this.start = this.end = at;
    if (at >= text.length) return 'end';
    let code = text.charCodeAt(at++);
    let token = punctuation(code);
    if (code === QUOTE) {
      token = 'string';
      while (at < text.length && !isBreak((code = text.charCodeAt(at)))) {
        at += code === BACKSLASH && !isBreak(text.charCodeAt(at + 1)) ? 2 : 1;
        if (code === QUOTE) break;
      }
    } else if (!token) {
      token = 'word';
      for (; at < text.length; at++) {
        code = text.charCodeAt(at);
        if ((code < 0x30 || code > 0x39) && (isBlank(code) || code === SLASH || punctuation(code))) break;
      }
    }
    this.end = Math.min(at, text.length);
    return token;
  }

  private skipBlanks(): number {
    const { text } = this;
    let at = this.end;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (isBlank(code) && code !== 0x1e) at++;
      else if (code === SLASH && text[at + 1] === '*') {
        const close = text.indexOf('*/', at + 2);
        at = close < 0 ? text.length : close + 2;
      } else if (code === SLASH && text[at + 1] === '/') {
        while (at < text.length && !isBreak(text.charCodeAt(at))) at++;
      } else break;
    }
    return at;
  }
}
