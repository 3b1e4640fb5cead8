/** Keeps `bbox` members (RFC 7946, section 5) true to the positions as they are rewritten. */
import { unlessRefused } from '../../../core/errors';
import type { TextRange } from '../../../core/types';
import { Coordinate, FORMAT_FLAG } from '../../model/coordinate';
import type { SimpleGeometry } from '../../model/feature';
import { locate } from '../../model/position';
import type { Task } from '../../model/types';
import type { Findings, ConvertedBatch, Result, Shape } from '../../contents/format';
import { Extent } from './extent';
import type { GeoObject } from './objects';
import { Tokens } from '../json/tokens';

/** Flag: an edge joins the coordinate to the one before. */
export const ENDS_EDGE = FORMAT_FLAG;

/** Facts about a rewritten coordinate, and about the edge that ends at it. */
const [NEW_HEIGHT, WAS_PROJECTED, CROSSES_ANTIMERIDIAN, CROSSES_ZERO, WRAPPED] = [1, 2, 4, 8, 16];

/** The last vertex that was written, which may be in the window before. */
export class LastVertex {
  x = NaN;
  y = NaN;
  lon = NaN;
}

/** The places of a box's four or six numbers. */
function numbersIn(text: string, bbox: TextRange): TextRange[] {
  const tokens = new Tokens(text, bbox.start);
  const numbers: TextRange[] = [];
  for (let token = tokens.next(); tokens.start < bbox.end && numbers.length <= 6; token = tokens.next()) {
    const inset = token === 'string' ? 1 : 0;
    if (token === 'word' || token === 'string') numbers.push({ start: tokens.start + inset, end: tokens.end - inset });
  }
  return numbers.length === 4 || numbers.length === 6 ? numbers : [];
}

function hasBoxes(objects: readonly GeoObject[]): boolean {
  return objects.some(({ bbox, spanning, children }) => bbox || spanning?.hasBbox || hasBoxes(children));
}

/** The boxes of one window. */
export class Boxes {
  /** The x, y, z and facts of each coordinate. Absent where there is no box. */
  private readonly values: Float64Array | undefined;
  /** The shapes that were divided or cut, by their first coordinates: where each ends, and its new extent. */
  private readonly reshaped = new Map<number, { readonly end: number; readonly extent: Extent }>();

  constructor(
    private readonly found: Findings,
    private readonly roots: readonly GeoObject[],
    private readonly last: LastVertex,
  ) {
    this.values = hasBoxes(roots) ? new Float64Array(4 * found.coordinates.count) : undefined;
  }

  /** Takes each coordinate that is converted. */
  add(coordinate: Coordinate, result: Result): void {
    const { values } = this;
    if (!values) return;
    const isUnprojected = result.from.kind === 'projected' && result.crs.kind === 'geographic';
    const isWrapped = result.from.kind === 'geographic' && Math.abs(result.x - coordinate.x) > 180;
    const facts =
      (result.zChanged ? NEW_HEIGHT : 0) |
      (isWrapped ? WRAPPED : 0) |
      (isUnprojected ? WAS_PROJECTED : 0) |
      this.crossing(coordinate, result);
    const at = 4 * coordinate.index;
    // A box has the very numbers that the file will have.
    values[at] = Number(result.value('x'));
    values[at + 1] = Number(result.value('y'));
    values[at + 2] = result.zChanged ? Number(result.value('z')) : result.z;
    values[at + 3] = facts;
  }

  reshape({ kind, breaks }: Shape, pieces: readonly SimpleGeometry[]): void {
    if (!this.values) return;
    const extent = new Extent();
    extent.hasChanged = extent.mayCross = true;
    const facts = this.values[4 * breaks[0] + 3];
    extent.hasNewHeights = (facts & NEW_HEIGHT) > 0;
    for (const part of pieces.flatMap(({ parts }) => parts)) {
      for (const [i, [x, y, z = NaN]] of part.entries()) {
        extent.add(x, y, z);
        // The edge that closes a cut ring over a pole spans the map, as it should. One that is not cut jumps.
        const span = i > 0 && x < 0 !== part[i - 1][0] < 0 ? Math.abs(x - part[i - 1][0]) : NaN;
        extent.spansZero ||= span <= 180 || span === 360;
        if (span > 180 && span < 360 && kind === 'polygon' && facts & WAS_PROJECTED) extent.cross(y);
      }
    }
    this.reshaped.set(breaks[0], { end: breaks[breaks.length - 1], extent });
  }

  /** Rewrites the box of each object whose positions changed. */
  *update(outcome: ConvertedBatch): Task<void> {
    if (this.values) yield* this.measure(this.roots, outcome, new Extent());
  }

  /** Which meridian the edge that ends at a coordinate crosses. It is straight on the source's map. */
  private crossing({ x, y, flags }: Coordinate, { x: lon, from, crs }: Result): number {
    const { last } = this;
    if (crs.kind !== 'geographic') return 0;
    let crossed = flags & ENDS_EDGE && lon < 0 !== last.lon < 0 ? CROSSES_ZERO : 0;
    if (crossed && Math.abs(lon - last.lon) > 180 && from.kind === 'geographic') {
      if (Math.abs(x - last.x) < 360 / from.unit.size) crossed = CROSSES_ANTIMERIDIAN;
    } else if (crossed && Math.abs(lon - last.lon) > 180) {
      const middle = unlessRefused(() => locate({ crs: from, x: (x + last.x) / 2, y: (y + last.y) / 2 }, from.base));
      const isBeyond = !middle || middle.lon > Math.max(lon, last.lon) || middle.lon < Math.min(lon, last.lon);
      if (isBeyond) crossed = CROSSES_ANTIMERIDIAN;
    }
    last.x = x;
    last.y = y;
    last.lon = lon;
    return crossed;
  }

  private addPositions(
    extent: Extent,
    { start, end, kind }: GeoObject,
    { done, whole, crs, moved, zChanged }: ConvertedBatch,
  ): void {
    const { text, coordinates } = this.found;
    const [values, at] = [this.values!, new Coordinate()];
    for (let i = coordinates.firstFrom(start), last = coordinates.firstFrom(end); i < last; i++) {
      extent.hasChanged ||= done[i] === 1 && (!crs || moved || zChanged);
      const reshaped = done[i] && this.reshaped.size > 0 ? this.reshaped.get(i) : undefined;
      if (reshaped) {
        extent.merge(reshaped.extent);
        i = reshaped.end - 1;
      } else if (done[i] && crs) {
        const facts = values[4 * i + 3];
        extent.add(values[4 * i], values[4 * i + 1], values[4 * i + 2]);
        extent.hasNewHeights ||= (facts & NEW_HEIGHT) > 0;
        extent.hasChanged ||= (facts & WRAPPED) > 0;
        extent.mayCross ||= (facts & (WAS_PROJECTED | WRAPPED)) > 0;
        extent.spansZero ||= (facts & CROSSES_ZERO) > 0;
        if (facts & CROSSES_ANTIMERIDIAN && facts & WAS_PROJECTED && kind?.shape === 'polygon')
          extent.cross(values[4 * i + 1]);
      } else if (done[i] || !whole) {
        coordinates.get(i, at);
        const [x, y] = [Number(text.slice(at.xStart, at.xEnd)), Number(text.slice(at.yStart, at.yEnd))];
        const z = at.zEnd > at.zStart ? Number(text.slice(at.zStart, at.zEnd)) : NaN;
        // With no system for the result, the change is a swap.
        extent.add(done[i] ? y : x, done[i] ? x : y, z);
      }
    }
  }

  private *measure(objects: readonly GeoObject[], outcome: ConvertedBatch, outer: Extent): Task<void> {
    for (const [i, object] of objects.entries()) {
      const { spanning, children, kind, bbox } = object;
      const extent = spanning ? (spanning.extent ??= new Extent()) : new Extent();
      if (children.length > 0) yield* this.measure(children, outcome, spanning?.isMeasured ? new Extent() : extent);
      else if (!spanning?.isMeasured) this.addPositions(extent, object, outcome);
      if (bbox && kind) this.write(object, bbox, extent, outcome);
      outer.merge(extent);
      if (i % 256 === 255) yield object.end / this.found.text.length;
    }
  }

  private write({ start, end, spanning }: GeoObject, bbox: TextRange, extent: Extent, outcome: ConvertedBatch): void {
    const { text, coordinates } = this.found;
    const numbers = numbersIn(text, bbox);
    const half = numbers.length / 2;
    if (half === 0) return;
    if (!extent.hasChanged || !Number.isFinite(extent.west + extent.south)) {
      const isEmpty = !spanning && coordinates.firstFrom(start) === coordinates.firstFrom(end);
      const message = 'This bbox has no positions to be worked out from.';
      if (isEmpty && outcome.whole && (outcome.moved || (!outcome.crs && outcome.done.includes(1))))
        outcome.problems.push({ kind: 'unconvertible', start: bbox.start, end: bbox.end, message });
      return;
    }
    const ranges = [numbers[0], numbers[1], numbers[half], numbers[half + 1]];
    const [oldWest, , oldEast] = ranges.map((range) => Number(text.slice(range.start, range.end)));
    const inDegrees = outcome.crs?.kind === 'geographic' && outcome.crs.unit.size === 1;
    const sides = inDegrees
      ? extent.inDegrees(oldWest > oldEast)
      : [extent.west, extent.south, extent.east, extent.north];
    const put = (range: TextRange, value: number): void => outcome.edits.replace(range.start, range.end, String(value));
    for (const [i, range] of ranges.entries()) put(range, sides[i]);
    if (half < 3 || !extent.hasNewHeights) return;
    put(numbers[2], extent.bottom);
    put(numbers[5], extent.top);
  }
}
