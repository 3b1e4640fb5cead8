/** Draws what lies over one map and changes faster than it: highlights, the ruler, and the marks of the pointer. */
import { featureCountOf } from '../../services/preview/shapes';
import { highlightMarks } from '../features/highlight';
import { createRenderer, type Renderer } from '../geometry/renderer';
import type { DocumentLayer } from '../layers/document';
import { overlayMarks } from '../layers/overlay';
import { rulerLayer } from '../ruler/marks';
import { isSameKey } from '../same-key';
import { paint } from '../scene/canvas';
import type { Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import type { ShownMap } from '../state/map-model';
import type { Preview } from '../state/preview';
import type { MapCanvas } from './map-canvas';

export class OverlayPainter {
  private view?: { readonly key: readonly unknown[]; readonly renderer: Renderer };
  /** The hovered feature's marks and the selected one's, which may take long to make. */
  private readonly highlights: { key: readonly unknown[]; marks: Mark[] }[] = [];
  private painted: readonly unknown[] = [];

  constructor(
    private readonly preview: Preview,
    private readonly canvas: MapCanvas,
  ) {}

  /** Features are not highlighted on a map that is moving. */
  paint(palette: Palette, isMoving: boolean): void {
    const { map, overlay, aids } = this.canvas;
    const { shown, cursor } = map;
    if (!shown) return;
    const { data, options, pointer } = this.preview;
    const points = options.tool === 'ruler' ? data.ruler.pointsOn(map) : [];
    const highlight = (slot: number, colour: string, layer?: DocumentLayer, feature?: number): Mark[] => {
      if (isMoving || !layer || feature === undefined) return [];
      const renderer = this.rendererOf(shown);
      const key = [renderer, layer, feature, colour, palette.background];
      if (!isSameKey(key, this.highlights[slot]?.key))
        this.highlights[slot] = { key, marks: highlightMarks(renderer, layer, feature, colour, palette) };
      return this.highlights[slot].marks;
    };
    const { selection } = data;
    const { drawing } = map;
    // A document's only feature need not be pointed out.
    const own = drawing?.isDrawn(this.preview.hidden) && featureCountOf(drawing.features) > 1 ? drawing : undefined;
    const features = [
      ...highlight(0, palette.foreground, aids.hit?.drawing, aids.hit?.feature),
      ...(selection
        ? highlight(1, palette.cursor, data.drawingOf(map, selection), selection.feature)
        : highlight(1, palette.cursor, own, map.cursorFeature)),
    ];
    const ruler = points.length > 0 ? [rulerLayer(this.rendererOf(shown), points, palette)] : [];
    const small = overlayMarks(shown, { ...aids, cursor, pointer }, palette);
    const { width, height } = shown.viewport;
    const key = [width, height, JSON.stringify(small), features.length, ruler[0], ...features];
    if (isSameKey(key, this.painted)) return;
    this.painted = key;
    const marks = [...features, ...ruler, ...small];
    // An empty canvas would still be blended with the map in every frame.
    overlay.hidden = marks.length === 0;
    if (marks.length > 0) paint(overlay, { width, height, title: '', font: palette.font, marks }, devicePixelRatio);
  }

  private rendererOf({ chart, viewport }: ShownMap): Renderer {
    const key = [chart, viewport.x, viewport.y, viewport.scale, viewport.width, viewport.height];
    if (!this.view || !isSameKey(key, this.view.key))
      this.view = { key, renderer: createRenderer(chart, viewport, false) };
    return this.view.renderer;
  }
}
