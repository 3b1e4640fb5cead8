/** How the libraries of a language are described to the code that follows values. */
import type { TextRange } from '../../core/types';
import type { Language } from '../../documents/code/conventions/types';
import type { Facts, CallSite } from './facts';
import { systemOf } from './systems';
import { unknown, type System, type Value } from './values';

export interface Invocation extends CallSite {
  /** With its module and without aliases, as far as the imports tell: `geopandas.read_file`. */
  readonly path: string;
  /** The names of the libraries that the function or its object comes from. */
  readonly libraries: readonly string[];
  /** Set where the code itself defines a function or a method of this name. */
  readonly isLocal?: boolean;
  /** The object of a method, and the value of the name that is called. */
  readonly receiver?: Value;
  readonly callee?: Value;
  readonly positional: readonly Value[];
  readonly keywords: ReadonlyMap<string, Value>;
  /** Set where the arguments include some that cannot be seen, as with `**options`. */
  readonly hasSpread?: boolean;
}

export interface Context {
  readonly facts: Facts;
  readonly language: Language;
  /** Gives a new value to the variable that an expression reads, as a method that works in place does. */
  update(expression: TextRange, value: Value): void;
  /** Says that a call has no effect but its result, which is a transformed copy of `original`. */
  returnsCopy(call: CallSite, original?: Value): void;
}

/** Each function gives undefined for what is not its library's. */
export interface LibraryModel {
  call?(call: Invocation, context: Context): Value | undefined;
  member?(receiver: Value, site: CallSite, context: Context): Value | undefined;
  subscript?(receiver: Value, index: readonly Value[], range: TextRange, context: Context): Value | undefined;
  /** The new value of an object, after one of its members or columns is set. */
  setMember?(receiver: Value, site: CallSite, value: Value, context: Context): Value | undefined;
  /** What a loop over a value gets, or with `method` what a function that is passed to that method gets. */
  itemOf?(value: Value, method?: string): Value | undefined;
}

/** An argument by any of its keywords, or else by its place. */
export function argument(
  { positional, keywords }: Invocation,
  index: number | undefined,
  ...names: string[]
): Value | undefined {
  for (const name of names) if (keywords.has(name)) return keywords.get(name);
  return index === undefined ? undefined : positional.at(index);
}

/** The system that an argument names. Nothing is known of an absent one. */
export function systemIn(value: Value | undefined, { facts, language }: Pick<Context, 'facts' | 'language'>): System {
  return systemOf(value ?? unknown({ start: 0, end: 0 }), facts, language);
}

/** The end of a call's last argument, where another can be added. */
export function endOfArguments({ positional, keywords }: Invocation): number {
  return Math.max(...[...positional, ...keywords.values()].map(({ end }) => end));
}

/** A test for any of some names, which have spaces between them. */
export function namesOf(names: string): (name: string) => boolean {
  const known = new Set(names.trim().split(/\s+/));
  return (name) => known.has(name);
}

/** An operator, a cast, a property or an SQL function as a call. None of them comes from an import. */
export function invocationAt(
  site: CallSite,
  positional: readonly Value[],
  keywords = new Map<string, Value>(),
): Invocation {
  return { ...site, path: '', libraries: [], positional, keywords };
}
