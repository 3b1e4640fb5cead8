/** The places in a program that may bear on a position, told from its words. It errs towards too many. */
import { lazy, remembered } from '../../core/lazy';
import type { TextRange } from '../../core/types';
import { namesPosition, roleOf } from '../fields/role';
import { conventionsOf, LIBRARIES } from './conventions/lookup';
import type { Convention, Library } from './conventions/types';
import { POSITION_LABEL } from './cues';
import { SPELLED_NAME } from './usages';

const WORD = /[A-Za-z_$\u00c0-\uffff][\w$\u00c0-\uffff]*/g;
/** Two numbers like coordinates, a statement that names the columns of its rows, and a system that an object is given. */
const VALUES =
  /\.\d{3,20}[^\w\n]{1,4}\d{0,3}\.\d{3}|[[(]\s*-?\d{4,8}(?:\.\d+)?,\s*-?\d{4}|\)[\s"'+\\n]{0,99}values|\.(?:crs|srid) *=/gi;
const LABEL = new RegExp(`^(?:${POSITION_LABEL}|zoom(?:_start)?)$`, 'i');
/** What follows a name that is called or is that of an element, and one that is given a value. */
const IS_CALLED = /\s*[({]|<[\w<>, ]*>\(|(?<=<[\w.]+)/y;
const IS_KEY = /\\*["']?\s*(?::|=(?!=))/y;
/** What follows a name that is given a literal, is unpacked into, or ends a string. */
const HAS_VALUE =
  /(?:\s*:[^=\n]{1,40})?\s*[:=]\s*[-+.\d"'[(]|\\*["']|[^\n"']{1,20}["'](?<=["'][^\n"']{1,40}["'])|(?:\s*,\s*[\w.]+){0,9}(?<=,[\s\w.([]+)[)\]}]*\s*(?:=(?![=>])|in |of )/y;
/** Where a name stands only as a type. */
const IS_TYPE = /(?<=(?:\w:|->|\||\w\[) ?[\w$]+)(?![\w$.(])/y;
const IMPORT = /^[ \t]*(?:import|from)\b(?:[^\n({]|\([^()]*\)|\{[^{}]*\})*/gm;
/** The target of an assignment, and the name or the module that its value starts with. */
const ASSIGNED =
  /=(?<=(?:([\w$]+):[^=\n]{1,60}|([\w$]+|\{[^{}]{0,500}\})\s*)=)[\s(]*(?:new |await )?([\w$.]+(?:\(["'][^"'\n]*)?)/g;
const MEMBER_SET = /=(?<=\.([\w$]+)(?::[^=\n]{1,60}|(?:\s*,\s*[\w$.]+){1,3}|)\s*=)(?![=>])(?=(.{0,200}))/g;

const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

const index = lazy(() => {
  const [libraries, conventions] = [new Map<string, Library[]>(), new Map<string, Convention[]>()];
  const add = <T>(map: Map<string, T[]>, word: string, item: T): unknown =>
    map.set(word, [...(map.get(word) ?? []), item]);
  for (const library of LIBRARIES) {
    const names = [...(library.modules ?? []), ...(library.qualifiers ?? [])];
    for (const name of names) add(libraries, wordsIn(name.replace(/^(?:org|com)\./, ''))[0], library);
    for (const convention of conventionsOf(library))
      add(conventions, convention.name.split('.').at(-1)!.toLowerCase(), convention);
  }
  return { libraries, conventions };
});

/** What a word is in any program. */
interface Word {
  readonly conventions: readonly Convention[];
  readonly names?: 'x' | 'y' | 'position' | 'label' | 'order';
}

function whatIsNamed(text: string): Word['names'] {
  if (SPELLED_NAME.test(text)) return 'order';
  if (LABEL.test(text)) return 'label';
  const role = roleOf(text);
  if (role.kind === 'x' || role.kind === 'y') return role.kind;
  return namesPosition(role) ? 'position' : undefined;
}

const wordOf = remembered((text): Word | null => {
  const conventions = (index().conventions.get(text.toLowerCase()) ?? []).filter(
    ({ name, library }) => library.languages.includes('sql') || name.endsWith(text),
  );
  const names = whatIsNamed(text);
  return conventions.length > 0 || names ? { conventions, names } : null;
});

/** The names that may stand for a library or for something that it made. */
function namesFromLibraries(text: string, roots: Iterable<string>): Set<string> {
  const names = new Set(roots);
  const bindings = [
    ...Array.from(text.matchAll(IMPORT), ([statement]) => [
      statement.replace(/\b(?:import|from|as)\b/g, ''),
      statement,
    ]),
    ...Array.from(text.matchAll(ASSIGNED), ([, typed, target = typed, value]) => [target, value]),
  ].map((parts) => parts.map(wordsIn));
  for (let count = 0, round = 0; names.size > count && round < 10; round++) {
    count = names.size;
    for (const [targets, values] of bindings)
      if (values.some((word) => names.has(word))) for (const target of targets) names.add(target);
  }
  return names;
}

/** Offsets, each list in order. */
export interface Cues {
  /** Those that count by themselves. */
  readonly own: readonly number[];
  /** The names of each axis that have values. They count where both are in one function. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Where `idle` parts set a member such as `self.home` that the rest reads, or read a key such as `lat`. */
  sharedWith(idle: readonly TextRange[]): number[];
}

const ascending = (offsets: number[]): number[] => offsets.sort((p, q) => p - q);

export function cuesIn(text: string): Cues {
  const isAt = (pattern: RegExp, offset: number): boolean => ((pattern.lastIndex = offset), pattern.test(text));
  const places = new Map<string, number[]>();
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text))
    if (!places.get(match[0])?.push(match.index)) places.set(match[0], [match.index]);

  const isModule = (offset: number, name: string): boolean =>
    isAt(/\.\w|::/y, offset + name.length) ||
    /["'@/]$|\b(?:import|from)\b.*$/.test(text.slice(Math.max(0, offset - 200), offset));
  const roots = [...index().libraries].flatMap(([name, libraries]) => {
    const isQualifier = name.length > 3 && libraries.some(({ qualifiers }) => qualifiers?.includes(name));
    return places.get(name)?.some((offset) => isQualifier || isModule(offset, name)) ? name : [];
  });
  const inUse = new Set(roots.flatMap((name) => index().libraries.get(name)!));
  const fromLibraries = roots.length > 0 ? namesFromLibraries(text, roots) : new Set();
  const mayApply = ({ library, unique, usual, name }: Convention): boolean =>
    inUse.has(library) || Boolean(unique) || Boolean(usual) || name.startsWith('ST_');

  const own = Array.from(text.matchAll(VALUES), (match) => match.index);
  const [axes, keys] = [{ x: [] as number[], y: [] as number[] }, [] as (readonly [string, number[]])[]];
  for (const [name, offsets] of places) {
    const word = wordOf(name);
    if (fromLibraries.has(name))
      for (const offset of offsets) if (!isAt(IS_TYPE, offset + name.length)) own.push(offset);
    if (!word) continue;
    const { names } = word;
    const kinds = word.conventions.filter(mayApply).map(({ kind }) => kind);
    const [isCall, isKey] = [kinds.some((kind) => kind !== 'key'), kinds.includes('key') || names === 'label'];
    const withValue = names === 'x' || names === 'y' ? axes[names] : names && own;
    let isKeyOfDict = false;
    for (const offset of offsets) {
      const end = offset + name.length;
      if (names === 'order' || (isCall && isAt(IS_CALLED, end)) || (isKey && isAt(IS_KEY, end))) own.push(offset);
      if (!withValue || !isAt(HAS_VALUE, end)) continue;
      withValue.push(offset);
      isKeyOfDict ||= withValue !== own && isAt(/["']?\s*:\s*[-+.\d"'[(]/y, end);
    }
    if (isKeyOfDict) keys.push([name, offsets]);
  }

  function sharedWith(idle: readonly TextRange[]): number[] {
    const isIdle = new Uint8Array(text.length);
    for (const { start, end } of idle) isIdle.fill(1, start, end);
    const isMember = (offset: number): boolean => text[offset - 1] === '.';
    const shared = keys.flatMap(([name, offsets]) =>
      offsets.filter((offset) => isAt(/(?<=[."'{]\s*)/y, offset) || isAt(/\s*\}/y, offset + name.length)),
    );
    let setters = [...text.matchAll(MEMBER_SET)].filter((match) => isIdle[match.index]);
    const read = new Set(
      [...new Set(setters.map((match) => match[1]))].filter((name) =>
        places.get(name)?.some((offset) => isMember(offset) && !isIdle[offset]),
      ),
    );
    for (let count = -1; setters.length !== count;) {
      count = setters.length;
      setters = setters.filter(({ 1: name, 2: value, index: offset }) => {
        if (!read.has(name)) return true;
        shared.push(offset);
        for (const word of wordsIn(value)) read.add(word);
        return false;
      });
    }
    return ascending(shared);
  }
  return { own: ascending(own), x: ascending(axes.x), y: ascending(axes.y), sharedWith };
}
