/** Oblique aspects. Points are unit vectors, with x through longitude 0, y through 90° east and z through the pole. */
import { arctan2, sinCos } from '../math/trig';
import type { PairMap } from './types';

export type Vector = [number, number, number];
/** The turned sphere's x, y and z, as vectors of the unturned one. */
export type Axes = readonly [Vector, Vector, Vector];

/** A map between the ellipsoid and a turned sphere. */
export interface TurnedSphere {
  /** Writes the vector of the position at `i` into `v`. */
  readonly toVector: (xy: Float64Array, i: number, v: Float64Array) => void;
  /** The inverse. It overwrites `v`. */
  readonly fromVector: (v: Float64Array, xy: Float64Array, i: number) => void;
}

/** The axes of a sphere turned about y, so that the latitude with this sine and cosine comes to the equator. */
export function tiltedAxes(sin: number, cos: number): Axes {
  return [
    [cos, 0, sin],
    [0, 1, 0],
    [-sin, 0, cos],
  ];
}

/** The axes of a sphere turned about x, so that the central meridian runs east along its equator. */
export const TRANSVERSE_AXES: Axes = [
  [1, 0, 0],
  [0, 0, 1],
  [0, -1, 0],
];

type Turn = <V extends Vector | Float64Array>(v: V) => V;

/** Turns a vector in place, to `axes` and back. */
export function rotation(axes: Axes): { turn: Turn; turnBack: Turn } {
  const transposed = [0, 1, 2].flatMap((column) => axes.map((axis) => axis[column]));
  return { turn: multiplier(Float64Array.from(axes.flat())), turnBack: multiplier(Float64Array.from(transposed)) };
}

function multiplier(m: Float64Array): Turn {
  return (v) => {
    const x = v[0];
    const y = v[1];
    const z = v[2];
    v[0] = m[0] * x + m[1] * y + m[2] * z;
    v[1] = m[3] * x + m[4] * y + m[5] * z;
    v[2] = m[6] * x + m[7] * y + m[8] * z;
    return v;
  };
}

/** To and from longitude and latitude on the turned sphere. */
export function frameOf({ toVector, fromVector }: TurnedSphere): { to: PairMap; from: PairMap } {
  const v = new Float64Array(3);
  return {
    to(xy, i) {
      toVector(xy, i, v);
      xy[i] = arctan2(v[1], v[0]);
      xy[i + 1] = Math.atan(v[2] / Math.sqrt(v[0] * v[0] + v[1] * v[1]));
    },
    from(xy, i) {
      const phi = sinCos(xy, i + 1);
      const cos = phi[1];
      v[2] = phi[0];
      const lam = sinCos(xy, i);
      v[0] = cos * lam[1];
      v[1] = cos * lam[0];
      fromVector(v, xy, i);
    },
  };
}

/** 1 + x for a unit vector, without cancelling near x = −1. */
export function onePlusCos(x: number, y: number, z: number): number {
  return x > 0 ? 1 + x : (y * y + z * z) / (1 - x);
}
