/** The downhill simplex of Nelder and Mead (1965), which needs no derivatives and so copes with a minimax cost. */

interface Vertex {
  readonly point: readonly number[];
  readonly cost: number;
}

const STEPS_PER_DIMENSION = 20;

/** The best point found near `start`, and never a worse one. `steps` give the size of the first simplex. */
export function minimise(
  costOf: (point: readonly number[]) => number,
  start: readonly number[],
  steps: readonly number[],
): readonly number[] {
  const vertex = (point: readonly number[]): Vertex => ({ point, cost: costOf(point) });
  const between = (from: readonly number[], to: readonly number[], t: number): Vertex =>
    vertex(from.map((value, i) => value + t * (to[i] - value)));
  const byCost = (p: Vertex, q: Vertex): number => p.cost - q.cost || 0;

  const n = start.length;
  let simplex = [start, ...steps.map((step, i) => start.with(i, start[i] + step))].map(vertex).sort(byCost);
  for (let step = 0; step < STEPS_PER_DIMENSION * n; step++) {
    const [best, worst, kept] = [simplex[0], simplex[n], simplex.slice(0, n)];
    const centre = start.map((_, i) => kept.reduce((sum, { point }) => sum + point[i], 0) / n);
    let next = between(centre, worst.point, -1);
    if (next.cost < best.cost) next = [next, between(centre, worst.point, -2)].sort(byCost)[0];
    else if (next.cost >= kept[n - 1].cost) next = between(centre, worst.point, next.cost < worst.cost ? -0.5 : 0.5);
    simplex =
      next.cost < worst.cost
        ? [...kept, next]
        : [best, ...simplex.slice(1).map(({ point }) => between(best.point, point, 0.5))];
    simplex.sort(byCost);
  }
  return simplex[0].point;
}
