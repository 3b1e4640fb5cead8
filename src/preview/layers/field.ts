/** A measure of distortion sampled on a grid over the screen, and its contours. */
import { contours } from 'd3-contour';
import { covers } from '../../core/crs/bounds';
import { findDistortion } from '../../core/distortion/distortion';
import type { Bounds } from '../../core/types';
import { fromMap } from '../geometry/chart';
import type { Renderer } from '../geometry/renderer';
import { fromScreen } from '../geometry/viewport';
import type { DistortionRange } from './class-breaks';
import type { Measure } from './measures';

/** How many samples a field has, whatever the size of the screen. */
const SAMPLES = { draft: 450, still: 20_000 };
/** The classes are fitted to this fraction of the map, since distortion may be unbounded in the rest. */
const TYPICAL = 0.93;
const LEAST_SAMPLES = 50;

export interface DistortionField extends DistortionRange {
  /** Deviations from zero distortion, row by row. The grid reaches one cell past each side of the screen. */
  readonly values: Float64Array;
  readonly columns: number;
  readonly rows: number;
  /** In pixels. */
  readonly cell: number;
}

/** Its spread is that within `region`, if that is visible. */
export function distortionFieldOf(
  { chart, viewport, draft }: Renderer,
  measure: Measure,
  region?: Bounds,
): DistortionField {
  const cell = Math.max(2, Math.sqrt((viewport.width * viewport.height) / SAMPLES[draft ? 'draft' : 'still']));
  const [columns, rows] = [viewport.width, viewport.height].map((length) => Math.ceil(length / cell) + 3);
  const xy = new Float64Array(2 * columns * rows);
  for (let i = 0; i < columns * rows; i++) {
    xy[2 * i] = ((i % columns) - 1) * cell;
    xy[2 * i + 1] = (Math.floor(i / columns) - 1) * cell;
  }
  fromMap(chart, fromScreen(viewport, xy));
  const values = new Float64Array(columns * rows).fill(NaN);
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(xy[2 * i])) continue;
    const factors = findDistortion(chart.projection, xy[2 * i], xy[2 * i + 1]);
    if (typeof factors !== 'string') values[i] = measure.departure(factors);
  }
  const inRegion = values.filter(
    (value, i) => region && Number.isFinite(value) && covers(region, xy[2 * i], xy[2 * i + 1]),
  );
  const all = values.filter(Number.isFinite).sort();
  const reach = typicalSize(all);
  return {
    values: extended(extended(extended(values, columns), columns), columns),
    columns,
    rows,
    cell,
    least: all[0],
    most: all[all.length - 1],
    spread: inRegion.length >= LEAST_SAMPLES ? typicalSize(inRegion) : reach,
    reach,
  };
}

function typicalSize(values: Float64Array): number {
  return values.map(Math.abs).sort()[Math.floor(TYPICAL * values.length)];
}

/** Extrapolates the values one cell past the edge of the map, so that classes fill it to its outline. */
function extended(values: Float64Array, columns: number): Float64Array {
  const steps = [-1, 1, -columns, columns];
  return values.map((value, i) => {
    if (!Number.isNaN(value)) return value;
    let [sum, count] = [0, 0];
    for (const step of steps) {
      const wraps = Math.abs(((i + step) % columns) - (i % columns)) > 1;
      if (wraps || !Number.isFinite(values[i + step])) continue;
      sum += values[i + step];
      count++;
    }
    return sum / count;
  });
}

/** For each level, the contour rings in pixels around the area where `sign` times the deviation is at least that. */
export function ringsBeyond(
  { values, columns, rows, cell }: DistortionField,
  sign: number,
  levels: readonly number[],
): number[][][] {
  const signed = Array.from(values, (value) => sign * value);
  const tracer = contours().size([columns, rows]);
  return levels.map((level) => {
    const rings = signed.some((value) => value >= level) ? tracer.contour(signed, level).coordinates.flat() : [];
    return rings.map((ring) => {
      const pixels: number[] = [];
      // d3 puts each value in the middle of its cell.
      for (const [x, y] of ring) pixels.push((x - 1.5) * cell, (y - 1.5) * cell);
      return pixels;
    });
  });
}
