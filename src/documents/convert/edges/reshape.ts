/** What a line or a polygon becomes when its edges are divided and cut. */
import type { SimpleGeometry, Vertex } from '../../model/feature';
import { rounded } from '../../model/numbers';
import { isSamePlace } from '../../model/rings';
import type { EdgeOptions } from '../../model/types';
import { cutLine, cutPolygon } from './cut';
import type { TracedVertex, Tracer } from './tracer';
import { poleWithin, unwrappedPath } from './unwrap';

export interface Reshaped {
  readonly geometries: readonly SimpleGeometry[];
  /** Where it was not cut: the vertices to put after each of its own, counted through all of its parts. */
  readonly added?: ReadonlyMap<number, readonly Vertex[]>;
}

/** The decimals of x and y, and of z. */
export type Decimals = readonly [number, number];

/** Whether a path needs no cut: each vertex is where it was, and on the map. */
function isIntact(nodes: readonly TracedVertex[], path: readonly TracedVertex[]): boolean {
  return (
    nodes.length === path.length &&
    nodes.every(({ x }, i) => Math.abs(x - path[i].x) < 1e-6 && Math.abs(path[i].x) <= 180)
  );
}

/** Undefined for a shape that stays as it is. */
export function reshape(
  tracer: Tracer,
  kind: 'line' | 'polygon',
  parts: readonly (readonly TracedVertex[])[],
  { tolerance, cut }: EdgeOptions,
  [decimals, zDecimals]: Decimals,
): Reshaped | undefined {
  const round = (vertex: Vertex): Vertex =>
    vertex.map((value, axis) => (axis < 2 ? rounded(value, decimals) : Number(value.toPrecision(15))));
  function vertexOf({ x, y, z, source }: TracedVertex): Vertex {
    const height = Number.isNaN(source[2]) ? [] : [rounded(z, zDecimals)];
    return round([x, y, ...height, ...source.slice(3)]);
  }

  const added = new Map<number, Vertex[]>();
  let count = 0;
  const divided = parts.map((part) =>
    tracer.continuous(part).flatMap((node, i, nodes) => {
      const more = tolerance !== undefined && i + 1 < nodes.length ? tracer.divide(node, nodes[i + 1], tolerance) : [];
      if (more.length > 0) added.set(count, more.map(vertexOf));
      count++;
      return [node, ...more];
    }),
  );
  if (cut) {
    const isRing = kind === 'polygon';
    const whole = divided.map((nodes, i) => {
      const isOpen = isRing && !isSamePlace(parts[i][0].source, parts[i][parts[i].length - 1].source);
      return isOpen ? tracer.continuous([...nodes, nodes[0]]) : nodes;
    });
    const paths = whole.map((nodes) => unwrappedPath(tracer, nodes, isRing));
    if (!paths.every((path, i) => isIntact(whole[i], path))) {
      const vertices = paths.map((path) => path.map(vertexOf));
      const pieces = isRing
        ? cutPolygon(vertices, poleWithin(tracer, paths))
        : vertices.flatMap(cutLine).map((line) => [line]);
      if (pieces.length > 0)
        return { geometries: pieces.map((piece) => ({ kind, parts: piece.map((p) => p.map(round)) })) };
    }
  }
  return added.size > 0
    ? { geometries: [{ kind, parts: divided.map((nodes) => nodes.map(vertexOf)) }], added }
    : undefined;
}
