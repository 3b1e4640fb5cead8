/** Where a value ends that has no quotes, in YAML, in a log or in a sentence. */
import { lazy } from '../../core/lazy';
import { HEMISPHERE, JOINED, MARKED, spaced } from '../../core/notation/angles/patterns';
import { BARE_RATIONALS, LISTED_RATIONALS } from '../../core/notation/angles/rationals';
import { hasSide } from '../../core/notation/angles/stray-hemisphere';
import { axisOfHemisphere, hemisphereOf, isHemisphereWord } from '../../core/notation/hemispheres';
import { WKB_START } from '../../core/notation/geometry/wkb';
import { plainText } from '../../core/notation/plain-text';
import { FLAG, isFlagName } from '../fields/hemisphere-columns';
import { TAG } from '../geometry/wkt/geometry';
import { matchFrom, valueAt, type Value } from '../structure/match';
import { kindOfName, type NameKind } from './names';
import { isAxis, type Name } from './tree';

const DIGITS = String.raw`[-+]?(?:\d{1,10}(?:\.\d{1,20})?|\.\d{1,20})(?:e[-+]?\d\d?)?`;
/** A number that plainly ends there, as nearly all do. */
const WHOLE_NUMBER = new RegExp(String.raw`${DIGITS}(?=[\r\n}\]);&<]|,\D|$| [a-z_]{2,20}=)`, 'iy');
/** What follows the first operand in `34.6 * -1` and in `47.4 if north else 46.9`. */
const IN_EXPRESSION = String.raw` ?\* ?-| if .{1,80} else `;
/** A number that stands alone: it is not an operand, and no mark or hemisphere follows. */
const NUMBER = new RegExp(
  String.raw`${DIGITS}(?=(?:[fdm]|_?f(?:32|64))?(?![\w°%^]|[.,:-]\.?\d| {1,2}[\d°]| ?deg| ?(?:north|south|east|west|[nsew])(?![\w:=])| ?[-+*/] ?(?!l[aon])[\w(]|${IN_EXPRESSION}))`,
  'iy',
);
/** Accounts and some loggers write the sign last: `12.04-`. */
const SIGN_LAST = /\d{1,10}\.\d{1,20}-(?=[\s,;&<)\]}]|$)/y;
/** `408.2`, `31 m`, `420 m Below Sea Level`, and EXIF's `4205/10`. */
const LENGTH = new RegExp(
  String.raw`(?:\d+/\d+|${DIGITS}|-?\d+,\d+)(?![\d./]|,\d+ ?m| ?[*+-] ?[\w(])(?: ?(?:m(?: ?[EN])?|met(?:re|er)s?|ft|feet)\b)?(?: (?:above|below) sea level| a?msl| agl)?(?![\w%])`,
  'iy',
);
const NOTHING = /(?:null|none|nil|nan|n\/a|undefined|~)(?!\w)/iy;
const WORD = /\p{L}{1,16}(?![\p{L}\w:=]|['-]\p{L}| ?=)|[-+]1?(?=[\s,;]|$)/uy;
/** `EPSG:4230`, `NAD83(2011)`, `Above Sea Level`: words up to a delimiter, a comment or the next name. */
const TOKEN = String.raw`[^\s,;|&<>()[\]{}"'\\=]+(?:\(\w+\))?`;
const WORDS = new RegExp(String.raw`${TOKEN}(?: (?!#|[\w-]+ ?(?:=|: |:$))${TOKEN}){0,8}`, 'my');
const PROJ_STRING = /\+(?:proj|init)=[^\s"'<]+(?: \+[^\s"'<]+)*/y;
const ONE_TOKEN = new RegExp(String.raw`${TOKEN}(?: (?:19|20)?\d\d(?![\w.:]))?`, 'y');
const WHOLE_POSITION = /[-+\dNSEW][^\s|<#;)\]}]*(?: [^\s|<#;)\]}]+){0,12}(?=[ \t]*(?:[|<#;)\]}]|$))/my;

/** XMP's `34,54.066S` and `34,54,4S`, and EXIF's `34/1 54/1 396/100`. */
const IN_PHOTO = new RegExp(String.raw`\d{1,3},\d\d?(?:,\d\d?(?:\.\d+)?|\.\d+)[NSEW]\b|${BARE_RATIONALS}`, 'y');
/** libexif prints `Latitude |34, 54, 3.96`. */
const IN_LIBEXIF = /(?<= {2}\|)\d{1,3}, {1,2}\d\d?(?:\.\d+)?, {1,2}\d\d?(?:\.\d+)?/y;
const LISTED = new RegExp(LISTED_RATIONALS, 'y');

const angle = lazy(() => {
  const letter = `${HEMISPHERE}(?![\\w:=])`;
  const body = `(?:${MARKED}|${spaced(3)}|${spaced(2)}(?= ?${letter})|${JOINED})`;
  return new RegExp(
    String.raw`(?:${HEMISPHERE} ?${body}|[-+]?${body}(?: ?${letter})?)(?![\w%]|[.:]\.?\d|(?<=\d)-\d| ?[*/] ?(?!l[aon])[\w(]| [-+] [\d(]|${IN_EXPRESSION})`,
    'iy',
  );
});

/** A word after an angle, as in ` Sur` and ` (W)`, and the word after that. */
const WORD_AFTER =
  /( ?\((?:° ?)?| {1,4}|[°'"′″]{1,2}(?=\p{L}\b))(?!sur [a-z]|Z ?\d)(\p{L}{1,16})(?![\p{L}\w:=]|['-]\p{L}| ?=)(?: (\p{L}+))?/uy;

/** Whether a word may be the hemisphere of an axis. One or two letters must be capitals. */
export function isSideOf(word: string, axis: NameKind): boolean {
  if (/^\p{L}?\p{Ll}$/u.test(word) || !isHemisphereWord(word)) return false;
  const known = hemisphereOf(word);
  return (known ? axisOfHemisphere(known) === 'lon' : true) === (axis === 'x');
}

/** The hemisphere that follows an angle without being a part of it. Its range has its brackets. */
export function sideAfter(text: string, value: Value, axis: NameKind): { word: Value; end: number } | undefined {
  const match =
    /[ (°'"′″]/.test(text.charAt(value.end)) && !hasSide(value.text) ? matchFrom(WORD_AFTER, text, value.end) : null;
  if (!match || !isSideOf(match[2], axis)) return undefined;
  const word = valueAt(value.end + match[1].length, match[2]);
  if (match[1].includes('(')) return text[word.end] === ')' ? { word, end: word.end + 1 } : undefined;
  return kindOfName(match[3] ?? '') === axis ? undefined : { word, end: word.end };
}

function angleAt(text: string, offset: number, name: Name): Value | undefined {
  // Only under a GPS tag are three numbers in brackets one angle, and not a list of three.
  const listed = /gps/i.test(name.text) ? matchFrom(LISTED, text, offset)?.[0] : undefined;
  if (listed) return valueAt(offset, listed);
  const { text: plain, originalOffset } = plainText(text.slice(offset, offset + 72));
  let written = (matchFrom(IN_PHOTO, plain, 0) ?? matchFrom(NUMBER, plain, 0) ?? matchFrom(angle(), plain, 0))?.[0];
  if (!written) return undefined;
  // In "north latitude 41.26 west longitude 96.03", the word after the first value belongs to the next name.
  const last = / ?(?:north|south|east|west|(?<= )[nsew])$/i.exec(written)?.[0];
  const next = kindOfName(/^ (\p{L}+)/u.exec(plain.slice(written.length))?.[1] ?? '');
  if (last && next && next !== name.kind && isSideOf(last.trim(), next)) written = written.slice(0, -last.length);
  return { start: offset, end: offset + originalOffset(written.length), text: written };
}

/** `isOneToken` is set where a space ends a value, as in `key=value key=value`. A null has an empty text. */
export function bareValueAt(text: string, offset: number, name: Name, isOneToken: boolean): Value | undefined {
  const from = (pattern: RegExp): Value | undefined => {
    const match = matchFrom(pattern, text, offset);
    return match ? valueAt(offset, match[0]) : undefined;
  };
  const isValue = name.kind === 'x' || name.kind === 'y';
  const fields = isValue ? from(IN_LIBEXIF) : undefined;
  if (fields) return { ...fields, text: `(${fields.text})` };
  if (name.kind === 'position') return isOneToken ? undefined : from(WHOLE_POSITION);
  const number = from(name.kind === 'system' ? PROJ_STRING : WHOLE_NUMBER);
  if (number) return number;
  const nothing = from(NOTHING);
  if (nothing) return { ...nothing, text: '' };
  if (isValue) {
    const word = from(WORD);
    const isSide =
      word &&
      (isHemisphereWord(word.text) || /^[-+]$/.test(word.text) || (FLAG.test(word.text) && isFlagName(name.text)));
    return (
      from(SIGN_LAST) ??
      angleAt(text, offset, name) ??
      (isSide ? word : /ing|wert/i.test(name.text) ? from(LENGTH) : undefined)
    );
  }
  return (name.kind === 'height' ? from(LENGTH) : undefined) ?? from(isOneToken ? ONE_TOKEN : WORDS);
}

/** One word to the end of its line, or nothing before the next key of the same mapping. */
const UNUSABLE = /[-+]?[\w?][\w.?]{0,30}(?= *(?: #.*)?$)|(?<=^([ -]+)\w+: *)(?=\r?\n( +)\w+:)/my;

/** What stands for an angle in a YAML mapping and is none, so that its record is reported. */
export function unusableValueAt(text: string, offset: number, name: Name): Value | undefined {
  const [value, own = '', next = ''] = (isAxis(name) && matchFrom(UNUSABLE, text, offset)) || [];
  return value !== undefined && own.length === next.length ? valueAt(offset, value) : undefined;
}

/** It may be cut short by the end of the page. */
const GEOMETRY = new RegExp(
  String.raw`(SRID=\d{1,9};)?${TAG} ?\((?:[-+\w .,()]*\)|[-+\d .,(]*)|(?:${WKB_START})[\da-f]{16,}`,
  'iy',
);

/** A geometry in well-known text or hex binary, with only its start as the text. The range leaves out an SRID. */
export function geometryAt(text: string, offset: number): Value | undefined {
  const [written, srid = ''] = matchFrom(GEOMETRY, text, offset) ?? [];
  return written
    ? { start: offset + srid.length, end: offset + written.length, text: written.slice(0, 100) }
    : undefined;
}

/** The value of a parameter in a web address. */
export function queryValueAt(text: string, offset: number): Value {
  const value = valueAt(offset, matchFrom(/[^\s&#"'`<>()[\]|\\]*(?<![.,;])/y, text, offset)?.[0] ?? '');
  return { ...value, text: new URLSearchParams(`v=${value.text}`).get('v')!.trim() };
}

/** The end of the string whose quote, which may be escaped, ends at an offset. -1 if it does not end on its line. */
export function endOfString(text: string, offset: number, quote: string): number {
  const mark = quote.at(-1);
  for (let at = offset; at < text.length && text[at] !== '\n'; at++) {
    const start = at;
    while (text[at] === '\\') at++;
    // Each level of strings within strings doubles the backslashes before a quote.
    if (text[at] !== mark || (at - start) % (2 * quote.length) !== quote.length - 1) continue;
    if (quote.length > 1 || text[at + 1] !== mark || at === offset) return at + 1 - quote.length;
    at++;
  }
  return -1;
}

/** The value in a string or an element, without escapes, entities and the spaces around it. */
export function valueIn(text: string, start: number, end: number): Value {
  const written = text.slice(start, end);
  const value = valueAt(start + written.length - written.trimStart().length, written.trim());
  return /[\\&]|""|''/.test(value.text) ? { ...value, text: plainText(value.text).text } : value;
}
