import { distinctNotes } from '../../core/assumptions';
import type { Assumption } from '../../core/types';

const MOST = 30;
/** How many lines a warning names. */
const LINES_NAMED = 8;
/** Stands for the notes on squares of several sizes. */
const SQUARES: Assumption = { kind: 'square-centre', message: 'Each was read as the centre of its square.' };

interface Note {
  readonly assumption: Assumption;
  /** How many records it is about, and the number of the last of them. */
  records: number;
  last: number;
  /** Where the first of them are: as offsets in the current window, and as lines before it. */
  readonly offsets: number[];
  readonly lines: number[];
}

/** The notes on a piece of a text, as plain data. */
export interface NoteTally {
  readonly records: number;
  readonly notes: readonly Pick<Note, 'assumption' | 'records' | 'lines'>[];
}

/** The assumptions of many coordinates, each said once. A warning about only some of the records names their lines. */
export class Notes {
  private readonly known = new Map<string, Note>();
  private records = 0;
  private place = 'line';
  /** The last two lists that were added and have no warning, which rows repeat by the million. */
  private settled: readonly Assumption[] | undefined;
  private settledBefore: readonly Assumption[] | undefined;

  /** Starts the next row or geometry. */
  nextRecord(): void {
    this.records++;
  }

  /** `offset` is that of the coordinate, if they are about one. */
  add(assumptions: readonly Assumption[], offset?: number): void {
    if (assumptions.length > 0 && assumptions !== this.settled && assumptions !== this.settledBefore)
      this.addEach(assumptions, offset);
  }

  private addEach(assumptions: readonly Assumption[], offset: number | undefined): void {
    if (!assumptions.some(({ warning }) => warning)) [this.settled, this.settledBefore] = [assumptions, this.settled];
    for (const assumption of assumptions) {
      const note = this.known.get(assumption.message) ?? this.start(assumption);
      if (!note || offset === undefined || !assumption.warning || note.last === this.records) continue;
      note.last = this.records;
      if (note.records++ < LINES_NAMED) note.offsets.push(offset);
    }
  }

  private start(assumption: Assumption): Note | undefined {
    if (this.known.size >= (assumption.warning ? 2 * MOST : MOST)) return undefined;
    const note = { assumption, records: 0, last: -1, offsets: [], lines: [] };
    this.known.set(assumption.message, note);
    return note;
  }

  /** Gives all that has been noted, and forgets it. */
  take(): NoteTally {
    const tally = { records: this.records, notes: [...this.known.values()] };
    this.known.clear();
    [this.records, this.settled, this.settledBefore] = [0, undefined, undefined];
    return tally;
  }

  /**
   * Adds the notes on the next piece, which has `linesAbove` it. Returns false, and adds nothing, where going through its
   * records here could give other notes: some may be missing from a full list, and one on an epoch has its first point's drift.
   */
  merge({ records, notes }: NoteTally, linesAbove: number): boolean {
    const isNewDrift = ({ kind, message }: Assumption): boolean => kind === 'epoch' && !this.known.has(message);
    if (notes.length >= MOST || notes.some(({ assumption }) => isNewDrift(assumption))) return false;
    this.records += records;
    for (const other of notes) {
      const note = this.known.get(other.assumption.message) ?? this.start(other.assumption);
      if (!note) continue;
      note.lines.push(
        ...other.lines.slice(0, Math.max(0, LINES_NAMED - note.records)).map((line) => linesAbove + line),
      );
      note.records += other.records;
    }
    return true;
  }

  /** Turns the offsets of the window that has just been converted into lines, or what `place` names. */
  locate(lineAt: (offset: number) => number, place = 'line'): void {
    this.place = place;
    for (const { offsets, lines } of this.known.values()) lines.push(...offsets.splice(0).map(lineAt));
  }

  /** Warnings first. */
  list(): Assumption[] {
    const all = [...this.known.values()].map((note) => this.withLines(note));
    const others = all.filter(({ kind }) => kind !== 'square-centre');
    return distinctNotes(all.length > others.length + 1 ? [...others, SQUARES] : all);
  }

  private withLines({ assumption, records, lines }: Note): Assumption {
    if (lines.length === 0 || records >= this.records) return assumption;
    const named = [...new Set(lines)].map((line) => `${this.place} ${line}`).join(', ');
    const more = records > lines.length ? ` and ${records - lines.length} more` : '';
    return { ...assumption, message: `${assumption.message} See ${named}${more}.` };
  }
}
