/** A map's place on the page, and what the pointer and the keyboard do there. */
import { middleOf, positionAt, type Point } from '../geometry/viewport';
import type { Aids } from '../layers/overlay';
import type { MapModel } from '../state/map-model';
import type { Preview } from '../state/preview';
import { beginDrag, suggestForView, type Drag } from './drags';
import { Frames } from './frames';
import { KeyList } from './keys';
import { clickAt, rulerPointOf, targetAt, type PointerTarget } from './pointing';

/** In pixels. */
const CLICK_SLOP = 4;
const KEY_STEP = { usual: 24, fine: 2 };
const ARROWS = new Map([
  ['ArrowLeft', [1, 0]],
  ['ArrowRight', [-1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);
export const ZOOM_STEP = 1.5;

export class MapCanvas {
  readonly element = document.createElement('div');
  readonly frames = new Frames();
  readonly overlay = document.createElement('canvas');
  readonly legend = Object.assign(document.createElement('canvas'), { className: 'legend', ariaHidden: 'true' });
  readonly keys = new KeyList();
  aids: Aids = {};
  private press?: { from: Point; drag?: Drag; moved: boolean };

  constructor(
    private readonly preview: Preview,
    readonly map: MapModel,
  ) {
    const { element } = this;
    Object.assign(element, { className: 'map', tabIndex: 0, role: 'application', ariaRoleDescription: 'map' });
    element.ariaLabel =
      'Map. The arrow keys drag it, plus and minus zoom, Home resets the view, D zooms to the data, Enter clicks, ' +
      'and N and P select the next and the previous feature.';
    this.overlay.ariaHidden = 'true';
    element.append(this.frames.surround, this.frames.picture, this.overlay);
    element.addEventListener('pointerdown', (event) => this.onPress(event));
    element.addEventListener('pointermove', (event) => this.onMove(pointOf(event)));
    element.addEventListener('pointerup', (event) => this.onRelease(pointOf(event)));
    element.addEventListener('lostpointercapture', () => (this.press = undefined));
    element.addEventListener('pointerleave', () => this.aim(undefined, {}));
    element.addEventListener('blur', () => this.aim(undefined, {}));
    element.addEventListener('focus', () => element.matches(':focus-visible') && this.aimAtMiddle());
    element.addEventListener('keydown', (event) => this.onKey(event));
    // While nothing in the page has the focus, as when the editor has just given it the focus, the keys are the map's.
    document.addEventListener('keydown', (event) => {
      if (event.target === document.body && preview.hasText && preview.current === map) this.onKey(event);
    });
    element.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    element.addEventListener('dblclick', (event) => {
      if (preview.options.tool === 'pan') preview.zoom(map, event.shiftKey ? 0.5 : 2, pointOf(event));
    });
    new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      const first = !map.size;
      map.size = width >= 1 && height >= 1 ? { width, height } : undefined;
      preview.changed(first ? 'map' : 'moving');
    }).observe(element);
  }

  /** Points the readout, the highlight and the ruler at a pixel. */
  private aim(at: Point | undefined, aids: Aids): void {
    const { preview, map } = this;
    const { shown } = map;
    const isDragging = this.press?.moved;
    const { hit, position }: PointerTarget =
      at && !isDragging
        ? targetAt(preview, map, at)
        : { position: at && shown && positionAt(shown.chart, shown.viewport, at) };
    this.aids = { ...aids, hit, target: position?.exact ? position : undefined };
    this.element.classList.toggle('over-point', hit !== undefined);
    preview.pointer = position;
    preview.data.ruler.aim =
      position && preview.options.tool === 'ruler' && !isDragging ? rulerPointOf(map, position) : undefined;
    preview.changed('controls');
  }

  private aimAtMiddle(): void {
    this.aim(this.map.size && middleOf(this.map.size), { keyboard: true });
  }

  private onPress(event: PointerEvent): void {
    if (event.button > 1 || !event.isPrimary) return;
    const from = pointOf(event);
    const tool = event.button === 1 ? 'pan' : this.preview.options.tool;
    this.press = {
      from,
      moved: false,
      drag: tool === 'box' ? undefined : beginDrag(this.preview, this.map, tool, from),
    };
    this.element.setPointerCapture(event.pointerId);
  }

  private onMove(at: Point): void {
    const { press } = this;
    if (press) press.moved ||= Math.hypot(at.x - press.from.x, at.y - press.from.y) > CLICK_SLOP;
    if (press?.moved) press.drag?.(at);
    this.aim(at, { hovered: true, box: press?.moved && !press.drag ? [press.from, at] : undefined });
  }

  private onRelease(at: Point): void {
    const { press, map } = this;
    this.press = undefined;
    if (!press || !map.shown) return;
    if (!press.moved) clickAt(this.preview, map, at);
    else if (!press.drag) suggestForView(this.preview, map.shown, [press.from, at]);
    this.aim(at, { hovered: true });
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 25) * (event.ctrlKey ? 5 : 1);
    this.preview.zoom(this.map, 2 ** (-Math.max(-200, Math.min(200, pixels)) / 300), pointOf(event));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || !this.act(event)) return;
    event.preventDefault();
    this.element.focus();
    this.aimAtMiddle();
  }

  /** Does what a key asks for, if it asks for anything. */
  private act({ key, shiftKey }: KeyboardEvent): boolean {
    const { preview, map } = this;
    if (!map.shown) return false;
    const middle = middleOf(map.shown.viewport);
    const { tool } = preview.options;
    const [dx, dy] = ARROWS.get(key)?.map((sign) => sign * KEY_STEP[shiftKey ? 'fine' : 'usual']) ?? [];
    if (dx !== undefined) beginDrag(preview, map, tool, middle)({ x: middle.x + dx, y: middle.y + dy });
    else if (key === '+' || key === '=') preview.zoom(map, ZOOM_STEP);
    else if (key === '-') preview.zoom(map, 1 / ZOOM_STEP);
    else if (key === 'Home' || key === '0') preview.setView(map, undefined);
    else if (key === 'd') preview.showDocument(map);
    else if (key === 'Escape' && preview.prompt !== undefined) preview.answer();
    else if (key === 'Escape') this.escape();
    else if (tool === 'ruler' && (key === 'Backspace' || key === 'Delete')) preview.data.ruler.undo();
    else if (tool !== 'ruler' && (key === 'n' || key === 'p')) preview.data.step(map, key === 'n' ? 1 : -1);
    else if (key === 'Enter' && tool === 'box') suggestForView(preview, map.shown);
    else if (key === 'Enter') clickAt(preview, map, middle);
    else return false;
    return true;
  }

  /** Clears the measurement or the selection, and with neither returns to Pan. */
  private escape(): void {
    const { data, options } = this.preview;
    if (!(options.tool === 'ruler' ? data.ruler.clear() : data.deselect())) this.preview.set({ tool: 'pan' });
  }
}

function pointOf({ offsetX, offsetY }: MouseEvent): Point {
  return { x: offsetX, y: offsetY };
}
