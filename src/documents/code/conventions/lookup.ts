/** Finds a library by its import or qualifier, and its conventions by name. */
import { groupBy } from '../../../core/group-by';
import { lazy, remembered } from '../../../core/lazy';
import { DATABASES } from './databases';
import { JAVASCRIPT } from './javascript';
import { OTHER_LANGUAGES } from './other-languages';
import { PYTHON_AND_R } from './python-and-r';
import type { Convention, Kind, Language, Library, Parameter, ArgumentRole, ConventionRow } from './types';

export const LIBRARIES: readonly Library[] = [...JAVASCRIPT, ...PYTHON_AND_R, ...DATABASES, ...OTHER_LANGUAGES];

function parametersOf(takes: ConventionRow[2]): Parameter[] {
  const positional = takes.includes('*') ? takes.indexOf('*') : takes.length;
  return takes.flatMap((argument, index) => {
    if (argument === '_' || argument === '*') return [];
    const [role, keyword] = argument.split('=').reverse() as [ArgumentRole, string?];
    return { role, keyword, index: index < positional ? index : undefined };
  });
}

export function conventionsOf(library: Library): Convention[] {
  return library.rows.flatMap(([kind, names, takes, own]) => {
    const { order, crs, edges = 'wsen', source, doubtful = !source, ...rest } = { ...library, ...own };
    const { unique, usual, inside, beside, followsCrs, needsCrs, isWeighted } = rest;
    const facts = {
      order,
      crs,
      edges,
      source,
      doubtful,
      unique,
      usual,
      inside,
      beside,
      followsCrs,
      needsCrs,
      isWeighted,
    };
    return names.split(' ').map((name) => ({ library, kind, name, parameters: parametersOf(takes), ...facts }));
  });
}

const lastWord = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

const byLastWord = lazy(() => {
  const index = new Map<string, Convention[]>();
  for (const convention of LIBRARIES.flatMap(conventionsOf)) {
    const word = lastWord(convention.name);
    index.set(word, [...(index.get(word) ?? []), convention]);
  }
  return index;
});

const NONE: readonly Convention[] = [];

const byKindOf = remembered((name) => {
  const named = byLastWord()
    .get(lastWord(name))
    ?.filter((convention) => {
      const fold = (text: string): string => (convention.library.languages.includes('sql') ? text.toLowerCase() : text);
      return fold(`.${name}`).endsWith(fold(`.${convention.name}`));
    });
  return named ? groupBy(named, ({ kind }) => kind) : null;
});

/**
 * The conventions that a name such as `L.marker` or `setView` may stand for, in every library of a language, or of all
 * languages. Case is ignored in SQL.
 */
export function conventionsNamed(kind: Kind, name: string, language?: Language): readonly Convention[] {
  const named = byKindOf(name)?.get(kind) ?? NONE;
  return language ? named.filter(({ library }) => library.languages.includes(language)) : named;
}

/**
 * Of the conventions with one name, those that apply where the libraries `inUse` are imported, in the arguments of the
 * `enclosing` calls, whose names are given without qualifiers. More than one are overloads, or libraries that clash.
 */
export function applicable(
  named: readonly Convention[],
  inUse: readonly Library[],
  enclosing: readonly string[],
): Convention[] {
  const isInside = ({ inside }: Convention): boolean =>
    enclosing.some((call) => inside?.toLowerCase().split(' ').includes(call.toLowerCase()));
  const [special, general] = [named.filter(isInside), named.filter(({ inside, beside }) => !inside && !beside)];
  const choices = [special, general].flatMap((rows) => [
    rows.filter(({ library }) => inUse.includes(library)),
    rows.filter(({ unique }) => unique),
    rows.filter(({ usual }) => usual).map((row) => ({ ...row, doubtful: true })),
  ]);
  return choices.find((rows) => rows.length > 0) ?? [];
}

const byModule = remembered((module) => {
  const covers = (known: string): boolean => module.startsWith(known) && !/^[\w-]/.test(module.slice(known.length));
  return LIBRARIES.filter(({ modules }) => modules?.some(covers));
});
const byQualifier = remembered((qualifier) => LIBRARIES.filter(({ qualifiers }) => qualifiers?.includes(qualifier)));

const inLanguage = (libraries: readonly Library[], language: Language | undefined): Library[] =>
  libraries.filter(({ languages }) => !language || languages.includes(language));

/** The libraries that a module such as `shapely.geometry` or `@turf/helpers` belongs to. */
export function librariesOfModule(module: string, language?: Language): Library[] {
  return inLanguage(byModule(module), language);
}

export function librariesOfQualifier(qualifier: string, language?: Language): Library[] {
  return inLanguage(byQualifier(qualifier), language);
}
