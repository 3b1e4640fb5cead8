/** How far a map's scale strays from 1 over a region, from Tissot's semi-axes a and b. */
import { findDistortion } from '../distortion/distortion';
import type { Projection } from '../projections/types';
import type { Position } from '../types';
import type { Patch, Sample } from './region/patch';

/** The least and greatest scale at a place: 0 and ∞ where the map is singular, and nothing where it has no point. */
export type Scales = (position: Position) => { readonly a: number; readonly b: number } | undefined;

export interface ScaleError {
  /** The largest |scale − 1|. Infinite where it has no bound, or part of the region is off the map. */
  readonly worst: number;
  /** Airy-Kavrayskiy's criterion: the root mean square of ln a and ln b by area, over the part that is on the map. */
  readonly rms: number;
  /** The fraction of the region's area that is off the map. */
  readonly hidden: number;
  readonly least: number;
  readonly greatest: number;
  /** Where the scale is least and where it is greatest. */
  readonly extremes: readonly Sample[];
}

const SINGULAR = { a: Infinity, b: 0 };
/** A search that climbs past this scale is nearing a singular point. */
const UNBOUNDED = 200;
const FIRST_STEP = 1 / 24;
const MOST_MOVES = 60;
const LEAST_STEP = 1e-9;

/** `primeMeridian` is the longitude from which the projection counts its own. */
export function scalesOf(projection: Projection, primeMeridian = 0): Scales {
  return ({ lon, lat }) => {
    const result = findDistortion(projection, lon - primeMeridian, lat);
    if (typeof result !== 'string') return result;
    return result === 'singular' ? SINGULAR : undefined;
  };
}

/** The error at the given places alone. */
export function errorAt(scales: Scales, samples: readonly Sample[]): ScaleError {
  let [least, greatest, squares, shown, hidden] = [Infinity, 0, 0, 0, 0];
  const extremes = [samples[0], samples[0]];
  for (const sample of samples) {
    const found = scales(sample);
    const { a, b } = found ?? SINGULAR;
    if (b < least) [least, extremes[0]] = [b, sample];
    if (a > greatest) [greatest, extremes[1]] = [a, sample];
    if (!found) hidden += sample.weight;
    if (b === 0) continue;
    squares += (sample.weight * (Math.log(a) ** 2 + Math.log(b) ** 2)) / 2;
    shown += sample.weight;
  }
  const worst = greatest > UNBOUNDED ? Infinity : Math.max(greatest - 1, 1 - least);
  return { worst, rms: Math.sqrt(squares / shown), hidden: hidden / (hidden + shown), least, greatest, extremes };
}

/** A compass search for the top of the hill that `start` is on. */
function climb(patch: Patch, start: Sample, heightAt: (position: Position) => number): Sample {
  const inside = (t: number): number => Math.max(0, Math.min(1, t));
  let top = { ...start, height: heightAt(start) };
  for (let move = 0, step = FIRST_STEP; move < MOST_MOVES && step > LEAST_STEP && top.height < UNBOUNDED; move++) {
    const from = top;
    for (const [du, dv] of [
      [step, 0],
      [-step, 0],
      [0, step],
      [0, -step],
    ]) {
      const [u, v] = [inside(from.u + du), inside(from.v + dv)];
      if (u === from.u && v === from.v) continue;
      const { lon, lat } = patch.at(u, v);
      const height = heightAt({ lon, lat });
      if (height > top.height) top = { lon, lat, u, v, weight: 0, height };
    }
    if (top === from) step /= 4;
  }
  return { lon: top.lon, lat: top.lat, u: top.u, v: top.v, weight: 0 };
}

/** The error over the whole patch: at the samples, and then between them from the two most extreme. */
export function errorOver(scales: Scales, patch: Patch, samples: readonly Sample[]): ScaleError {
  const sampled = errorAt(scales, samples);
  if (sampled.worst === Infinity) return sampled;
  const extremes = [
    climb(patch, sampled.extremes[0], (position) => -(scales(position) ?? SINGULAR).b),
    climb(patch, sampled.extremes[1], (position) => (scales(position) ?? SINGULAR).a),
  ];
  return { ...errorAt(scales, extremes), rms: sampled.rms, hidden: sampled.hidden };
}

function proportion(value: number): string {
  const digits = (number: number): number => Number(number.toPrecision(3));
  if (value >= 1e-3) return `${digits(100 * value)}%`;
  return value < 1e-8 ? 'under 0.01 ppm' : `${digits(1e6 * value)} ppm`;
}

/** Such as "worst 1.19%, RMS 0.82%". */
export function describeError({ worst, rms }: ScaleError): string {
  return `worst ${worst === Infinity ? 'unbounded' : proportion(worst)}, RMS ${proportion(rms)}`;
}
