import { Range } from 'vscode';
import type { TextDocument } from 'vscode';
import type { TextRange } from '../../core/types';
import { rangeOf } from '../edits';

const MARKUP = /^(?:xml|html|xsl)$/;
/** Languages in which a quote is doubled, not escaped, inside the same quotes. */
const DOUBLING: Readonly<Record<string, RegExp>> = { "'": /^(?:sql|yaml|powershell)$/, '"': /^(?:csv|vb|powershell)$/ };

/** A definition as it has to stand in `place`: on one line unless it has its lines to itself, and escaped inside quotes. */
export function fitted(definition: string, document: TextDocument, place: TextRange): string {
  const { start, end } = rangeOf(document, place);
  const before = document.getText(new Range(start.with({ character: 0 }), start));
  const after = document.getText(new Range(end, document.lineAt(end).range.end));
  if (!before.trim() && !after.trim()) return definition.replaceAll('\n', `\n${before}`);

  const line = definition.replace(/\n\s*/g, '');
  const mark = openQuote(before);
  if (!mark || /^(?:markdown|plaintext)$/.test(document.languageId)) return line;
  if (MARKUP.test(document.languageId))
    return line.replaceAll('&', '&amp;').replaceAll(mark, mark === '"' ? '&quot;' : '&apos;');
  if (DOUBLING[mark]?.test(document.languageId)) return line.replaceAll(mark, mark + mark);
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
