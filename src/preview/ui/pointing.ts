/** What lies under the pointer or the keyboard's cross, and what a click there does with each tool. */
import { kindOf, lastAtOrBefore } from '../../services/preview/shapes';
import { factorsAt } from '../geometry/chart';
import { visibleExtent } from '../geometry/visible-extent';
import { pixelOf, positionAt, type Point } from '../geometry/viewport';
import { drawnFiles } from '../layers/files';
import type { FileHit } from '../layers/overlay';
import type { RulerPoint } from '../ruler/ruler';
import type { MapModel } from '../state/map-model';
import type { Pointer, Preview } from '../state/preview';

/** Two clicks within this many pixels are in the same place. */
const SAME_PLACE = 4;

export interface PointerTarget {
  readonly hit?: FileHit;
  /** That of the vertex within reach, or else of the pixel. Absent off the map. */
  readonly position?: Pointer;
}

function isPoint({ drawing: { features }, vertex }: FileHit): boolean {
  if (vertex === undefined) return false;
  return (
    kindOf(features, lastAtOrBefore(features.partOffsets, lastAtOrBefore(features.ringOffsets, vertex))) === 'point'
  );
}

/** Of several files, the nearest point or vertex comes first, then a line, and then the topmost polygon. */
export function targetAt(preview: Preview, map: MapModel, at: Point): PointerTarget {
  const { shown } = map;
  const { tool } = preview.options;
  if (!shown) return {};
  const position = positionAt(shown.chart, shown.viewport, at);
  if ((tool !== 'pan' && tool !== 'ruler') || preview.prompt !== undefined) return { position };
  const hits = drawnFiles(preview.data.filesOn(map), preview.hidden, false)
    .reverse()
    .flatMap(({ drawing }): FileHit[] => {
      const hit = drawing.hit(shown.chart, shown.viewport, at);
      return hit ? [{ ...hit, drawing }] : [];
    });
  const placeOf = ({ drawing, vertex }: FileHit): Pointer | undefined => {
    const [lon, lat] = vertex === undefined ? [] : drawing.features.positions.subarray(2 * vertex, 2 * vertex + 2);
    return lon === undefined ? undefined : { lon, lat, exact: true };
  };
  // Vertices that are not marked are for the ruler alone to snap to.
  const usable = hits.map((hit) =>
    tool === 'ruler' || hit.drawing.marksVertices || isPoint(hit) ? hit : { ...hit, vertex: undefined },
  );
  const rankOf = (hit: FileHit): number => {
    const place = placeOf(hit);
    const pixel = place && pixelOf(shown.chart, shown.viewport, place);
    return pixel ? Math.hypot(pixel.x - at.x, pixel.y - at.y) : hit.isInside ? 200 : 100;
  };
  const hit = usable.sort((p, q) => rankOf(p) - rankOf(q)).at(0);
  return { hit: tool === 'pan' ? hit : undefined, position: (hit && placeOf(hit)) ?? position };
}

export function rulerPointOf({ shown }: MapModel, { lon, lat, exact }: Pointer): RulerPoint {
  const scale = (shown && factorsAt(shown.chart, { lon, lat })?.a) || 1;
  return { lon, lat, step: exact || !shown ? 0 : 1 / (shown.viewport.scale * scale) };
}

export function clickAt(preview: Preview, map: MapModel, at: Point): void {
  const { shown, slot } = map;
  const { data, options } = preview;
  const { hit, position } = targetAt(preview, map, at);
  if (!shown) return;
  if (preview.prompt !== undefined) return position && preview.answer(position);
  if (options.tool === 'pan') {
    const side = at.x > shown.viewport.width / 2 ? 'left' : 'right';
    return hit ? data.select(map, hit.drawing, hit.feature, side, hit.vertex) : void data.deselect();
  }
  if (position && options.tool === 'ruler') {
    const last = data.ruler.last && pixelOf(shown.chart, shown.viewport, data.ruler.last);
    const isRepeat = !position.exact && last !== undefined && Math.hypot(last.x - at.x, last.y - at.y) <= SAME_PLACE;
    data.ruler.add(map, rulerPointOf(map, position), isRepeat);
  } else if (position && options.tool === 'pick') {
    const resolution = 1 / visibleExtent(shown.chart, shown.viewport).pixelsPerDegree;
    preview.send({ type: 'insert', slot, position, resolution });
  }
}
