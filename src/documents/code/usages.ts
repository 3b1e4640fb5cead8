/** Chooses the conventions that apply to a call or to a key. */
import { remembered } from '../../core/lazy';
import { orderInName } from '../../core/notation/axis-names';
import { WGS84 } from '../../core/notation/links/convention';
import { applicable, conventionsNamed, conventionsOf } from './conventions/lookup';
import type { Convention, Language, Library, ArgumentRole, ConventionRow } from './conventions/types';
import { transformerOf } from './crs-arguments';
import { POSITION_LABEL, SPELLED_ORDER } from './cues';
import { languageAt, type Origin, type Scope } from './scope';
import { ancestorsOf, dottedName, isBinding, keyOf, type Binding, type Call, type Node } from './syntax/tree';
import { itemsOf, nameOfCall } from './values';

/** A convention as it applies in one place. */
export interface Usage extends Omit<Convention, 'order'> {
  /** Absent where the numbers are a position in an order that nothing tells. */
  readonly order?: Convention['order'];
  /** Set where the name is also used for other things, so that the numbers must look like a place. */
  readonly needsEvidence?: boolean;
}

/** Stands for the library of a usage whose order its name spells out. */
export const BY_ITS_NAME = 'its name';

export const SPELLED_NAME = new RegExp(
  String.raw`(${SPELLED_ORDER})(?:s|Bounds|Literal|Tuple|Expression|Like|_?to_?\w{1,12}|\.\w{1,12})?(?:\[\])*$`,
  'i',
);
const LABEL_KEY = new RegExp(`^(?:${POSITION_LABEL})$`, 'i');
const GEOMETRY_ROLES: Readonly<Record<string, ArgumentRole | undefined>> = {
  point: 'points',
  linestring: 'line',
  polygon: 'polygon',
};

/** Conventions that come from a name and not from a library. */
function byName(name: string, order: Usage['order'], ...takes: ConventionRow[2][]): Usage[] {
  const rows = takes.map((roles): ConventionRow => ['key', 'name', roles, { doubtful: false }]);
  const conventions = conventionsOf({ name, languages: [], order: 'lonLat', rows });
  return conventions.map((convention) => ({ ...convention, order, needsEvidence: !order }));
}

function bySpelling(name: string, isCall: boolean): readonly Usage[] {
  const match = SPELLED_NAME.exec(name);
  if (!match) return [];
  const order = orderInName(match[1]);
  if (!isCall) return byName(BY_ITS_NAME, order, ['points']);
  const usages = byName(BY_ITS_NAME, order, order === 'latLon' ? ['y', 'x'] : ['x', 'y'], ['points', 'points']);
  return usages.map((usage) => ({ ...usage, kind: 'call', crs: WGS84 }));
}

const callSpelled = remembered((name) => bySpelling(name, true));
const keySpelled = remembered((name) => bySpelling(name, false));

/** For a call of a library that has no row for it. */
function byLibrary(library: Library): Usage[] {
  const rows: ConventionRow[] = library.isUniform
    ? [['call', 'any', ['points', 'points', 'points'], { doubtful: true }]]
    : [];
  return conventionsOf({ ...library, rows }).map((convention) => ({ ...convention, library, needsEvidence: true }));
}

/** The names of the calls and keys that a node is in, up to a call that exchanges its axes. */
function enclosing(node: Node): string[] {
  const names = ancestorsOf(node).flatMap((outer) =>
    outer.kind === 'call' ? nameOfCall(outer) : outer.kind === 'entry' ? (keyOf(outer.target) ?? []) : [],
  );
  const flip = names.findIndex((name) => /^ST_(?:FlipCoordinates|SwapXY)$/i.test(name));
  return flip < 0 ? names : names.slice(0, flip);
}

/** Whether a call around a node exchanges its axes. */
export const isFlipped = (node: Node): boolean =>
  ancestorsOf(node).some((outer) => outer.kind === 'call' && /flip|swap/i.test(nameOfCall(outer)));

/** The last choice among each set of conventions, by the first of them. Data is often one call made many times. */
const choices = new WeakMap<Convention, { readonly facts: readonly unknown[]; readonly usages: readonly Usage[] }>();

function choose(named: readonly Convention[], inUse: readonly Library[], node: Node): readonly Usage[] {
  if (named.length === 0) return [];
  const language = languageAt(node);
  const around = named.some(({ inside }) => inside) ? enclosing(node) : [];
  const [facts, last] = [[language, ...named, ...inUse, ...around], choices.get(named[0])];
  if (last?.facts.length === facts.length && facts.every((fact, i) => fact === last.facts[i])) return last.usages;
  const usages = chooseIn(language, named, inUse, around);
  choices.set(named[0], { facts, usages });
  return usages;
}

/** `inUse` is in the order of likelihood. Where the libraries disagree, the first counts, as doubtful. */
function chooseIn(
  language: Language | undefined,
  named: readonly Convention[],
  inUse: readonly Library[],
  around: readonly string[],
): Usage[] {
  const own = named.filter(({ library }) => !language || library.languages.includes(language));
  let chosen = applicable(own, inUse, around);
  // SQL's functions are also called through the query builders of other languages.
  const isBorrowed = ({ usual, name }: Convention): boolean => Boolean(usual) || name.startsWith('ST_');
  if (chosen.length === 0) chosen = applicable(named.filter(isBorrowed), [], around);
  const rank = ({ library }: Convention): number => inUse.indexOf(library);
  return chosen
    .sort((p, q) => rank(p) - rank(q))
    .map((convention) => {
      const isDisputed = chosen.some((other) => other.order !== convention.order && rank(other) >= 0);
      const doubtful = convention.doubtful || (isDisputed && !convention.followsCrs);
      return Object.assign({}, convention, { doubtful, needsEvidence: doubtful });
    });
}

/** The libraries of the rows that an origin names, or else with `mayBeOther` those of the rows that the code uses. */
function ownersOf(
  rows: readonly Convention[],
  origin: Origin | undefined,
  mayBeOther: boolean,
  node: Node,
  scope: Scope,
): Library[] {
  if (rows.length === 0) return [];
  const libraries = rows.map(({ library }) => library);
  const named = libraries.filter((library) => origin?.libraries.includes(library));
  return named.length > 0 || !mayBeOther ? named : scope.inUse(libraries, node);
}

/** More than one are overloads, of which the first that the arguments fit applies. */
export function usagesOfCall(call: Call, scope: Scope): readonly Usage[] {
  const { callee } = call;
  if (callee.kind !== 'name') return [];
  const origin = scope.originOf(callee);
  // A default import has the name that the code gives it, and a module's path may not end in that.
  const written = origin.libraries.length > 0 ? dottedName(callee) : origin.name;
  const byOrigin = conventionsNamed('call', origin.name);
  const functions = written === origin.name ? byOrigin : [...byOrigin, ...conventionsNamed('call', written)];
  const isCalledObject = !callee.receiver && origin.kind === 'object';
  const methods =
    callee.receiver || isCalledObject ? conventionsNamed('method', isCalledObject ? '__call__' : callee.text) : [];
  const spelled = callSpelled(origin.name || callee.text);
  const orByLibrary = (usages: readonly Usage[]): readonly Usage[] =>
    usages.length === 0 && origin.libraries.length > 0 && call.children.some((child) => itemsOf(child, scope))
      ? origin.libraries.flatMap(byLibrary)
      : usages;
  if (functions.length + methods.length === 0) return orByLibrary(spelled);
  const isObject = origin.kind === 'object' || (origin.kind === 'global' && origin.libraries.length === 0);
  const inUse = [
    ...ownersOf(functions, origin, origin.kind === 'global' && !callee.receiver, call, scope),
    ...ownersOf(methods, origin, isObject && !isCalledObject, call, scope),
  ];
  // A transformer that the code makes is pyproj's, however that was imported.
  if (methods.length > 0 && transformerOf(call, scope))
    inUse.push(...methods.filter(({ followsCrs }) => followsCrs).map(({ library }) => library));
  // Python has no `new`, and a class that the code defines is not a library's.
  const isPossible = ({ library }: Convention): boolean =>
    inUse.includes(library) ||
    ((origin.kind !== 'local' || Boolean(callee.receiver)) && !(call.isNew && library.languages.join() === 'python'));
  const named = (origin.kind === 'object' ? [...methods, ...functions] : [...functions, ...methods]).filter(isPossible);
  return orByLibrary([...choose(named, inUse, call), ...spelled]);
}

/** The call that a value is an argument of, directly or in a list or a dict. */
export function callAround(node: Node): Call | undefined {
  const outer = ancestorsOf(node).find(({ kind }) => kind !== 'list' && kind !== 'dict' && kind !== 'entry');
  return outer?.kind === 'call' ? outer : undefined;
}

/** The value of another key beside an entry. */
export function sibling({ parent }: Binding, key: RegExp): Node | undefined {
  const entries =
    parent && 'children' in parent && parent.children.length < 100 ? parent.children.filter(isBinding) : [];
  return entries.find(({ target }) => key.test(keyOf(target) ?? ''))?.value;
}

/** A type that spells the order, as `LngLatLike` does, holds degrees. GeoJSON's `Position` is in any system. */
function byType(binding: Binding, scope: Scope): readonly Usage[] {
  const { type: declared, value, start } = binding;
  const type = (declared ?? (value?.kind === 'list' ? value.asserted : undefined))?.replace(/(?:\[\])+$/, '');
  if (!type) return [];
  const name = { kind: 'name', start, end: start, text: type, parent: binding } as const;
  if (/^geojson\.Position$/i.test(type === 'Position' ? scope.originOf(name).name : type))
    return byName('GeoJSON', 'lonLat', ['points']);
  return keySpelled(type).map((usage) => ({ ...usage, library: { ...usage.library, name: type }, crs: WGS84 }));
}

/** Whether a value is under a map's `sources`, or in the `data` of `{ type: 'geojson' }`. */
function isInSource(node: Node): boolean {
  const isData = (outer: Node): boolean =>
    isBinding(outer) && keyOf(outer.target) === 'data' && keyOf(sibling(outer, /^type$/) ?? outer) === 'geojson';
  return ancestorsOf(node).some(isData) || enclosing(node).some((name) => name === 'sources' || name === 'addSource');
}

export function usagesOfKey(binding: Binding, scope: Scope): Usage[] {
  const key = keyOf(binding.target);
  if (key === undefined) return [];
  const type = key === 'coordinates' ? sibling(binding, /^type$/) : undefined;
  const role =
    type &&
    GEOMETRY_ROLES[
      keyOf(type)
        ?.toLowerCase()
        .replace(/^multi/, '') ?? ''
    ];
  if (role) {
    // The GeoJSON of a map's source can be in no other system.
    const crs = isInSource(binding) ? WGS84 : undefined;
    return byName('GeoJSON', 'lonLat', [role]).map((usage) => (crs ? { ...usage, crs } : usage));
  }

  const named = conventionsNamed('key', key);
  const ofFormats = named.filter(
    ({ beside, inside }) =>
      beside?.split(' ').every((other) => sibling(binding, new RegExp(`^${other}$`))) &&
      (!inside || enclosing(binding).some((name) => inside.split(' ').includes(name))),
  );
  const call = named.length > 0 ? callAround(binding) : undefined;
  const origin = call && scope.originOf(call.callee);
  const isOfUnknownLibrary = origin?.kind === 'import' && origin.libraries.length === 0;
  const isMap = /^(?:center|location|position)$/.test(key) && sibling(binding, /^zoom(?:_start)?$/) !== undefined;
  const chosen = choose(named, ownersOf(named, origin, !isOfUnknownLibrary, binding, scope), binding).map((usage) => {
    const isCertain = isMap || usage.unique || origin?.libraries.includes(usage.library);
    return isCertain ? usage : { ...usage, needsEvidence: true };
  });
  return [
    ...ofFormats.filter(({ doubtful }) => !doubtful),
    ...byType(binding, scope),
    ...keySpelled(key),
    ...chosen,
    ...ofFormats.filter(({ doubtful }) => doubtful).map((usage) => ({ ...usage, needsEvidence: true })),
    ...(isMap || LABEL_KEY.test(key) ? byName(isMap ? 'a map' : 'its label', undefined, ['points']) : []),
  ];
}
