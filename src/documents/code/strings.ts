/** Writes text into string literals so that they still end where they did, and hold that text. */
import { GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { decodeEntities, escapeXml } from '../../core/xml-entities';
import { isInside } from '../model/ranges';
import type { Edit } from '../model/types';
import { ancestorsOf, contentOf, type Node, type StringNode } from './syntax/tree';

/** The literals whose text a range is in, from the innermost out. An interpolation is code, and not such text. */
export function literalsAround(node: Node, range: TextRange): StringNode[] {
  const path = [node, ...ancestorsOf(node)];
  return path.flatMap((outer, i) => {
    if (outer.kind !== 'string' || !isInside(range, contentOf(outer))) return [];
    // Before Python 3.12, the code between the braces of an f-string could hold neither its quote nor a backslash.
    if (i > 0 && path[i - 1].kind !== 'block')
      return node.kind === 'string' && /f/i.test(outer.opening) ? { ...outer, escape: 'forbidden' } : [];
    const isTemplate = outer.parent?.kind === 'name' && outer.parent.text === 'format' && !outer.interpolation;
    return isTemplate ? { ...outer, interpolation: '{' } : outer;
  });
}

/** The quote that would end a literal. That of `\"…\"` inside another string is `"`. */
const quoteOf = ({ closing }: StringNode): string => closing.replace('\\', '');

/** Whether a text cannot stand in a literal without an escape. */
export function endsLiteral(text: string, literal: StringNode): boolean {
  const quote = quoteOf(literal);
  return text.includes(quote) || (/^(["'])\1\1$/.test(quote) && text.endsWith(quote[0]));
}

function escaped(text: string, literal: StringNode): string {
  const { opening, escape, interpolation } = literal;
  if (/b/i.test(opening) && /[^\0-\x7f]/.test(text))
    throw new GeodesyError('unsupported', 'A byte string holds only ASCII characters, and the new text has others.');
  if (escape === 'forbidden') {
    if (!endsLiteral(text, literal) && !text.includes('\\')) return text;
    throw new GeodesyError(
      'unsupported',
      'The new text has quotes, which cannot stand between the braces of this f-string.',
    );
  }
  if (escape === 'entity') return escapeXml(text).replaceAll("'", '&apos;');
  const quote = quoteOf(literal)[0];
  if (escape === 'none' && endsLiteral(text, literal))
    throw new GeodesyError('unsupported', `The new text has a ${quote}, which this raw string cannot hold.`);
  let result = escape === 'backslash' ? text.replaceAll('\\', '\\\\') : text;
  if (endsLiteral(text, literal))
    result = result.replaceAll(quote, escape === 'doubled' ? quote + quote : `\\${quote}`);
  if (interpolation === '{') return result.replace(/[{}]/g, '$&$&');
  return interpolation ? result.replaceAll('${', '\\${') : result;
}

/** The text that a literal stands for, as far as quotes, backslashes, line breaks and braces go. */
export function textOf({ text, closing, escape, interpolation }: StringNode): string {
  const plain = interpolation === '{' ? text.replace(/([{}])\1/g, '$1') : text;
  if (escape === 'entity') return decodeEntities(plain);
  if (escape !== 'backslash') return escape === 'doubled' ? plain.replaceAll(closing + closing, closing) : plain;
  return plain.replace(/\\(?:u([\da-f]{4})|([\\"'`n]))/gi, (_, code?: string, character?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : character === 'n' ? '\n' : character!,
  );
}

/** Refuses a text that one of the literals cannot hold. */
export function inLiterals(text: string, literals: readonly StringNode[]): string {
  return literals.reduce(escaped, text);
}

/** As `inLiterals`. A raw string of Python cannot escape its quote, so it gets other quotes. */
export function editsInLiterals(range: TextRange, text: string, literals: readonly StringNode[]): Edit[] {
  const raw = literals.at(-1);
  const canRequote = raw?.escape === 'none' && /^[a-z]+["']$/i.test(raw.opening) && raw.closing.length === 1;
  const inner = inLiterals(text, literals.slice(0, -1));
  if (!canRequote || !endsLiteral(inner, raw)) return [{ ...range, text: inLiterals(text, literals) }];
  const whole = raw.text + inner;
  const closing =
    ["'", '"', "'''", '"""'].find((quote) => !whole.includes(quote) && !raw.text.endsWith(quote[0])) ?? raw.closing;
  const { start, end } = contentOf(raw);
  return [
    { start: start - 1, end: start, text: closing },
    { ...range, text: escaped(inner, { ...raw, closing }) },
    { start: end, end: end + 1, text: closing },
  ];
}
