/** A test in linear time that spares most simple outlines the sweep: boxes, cells, buffers, and many buildings and parcels. */
import { orient2d } from 'robust-predicates';
import { isSamePlace, type Plane, type Run } from './ring-vertices';

/**
 * Whether a ring goes round the middle of its bounding box exactly once, and never stops or turns back as seen from there. Each
 * ray from that point then meets it once, so it cannot touch itself. The test is exact. It need not be closed.
 */
export function isStarShaped(plane: Plane, { first, last }: Run): boolean {
  const { xs, ys } = plane;
  const [x, y] = [middleOf(xs, first, last), middleOf(ys, first, last)];
  let way = 0;
  let rises = 0;
  for (let i = first, before = last - 1; i < last; before = i++) {
    if (isSamePlace(plane, before, i)) continue;
    const turn = Math.sign(orient2d(x, y, xs[before], ys[before], xs[i], ys[i]));
    way ||= turn;
    if (turn === 0 || turn !== way) return false;
    if (ys[before] <= y && ys[i] > y) rises++;
  }
  return rises === 1;
}

function middleOf(values: Float64Array, first: number, last: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (let i = first; i < last; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return (least + most) / 2;
}
