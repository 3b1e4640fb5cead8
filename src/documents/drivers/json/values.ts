/** The values and members of JSON, by their places in a text that may be broken. */
import type { TextRange } from '../../../core/types';
import { parseJson } from '../../io/json';
import type { Attribute, AttributeValue } from '../../model/feature';
import { Tokens } from './tokens';

/**
 * The end of the object or array at `start`. -1 unless it ends before `limit`, and has no comment, no cut string, no
 * brace at the start of a line, and no wrong bracket, all of which need a closer look.
 */
export function endOfJsonValue(text: string, start: number, limit: number): number {
  // A bit for each open bracket, set for a brace, under a leading 1.
  let open = 1;
  for (let at = start; at < limit; at++) {
    let code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x3a) continue;
    if (code === 0x22) {
      while (++at < limit && (code = text.charCodeAt(at)) !== 0x22) {
        if (code === 0x5c) code = text.charCodeAt(++at);
        if (code < 0x20) return -1;
      }
    } else if ((code | 0x20) === 0x7b) {
      if (open >= 1 << 29 || (code === 0x7b && at > start && text.charCodeAt(at - 1) < 0x20)) return -1;
      open = (open << 1) | (code === 0x7b ? 1 : 0);
    } else if ((code | 0x20) === 0x7d) {
      if ((open & 1) !== (code === 0x7d ? 1 : 0)) return -1;
      if ((open >>= 1) === 1) return at + 1;
    } else if (code === 0x2f || code === 0x1e) return -1;
  }
  return -1;
}

/** A value without its spaces and comments. One that is no JSON, such as `NaN`, is text. */
export function jsonValueAt(text: string, { start, end }: TextRange): AttributeValue {
  let json = '';
  for (const tokens = new Tokens(text, start); tokens.end < end && tokens.next() !== 'end';)
    json += text.slice(tokens.start, tokens.end);
  const value = parseJson(json);
  if (value === undefined) return text.slice(start, end);
  return typeof value === 'string' || typeof value === 'boolean' || value === null ? value : { json };
}

/** The keys and values of an object in a range, which starts before its brace, or with `depth` 1 among its members. */
export function* membersIn(text: string, { start, end }: TextRange, depth = 0): Iterable<[TextRange, TextRange]> {
  const tokens = new Tokens(text, start);
  let last: TextRange = { start, end: start };
  let member: [key: TextRange, valueStart: number] | undefined;
  for (
    let token;
    tokens.end < end && (token = tokens.next()) !== 'end';
    last = { start: tokens.start, end: tokens.end }
  ) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    const isKey = token === ':' && depth === 1;
    if (member && (isKey || depth === 0)) {
      // A value ends before the comma that is before the next key.
      const valueEnd = isKey ? text.lastIndexOf(',', last.start) : last.end;
      yield [member[0], { start: member[1], end: valueEnd }];
      member = undefined;
    }
    if (isKey) member = [last, tokens.end];
  }
  if (member) yield [member[0], { start: member[1], end }];
}

/** The members of a JSON object. */
export function attributesIn(text: string, properties: TextRange | undefined): Attribute[] {
  if (!properties || text[properties.start] === 'n') return [];
  if (text[properties.start] !== '{') return [['properties', jsonValueAt(text, properties)]];
  return Array.from(membersIn(text, properties), ([key, value]): Attribute => {
    const name = jsonValueAt(text, key);
    return [typeof name === 'string' ? name : text.slice(key.start, key.end), jsonValueAt(text, value)];
  });
}
