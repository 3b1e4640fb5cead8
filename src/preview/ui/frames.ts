/**
 * The pictures of one map. While only its view changes, the last picture is moved and not drawn again, over a rough one
 * of the area round it.
 */
import type { Box } from '../geometry/lines';
import { encloses } from '../geometry/lines';
import type { Viewport } from '../geometry/viewport';
import type { ShownMap } from '../state/map-model';

/** How many times as wide and high as the view the rough picture is. It has the same number of pixels. */
export const SURROUND = 2;

/** Where the picture of one viewport lies in another. */
function boxIn(now: Viewport, drawn: Viewport): Box {
  const growth = now.scale / drawn.scale;
  const [width, height] = [growth * drawn.width, growth * drawn.height];
  const x0 = (now.width - width) / 2 + (drawn.x - now.x) * now.scale;
  const y0 = (now.height - height) / 2 - (drawn.y - now.y) * now.scale;
  return { x0, y0, x1: x0 + width, y1: y0 + height };
}

function place({ style }: HTMLCanvasElement, now: Viewport, drawn: Viewport): void {
  const { x0, y0, x1 } = boxIn(now, drawn);
  // On whole pixels it stays sharp, and is only copied.
  const [left, top] = [x0, y0].map((side) => Math.round(side * devicePixelRatio) / devicePixelRatio);
  const transform = `translate(${left}px, ${top}px) scale(${(x1 - x0) / drawn.width})`;
  Object.assign(style, { width: `${drawn.width}px`, height: `${drawn.height}px`, transform });
}

export class Frames {
  readonly picture = Object.assign(document.createElement('canvas'), { role: 'img' });
  readonly surround = Object.assign(document.createElement('canvas'), { ariaHidden: 'true', hidden: true });
  private drawn?: ShownMap;
  private around?: Viewport;

  canMoveTo({ chart }: ShownMap): boolean {
    return this.drawn?.chart === chart;
  }

  /** Call it once the picture has been painted. */
  rest(shown: ShownMap): void {
    this.drawn = shown;
    this.around = undefined;
    this.surround.hidden = true;
    place(this.picture, shown.viewport, shown.viewport);
  }

  /** Returns the viewport for which the surround must now be painted, if the two no longer cover the screen. */
  moveTo({ viewport }: ShownMap): Viewport | undefined {
    if (!this.drawn) return undefined;
    const { width, height } = viewport;
    const covers = (drawn?: Viewport): boolean =>
      drawn !== undefined && encloses(boxIn(viewport, drawn), { x0: 0.5, y0: 0.5, x1: width - 0.5, y1: height - 0.5 });
    const isBare = !covers(this.drawn.viewport) && !covers(this.around);
    if (isBare) this.around = { ...viewport, width: SURROUND * width, height: SURROUND * height };
    place(this.picture, viewport, this.drawn.viewport);
    if (this.around) place(this.surround, viewport, this.around);
    this.surround.hidden = !this.around;
    return isBare ? this.around : undefined;
  }
}
