/** The rings of a record. Only their direction tells them apart: outer rings run clockwise, and holes the other way. */
import { outerRingsOf, type Ring } from '../../../core/math/rings';
import type { ShapeRecord } from './records';

/** Of the parts of a multipatch. */
const PATCH = { strip: 0, fan: 1, outerRing: 2, innerRing: 3, firstRing: 4, ring: 5 };

/** The vertices of a record from `first` up to `last`. */
export interface VertexRun {
  readonly first: number;
  readonly last: number;
  /** One of `PATCH`, in a multipatch. */
  readonly type?: number;
}

/** The parts that have vertices. */
export function runsOf(record: ShapeRecord): VertexRun[] {
  const runs: VertexRun[] = [];
  for (let part = 0; part < Math.max(1, record.partCount); part++) {
    const [first, last] = [record.partStart(part), record.partStart(part + 1)];
    if (last > first) runs.push({ first, last, type: record.partType(part) });
  }
  return runs;
}

export function ringOf(record: ShapeRecord, { first, last }: VertexRun): Ring {
  return { length: last - first, xAt: (i) => record.xAt(first + i), yAt: (i) => record.yAt(first + i) };
}

/** Reverses a ring, with its heights and measures. */
export function reverseRing(bytes: Uint8Array, { xy, z, m }: ShapeRecord, { first, last }: VertexRun): void {
  for (const [start, size] of [
    [xy, 16],
    [z, 8],
    [m, 8],
  ].filter(([offset]) => offset > 0)) {
    const values = bytes.subarray(start + size * first, start + size * last).reverse();
    for (let at = 0; at < values.length; at += size) values.subarray(at, at + size).reverse();
  }
}

/** A polygon record's rings, as polygons that each start with their outer ring. */
function polygonsOf(record: ShapeRecord): VertexRun[][] {
  const runs = runsOf(record);
  const polygons = runs.map((run) => [run]);
  const owners = outerRingsOf(
    runs.map((run) => ringOf(record, run)),
    true,
  );
  for (const [i, owner] of owners.entries()) if (owner !== i) polygons[owner].push(runs[i]);
  return polygons.filter((_, i) => owners[i] === i);
}

/** A multipatch's parts, with each ring that is a hole after its outer ring. */
function patchesOf(record: ShapeRecord): VertexRun[][] {
  const patches: VertexRun[][] = [];
  for (const run of runsOf(record)) {
    const before = patches.at(-1)?.[0].type;
    const isHole =
      (run.type === PATCH.innerRing && before === PATCH.outerRing) ||
      (run.type === PATCH.ring && before === PATCH.firstRing);
    if (isHole) patches[patches.length - 1].push(run);
    else patches.push([run]);
  }
  return patches;
}

const isMesh = ({ type, first, last }: VertexRun): boolean =>
  (type === PATCH.strip || type === PATCH.fan) && last - first > 2;

/** The triangles of a strip or a fan, each as a closed ring. */
function trianglesOf({ first, last, type }: VertexRun): VertexRun[][][] {
  return Array.from({ length: last - first - 2 }, (_, i) => {
    const corner = type === PATCH.fan ? first : first + i;
    const apex = { first: corner, last: corner + 1 };
    return [[apex, { first: first + i + 1, last: first + i + 3 }, apex]];
  });
}

/** A record's lines or polygons. Each is a list of rings, and each ring a list of runs. */
export function partsOf(record: ShapeRecord): VertexRun[][][] {
  const whole = (runs: VertexRun[]): VertexRun[][] => runs.map((run) => [run]);
  if (record.kind === 'polygon') return polygonsOf(record).map(whole);
  if (record.kind !== 'multipatch') return runsOf(record).map((run) => [[run]]);
  return patchesOf(record).flatMap((runs) => (isMesh(runs[0]) ? trianglesOf(runs[0]) : [whole(runs)]));
}
