/** What dragging does with each tool. The arrow keys make the same drags. */
import { DEGREE } from '../../core/math/angles';
import { decimalsFor } from '../../core/notation/digits';
import { withCentreMoved, withGraticuleTurned } from '../geometry/aspect';
import { specOf } from '../geometry/chart';
import { visibleExtent } from '../geometry/visible-extent';
import { fromScreen, middleOf, panned, positionAt, type Point, type Viewport } from '../geometry/viewport';
import type { MapModel, ShownMap } from '../state/map-model';
import type { Preview } from '../state/preview';
import type { Tool } from '../state/saved';

/** Is called with the pointer's position at each step of a drag. */
export type Drag = (to: Point) => void;

/**
 * The least length of a degree of longitude, as a fraction of its length on the equator. It limits drags near a pole.
 */
const SHORTEST_PARALLEL = 0.3;

export function beginDrag(preview: Preview, map: MapModel, tool: Tool, from: Point): Drag {
  const { shown } = map;
  if (!shown) return () => {};
  const { chart, viewport } = shown;
  if (tool !== 'centre' && tool !== 'rotate') {
    return (to) => preview.setView(map, panned(viewport, to.x - from.x, to.y - from.y), 'moving');
  }
  const spec = specOf(chart.crs);
  const { pixelsPerDegree } = visibleExtent(chart, viewport);
  const decimals = decimalsFor(0.5 / pixelsPerDegree);
  if (tool === 'centre') {
    const lat = positionAt(chart, viewport, middleOf(viewport))?.lat ?? 0;
    const perLongitude = pixelsPerDegree * Math.max(SHORTEST_PARALLEL, Math.cos(lat * DEGREE));
    return (to) => {
      const [east, north] = [(from.x - to.x) / perLongitude, (to.y - from.y) / pixelsPerDegree];
      preview.edit(map, withCentreMoved(spec, east, north, decimals), 'moving');
    };
  }
  const grabbed = positionAt(chart, viewport, from);
  return (to) => {
    const target = positionAt(chart, viewport, to);
    if (!grabbed || !target) return;
    preview.edit(map, withGraticuleTurned(spec, grabbed, target, decimals + 1), 'moving');
  };
}

/** Asks for suggestions for what lies in a rectangle of the screen, or in all of it. */
export function suggestForView(preview: Preview, { chart, viewport }: ShownMap, box?: readonly [Point, Point]): void {
  const { bounds } = visibleExtent(chart, box ? within(viewport, box) : viewport);
  if (!bounds) return;
  preview.set({ tool: 'pan' });
  preview.suggest(bounds);
}

function within(viewport: Viewport, [from, to]: readonly [Point, Point]): Viewport {
  const [x, y] = fromScreen(viewport, Float64Array.of((from.x + to.x) / 2, (from.y + to.y) / 2));
  return { x, y, scale: viewport.scale, width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
}
