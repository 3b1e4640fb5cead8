/** The positive nodes of the ten-point Gauss-Legendre rule, with their weights. */
const NODES = [
  [0.14887433898163122, 0.2955242247147528],
  [0.4333953941292472, 0.2692667193099965],
  [0.6794095682990244, 0.219086362515982],
  [0.8650633666889845, 0.1494513491505804],
  [0.9739065285171717, 0.06667134430868814],
];

/** The integral of a smooth function from 0 to `end`. Exact for a polynomial of degree 19. */
export function integrate(fn: (x: number) => number, end: number): number {
  const half = end / 2;
  return half * NODES.reduce((sum, [x, weight]) => sum + weight * (fn(half * (1 - x)) + fn(half * (1 + x))), 0);
}
