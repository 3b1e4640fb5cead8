/** Puts a definition in the place of another, in whatever string literal that stands. */
import { GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { editsInLiterals } from '../../documents/code/strings';
import { contentOf, type StringNode } from '../../documents/code/syntax/tree';
import type { Edit } from '../../documents/model/types';
import { codeInText } from '../../documents/prose/structures';
import { lineBefore, type SourceText } from './locate';

const MARKUP = /^(?:xml|html|xsl)$/;
/** Languages in which a quote is doubled, not escaped, inside the same quotes. */
const DOUBLING: Readonly<Record<string, RegExp>> = { "'": /^(?:yaml|powershell)$/, '"': /^(?:csv|vb|powershell)$/ };

/** The literals around a range, from the innermost out. Undefined in a text that is not a program. */
export function literalsAt({ text, language }: SourceText, range: TextRange): StringNode[] | undefined {
  return codeInText(text, { language }).literalsAt(range);
}

/** A definition may run over several literals that the code joins. They become one, so they must be of one kind. */
function literalsOver(document: SourceText, place: TextRange): StringNode[] | undefined {
  const [first, last] = [place.start, place.end - 1].map((start) => literalsAt(document, { start, end: start + 1 }));
  if (!first?.length || !last?.length || first[0].start === last[0].start) return literalsAt(document, place);
  const kindOf = (literals: StringNode[]): string => literals.map(({ opening }) => opening).join(' ');
  if (kindOf(first) !== kindOf(last))
    throw new GeodesyError('unsupported', 'This definition runs over strings with different quotes. Join them first.');
  return first.map((literal, i) => ({
    ...literal,
    text: document.text.slice(contentOf(literal).start, contentOf(last[i]).end),
    children: [...literal.children, ...last[i].children],
  }));
}

/** The edits that put a definition in `place`: on one line unless it has its lines to itself, and escaped inside quotes. */
export function fitted(definition: string, document: SourceText, place: TextRange): Edit[] {
  const before = lineBefore(document.text, place.start);
  const lineEnd = document.text.indexOf('\n', place.end);
  const after = document.text.slice(place.end, lineEnd < 0 ? undefined : lineEnd);
  const hasOwnLines = !before.trim() && !after.trim();
  const text = hasOwnLines ? definition.replaceAll('\n', `\n${before}`) : definition.replace(/\n\s*/g, '');
  const literals = literalsOver(document, place);
  if (!literals) return [{ ...place, text: hasOwnLines ? text : inQuotesOfLine(text, before, document.language) }];
  const parts = literals.flatMap(({ escape, children }) => (escape === 'forbidden' ? [] : children));
  if (parts.some(({ kind, start, end }) => kind !== 'block' && start < place.end && end > place.start))
    throw new GeodesyError(
      'unsupported',
      'Part of this definition is filled in when the code runs, so it cannot be rewritten.',
    );
  return editsInLiterals(place, text, literals);
}

/** For data and markup, and for languages that are not parsed. */
function inQuotesOfLine(line: string, before: string, language: string): string {
  const mark = openQuote(before);
  if (!mark || /^(?:markdown|plaintext)$/.test(language)) return line;
  if (MARKUP.test(language)) return line.replaceAll('&', '&amp;').replaceAll(mark, mark === '"' ? '&quot;' : '&apos;');
  if (DOUBLING[mark]?.test(language)) return line.replaceAll(mark, mark + mark);
  return line.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
}

/** The quote of the string literal that is open at the end of a line's text. */
function openQuote(text: string): string | undefined {
  let open: string | undefined;
  for (const [token] of text.matchAll(/\\.|["'`]/g)) {
    if (token === open) open = undefined;
    else if (token.length === 1) open ??= token;
  }
  return open;
}
