/** Follows edges, which are straight in the source's system (RFC 7946, 3.1.1), as they run in the target's. */
import type { Crs } from '../../../core/crs/model';
import { attempt, GeodesyError } from '../../../core/errors';
import { cosLatitude, DEGREE } from '../../../core/math/angles';
import type { Vertex } from '../../model/feature';

/** A vertex in both systems. `source` is x, y, z or NaN, and any measures. */
export interface TracedVertex {
  readonly source: Vertex;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** An edge is halved this often at most, which leaves 2 m of one that spans the world. */
const DEEPEST = 24;
/** The most vertices that one line or polygon may gain. */
const MOST_ADDED = 1_000_000;
/** An edge is tried at three places, and may stray a little more between them. */
const SAFETY = 0.9;

/** In degrees. Antarctica is closed along a parallel beyond this one, by an edge that may end this short of the map's sides. */
const [POLAR, POLAR_GAP] = [85, 0.02];

/** The length of a full turn of longitude, in a system's unit. A projected system has none. */
const periodOf = (crs: Crs): number => (crs.kind === 'geographic' ? 360 / crs.unit.size : Infinity);

/** A difference of longitudes, the short way. */
const shortest = (difference: number, period: number): number =>
  Math.abs(difference) <= period / 2 ? difference : difference - period * Math.round(difference / period);

/** A quarter of the equator in a system's unit. A step in x that is longer may have gone around the back of the map. */
export const longStepIn = (crs: Crs): number =>
  (crs.kind === 'geographic' ? 90 : 90 * DEGREE * crs.datum.ellipsoid.a) / crs.unit.size;

export class Tracer {
  /** Set once an edge has been taken the short way though the long way is not much longer. */
  hasGuessed = false;
  private added = 0;

  /** `convert` throws for a point that has no place in `to`. */
  constructor(
    readonly from: Crs,
    readonly to: Crs,
    private readonly convert: (x: number, y: number, z: number) => Omit<TracedVertex, 'source'>,
  ) {}

  at(source: Vertex): TracedVertex {
    const { x, y, z } = this.convert(shortest(source[0], periodOf(this.from)), source[1], source[2]);
    return { source, x, y, z };
  }

  between({ source: p }: TracedVertex, { source: q }: TracedVertex, part = 0.5): TracedVertex {
    return this.at(p.map((value, axis) => (value === q[axis] ? value : value * (1 - part) + q[axis] * part)));
  }

  /**
   * Makes the source's longitudes continuous. A step of more than 180° goes the short way, unless it is from one side
   * of the map to the other, as in a box around the world, and is not just one vertex written twice.
   */
  continuous(nodes: readonly TracedVertex[]): readonly TracedVertex[] {
    const period = periodOf(this.from);
    if (period === Infinity) return nodes;
    const stepTo = (i: number): number => (i > 0 && i < nodes.length ? nodes[i].source[0] - nodes[i - 1].source[0] : 0);
    let shift = 0;
    return nodes.map((node, i) => {
      const step = stepTo(i);
      const short = shortest(step, period);
      const goesOn = (other: number): boolean => other * step < 0 && Math.abs(other) < period / 4;
      const isRepeated = (): boolean =>
        node.source[1] === nodes[i - 1].source[1] && goesOn(stepTo(i - 1)) && goesOn(stepTo(i + 1));
      const latitude = node.source[1];
      const isPolar = i > 0 && latitude === nodes[i - 1].source[1] && Math.abs(latitude) >= (POLAR * period) / 360;
      if (short !== step && (Math.abs(short) > (isPolar ? POLAR_GAP : 1e-6) || isRepeated())) {
        shift += period * Math.round((short - step) / period);
        this.hasGuessed ||= Math.abs(short) > period / 4;
      }
      return shift === 0 ? node : { ...node, source: node.source.with(0, node.source[0] + shift) };
    });
  }

  /** Whether the edge leaves the target's map at one side and comes back at the other. */
  jumps(from: TracedVertex, to: TracedVertex): boolean {
    const isAcross = attempt(() => {
      let [p, q] = this.continuous([from, to]);
      for (let depth = 0; depth < DEEPEST; depth++) {
        const middle = this.between(p, q);
        [p, q] = Math.abs(middle.x - p.x) > Math.abs(q.x - middle.x) ? [p, middle] : [middle, q];
        if (Math.abs(q.x - p.x) < longStepIn(this.to) / 2) return false;
      }
      return true;
    });
    return isAcross === true;
  }

  /** The vertices to put between two, so that the straight edges stay within `tolerance` metres of the true one. */
  divide(from: TracedVertex, to: TracedVertex, tolerance: number): TracedVertex[] {
    const nodes: TracedVertex[] = [];
    const halve = (p: TracedVertex, middle: TracedVertex, q: TracedVertex, depth: number): void => {
      const quarters = [this.between(p, middle), this.between(middle, q)];
      if (depth === DEEPEST || [middle, ...quarters].every((node) => this.offset(node, p, q) <= SAFETY * tolerance))
        return;
      if (++this.added > MOST_ADDED) {
        const message = `Dividing to ${tolerance} m would add more than a million vertices. Give a larger tolerance.`;
        throw new GeodesyError('limit-exceeded', message);
      }
      halve(p, quarters[0], middle, depth + 1);
      nodes.push(middle);
      halve(middle, quarters[1], q, depth + 1);
    };
    halve(from, this.between(from, to), to, 0);
    return nodes;
  }

  /** How far a node is from the straight edge between two others: in metres on the map, or for angles on the ground. */
  private offset(node: TracedVertex, p: TracedVertex, q: TracedVertex): number {
    const { kind, unit, datum } = this.to;
    const period = periodOf(this.to);
    const yScale = kind === 'geographic' ? unit.size * DEGREE * datum.ellipsoid.a : unit.size;
    const xScale = kind === 'geographic' ? yScale * cosLatitude(node.y * unit.size) : yScale;
    const [x, y] = [shortest(node.x - p.x, period) * xScale, (node.y - p.y) * yScale];
    const [dx, dy] = [shortest(q.x - p.x, period) * xScale, (q.y - p.y) * yScale];
    const part = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x - part * dx, y - part * dy);
  }
}
