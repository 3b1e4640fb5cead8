/** Runs a projection's mathematics over an array of any length, between degrees on one side and a plane on the other. */
import { clampLatitude, DEGREE, wrapLongitude } from '../math/angles';
import { BATCH_SIZE, batchArray } from '../math/batch';
import { batchOf } from './batched';
import { reject } from './domain';
import type { PairMap } from './types';

/** One and a half turns. A larger number is not a longitude, and wrapping it would hide the mistake. */
export const MOST_LONGITUDE = 540;
/** A pole that came through a change of units may be this far past 90°. */
export const MOST_LATITUDE = 90 + 1e-10;

/** Where a map lies: its central meridian in degrees, and the scale and shift of its plane. */
interface Placement {
  readonly lon0: number;
  /** Whether longitudes are brought within ±180°. */
  readonly wraps: boolean;
  readonly scale: number;
  readonly x0: number;
  readonly y0: number;
}

type ArrayMap = (xy: Float64Array) => void;
/** Copies `end` numbers between the batch and `xy`, from `xy[start]` on. */
type Transfer = (xy: Float64Array, start: number, end: number) => void;

const batch = batchArray();

function inBatches(read: Transfer, map: PairMap, write: Transfer): ArrayMap {
  const mapBatch = batchOf(map);
  return (xy) => {
    for (let start = 0; start < xy.length; start += BATCH_SIZE) {
      const end = Math.min(BATCH_SIZE, xy.length - start);
      read(xy, start, end);
      mapBatch(batch, end);
      write(xy, start, end);
    }
  };
}

/** Maps every position, then scales and shifts the result. */
export function fromDegrees(map: PairMap, { lon0, wraps, scale, x0, y0 }: Placement): ArrayMap {
  const read: Transfer = (xy, start, end) => {
    for (let i = 0; i < end; i += 2) {
      const lon = xy[start + i];
      const lat = xy[start + i + 1];
      batch[i] = (wraps ? wrapLongitude(lon - lon0) : lon - lon0) * DEGREE;
      batch[i + 1] = clampLatitude(lat) * DEGREE;
      if (!(Math.abs(lon) <= MOST_LONGITUDE && Math.abs(lat) <= MOST_LATITUDE)) reject(batch, i);
    }
  };
  return inBatches(read, map, (xy, start, end) => {
    for (let i = 0; i < end; i += 2) {
      const x = batch[i] * scale + x0;
      const y = batch[i + 1] * scale + y0;
      xy[start + i] = x;
      xy[start + i + 1] = y;
      if (!(Math.abs(x) + Math.abs(y) < Infinity)) reject(xy, start + i);
    }
  });
}

/** Undoes the shift and the scale of every point, then maps it to a position. */
export function toDegrees(map: PairMap, { lon0, wraps, scale, x0, y0 }: Placement): ArrayMap {
  const read: Transfer = (xy, start, end) => {
    for (let i = 0; i < end; i += 2) {
      const x = (xy[start + i] - x0) / scale;
      const y = (xy[start + i + 1] - y0) / scale;
      batch[i] = x;
      batch[i + 1] = y;
      if (!(x * x + y * y < Infinity)) reject(batch, i);
    }
  };
  return inBatches(read, map, (xy, start, end) => {
    for (let i = 0; i < end; i += 2) {
      const lon = batch[i] / DEGREE + lon0;
      const lat = batch[i + 1] / DEGREE;
      xy[start + i] = wraps ? wrapLongitude(lon) : lon;
      xy[start + i + 1] = clampLatitude(lat);
      if (!(Math.abs(xy[start + i]) <= MOST_LONGITUDE && Math.abs(lat) <= MOST_LATITUDE)) reject(xy, start + i);
    }
  });
}
