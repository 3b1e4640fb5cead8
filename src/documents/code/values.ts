/** Numbers, tuples and lists of tuples as a call receives them: through variables, array constructors and strings. */
import type { Value } from '../structure/match';
import type { Scope } from './scope';
import { blockIn, childrenOf, contentOf, groupOf, isBinding, keyOf, type Call, type Node } from './syntax/tree';

/** A number as it is written, which may be a string of digits. */
export interface NumberValue extends Value {
  readonly node: Node;
}

/** Calls that give back the list they are given, and calls that make a list of their arguments. */
const KEEPS_LIST = /^(?:array|asarray|tuple|list|freeze|ref|shallowRef|reactive|useState|\$state)$/;
const REVERSES = /^(?:reversed?|toReversed|rev)$/;
const MAKES_LIST = /^(?:list|rbind|of)$/;
/** A box in one string. A pair in one string may not have the order of a list under the same key. */
const FOUR_NUMBERS = /^-?[\d.]+(?:, ?-?[\d.]+){3}$/;

export const nameOfCall = ({ callee }: Call): string => keyOf(callee) ?? '';

/** The arguments of a call by position, with a spread list in its place, and by keyword. */
export function argumentsOf(call: Call, scope: Scope): { positional: Node[]; keywords: Map<string, Node> } {
  const [positional, keywords] = [[] as Node[], new Map<string, Node>()];
  for (const child of call.children) {
    if (!isBinding(child))
      positional.push(...((child.kind === 'spread' && itemsOf(child.children[0], scope)) || [child]));
    else if (child.value) keywords.set(keyOf(child.target) ?? '', child.value);
  }
  return { positional, keywords };
}

/** The rows of R's `matrix(c(…), ncol = 2)` or `cbind(x, y)`, and of Python's `zip(x, y)`. */
function rowsOf(call: Call, scope: Scope): Node[] | undefined {
  const { positional, keywords } = argumentsOf(call, scope);
  const [first, second] = positional.map((argument) => itemsOf(argument, scope));
  if (!first) return undefined;
  if (nameOfCall(call) !== 'matrix')
    return second?.length === first.length ? first.map((x, i) => groupOf('list', [x, second[i]])) : undefined;
  const count = first.length / 2;
  if (numberOf(keywords.get('ncol'), scope)?.text !== '2' || !Number.isInteger(count)) return undefined;
  const isByRow = keywords.has('byrow') && /^T/.test(keyOf(keywords.get('byrow')!) ?? '');
  const rowAt = (i: number): Node[] => (isByRow ? first.slice(2 * i, 2 * i + 2) : [first[i], first[i + count]]);
  return Array.from({ length: count }, (_, i) => groupOf('list', rowAt(i)));
}

/** The items of what a node stands for, if that is a list. */
export function itemsOf(node: Node | undefined, scope: Scope, depth = 0): Node[] | undefined {
  const value = node && depth < 8 ? scope.valueOf(node) : undefined;
  if (value?.kind === 'list') return value.children;
  // An attribute of a Vue or Angular template holds a list as text.
  if (value?.kind === 'string' && value.text.startsWith('['))
    return itemsOf(blockIn(value)?.children[0], scope, depth + 1);
  if (value?.kind === 'string' && FOUR_NUMBERS.test(value.text)) return blockIn(value)?.children;
  if (value?.kind !== 'call') return undefined;
  const [name, positional] = [nameOfCall(value), value.children.filter((child) => !isBinding(child))];
  if (positional.length === 1 && KEEPS_LIST.test(name)) return itemsOf(positional[0], scope, depth + 1);
  if (MAKES_LIST.test(name)) return positional;
  if (REVERSES.test(name)) {
    const list = value.callee.kind === 'name' && positional.length === 0 ? value.callee.receiver : positional[0];
    return itemsOf(list, scope, depth + 1)?.toReversed();
  }
  if (name === 'cbind' && numbersOf(positional, scope)) return positional;
  return /^(?:matrix|cbind|zip)$/.test(name) && positional.every((item) => scope.valueOf(item).kind === 'list')
    ? rowsOf(value, scope)
    : undefined;
}

/** What `rows.map(…)` gives, where its function lists the parts of a row, as `(p) => [p[1], p[0]]` does, or reverses it. */
export function mappedItemsOf(call: Node, scope: Scope): Node[] | undefined {
  if (call.kind !== 'call' || call.callee.kind !== 'name' || call.callee.text !== 'map') return undefined;
  const callback = call.children.at(0);
  let result = callback?.kind === 'block' ? callback.children.at(-1) : undefined;
  // A body in braces ends with its `return`.
  if (result?.kind === 'block' && !result.isFunction) result = result.children.at(-1);
  if (result?.kind === 'expression' && result.children.length === 1) [result] = result.children;
  if (result?.kind === 'list' || (result?.kind === 'name' && !result.receiver)) return [result];
  if (result?.kind !== 'call' || result.callee.kind !== 'name' || !REVERSES.test(result.callee.text)) return undefined;
  let row = result.callee.receiver;
  // A copy is made first, by `p.slice()` or `[...p]`.
  if (row?.kind === 'call' && row.callee.kind === 'name' && row.callee.text === 'slice') row = row.callee.receiver;
  else if (row?.kind === 'list' && row.children.at(0)?.kind === 'spread') [row] = childrenOf(row.children[0]);
  return itemsOf(row, scope)?.flatMap((item) => {
    const numbers = itemsOf(item, scope);
    return numbers?.length === 2 && numbersOf(numbers, scope) ? groupOf('list', numbers.toReversed()) : [];
  });
}

export function numberOf(node: Node | undefined, scope: Scope): NumberValue | undefined {
  const value = node && scope.valueOf(node);
  if (value?.kind === 'number') return { start: value.start, end: value.end, text: value.text, node: value };
  const isDigits = value?.kind === 'string' && /^-?\d+(?:\.\d+)?$/.test(value.text);
  return isDigits ? { ...contentOf(value), text: value.text, node: value } : undefined;
}

/** The numbers of a list that holds nothing else. */
export function numbersOf(items: readonly Node[] | undefined, scope: Scope): NumberValue[] | undefined {
  if (!items || !numberOf(items[0], scope)) return undefined;
  const numbers = items.map((item) => numberOf(item, scope));
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}
