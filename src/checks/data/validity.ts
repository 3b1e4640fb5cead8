/**
 * Whether polygons are valid by the OGC's Simple Features (06-103r4, 6.1.11 and 6.1.14), as GEOS judges them. One sweep,
 * after Shamos and Hoey (1976), finds edges that cross and the ring around each ring, in n log n time. Every test is exact.
 */
import type { Task } from '../../documents/model/types';
import { EdgeOrder, NONE } from './edge-order';
import { isSamePlace, type Plane, RingVertices, type Run } from './ring-vertices';
import { isStarShaped } from './star';

export interface Invalidity {
  /** The first three are of two edges: they cross, they run along each other, or they are of one ring and touch. */
  readonly kind: 'crossing' | 'overlap' | 'touch' | 'split-interior' | 'nested-shell' | 'hole-outside' | 'nested-hole';
  /** The coordinate to mark. */
  readonly vertex: number;
  /** A coordinate of the other edge or ring. */
  readonly other: number;
  readonly x: number;
  readonly y: number;
}

/** A part of an edge, from a place where rings meet to the vertex `to`. */
interface Spoke {
  readonly edge: number;
  readonly to: number;
}

/** How many vertices take a millisecond or two. */
const SLICE = 4096;
const UNSEEN = -2;

class Sweep {
  fault: Invalidity | undefined;
  /** Where rings that touch part a polygon's inside. It counts only if nothing else is wrong. */
  split: Invalidity | undefined;
  /** For each ring, the innermost ring around it. */
  readonly parents: number[];
  private readonly isCounterclockwise: boolean[];
  /** Sets of rings that touch, each ring pointing to another of its set or to itself. */
  private readonly touching: number[];
  private readonly edges: EdgeOrder;

  /** `shells` has, for each ring, the outer ring of its polygon. */
  constructor(
    private readonly vertices: RingVertices,
    private readonly shells: readonly number[],
  ) {
    this.parents = shells.map(() => UNSEEN);
    this.isCounterclockwise = shells.map(() => false);
    this.touching = shells.map((_, ring) => ring);
    this.edges = new EdgeOrder(vertices.count);
  }

  /** Passes the places of `order` from one index to about another, and gives the index that is next. */
  advance(order: Int32Array, from: number, to: number): number {
    while (from < to && !this.fault) {
      let end = from + 1;
      while (end < order.length && isSamePlace(this.vertices, order[from], order[end])) end++;
      this.pass(order, from, end);
      from = end;
    }
    return from;
  }

  /** Passes the vertices of one place. */
  private pass(order: Int32Array, from: number, to: number): void {
    const { vertices, edges } = this;
    const { next, previous } = vertices;
    const at = order[from];
    let below = UNSEEN;
    for (let i = from; i < to; i++) {
      const vertex = order[i];
      if (vertices.isBefore(previous[vertex], at)) below = this.remove(previous[vertex]);
      if (vertices.isBefore(next[vertex], at)) below = this.remove(vertex);
    }
    if (below === UNSEEN) below = edges.findLast((edge) => this.sideOf(edge, at) > 0);
    while (this.runsThrough(below, at)) below = edges.below(below);

    const above = edges.above(below);
    const isAlone = to === from + 1 && !this.runsThrough(above, at);
    const top = isAlone ? this.passCorner(at, below) : this.passJunction(order.subarray(from, to), below);
    this.compare(below, edges.above(below));
    if (top !== below) this.compare(top, edges.above(top));
  }

  /** Adds the edges that start at a vertex which nothing else meets. Gives the highest, or `below`. */
  private passCorner(at: number, below: number): number {
    const { vertices } = this;
    const before = vertices.previous[at];
    const after = vertices.next[at];
    const startsBefore = vertices.isBefore(at, before);
    const startsAfter = vertices.isBefore(at, after);
    if (startsBefore !== startsAfter) return this.insert(below, startsAfter ? at : before);
    const turn = vertices.turn(at, before, after);
    if (turn === 0) this.fault = this.faultAt('overlap', at, before);
    if (!startsAfter) return below;
    return turn > 0 ? this.insert(this.insert(below, before), at) : this.insert(this.insert(below, at), before);
  }

  /** The same for a place that has several vertices, or a vertex on an edge. */
  private passJunction(here: Int32Array, below: number): number {
    const { vertices, edges } = this;
    const { next, previous, ring } = vertices;
    const at = here[0];
    const spokes: Spoke[] = [];
    for (const vertex of here)
      spokes.push({ edge: vertex, to: next[vertex] }, { edge: previous[vertex], to: previous[vertex] });
    for (let edge; this.runsThrough((edge = edges.above(below)), at); edges.remove(edge))
      spokes.push({ edge, to: edge }, { edge, to: next[edge] });
    const leadsOn = ({ to }: Spoke): boolean => vertices.isBefore(at, to);
    const byAngle = (p: Spoke, q: Spoke): number =>
      Number(leadsOn(q)) - Number(leadsOn(p)) || vertices.turn(at, q.to, p.to);
    spokes.sort(byAngle);

    const markOf = ({ edge }: Spoke): number => (isSamePlace(vertices, next[edge], at) ? next[edge] : edge);
    const fail = (kind: Invalidity['kind'], p: Spoke, q: Spoke): number => {
      const [own, other] = [markOf(p), markOf(q)].sort((v, w) => w - v);
      const isHere = isSamePlace(vertices, own, at);
      const place = { x: vertices.xs[at], y: vertices.ys[at] };
      this.fault = { ...this.faultAt(kind, isHere ? own : other, isHere ? other : own), ...place };
      return below;
    };
    const repeated = spokes.findIndex((spoke, i) => i > 0 && byAngle(spokes[i - 1], spoke) === 0);
    if (repeated > 0) return fail('overlap', spokes[repeated], spokes[repeated - 1]);
    // Rings that only touch have their spokes nested as brackets are, going round the place.
    const [open, seen] = [[] as Spoke[], new Set<number>()];
    for (const spoke of spokes) {
      const mark = markOf(spoke);
      if (!seen.has(mark)) open.push(spoke);
      else if (markOf(open[open.length - 1]) === mark) open.pop();
      else return fail('crossing', spoke, open[open.length - 1]);
      seen.add(mark);
    }
    const [byRing, byShell] = [new Map<number, Spoke>(), new Map<number, Spoke>()];
    for (const spoke of spokes) {
      const own = ring[spoke.edge];
      const [same, sibling] = [byRing.get(own), byShell.get(this.shells[own])];
      if (same && markOf(same) !== markOf(spoke)) return fail('touch', spoke, same);
      if (!same && sibling && !this.join(own, ring[sibling.edge]))
        this.split ??= this.faultAt('split-interior', at, markOf(sibling));
      byRing.set(own, spoke);
      byShell.set(this.shells[own], spoke);
    }
    return spokes.filter(leadsOn).reduce((top, { edge }) => this.insert(top, edge), below);
  }

  /** Notes that two rings touch. False if they were joined already, so that they now enclose a part of their polygon. */
  private join(ring: number, other: number): boolean {
    const { touching } = this;
    const [p, q] = [ring, other].map((one) => {
      while (touching[one] !== one) one = touching[one] = touching[touching[one]];
      return one;
    });
    touching[p] = q;
    return p !== q;
  }

  private insert(below: number, edge: number): number {
    const { parents, isCounterclockwise } = this;
    const { ring } = this.vertices;
    this.edges.insertAbove(below, edge);
    if (parents[ring[edge]] !== UNSEEN) return edge;
    // A ring's first edge has the ring's inside above it.
    isCounterclockwise[ring[edge]] = this.runsRight(edge);
    const isInside = below !== NONE && isCounterclockwise[ring[below]] === this.runsRight(below);
    parents[ring[edge]] = below === NONE ? NONE : isInside ? ring[below] : parents[ring[below]];
    return edge;
  }

  /** Gives the edge that was below it. */
  private remove(edge: number): number {
    const below = this.edges.below(edge);
    this.edges.remove(edge);
    return below;
  }

  private runsRight(edge: number): boolean {
    return this.vertices.isBefore(edge, this.vertices.next[edge]);
  }

  /** Positive for a vertex above an edge. */
  private sideOf(edge: number, vertex: number): number {
    const turn = this.vertices.turn(edge, this.vertices.next[edge], vertex);
    return this.runsRight(edge) ? turn : -turn;
  }

  private runsThrough(edge: number, vertex: number): boolean {
    return edge !== NONE && this.sideOf(edge, vertex) === 0;
  }

  /** Looks for a crossing within both edges. Any other meeting is at a vertex, and is found there. */
  private compare(p: number, q: number): void {
    if (p === NONE || q === NONE || this.fault) return;
    const { vertices } = this;
    const { xs, ys, next } = vertices;
    if (Math.max(ys[p], ys[next[p]]) <= Math.min(ys[q], ys[next[q]])) return;
    if (vertices.turn(p, next[p], q) * vertices.turn(p, next[p], next[q]) >= 0) return;
    if (vertices.turn(q, next[q], p) * vertices.turn(q, next[q], next[p]) >= 0) return;
    const [px, py, qx, qy] = [xs[next[p]] - xs[p], ys[next[p]] - ys[p], xs[next[q]] - xs[q], ys[next[q]] - ys[q]];
    const share = ((xs[q] - xs[p]) * qy - (ys[q] - ys[p]) * qx) / (px * qy - py * qx);
    const part = Math.min(1, Math.max(0, share || 0));
    const place = { x: xs[p] + part * px, y: ys[p] + part * py };
    this.fault = { ...this.faultAt('crossing', Math.max(p, q), Math.min(p, q)), ...place };
  }

  private faultAt(kind: Invalidity['kind'], vertex: number, other: number): Invalidity {
    const { coordinate, xs, ys } = this.vertices;
    return { kind, vertex: coordinate[vertex], other: coordinate[other], x: xs[vertex], y: ys[vertex] };
  }
}

function misplacedRing(
  { xs, ys }: Plane,
  rings: readonly Run[],
  shells: readonly number[],
  parents: readonly number[],
): Invalidity | undefined {
  const isShell = (ring: number): boolean => shells[ring] === ring;
  const at = (kind: Invalidity['kind'], ring: number, other: number): Invalidity => {
    const { first } = rings[ring];
    return { kind, vertex: first, other: rings[other].first, x: xs[first], y: ys[first] };
  };
  const nested = parents.findIndex((parent, ring) => isShell(ring) && isShell(parent));
  if (nested >= 0) return at('nested-shell', nested, parents[nested]);
  const hole = parents.findIndex((parent, ring) => !isShell(ring) && parent !== shells[ring]);
  if (hole < 0) return undefined;
  return shells[parents[hole]] === shells[hole]
    ? at('nested-hole', hole, parents[hole])
    : at('hole-outside', hole, shells[hole]);
}

/** The first fault of a polygon or a multipolygon. Each polygon is its outer ring and its holes, of three vertices or more. */
export function* findInvalidity(plane: Plane, polygons: readonly (readonly Run[])[]): Task<Invalidity | undefined> {
  const [rings, shells] = [[] as Run[], [] as number[]];
  for (const polygon of polygons) {
    const shell = rings.length;
    for (const ring of polygon) shells[rings.push(ring) - 1] = shell;
  }
  if (rings.length === 1 && isStarShaped(plane, rings[0])) return undefined;
  const vertices = new RingVertices(plane, rings);
  const [order, sweep] = [yield* vertices.sorted(), new Sweep(vertices, shells)];
  for (let at = 0; (at = sweep.advance(order, at, Math.min(order.length, at + SLICE))) < order.length && !sweep.fault;)
    yield at / order.length;
  return sweep.fault ?? misplacedRing(plane, rings, shells, sweep.parents) ?? sweep.split;
}
