/** From longitude and latitude to lines in a plane: into the projection's frame, cut to its shape, then resampled. */
import { widthOf } from '../../core/crs/bounds';
import { DEGREE, wrapLongitude } from '../../core/math/angles';
import type { Bounds } from '../../core/types';
import type { Chart } from './chart';
import type { GeoPath } from './geo-path';
import { boxOf, ringAsLine, reversed, areaOf, simplify, thin, type Box, type Line } from './lines';
import { resampler } from './resample';
import type { Viewport } from './viewport';

/** The outline is kept in metres, and follows the true edge to within this fraction of the planet's radius. */
const OUTLINE_PRECISION = 2e-5;

/** In radians: how far a draft's outline may stray in the frame, and its longest step. */
const ROUGH_OUTLINE = [0.002, 0.1] as const;

const PRECISION = { draft: { error: 0.7, straight: 18 }, still: { error: 0.25, straight: 2 } };
/** In degrees: the longest step of a line that is off the screen. */
const COARSEST = 2;
/** A ring that keeps this many points when it is simplified also keeps its winding order. */
const LARGE_RING = 30;

export interface Drawn {
  /** The lines, or the rings to fill. */
  readonly lines: number[][];
  /** What to stroke: a polygon's edges, without the joints between lobes. */
  readonly edges: number[][];
}

export interface MapOutline {
  /** In metres. */
  readonly ring: Float64Array;
  readonly box: Box;
  /** Whether the map is mirrored, so that it reverses the winding order of every ring. */
  readonly isMirrored: boolean;
}

function inFrame({ projection }: Chart, line: Line): Float64Array {
  const xy = new Float64Array(line);
  projection.toFrame(xy);
  let sum = 0;
  for (let i = 0; i < xy.length; i++) sum += xy[i] *= DEGREE;
  // A conformal sphere leaves out a sliver along its antimeridian.
  return Number.isNaN(sum) ? xy.filter((angle) => !Number.isNaN(angle)) : xy;
}

function degreesOutside(extent: Bounds, lon: number, lat: number): number {
  const half = widthOf(extent) / 2;
  return Math.max(extent.south - lat, lat - extent.north, Math.abs(wrapLongitude(lon - extent.west - half)) - half);
}

/**
 * Returns a function that draws paths in pixels. It may drop detail finer than `detail` degrees, and more where they
 * are far outside `extent`.
 */
export function projector(
  chart: Chart,
  viewport: Viewport,
  extent: Bounds,
  draft: boolean,
): (geoPath: GeoPath, detail?: number) => Drawn {
  const resample = resampler(chart, viewport, PRECISION[draft ? 'draft' : 'still']);
  const { clipper } = chart;
  const { isMirrored } = outlineOf(chart, draft);
  return ({ lines, closed, box }, detail = 0) => {
    const compact = box.x1 - box.x0 < 180;
    const tolerance = (lon: number, lat: number): number =>
      Math.max(detail, Math.min(COARSEST, degreesOutside(extent, lon, lat) / 3));
    const coarse = lines.map((line) => inFrame(chart, detail > 0 ? thin(line, tolerance) : line));
    const whole = compact && clipper.holdsWhole(coarse);
    // Simplifying can reverse a small ring, and clipping would then fill the rest of the world.
    const isSafe = (ring: Line): boolean => whole || !closed || detail === 0 || (draft && ring.length > 2 * LARGE_RING);
    const framed = coarse.map((ring, i) => (isSafe(ring) ? ring : inFrame(chart, lines[i])));
    const drawn = resample(whole ? framed : clipper.cut(framed, closed), closed);
    if (!closed) return { lines: drawn, edges: drawn };
    const jointed = !whole && clipper.hasJoints;
    return {
      lines: isMirrored ? drawn.map(reversed) : drawn,
      edges: jointed ? resample(clipper.cut(framed.map(ringAsLine), false), false) : drawn.map(ringAsLine),
    };
  };
}

const outlines = { draft: new WeakMap<Chart, MapOutline>(), still: new WeakMap<Chart, MapOutline>() };

/** For a draft it may be rougher, since a drag makes a new chart at each step. */
export function outlineOf(chart: Chart, draft = false): MapOutline {
  let outline = outlines.still.get(chart) ?? (draft ? outlines.draft.get(chart) : undefined);
  if (!outline) {
    const scale = 1 / (OUTLINE_PRECISION * chart.projection.ellipsoid.a);
    const precision = draft ? { error: 100, straight: 3000 } : { error: 1, straight: 2 };
    const edge = draft ? simplify(chart.clipper.outline, ...ROUGH_OUTLINE) : chart.clipper.outline;
    const [pixels = []] = resampler(chart, { x: 0, y: 0, scale, width: 0, height: 0 }, precision)([edge], true);
    const ring = new Float64Array(pixels.map((value, i) => (i % 2 ? -value : value) / scale));
    const isMirrored = areaOf(ring) > 0;
    outline = { ring: isMirrored ? Float64Array.from(reversed(ring)) : ring, box: boxOf([ring]), isMirrored };
    outlines[draft ? 'draft' : 'still'].set(chart, outline);
  }
  return outline;
}
