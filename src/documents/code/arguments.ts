/** Finds the positions, boxes and shapes among the arguments of a call, by the roles that its convention gives them. */
import type { Syntax } from '../structure/match';
import type { ArgumentRole } from './conventions/types';
import { inEdges, type WrittenBox } from './read';
import type { Scope } from './scope';
import { isBinding, keyOf, type Node } from './syntax/tree';
import type { Usage } from './usages';
import { itemsOf, mappedItemsOf, numberOf, numbersOf, type NumberValue } from './values';

export interface ArgumentPair {
  readonly x: NumberValue;
  readonly y: NumberValue;
  readonly z?: NumberValue;
  /** Set where x and y are items of two parallel lists. */
  readonly isParallel?: boolean;
}

/** What the arguments of one call hold. */
export interface Arguments {
  readonly pairs: ArgumentPair[];
  readonly boxes: WrittenBox<NumberValue>[];
  /** The item of a list that stands for each vertex of a line or a polygon. It may be a call or a dict. */
  readonly vertices: Map<Node, NonNullable<Syntax['shape']>>;
  /** The nodes given for each role. */
  readonly given: Partial<Record<ArgumentRole, Node[]>>;
}

/** A MultiPolygon has four levels of lists, and each may be wrapped once more. */
const DEEPEST = 8;
/** The names that R gives the edges of a box, in any order. */
const EDGE_KEYS = ['xmin', 'ymin', 'xmax', 'ymax'];

const NO_VERTICES: Arguments['vertices'] = new Map();

class ArgumentReader implements Arguments {
  readonly pairs: ArgumentPair[] = [];
  readonly boxes: WrittenBox<NumberValue>[] = [];
  vertices = NO_VERTICES;
  /** Dropped once the arguments are read, since a program may keep thousands of readers. */
  private seen: Set<Node> | undefined = new Set();

  constructor(
    readonly given: Arguments['given'],
    private readonly usage: Usage,
    private readonly scope: Scope,
  ) {
    const { x = [], y = [], z = [], position = [], points = [], line = [], polygon = [], box = [] } = given;
    x.forEach((one, i) => this.readParallel(one, y.at(i), z.at(i)));
    for (const node of [...position, ...points, ...line, ...polygon]) this.readTuples(node, 0);
    for (const node of given.flatXy ?? []) this.readFlat(node, 2);
    for (const node of given.flatXyz ?? []) this.readFlat(node, 3);
    for (const node of line) this.markLines(node, 0);
    if (polygon.length > 0) this.markPolygons(polygon[0], polygon.slice(1), 0);
    for (const node of box) this.readBox(node);
    this.seen = undefined;
    if (!given.west) return;
    const edges = numbersOf(
      [given.west, given.south, given.east, given.north].flatMap((nodes) => nodes ?? []),
      scope,
    );
    if (edges?.length === 4) this.boxes.push(inEdges(edges, 'wsen'));
  }

  private readParallel(...nodes: (Node | undefined)[]): void {
    const { scope } = this;
    const [x, y, z] = nodes.map((node) => numberOf(node, scope));
    if (x && y) return void this.pairs.push({ x, y, z });
    const [xs, ys, zs] = nodes.map((node) => numbersOf(itemsOf(node, scope), scope));
    if (!xs || xs.length !== ys?.length) return;
    xs.forEach((one, i) => this.pairs.push({ x: one, y: ys[i], z: zs?.at(i), isParallel: true }));
  }

  private readFlat(node: Node, size: number): void {
    const items = itemsOf(node, this.scope) ?? [];
    // After a spread, nothing tells which value is which.
    for (
      let i = 0;
      i + size <= items.length && items.slice(i, i + size).every(({ kind }) => kind !== 'spread');
      i += size
    )
      this.readParallel(...items.slice(i, i + size));
  }

  private pairOf(items: Node[] | undefined): ArgumentPair | undefined {
    // A name may follow the numbers, as it does for Redis.
    const values = items?.length === 3 && items[2].kind === 'string' ? items.slice(0, 2) : items;
    const numbers = values?.length === 2 || values?.length === 3 ? numbersOf(values, this.scope) : undefined;
    if (!numbers) return undefined;
    const [first, second, z] = this.usage.isWeighted ? numbers.slice(0, 2) : numbers;
    return this.usage.order === 'latLon' ? { x: second, y: first, z } : { x: first, y: second, z };
  }

  private readTuples(node: Node, depth: number): void {
    const value = this.scope.valueOf(node);
    const items =
      depth < DEEPEST && !this.seen!.has(value)
        ? (itemsOf(value, this.scope) ?? mappedItemsOf(value, this.scope))
        : undefined;
    this.seen!.add(value);
    const pair = this.pairOf(items);
    // In a loop, each name of `[a, b]` stands for a column of the list that it goes through.
    const isColumn = (item: Node): boolean => item.kind !== 'list' && !this.scope.valueOf(item).parent;
    if (pair && value.kind === 'list' && isColumn(node)) return;
    if (pair) this.pairs.push(pair);
    else if (items?.length === 2 && items.every(isColumn) && numberOf(itemsOf(items[0], this.scope)?.[0], this.scope))
      this.readParallel(...(this.usage.order === 'latLon' ? items.toReversed() : items));
    else for (const item of items ?? []) this.readTuples(item, depth + 1);
  }

  private readBox(node: Node): void {
    let items = itemsOf(node, this.scope);
    if (items?.length === 1) items = itemsOf(items[0], this.scope);
    const entries = items?.filter(isBinding) ?? [];
    const named = EDGE_KEYS.flatMap((key) => entries.find(({ target }) => keyOf(target) === key)?.value ?? []);
    const edges = numbersOf(named, this.scope);
    if (edges?.length === 4) return void this.boxes.push(inEdges(edges, 'wsen'));
    const numbers = numbersOf(items, this.scope);
    if (numbers?.length === 4) return void this.boxes.push(inEdges(numbers, this.usage.edges));
    // Under a name that anyone may use, two corners are as likely to be latitude first.
    if (this.usage.doubtful) return;
    const [lower, upper] = items?.length === 2 ? items.map((item) => this.pairOf(itemsOf(item, this.scope))) : [];
    // Leaflet takes any two opposite corners, and any number of positions.
    if (lower && upper && Number(lower.x.text) < Number(upper.x.text) && Number(lower.y.text) < Number(upper.y.text))
      this.boxes.push({ west: lower.x, south: lower.y, east: upper.x, north: upper.y });
    else if (numbers === undefined) this.readTuples(node, 0);
  }

  /** The vertices of a list, if all are written in it: as tuples, or as calls or dicts such as `LatLng(…)`. */
  private ringOf(node: Node): Node[] | undefined {
    // A list that is half typed, or cut at the end of an excerpt, ends with part of a vertex.
    const { end } = this.scope.valueOf(node);
    const items = itemsOf(node, this.scope)?.filter((item) => item.end !== end || item.kind !== 'list');
    const isVertex = (item: Node): boolean => {
      const inner = itemsOf(item, this.scope);
      return inner
        ? item.kind !== 'name' && this.pairOf(inner) !== undefined
        : item.kind === 'call' || item.kind === 'dict';
    };
    return items && items.length > 1 && items.every(isVertex) ? items : undefined;
  }

  private mark(node: Node, kind: 'line' | 'polygon', rings: readonly Node[][]): void {
    const { start, end } = this.scope.valueOf(node);
    if (this.vertices === NO_VERTICES) this.vertices = new Map();
    rings.forEach((ring, part) => {
      const shape = { start, end, kind, part };
      // The rows of an R matrix are not in the tree, so they are known by their first number.
      for (const item of ring) this.vertices.set(item.parent || item.kind !== 'list' ? item : item.children[0], shape);
    });
  }

  private markLines(node: Node, depth: number): void {
    const ring = this.ringOf(node);
    if (ring) this.mark(node, 'line', [ring]);
    else if (depth < 3) for (const item of itemsOf(node, this.scope) ?? []) this.markLines(item, depth + 1);
  }

  /** A polygon is a ring, or a list of rings of which the first is the outer one. Shapely gives the holes apart. */
  private markPolygons(node: Node, holes: readonly Node[], depth: number): void {
    const ringsIn = (list: Node): (Node[] | undefined)[] =>
      (itemsOf(list, this.scope) ?? []).map((item) => this.ringOf(item));
    const shell = this.ringOf(node);
    const rings = shell ? [shell, ...holes.flatMap(ringsIn)] : ringsIn(node);
    if (rings.length > 0 && rings.every((ring) => ring !== undefined)) this.mark(node, 'polygon', rings);
    else if (depth < 3) for (const item of itemsOf(node, this.scope) ?? []) this.markPolygons(item, [], depth + 1);
  }
}

interface Passed {
  readonly positional: readonly Node[];
  readonly keywords?: ReadonlyMap<string, Node>;
}

export function givenTo({ positional, keywords }: Passed, usage: Usage): Arguments['given'] {
  const given: Arguments['given'] = {};
  // Go's `LineString{{1, 2}, {3, 4}}` has its vertices as its arguments.
  const isVertex = (node: Node): boolean => node.kind === 'list' && node.children.at(0)?.kind === 'number';
  if (usage.parameters.at(0)?.role === 'line' && positional.length > 1 && positional.every(isVertex)) {
    const [start, end] = [positional[0].start - 1, positional.at(-1)!.end + 1];
    return { line: [{ kind: 'list', start, end, children: [...positional] }] };
  }
  // R gives the unnamed arguments to the parameters that are left once the named ones are matched.
  let skipped = 0;
  for (const { role, index, keyword } of usage.parameters) {
    const named = keyword ? keywords?.get(keyword) : undefined;
    if (named && usage.library.languages.join() === 'r') skipped++;
    const node = named ?? (index !== undefined && positional.at(index - skipped));
    if (node) (given[role] ??= []).push(node);
  }
  return given;
}

export function readArguments(passed: Passed, usage: Usage, scope: Scope): Arguments {
  return new ArgumentReader(givenTo(passed, usage), usage, scope);
}
