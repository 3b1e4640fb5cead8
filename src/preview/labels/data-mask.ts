/** A coarse raster of the data on the screen, which tells what a label would be written over. */
import { areaOf, type Box, type Line } from '../geometry/lines';
import type { Point, Size } from '../geometry/viewport';
import type { DrawnFeatures } from '../layers/document';

/** In pixels. */
const CELL = 2;
export const NO_FEATURE = -1;

/** The shares of a box that lie on a feature's own polygon, on others, and on lines or points. */
export interface Cover {
  readonly own: number;
  readonly others: number;
  readonly lines: number;
}

export function largestFirst<T>(items: readonly T[], sizeOf: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, size: sizeOf(item) }))
    .sort((p, q) => q.size - p.size)
    .map(({ item }) => item);
}

export class DataMask {
  /** The largest first. */
  readonly polygons: DrawnFeatures['polygons'];
  private readonly columns: number;
  private readonly rows: number;
  private readonly features: Int32Array;
  private readonly inked: Uint8Array;
  /** For each polygon, the features that it was laid over. */
  private readonly beneath = new Map<number, Set<number>>();

  private landCoverage?: DataMask;

  /** `land` has the rings of the land that is drawn under the data. */
  constructor(
    private readonly size: Size,
    { polygons, lines, points }: Pick<DrawnFeatures, 'polygons' | 'lines' | 'points'>,
    private readonly land: readonly Line[] = [],
  ) {
    const { width, height } = size;
    [this.columns, this.rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
    this.features = new Int32Array(this.columns * this.rows).fill(NO_FEATURE);
    this.inked = new Uint8Array(this.columns * this.rows);
    this.polygons = largestFirst(polygons, ({ rings }) =>
      Math.abs(rings.reduce((sum: number, ring) => sum + areaOf(ring), 0)),
    );
    for (const { feature, rings } of this.polygons) this.addPolygon(feature, rings);
    for (const { edges } of lines) for (const line of edges) this.addLine(line);
    for (let i = 0; i < points.length; i += 2) this.ink(points[i], points[i + 1]);
  }

  /** A polygon covers those before it, so the larger must come first. */
  private addPolygon(feature: number, rings: readonly Line[]): void {
    const { columns, features } = this;
    const under = new Map<number, number>();
    let count = 0;
    for (const [row, crossings] of this.crossingsOf(rings)) {
      crossings.sort((p, q) => p - q);
      for (let i = 0; i + 1 < crossings.length; i += 2) {
        const last = Math.min(columns, Math.round(crossings[i + 1]));
        for (let column = Math.max(0, Math.round(crossings[i])); column < last; column++, count++) {
          const before = features[row * columns + column];
          if (before !== NO_FEATURE) under.set(before, (under.get(before) ?? 0) + 1);
          features[row * columns + column] = feature;
        }
      }
    }
    // Neighbours share a few cells along their edge, and that is no overlap.
    const around = [...under].filter(([, cells]) => cells > count / 2).map(([other]) => other);
    if (around.length > 0) this.beneath.set(feature, new Set([...(this.beneath.get(feature) ?? []), ...around]));
  }

  private addLine(line: Line): void {
    for (let i = 2; i < line.length; i += 2) {
      const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
      const steps = Math.ceil(Math.hypot(dx, dy) / CELL);
      for (let step = 0; step <= steps; step++)
        this.ink(line[i] - (dx * step) / steps, line[i + 1] - (dy * step) / steps);
    }
  }

  private ink(x: number, y: number): void {
    const cell = this.cellAt({ x, y });
    if (cell !== undefined) this.inked[cell] = 1;
  }

  featureAt(point: Point): number {
    const cell = this.cellAt(point);
    return cell === undefined ? NO_FEATURE : this.features[cell];
  }

  /** A polygon in which the feature's own lies, as a park does in a county, is not counted among the others. */
  under({ x0, y0, x1, y1 }: Box, feature = NO_FEATURE): Cover {
    const around = this.beneath.get(feature);
    let [own, others, lines, count] = [0, 0, 0, 0];
    for (let y = y0 + CELL / 2; y < y1; y += CELL) {
      for (let x = x0 + CELL / 2; x < x1; x += CELL, count++) {
        const cell = this.cellAt({ x, y });
        if (cell === undefined) continue;
        const found = this.features[cell];
        lines += this.inked[cell];
        if (found === NO_FEATURE) continue;
        if (found === feature) own++;
        else if (!around?.has(found)) others++;
      }
    }
    return { own: own / count, others: others / count, lines: lines / count };
  }

  /** The share of a box that lies on land. */
  landUnder(box: Box): number {
    this.landCoverage ??= new DataMask(this.size, {
      polygons: [{ feature: 0, rings: this.land }],
      lines: [],
      points: [],
    });
    return this.landCoverage.under(box, 0).own;
  }

  private cellAt({ x, y }: Point): number | undefined {
    const [column, row] = [Math.floor(x / CELL), Math.floor(y / CELL)];
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows
      ? row * this.columns + column
      : undefined;
  }

  /** The columns at which the rings cross the middle of each row. */
  private crossingsOf(rings: readonly Line[]): Map<number, number[]> {
    const crossings = new Map<number, number[]>();
    for (const ring of rings) {
      for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
        const [from, to] = [ring[j + 1] / CELL, ring[i + 1] / CELL];
        const last = Math.min(this.rows, Math.round(Math.max(from, to)));
        for (let row = Math.max(0, Math.round(Math.min(from, to))); row < last; row++) {
          const column = (ring[j] + ((ring[i] - ring[j]) * (row + 0.5 - from)) / (to - from)) / CELL;
          if (!crossings.get(row)?.push(column)) crossings.set(row, [column]);
        }
      }
    }
    return crossings;
  }
}
