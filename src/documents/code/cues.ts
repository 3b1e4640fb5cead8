/** Tells without parsing whether some code can hold a position that only its structure would give. */
import { lazy } from '../../core/lazy';
import { LAT, LON } from '../../core/notation/axis-names';
import { roleOf } from '../fields/role';
import { LIBRARIES } from './conventions/lookup';
import type { Kind, Library } from './conventions/types';

const DECIMAL_PAIR = /\.\d+[fd"']?\s*,\s*["']?[-+]?\d*\.\d/;
/**
 * Two numbers in a row, each perhaps with its keyword, or a number with decimals or four digits. Without these, a call
 * has only counts and indices to take.
 */
const MAY_BE_COORDINATES = /\d\.\d|\d{4}|\d[a-z.]?["']?(?:\s*,\s*| +)(?:["']?\w+["']?\s*[:=]>?\s*)?["']?[-+]?\d/i;
/** A name that is given a number or a list, or that is followed by another name, as in an unpacking. */
const NAMED =
  /(?<![\p{L}_])[\p{L}_]{3,40}\d{0,4}(?=["']?\s*(?:(?:[:=]|<-)\s*(?:c\(|[[("'{])?\s*[-+]?[NSEW]?\d|,\s*\w+[)\]]?\s*(?:=|in |of )))|\b[xy](?=["']?\s*[:=]\s*-?[\d.]{5})/gu;

/** A name that spells an order, GeoJSON's key, the rows of SQL after their columns, and a latitude that is a column of SQL or has a default. */
const OWN_WORDS = new RegExp(
  String.raw`${LAT}(?:\w{0,6}${LON}|["'],[^()]{0,80}default|(?<=\sas\s+\W?\w{3,40}))|${LON}\w{0,6}${LAT}|(?:coordinates|bbox)\\*["']?\]?\s*(?:[:=]|<-)|values(?<=\)[\s"'+\\n]*values)|create table[^;]{0,2000}(?<![a-z])${LAT}`,
  'i',
);
/** What follows a name of each kind where it is used. An element of JSX has a bracket before it instead. */
const USES: Readonly<Record<Kind, string>> = {
  call: String.raw`(?:\s*[({<]|(?<=<[\w.]+))`,
  method: String.raw`\s*[({<]`,
  key: String.raw`\\*["']?\s*(?::|=(?!=)|<-)`,
  command: ' ',
};
/** After the name of a module, where that is imported or is R's qualifier. */
const IMPORTED = String.raw`(?!\w)(?:::|(?<=["'\x60][^\s"'\x60]*|\b(?:import|from|library|require|using|use)\b.{0,200}))`;

const anyOf = (words: readonly string[]): string => `(?:${words.join('|').replaceAll('$', '\\$')})`;

/** The modules, the qualifiers and the unique names of some libraries, as they are used. */
function usesOf(libraries: readonly Library[], flags: string): RegExp {
  const uses = libraries.flatMap(({ modules, qualifiers, rows, unique }) => [
    ...(modules ? [anyOf(modules) + IMPORTED] : []),
    ...(qualifiers ? [`${anyOf(qualifiers)}(?:\\s*\\??\\.\\s*[\\w$]|::)`] : []),
    ...rows.flatMap(([kind, names, , own]) => ((own?.unique ?? unique) ? anyOf(names.split(' ')) + USES[kind] : [])),
  ]);
  return new RegExp(`(?<!\\w)(?:${uses.join('|')})`, flags);
}

/** Only SQL ignores case. */
const libraryUses = lazy(() => {
  const isSql = ({ languages }: Library): boolean => languages.includes('sql');
  return [
    usesOf(LIBRARIES.filter(isSql), 'i'),
    usesOf(
      LIBRARIES.filter((library) => !isSql(library)),
      '',
    ),
  ];
});

const usesLibrary = (text: string): boolean => libraryUses().some((pattern) => pattern.test(text));

/** An import that may give a function another name. */
const RENAMES = /\bimport\b[^\n]*(?:\bas \w|from ['"])|\brequire\(/;

/** Whether the head of a document may import a library's function under another name. */
export const mayRenameConvention = (head: string): boolean => RENAMES.test(head) && usesLibrary(head);

/** Whether a text gives a number to the name of an axis. A name such as `nItems` or `scaleX` counts only with a partner. */
export function namesAxis(text: string): boolean {
  const axes = [...new Set(text.match(NAMED))].map((name) => roleOf(name)).filter(({ kind }) => /^[xy]$/.test(kind));
  return axes.some(({ kind, pairKind }) => pairKind === 'degrees' || kind !== axes[0].kind);
}

export function mayHoldPosition(text: string): boolean {
  const isIn = (pattern: RegExp): boolean => pattern.test(text);
  if (!isIn(/\d/)) return false;
  return isIn(DECIMAL_PAIR) || (isIn(MAY_BE_COORDINATES) && (isIn(OWN_WORDS) || usesLibrary(text))) || namesAxis(text);
}

/** A name that is called, or that is given a list. */
const CALL_OR_KEY = /(?<![\w$])[\w$]+(?=\{|\s*\(|["')\]]?\s*(?:[:=]|<-)[=>]?\s*(?:[[({"']|c\())/g;
const SAYS_POSITION =
  /lat(?:itude)?_?l[no]|l(?:ng|on\w{0,6})_?lat|gps|coord|location|^(?:values|lat|lon|lng|l\w+itude)$/i;
const conventionNames = lazy(
  () => new Set(LIBRARIES.flatMap(({ rows }) => rows.flatMap(([, names]) => names.toLowerCase().split(/[ .]/)))),
);

/** Whether a text has a call or a key that some convention could apply to. */
export function namesConvention(text: string): boolean {
  const words = new Set(text.match(CALL_OR_KEY));
  return [...words].some((word) => conventionNames().has(word.toLowerCase()) || SAYS_POSITION.test(word));
}
