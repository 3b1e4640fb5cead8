/** The settings of a web map that change what its numbers are: Leaflet's `CRS.Simple` and the projections of OpenLayers. */
import { rememberedFor } from '../../core/lazy';
import { WGS84 } from '../../core/notation/links/convention';
import type { Arguments } from './arguments';
import { blockAround, type Scope } from './scope';
import {
  ancestorsOf,
  childrenOf,
  dottedName,
  isBinding,
  keyOf,
  type Binding,
  type Call,
  type Node,
} from './syntax/tree';
import { callAround, sibling, type Usage } from './usages';
import { itemsOf, nameOfCall } from './values';

const WEB_MERCATOR = 'EPSG:3857';
const SETTINGS = /^(?:Simple|useGeographic|setUserProjection)$/;

const settingsOf = rememberedFor((scope: Scope) => {
  const named = scope.nodes.filter((node) => node.kind === 'name' && SETTINGS.test(node.text));
  const flat = named.filter((name) => /(?:^|\.)CRS\.Simple$/.test(dottedName(name)));
  const user = named.filter((name) => keyOf(name) !== 'Simple' && name.parent?.kind === 'call');
  return { flat, userProjection: user.map(keyOf).at(-1) };
});

const isOfLeaflet = (node: Node, scope: Scope): boolean => scope.originOf(node).libraries.at(0)?.name === 'Leaflet';

/** The calls of Leaflet. A template's components may be registered elsewhere, and are then known by their names. */
const callsOfLeaflet = (scope: Scope): Call[] =>
  scope.nodes.filter(
    (node): node is Call =>
      node.kind === 'call' && (isOfLeaflet(node.callee, scope) || /^L[A-Z][a-z]/.test(nameOfCall(node))),
  );

const statementOf = (node: Node): Node =>
  [node, ...ancestorsOf(node)].find(({ parent }) => parent?.kind === 'block') ?? node;

/** Whether the options of a map show that it is geographic. */
function isGeographic(map: Call, scope: Scope): boolean {
  // The first argument of `L.map` is its container.
  const given = map.children.slice(/^map$/i.test(nameOfCall(map)) ? 1 : 0).map((child) => scope.valueOf(child));
  const options = given.flatMap((value) => (value.kind === 'dict' ? value.children : value));
  return options.every(
    (option) =>
      isBinding(option) &&
      (keyOf(option.target) !== 'crs' || dottedName(scope.valueOf(option.value ?? option)).includes('CRS.EPSG')),
  );
}

/**
 * Tells whether a node is used on a flat map. Statements that share one of Leaflet's objects are about the same map. Where
 * they show none, any flat map may be theirs.
 */
const flatTestOf = rememberedFor((scope: Scope) => {
  const joined = new Map<Node, Node>();
  function groupOf(node: Node): Node {
    const statement = statementOf(node);
    let group = statement;
    while (joined.has(group)) group = joined.get(group)!;
    if (group !== statement) joined.set(statement, group);
    return group;
  }
  for (const node of scope.nodes) {
    const object = node.kind === 'name' ? scope.valueOf(node) : undefined;
    // Two maps may share an icon.
    if (object?.kind !== 'call' || !isOfLeaflet(object, scope) || /icon$/i.test(nameOfCall(object))) continue;
    if (groupOf(node) !== groupOf(object)) joined.set(groupOf(node), groupOf(object));
  }
  const { flat } = settingsOf(scope);
  const maps = callsOfLeaflet(scope).filter((call) => /^(?:L?Map|map|MapContainer)$/.test(nameOfCall(call)));
  const isFlat = new Map(maps.map((map) => [groupOf(map), false]));
  const unknown = maps.filter((map) => !isGeographic(map, scope));
  for (const node of [...flat, ...unknown]) isFlat.set(groupOf(node), true);
  const scripts = new Set([...flat, ...unknown].map(blockAround));
  return (node: Node): boolean => isFlat.get(groupOf(node)) ?? scripts.has(blockAround(node));
});

export const isOnFlatMap = (node: Node, scope: Scope): boolean =>
  settingsOf(scope).flat.length > 0 && flatTestOf(scope)(node);

/** The entries of the dicts, such as `{ lat, lng }`, that Leaflet is given on a flat map. */
export function pixelsIn(scope: Scope): Set<Node> {
  const calls = settingsOf(scope).flat.length > 0 ? callsOfLeaflet(scope) : [];
  const given = new Set(calls.flatMap((call) => (isOnFlatMap(call, scope) ? call.children : [])));
  for (const node of given) {
    const value = scope.valueOf(node);
    const parts = isBinding(value) || value.kind === 'dict' ? childrenOf(value) : itemsOf(value, scope);
    for (const part of parts ?? []) given.add(part);
  }
  return new Set([...given].filter(isBinding));
}

function isOptionOfView(node: Node, scope: Scope): node is Binding {
  const call = isBinding(node) && /^(?:center|extent)$/.test(keyOf(node.target) ?? '') ? callAround(node) : undefined;
  const origin = call && scope.originOf(call.callee);
  return origin !== undefined && /\.View$/.test(origin.name) && origin.libraries.at(0)?.name === 'OpenLayers';
}

/** The `projection` of the OpenLayers view whose centre or extent an entry gives as numbers. */
export function projectionOfView(entry: Binding, scope: Scope): Node | undefined {
  const isOwn = isOptionOfView(entry, scope) && itemsOf(entry.value, scope) && !settingsOf(scope).userProjection;
  return isOwn ? sibling(entry, /^projection$/) : undefined;
}

/** A usage with the system that OpenLayers takes where no argument names one. */
export function withSystemOfMap(node: Node, usage: Usage, { pairs, boxes }: Arguments, scope: Scope): Usage {
  if (usage.library.name !== 'OpenLayers' || usage.crs) return usage;
  const { userProjection } = settingsOf(scope);
  const takesCrs = usage.parameters.some(({ role }) => role === 'crs');
  if (!takesCrs && userProjection) return userProjection === 'useGeographic' ? { ...usage, crs: WGS84 } : usage;
  const isDefault =
    node.kind === 'call'
      ? nameOfCall(node) === 'toLonLat' && node.children.length === 1
      : isOptionOfView(node, scope) && !sibling(node, /^projection$/) && childrenOf(node.parent!).every(isBinding);
  // Small numbers are more likely degrees, under a `useGeographic()` in another file.
  const values = [...pairs.flatMap(({ x, y }) => [x, y]), ...boxes.flatMap((box) => Object.values(box))];
  return isDefault && values.some(({ text }) => Math.abs(Number(text)) > 360) ? { ...usage, crs: WEB_MERCATOR } : usage;
}
