/** Keeps labels on the screen and off each other. */
import { overlaps, type Box } from '../geometry/lines';
import type { Point, Size } from '../geometry/viewport';
import { FONT_SIZE, textWidth } from '../scene/marks';

const MARGIN = 3;

export class LabelSpace {
  constructor(
    private readonly size: Size,
    private readonly taken: Box[] = [],
  ) {}

  copy(): LabelSpace {
    return new LabelSpace(this.size, [...this.taken]);
  }

  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** Takes room for a text centred at a point, or moved in from there to fit on the screen, if there is any. */
  claim(text: string, at: Point): Point | undefined {
    const [halfWidth, halfHeight] = [textWidth(text) / 2 + MARGIN, FONT_SIZE / 2 + MARGIN];
    const x = Math.max(halfWidth, Math.min(this.size.width - halfWidth, at.x));
    const y = Math.max(halfHeight, Math.min(this.size.height - halfHeight, at.y));
    const box = { x0: x - halfWidth, y0: y - halfHeight, x1: x + halfWidth, y1: y + halfHeight };
    if (this.taken.some((other) => overlaps(other, box))) return undefined;
    this.reserve(box);
    return { x, y };
  }
}
