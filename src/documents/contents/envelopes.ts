/** Writes geometries of plain numbers together with their envelopes, whose corners cannot be converted one by one. */
import { sameCrs } from '../../core/crs/compare/same';
import { horizontalOf } from '../../core/crs/heights';
import { attempt, GeodesyError, unlessRefused } from '../../core/errors';
import type { OperationContext } from '../../core/operations/context';
import { AUXILIARY, Coordinate } from '../model/coordinate';
import type { EditList } from '../model/edit-list';
import { documentTransformer } from '../model/transformer';
import type { Task } from '../model/types';
import { isUnknownCrs } from '../model/unknown-crs';
import { convertedBox } from './box-conversion';
import type { Contents, Findings, ConvertedBatch, Result } from './format';
import { problemFrom } from './problems';
import { readValues } from './read';
import type { NumericResult } from './write';

/** The least x, y and z of some converted positions, then the greatest. */
export type Limits = number[];

export const noLimits = (): Limits => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

export interface Envelope {
  /** Its lower and upper corner, which are coordinates with the flag `AUXILIARY`. */
  readonly corners?: readonly [lower: number, upper: number];
  /** The coordinates that it bounds, if it says which. */
  readonly bounds?: {
    readonly first: number;
    /** Infinite where they go on in later windows. `limits` is then complete only if a dry run has measured it. */
    last: number;
    readonly limits: Limits;
    readonly isMeasured: boolean;
  };
}

const decimalsOf = (value: number): number => /\.(\d+)$/.exec(String(value))?.[1].length ?? 0;

interface Corner {
  readonly coordinate: Coordinate;
  readonly result: NumericResult;
}

export class EnvelopeWriter {
  private readonly corners = new Map<number, Corner>();
  /** The new x, y and z of each coordinate. */
  private readonly values: Float64Array;
  private latest?: Result;

  constructor(
    private readonly found: Findings & { readonly envelopes: readonly Envelope[] },
    private readonly put: (coordinate: Coordinate, result: NumericResult, edits: EditList) => void,
    private readonly context?: OperationContext,
  ) {
    this.values = new Float64Array(found.envelopes.length > 0 ? 3 * found.coordinates.count : 0);
  }

  write(coordinate: Coordinate, result: Result, edits: EditList): void {
    const { target, from, crs, x, y, z, zChanged } = result;
    if (coordinate.flags & AUXILIARY) {
      if (zChanged && Number.isNaN(coordinate.z))
        throw new GeodesyError('unsupported', `${crs.name} is geocentric, and the envelope has no heights.`);
      const { decimals, zDecimals } = result;
      this.corners.set(coordinate.index, {
        coordinate: Object.assign(new Coordinate(), coordinate),
        result: { target, from, crs, x, y, z, zChanged, decimals, zDecimals },
      });
      return;
    }
    this.put(coordinate, (this.latest = result), edits);
    if (this.values.length > 0) this.values.set([x, y, z], 3 * coordinate.index);
  }

  /** Fits each envelope to the positions that it bounds, or else to its old outline. One that fails is no longer `done`. */
  *update({ done, whole, edits, problems }: ConvertedBatch): Task<void> {
    const { envelopes } = this.found;
    for (const [n, { corners, bounds }] of envelopes.entries()) {
      if (n % 64 === 63) yield n / envelopes.length;
      if (bounds && whole) this.measure(bounds, done);
      const [lower, upper] = corners?.map((index) => (done[index] ? this.corners.get(index) : undefined)) ?? [];
      if (!lower || !upper) continue;
      const measured = bounds && (bounds.last < Infinity || bounds.isMeasured) ? bounds.limits : undefined;
      const limits = attempt(() => this.limitsOf(lower, upper, measured));
      if (limits instanceof GeodesyError) {
        problems.push(problemFrom(lower.coordinate, limits));
        done[lower.coordinate.index] = done[upper.coordinate.index] = 0;
        continue;
      }
      for (const [i, { coordinate, result }] of [lower, upper].entries()) {
        const [x, y, z] = limits.slice(3 * i);
        this.put(coordinate, { ...result, x, y, z: Number.isFinite(z) ? z : result.z }, edits);
      }
    }
  }

  /** Fits the envelopes around positions that were all moved to one place within their system, while the other positions stay. */
  *refit(contents: Contents, { done, edits }: ConvertedBatch, envelopes = this.found.envelopes): Task<void> {
    const [{ latest }, { coordinates }] = [this, this.found];
    if (!latest) return;
    const read = (i: number): Coordinate | undefined => {
      const coordinate = coordinates.get(i);
      const crs = unlessRefused(() => readValues(contents, coordinate));
      return crs !== undefined && sameCrs(crs, latest.crs) ? coordinate : undefined;
    };
    for (const { corners, bounds } of envelopes) {
      if (!corners || !bounds || !done.subarray(bounds.first, bounds.last).includes(1)) continue;
      const limits = noLimits();
      for (let i = bounds.first; i < Math.min(bounds.last, done.length); i++) {
        if (i % 4096 === 4095) yield i / done.length;
        const point = done[i] ? { x: latest.x, y: latest.y, flags: 0 } : read(i);
        if (!point || point.flags & AUXILIARY) continue;
        for (const [axis, value] of [point.x, point.y].entries()) {
          limits[axis] = Math.min(limits[axis], value);
          limits[axis + 3] = Math.max(limits[axis + 3], value);
        }
      }
      for (const [i, corner] of corners.map(read).entries()) {
        const [x, y] = limits.slice(3 * i);
        if (!corner || (corner.x === x && corner.y === y)) continue;
        const { target, from, crs, z, zDecimals } = latest;
        // A position that stays may have more digits than the moved one, and must not fall outside.
        const decimals = Math.max(
          latest.decimals,
          ...[x, y].map((value) => (value === latest.x || value === latest.y ? 0 : decimalsOf(value))),
        );
        this.put(corner, { target, from, crs, x, y, z, zChanged: false, decimals, zDecimals }, edits);
      }
    }
  }

  private measure({ first, last, limits }: NonNullable<Envelope['bounds']>, done: Uint8Array): void {
    for (let i = first; i < Math.min(last, done.length); i++) {
      for (let axis = 0; axis < 3 && done[i] && !this.corners.has(i); axis++) {
        const value = this.values[3 * i + axis];
        if (value < limits[axis]) limits[axis] = value;
        if (value > limits[axis + 3]) limits[axis + 3] = value;
      }
    }
  }

  private limitsOf(lower: Corner, upper: Corner, measured?: Limits): Limits {
    const own = [lower, upper].flatMap(({ result: { x, y, z } }) => [x, y, z]);
    const [{ x: west, y: south }, { x: east, y: north }] = [lower.coordinate, upper.coordinate];
    const { from, crs } = lower.result;
    const stays = own[0] === west && own[1] === south && own[3] === east && own[4] === north;
    if (measured && Number.isFinite(measured[0]) && (!stays || lower.result.zChanged)) return measured;
    if (stays) return own;
    if (isUnknownCrs(crs) || from.kind === 'geocentric' || crs.kind === 'geocentric')
      throw new GeodesyError(
        'unsupported',
        `An envelope with no positions of its own cannot be converted to ${crs.name}.`,
      );
    const transformer = documentTransformer(horizontalOf(from), horizontalOf(crs), this.context);
    const box = convertedBox({ west, south, east, north }, transformer);
    return [box.west, box.south, Math.min(own[2], own[5]), box.east, box.north, Math.max(own[2], own[5])];
  }
}
