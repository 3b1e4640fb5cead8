/** One chart in one viewport: what part of the world is visible, and the means to draw on it. */
import { geoClipRectangle } from 'd3-geo';
import { widthOf } from '../../core/crs/bounds';
import { wrapLongitude } from '../../core/math/angles';
import type { Bounds } from '../../core/types';
import type { Chart } from './chart';
import type { GeoPath } from './geo-path';
import { boxOf, copyOf, encloses, ringAsLine, overlaps, simplify, stageOf, type Box, type Stage } from './lines';
import { outlineOf, projector, type Drawn } from './project';
import { visibleExtent, widened } from './visible-extent';
import { toScreen, type Viewport } from './viewport';

/** Lines run on this many pixels past the screen, so that their ends and the edges of clipped polygons are hidden. */
const BLEED = 4;
/** In pixels: how far the edge of the map may stray in a draft. */
const DRAFT_OUTLINE = 0.3;

export interface Renderer {
  readonly chart: Chart;
  readonly viewport: Viewport;
  /** Set while the user drags, when speed counts for more than detail. */
  readonly draft: boolean;
  readonly outline: Drawn;
  /** The bounding box of all that is visible. */
  readonly extent: Bounds;
  /** The length of a degree on the ground, at the median scale of what is visible. */
  readonly pixelsPerDegree: number;
  shows(shape: Pick<GeoPath, 'box'>): boolean;
  /** Detail smaller than `detail` pixels may be left out. */
  draw(geoPath: GeoPath, detail?: number): Drawn;
}

/** A map `beside` another of about its scale gets the same graticule, and ellipses of the same circles. */
export function createRenderer(chart: Chart, viewport: Viewport, draft: boolean, beside?: Renderer): Renderer {
  const clip = screenClipper(viewport);
  const exact = toScreen(viewport, outlineOf(chart, draft).ring.slice());
  const ring = draft && exact.length > 0 ? simplify(exact, DRAFT_OUTLINE) : exact;
  const { bounds, pixelsPerDegree: own } = visibleExtent(chart, viewport, draft);
  const isAlike = beside && Math.abs(Math.log2(beside.pixelsPerDegree / own)) < 1;
  const pixelsPerDegree = isAlike ? beside.pixelsPerDegree : own;
  const extent = widened(bounds);
  const project = projector(chart, viewport, extent, draft);
  return {
    chart,
    viewport,
    draft,
    outline: { lines: clip([ring], true), edges: clip([ringAsLine(ring)], false) },
    extent,
    pixelsPerDegree,
    shows: ({ box }) => meets(extent, box),
    draw(geoPath, detail = 0) {
      const { lines, edges } = project(geoPath, detail / pixelsPerDegree);
      const clipped = clip(lines, geoPath.closed);
      return { lines: clipped, edges: geoPath.closed ? clip(edges, false) : clipped };
    },
  };
}

function screenClipper({ width, height }: Viewport): Stage {
  const screen = { x0: -BLEED, y0: -BLEED, x1: width + BLEED, y1: height + BLEED };
  const clip = stageOf(geoClipRectangle(screen.x0, screen.y0, screen.x1, screen.y1));
  return (lines, closed) => {
    const box = boxOf(lines);
    if (encloses(screen, box)) return lines.map((line) => (Array.isArray(line) ? (line as number[]) : copyOf(line)));
    return overlaps(screen, box) ? clip(lines, closed) : [];
  };
}

export function meets(extent: Bounds, { x0, y0, x1, y1 }: Box): boolean {
  if (y1 < extent.south || y0 > extent.north) return false;
  const span = widthOf(extent);
  return Math.abs(wrapLongitude((x0 + x1 - span) / 2 - extent.west)) <= (span + x1 - x0) / 2;
}

export function isWithin(extent: Bounds, region: Bounds): boolean {
  const room = widthOf(region) - widthOf(extent) - ((extent.west - region.west + 360) % 360);
  return extent.south >= region.south && extent.north <= region.north && (widthOf(region) >= 360 || room >= 0);
}
