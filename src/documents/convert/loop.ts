/** The one loop: read a chunk of coordinates, transform it, and have the format write each result. */
import type { Crs } from '../../core/crs/model';
import { GeodesyError } from '../../core/errors';
import { faultInLongGeometry } from '../contents/findings';
import type { Batch, Writer } from '../contents/format';
import { problemFrom } from '../contents/problems';
import { checkAngles, readValues, WRAPPED_LONGITUDE } from '../contents/read';
import { Coordinate, SPLIT } from '../model/coordinate';
import type { EditList } from '../model/edit-list';
import type { Problem } from '../model/types';
import type { Converter } from './converter';
import type { Notes } from './notes';

/** How many coordinates are transformed at once, between pauses. */
export const CHUNK = 256;

const WRAPPED = [WRAPPED_LONGITUDE];

/** The coordinates that are transformed at once. One chunk serves a whole conversion. */
export class CoordinateChunk {
  readonly coordinates: Coordinate[] = [];
  /** For each coordinate: its system, or why it cannot be read. */
  readonly systems: (Crs | undefined)[] = [];
  readonly refusals: (GeodesyError | undefined)[] = [];
}

/** Runs over one batch. If one coordinate is refused, all of its row or geometry stays as it was. */
export class Loop {
  readonly problems: Problem[] = [];
  /** As in `ConvertedBatch`. */
  crs: Crs | undefined = undefined;
  moved = false;
  zChanged = false;
  /** The row or geometry in hand. */
  private record = -2;
  private firstOfRecord = 0;
  private hasFailed = false;

  /** `done` marks the coordinates to convert, and loses the marks of those that fail. */
  constructor(
    private readonly batch: Batch,
    private readonly writer: Pick<Writer, 'write'>,
    private readonly results: readonly Converter[],
    private readonly chunk: CoordinateChunk,
    private readonly done: Uint8Array,
    private readonly edits: EditList,
    private readonly notes: Notes,
  ) {}

  convertChunk(first: number): void {
    const { coordinates, systems } = this.chunk;
    const count = this.read(first, Math.min(this.done.length, first + CHUNK));
    for (const converter of this.results) converter.transform(coordinates, systems, count);
    for (let i = 0; i < count; i++) {
      const coordinate = coordinates[i];
      if (coordinate.record !== this.record) this.startRecord(coordinate);
      try {
        if (this.hasFailed) this.done[coordinate.index] = 0;
        else this.write(i, coordinate);
      } catch (error) {
        this.fail(coordinate, error);
      }
    }
  }

  /** Fills the chunk with the marked coordinates from `first` up to `last`. Returns their number. */
  private read(first: number, last: number): number {
    const { batch, done } = this;
    const { coordinates, systems, refusals } = this.chunk;
    let count = 0;
    for (let i = first; i < last; i++) {
      if (!done[i]) continue;
      const coordinate = batch.coordinates.get(i, (coordinates[count] ??= new Coordinate()));
      systems[count] = refusals[count] = undefined;
      try {
        if (this.results.length > 0) {
          const crs = readValues(batch, coordinate);
          if (checkAngles(coordinate, crs)) this.notes.add(WRAPPED);
          systems[count] = crs;
        }
      } catch (error) {
        if (!(error instanceof GeodesyError)) throw error;
        refusals[count] = error;
      }
      count++;
    }
    return count;
  }

  private startRecord({ record, index }: Coordinate): void {
    this.record = record;
    this.firstOfRecord = index;
    this.hasFailed = false;
    this.edits.commit();
    this.notes.nextRecord();
  }

  private write(i: number, coordinate: Coordinate): void {
    const { results, notes } = this;
    const refusal = this.chunk.refusals[i];
    if (refusal) throw refusal;
    for (let k = 0; k < results.length; k++) results[k].select(i, coordinate);
    this.writer.write(coordinate, results, this.edits);
    for (let k = 0; k < results.length; k++) {
      const { heightFault } = results[k];
      // The result would be taken for one in a vertical system that it is not in.
      if (heightFault) {
        notes.add(results[k].assumptions.filter(({ missingGrids }) => missingGrids));
        throw new GeodesyError('outside-domain', heightFault.short ?? heightFault.message);
      }
    }
    if (results.length === 0) return;
    notes.add(coordinate.source!.assumptions, coordinate.start);
    for (let k = 0; k < results.length; k++) notes.add(results[k].assumptions, coordinate.start);
    const { crs, moved, zChanged } = results[0];
    if (crs !== this.crs && (moved || !this.moved)) this.crs = crs;
    if (moved) this.moved = true;
    if (zChanged) this.zChanged = true;
  }

  private fail(coordinate: Coordinate, error: unknown): void {
    if (!(error instanceof GeodesyError)) throw error;
    if (coordinate.flags & SPLIT) throw faultInLongGeometry(error.code, error.message, coordinate);
    this.problems.push(problemFrom(coordinate, error));
    this.done.fill(0, this.firstOfRecord, coordinate.index + 1);
    this.edits.rollBack();
    this.hasFailed = true;
  }
}
