/** The places in running text that limit what may be written there: a link, a table's cell, a YAML scalar. */
import { GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { replacement } from '../model/edits';
import type { Edit } from '../model/types';
import type { Structure } from '../structure/structure';
import { asCell, asYamlScalar, dataLanguageOf, isShell, withPrimes } from './writing';

const REACH = 2000;
const ADDRESS = /^[a-z][a-z+.-]*:\S+$/i;
/** What leads to the address of a link in Markdown, HTML or reStructuredText. */
const LINK_BEFORE = /(?:\]\(<?|^ *\[[^\]]+\]: +<?|\b(?:href|src)=\\?["']?|<)$/i;
/** What leads to a YAML value that has no quotes: a key, or the dash of a list. The group is the value so far. */
const PLAIN_SCALAR_BEFORE = /^ *(?:(?:- +)*[^\s#'"[{][^#]*?: +|(?:- +)+)((?:[^\s'"[{|>#](?:(?! #).)*)?)$/;

function lineAround(text: string, { start, end }: TextRange): [lead: string, tail: string] {
  const lead = text.slice(Math.max(0, start - REACH), start);
  return [lead.slice(lead.lastIndexOf('\n') + 1), text.slice(end, end + REACH).split(/[\r\n]/, 1)[0]];
}

function inAddress(old: string, written: string, lead: string): string {
  if (ADDRESS.test(old) && LINK_BEFORE.test(lead) && !ADDRESS.test(written))
    throw new GeodesyError('unsupported', 'This is the address of a link, so it can only become another link.');
  if (!/:\/\/[^\s"'<>()[\]|]*$/.test(lead)) return written;
  if (/^[-\d.]+,[-\d.]+$/.test(old) && /^[-\d.]+, ?[-\d.]+$/.test(written)) return written.replace(' ', '');
  throw new GeodesyError('unsupported', 'This is a part of a web address, which takes only plain numbers.');
}

/** Whether a range is a part of the address of a link, which would then lead elsewhere or nowhere. */
export function isInsideLink(text: string, range: TextRange): boolean {
  const [lead] = lineAround(text, range);
  const address = lead.search(/[a-z]+:\/\/[^\s"'<>()]*$/i);
  return address >= 0 && LINK_BEFORE.test(lead.slice(0, address));
}

/** The text that parts two cells within a range, with the spaces around it. */
export function cellBreakIn(text: string, range: TextRange): { separator: string; isInRow: boolean } | undefined {
  const old = text.slice(range.start, range.end);
  // A wiki's `{{coord|47|22|N|8|32|E}}` has bars of its own.
  const breaks = old.startsWith('{{') ? null : old.match(/ *[|\t][ \t]*/g);
  if (!breaks) return undefined;
  const isInRow = /[|\t]/.test(lineAround(text, range).join('').trim()) || old.includes('|');
  return { separator: breaks.length === 1 ? breaks[0] : '', isInRow };
}

/** An option before its value, with no quote open on the line. */
const OPTION_BEFORE = /^(?:[^"']|"[^"]*"|'[^']*')*(?<!\S)--?[a-z][\w-]*[ =]$/i;
/** Any word of a script that is outside quotes, comments and arrays of numbers. */
const WORD_BEFORE = /^ *[a-z./$](?:[^"'`#()]|"[^"]*"|'[^']*')*[ =]$/i;

/** Whether a range is one argument of a command, without quotes. `languages` are those of the document. */
export function isArgument(text: string, range: TextRange, languages: readonly string[]): boolean {
  const [lead, tail] = lineAround(text, range);
  if (/\s/.test(text.slice(range.start, range.end)) || !/^(?:$|[\s;|&)`])/.test(tail)) return false;
  return OPTION_BEFORE.test(lead) || (isShell(languages) && WORD_BEFORE.test(lead));
}

/** Replaces a position that the prose search found. */
export function replaceInText(
  text: string,
  range: TextRange,
  plain: string,
  structure: Structure,
  languages: readonly string[],
): Edit {
  const [lead, tail] = lineAround(text, range);
  const old = text.slice(range.start, range.end);
  const written = inAddress(old, plain, lead);
  if (structure.isInProgram(range)) return structure.replace(range, written);
  // Markdown's escape of a minus sign goes with the sign.
  if (old.startsWith('-') && !written.startsWith('-') && /(?:^|[\s(|])\\$/.test(lead))
    return replaceInText(text, { start: range.start - 1, end: range.end }, plain, structure, languages);
  if (/[^\w.,:+=/@%-]/.test(written) && isArgument(text, range, languages))
    return replacement(range, `"${withPrimes(written)}"`);
  if (/^[\s>]*\|/.test(lead) && !old.includes('|')) asCell(written);
  const before = dataLanguageOf(languages) === 'yaml' ? PLAIN_SCALAR_BEFORE.exec(lead)?.[1] : undefined;
  if (before === undefined) return structure.replace(range, written);
  const after = tail.replace(/(?: +#.*| *)$/, '');
  const scalar = asYamlScalar(before + written + after);
  if (scalar === before + written + after) return replacement(range, written);
  if (before + after === '') return replacement(range, scalar);
  throw new GeodesyError('unsupported', 'This YAML value has no quotes, and would need them for the new text.');
}
