/** The positions that a call or a key is given, by the table of conventions that the hover also uses. */
import type { Convention, ArgumentRole } from '../../documents/code/conventions/types';
import type { Scope } from '../../documents/code/scope';
import type { Binding, Call, Node } from '../../documents/code/syntax/tree';
import { isFlipped, usagesOfCall, usagesOfKey, type Usage } from '../../documents/code/usages';
import { pairOf, pairsIn } from './axes';
import type { Facts } from './facts';
import type { Invocation } from './model';
import type { ValuePair, Value } from './values';

type Arguments = Pick<Invocation, 'positional' | 'keywords'>;

function pairsOfBox(box: Value, { edges, order }: Convention): ValuePair[] {
  if (box.kind !== 'list' || box.items.length !== 4 || box.items[0].kind !== 'scalar') return pairsIn(box, order);
  const [west, south, east, north] = [...'wsen'].map((edge) => box.items[edges.indexOf(edge)]);
  return [...pairOf(west, south), ...pairOf(east, north)];
}

function pairsOfFlat(list: Value, size: number): ValuePair[] {
  const items = list.kind === 'list' ? list.items : [];
  return items.flatMap((x, i) => (i % size === 0 ? pairOf(x, items[i + 1]) : []));
}

export function pairsOfArguments({ positional, keywords }: Arguments, convention: Convention): ValuePair[] {
  const given = (...roles: ArgumentRole[]): Value[] =>
    convention.parameters.flatMap(({ role, keyword, index }) => {
      const value = (keyword && keywords.get(keyword)) || (index !== undefined && positional.at(index));
      return value && roles.includes(role) ? value : [];
    });
  const ys = given('y', 'south', 'north');
  const [west, east, south, north] = (['west', 'east', 'south', 'north'] as const).map((edge) => given(edge).at(0));
  return [
    ...given('x').flatMap((x, i) => pairOf(x, ys[i])),
    ...pairOf(west, south),
    ...pairOf(east, north),
    ...given('position', 'points', 'line', 'polygon').flatMap((value) => pairsIn(value, convention.order)),
    ...given('flatXy').flatMap((list) => pairsOfFlat(list, 2)),
    ...given('flatXyz').flatMap((list) => pairsOfFlat(list, 3)),
    ...given('box').flatMap((box) => pairsOfBox(box, convention)),
  ];
}

/** Whether anything in a value could tell an order, so that a convention is worth looking for. */
function mayTellOrder(value: Value, depth = 0): boolean {
  if (value.kind === 'scalar')
    return (
      value.axis !== undefined ||
      Boolean(value.literal?.text.includes('.') && value.number) ||
      Math.abs(value.number ?? 0) > 90
    );
  const items = value.kind === 'list' ? value.items : value.kind === 'dict' ? [...value.entries.values()] : [];
  return depth < 5 && items.some((item) => mayTellOrder(item, depth + 1));
}

function record(facts: Facts, node: Node, name: string, given: Arguments, usages: readonly Usage[]): void {
  for (const usage of usages) {
    const { order, library, followsCrs, doubtful, needsEvidence, crs } = usage;
    // A name that spells an order belongs to no library, and may take its arguments in any.
    const isLibrary = library.languages.length > 0 || library.name === 'GeoJSON';
    const pairs =
      order && isLibrary && !followsCrs && !doubtful && !needsEvidence
        ? pairsOfArguments(given, { ...usage, order })
        : [];
    if (pairs.length === 0 || isFlipped(node)) continue;
    const taker = name.startsWith('ST_') ? name : `${name} in ${library.name}`;
    facts.positions.push({
      site: node,
      taker,
      order: order!,
      pairs,
      isDegrees: crs !== undefined || library.name === 'GeoJSON',
    });
    return;
  }
}

export function recordCall(facts: Facts, node: Call, call: Invocation, scope: Scope): void {
  if ([...call.positional, ...call.keywords.values()].some((value) => mayTellOrder(value)))
    record(facts, node, call.name, call, usagesOfCall(node, scope));
}

export function recordKey(facts: Facts, node: Binding, key: string, value: Value, scope: Scope): void {
  if (value.kind === 'list' && mayTellOrder(value))
    record(facts, node, key, { positional: [value], keywords: new Map() }, usagesOfKey(node, scope));
}
