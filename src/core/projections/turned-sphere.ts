/** Oblique aspects. Points are unit vectors, with x through longitude 0, y through 90° east and z through the pole. */
import { batchArray } from '../math/batch';
import { arctan2, LATITUDES, LONGITUDES, sinCos } from '../math/trig';
import { batched } from './batched';
import type { PairMap } from './types';

export type Vector = readonly [number, number, number];
/** The turned sphere's x, y and z, as vectors of the unturned one. */
export type Axes = readonly [Vector, Vector, Vector];

/** A map between the ellipsoid and a sphere that keeps the parallels parallel. Each works on a batch. */
export interface AuxiliarySphere {
  /** Writes the sine and cosine of each latitude on the sphere to `trig`, and its longitude there to `xy`. */
  readonly toSphere: (xy: Float64Array, trig: Float64Array, end: number) => void;
  readonly fromSphere: (xy: Float64Array, trig: Float64Array, end: number) => void;
}

export interface TurnedSphere {
  /** Replaces each position of a batch with the y and z of its vector, and writes the x to `xs`. */
  readonly toVectors: (xy: Float64Array, xs: Float64Array, end: number) => void;
  readonly fromVectors: (xy: Float64Array, xs: Float64Array, end: number) => void;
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

export function turn(axes: Axes, [x, y, z]: Vector): Vector {
  const along = (axis: Vector) => axis[0] * x + axis[1] * y + axis[2] * z;
  return [along(axes[0]), along(axes[1]), along(axes[2])];
}

const latitudes = batchArray();
const longitudes = batchArray();

export function turnedSphere({ toSphere, fromSphere }: AuxiliarySphere, axes: Axes): TurnedSphere {
  const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = axes;
  return {
    toVectors(pairs, xs, end) {
      toSphere(pairs, latitudes, end);
      sinCos(pairs, LONGITUDES, longitudes, end);
      for (let i = 0; i < end; i += 2) {
        const x = latitudes[i + 1] * longitudes[i + 1];
        const y = latitudes[i + 1] * longitudes[i];
        const z = latitudes[i];
        xs[i] = xx * x + xy * y + xz * z;
        pairs[i] = yx * x + yy * y + yz * z;
        pairs[i + 1] = zx * x + zy * y + zz * z;
      }
    },
    fromVectors(pairs, xs, end) {
      for (let i = 0; i < end; i += 2) {
        const x = xx * xs[i] + yx * pairs[i] + zx * pairs[i + 1];
        const y = xy * xs[i] + yy * pairs[i] + zy * pairs[i + 1];
        latitudes[i] = xz * xs[i] + yz * pairs[i] + zz * pairs[i + 1];
        latitudes[i + 1] = Math.sqrt(x * x + y * y);
        longitudes[i] = y;
        longitudes[i + 1] = x;
      }
      for (let i = 0; i < end; i += 2) pairs[i] = arctan2(longitudes[i], longitudes[i + 1]);
      fromSphere(pairs, latitudes, end);
    },
  };
}

const frameXs = batchArray();

/** To and from longitude and latitude on the turned sphere. */
export function frameOf({ toVectors, fromVectors }: TurnedSphere): { to: PairMap; from: PairMap } {
  return {
    to: batched((xy, end) => {
      toVectors(xy, frameXs, end);
      for (let i = 0; i < end; i += 2)
        xy[i + 1] = arctan2(xy[i + 1], Math.sqrt(frameXs[i] * frameXs[i] + xy[i] * xy[i]));
      for (let i = 0; i < end; i += 2) xy[i] = arctan2(xy[i], frameXs[i]);
    }),
    from: batched((xy, end) => {
      sinCos(xy, LATITUDES, latitudes, end);
      sinCos(xy, LONGITUDES, longitudes, end);
      for (let i = 0; i < end; i += 2) {
        frameXs[i] = latitudes[i + 1] * longitudes[i + 1];
        xy[i] = latitudes[i + 1] * longitudes[i];
        xy[i + 1] = latitudes[i];
      }
      fromVectors(xy, frameXs, end);
    }),
  };
}

/** 1 + x for a unit vector, without cancelling near x = −1. */
export function onePlusCos(x: number, y: number, z: number): number {
  return x > 0 ? 1 + x : (y * y + z * z) / (1 - x);
}
