/** The one driver of the conversion loop. It makes a change to the batches of a selection, a text, a stream or a layer. */
import { sameHorizontalCrs } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { GeodesyError, usable } from '../../core/errors';
import { lazy } from '../../core/lazy';
import type { Assumption, TextRange } from '../../core/types';
import { firstSource, unclearSystem } from '../contents/findings';
import type { Batch, Format, ConvertedBatch, Writer } from '../contents/format';
import { SPLIT } from '../model/coordinate';
import { EditList } from '../model/edit-list';
import { inOrder, reaches } from '../model/edits';
import { isNumeric, systemAfter, targetHasHeights } from '../model/target';
import { stage } from '../model/task';
import { documentTransformer } from '../model/transformer';
import type { Change, Problem, ScanOptions, Summary, Target, Task, Unconverted } from '../model/types';
import { isUnknownCrs } from '../model/unknown-crs';
import { Converter } from './converter';
import { checkCut, EdgeWriter } from './edges/writer';
import { horizontalChange, horizontalTarget, whyHeightsStay } from './height-probe';
import type { BatchReader, ConversionJob, ConversionListener, ConvertOptions } from './job';
import { CoordinateChunk, CHUNK, Loop } from './loop';
import { Notes, type NoteTally } from './notes';
import { markReached } from './reached';
import { type Shortcut, shortcutAfter } from './shortcuts/shortcut';

/** What a conversion did to a piece of a text, as plain data that another can add to its own. */
export interface Tally {
  readonly converted: number;
  readonly failed: number;
  readonly notes: NoteTally;
}

const PARTLY_CONVERTED: Assumption = {
  kind: 'source-crs',
  message: 'Only part of the file was converted, so its positions are no longer all in one system.',
  warning: true,
};

const EDGES_IN_TEXT: Assumption = {
  kind: 'reading',
  message: 'Edges in plain text are neither divided nor cut. Have the file read as well-known text.',
  warning: true,
};

export class Conversion {
  readonly notes = new Notes();
  /** Gives the quicker way to convert ordinary records, once a batch has shown that there is one. */
  shortcut: () => Shortcut | undefined = () => undefined;
  /** `zChanged` says whether any height has changed so far. */
  private readonly totals = { converted: 0, failed: 0, zChanged: false };
  private taken = { converted: 0, failed: 0 };
  private sourceCrs: Crs | undefined;
  private newCrs: Crs | undefined;
  private isStated = true;
  /** Set once it is known that no height can be converted. The change is then to the horizontal system alone. */
  private heightsStay = false;
  private readonly converters = new WeakMap<Target, Converter>();
  private readonly chunk = new CoordinateChunk();
  private change: Change;
  private readonly scanOptions: ScanOptions;
  private readonly options: ConvertOptions;

  constructor(
    private readonly format: Format,
    { change, scan = {}, options = {} }: ConversionJob,
  ) {
    [this.change, this.scanOptions, this.options] = [change, scan, options];
  }

  *convertAll(reader: BatchReader, listener?: ConversionListener): Task<void> {
    while (yield* this.convertNext(reader, listener));
  }

  /** It is a method of its own, so that the garbage collector can free each batch while the next is read. */
  private *convertNext(reader: BatchReader, listener?: ConversionListener): Task<boolean> {
    yield* reader.bypass?.(this, listener) ?? [];

    const batch = yield* reader.next();
    if (!batch) return false;
    const left = yield* this.convertBatch(batch, reader.edits);
    for (const found of listener ? inOrder<Problem | TextRange>([...left.problems, ...left.skipped]) : []) {
      if ('message' in found) listener?.onProblem?.(reader.lineAt(found.start), found.message, reader.place);
      else listener?.onSkipped?.(reader.lineAt(found.start), reader.place);
    }
    this.notes.locate((offset) => reader.lineAt(offset), reader.place);
    yield* reader.commit?.(left) ?? [];
    return true;
  }

  /** Converts one batch. Refuses a change that its format cannot take. */
  *convertBatch(batch: Batch, edits = new EditList()): Task<Unconverted> {
    const { ranges } = this.options;
    const done = batch.selected?.slice() ?? markReached(batch, ranges, this.change.kind !== 'swap');
    const writer = this.writerFor(batch, done);
    const whole = !ranges || (!batch.isPartial && !done.includes(0));
    const note = (assumption: Assumption): void => this.notes.add([assumption]);
    const results = writer.targets.map((target) => this.converterFor(target, batch, writer));
    const loop = new Loop(batch, this.withEdges(batch, writer), results, this.chunk, done, edits, this.notes);
    for (let next = 0; next < done.length; next += CHUNK) {
      loop.convertChunk(next);
      yield (0.9 * next) / done.length;
    }
    edits.commit();
    const { crs: from } = firstSource(batch);
    const crs =
      loop.crs ??
      (results.length > 0 && !(from instanceof GeodesyError) ? systemAfter(writer.targets[0], from) : undefined);
    const outcome: ConvertedBatch = {
      edits,
      problems: loop.problems,
      done,
      whole,
      crs,
      moved: loop.moved,
      zChanged: loop.zChanged,
      note,
    };
    const isStated = writer.updateMetadata ? yield* stage(writer.updateMetadata(outcome), 0.9, 1) : false;

    let count = done.length;
    for (let at = done.indexOf(0); at >= 0; at = done.indexOf(0, at + 1)) count--;
    if (count > 0 && !writer.keepsSource) {
      this.isStated &&= isStated;
      if (outcome.moved && whole) this.newCrs = outcome.crs;
      if (outcome.moved && !whole && !this.format.mixesSystems) note(PARTLY_CONVERTED);
    }
    this.totals.zChanged ||= loop.zChanged;
    if (count > 0 && whole && results.length === 1) this.findShortcut(batch, done.indexOf(1), writer, results[0]);
    const isChosen = (found: TextRange): boolean => !ranges || ranges.some((range) => reaches(range, found));
    const problems = inOrder([...batch.faults.filter(isChosen), ...outcome.problems]);
    this.totals.converted += count;
    this.totals.failed += problems.length;
    return { problems, skipped: batch.skipped?.filter(isChosen) ?? [] };
  }

  get hasConverted(): boolean {
    return this.totals.converted > 0;
  }

  /** Gives what has been counted and noted, and starts afresh. */
  takeTally(): Tally {
    const { converted, failed } = this.totals;
    const tally = { converted: converted - this.taken.converted, failed: failed - this.taken.failed };
    this.taken = { converted, failed };
    return { ...tally, notes: this.notes.take() };
  }

  /** Returns false, and adds nothing, for a piece that has to be converted here. */
  addTally({ converted, failed, notes }: Tally, linesAbove: number): boolean {
    if (!this.notes.merge(notes, linesAbove)) return false;
    this.totals.converted += converted;
    this.totals.failed += failed;
    return true;
  }

  /** What goes into the summary besides the tally. */
  state(): unknown[] {
    return [this.newCrs, this.isStated];
  }

  summary(): Summary {
    const [{ converted, failed }, { sourceCrs, heightsStay }] = [this.totals, this];
    const isCrsLost = this.newCrs && isUnknownCrs(this.newCrs);
    const newCrs = isCrsLost ? undefined : this.newCrs;
    const unstatedCrs = this.isStated ? undefined : newCrs;
    if (newCrs && failed > 0) {
      const message = `Not all of the file is in ${newCrs.name}: any coordinates in what failed are as they were.`;
      this.notes.add([{ kind: 'source-crs', message, warning: true }]);
    }
    const assumptions = this.notes.list();
    return {
      converted,
      failed,
      assumptions,
      sourceCrs,
      newCrs,
      unstatedCrs,
      isCrsLost,
      ...(heightsStay && { heightsStay }),
    };
  }

  private findShortcut(batch: Batch, index: number, writer: Writer, converter: Converter): void {
    const { change, notes, totals } = this;
    if ((change.kind === 'convert' && change.edges) || this.shortcut()) return;
    const state = { converter, notes, totals, epoch: this.scanOptions.epoch, precision: this.options.precision };
    this.shortcut = shortcutAfter(batch, index, writer, state);
  }

  /** Refuses at once, and not row by row, what has to be asked for and what no conversion can do. */
  private writerFor(batch: Batch, selected: Uint8Array): Writer {
    if (batch.columnsUnclear) throw new GeodesyError('ambiguous', batch.columnsUnclear, { parameter: 'columns' });
    const { converted, failed } = this.totals;
    // Once rows have been converted, others in a system that cannot be used are failures like any other.
    const isFirst = converted + failed === 0 && this.change.kind !== 'swap' && !this.format.isUnstructured;
    const unclear = isFirst ? unclearSystem(batch) : undefined;
    if (unclear) throw new GeodesyError('ambiguous', unclear, { parameter: 'crs' });
    let writer = batch.writer(this.change, this.options);
    if (converted === 0 && !this.heightsStay && this.probeHeights(batch, selected, writer))
      writer = batch.writer(this.change, this.options);
    // A format may add heights to a target that has none, as GeoJSON does to WGS 84.
    if (this.heightsStay) writer = Object.assign(writer, { targets: writer.targets.map(horizontalTarget) });
    const { crs } = this.format.isUnstructured ? batch.source : firstSource(batch);
    if (batch.coordinates.count === 0 || crs instanceof GeodesyError) return writer;
    this.sourceCrs ??= crs;
    for (const target of isFirst ? writer.targets.filter((one) => !('pipeline' in one)) : [])
      documentTransformer(crs.base, systemAfter(target, crs).base, this.scanOptions.context);
    return writer;
  }

  /** A label must not name a vertical system that the heights cannot reach. Returns whether that changed the target. */
  private probeHeights(batch: Batch, selected: Uint8Array, writer: Writer): boolean {
    for (const target of writer.targets.filter(targetHasHeights)) {
      const converter = this.newConverter(target, batch, writer, 1);
      const reasons = whyHeightsStay(batch, selected, converter);
      // Where only the heights in a text were to change, its positions fail and keep their notation.
      if (!reasons || (this.format.isUnstructured && sameHorizontalCrs(converter.from, converter.crs))) continue;
      this.notes.add(reasons);
      [this.heightsStay, this.change] = [true, horizontalChange(this.change)];
    }
    return this.heightsStay;
  }

  private withEdges(batch: Batch, writer: Writer): Pick<Writer, 'write'> {
    const { change } = this;
    const { shapes, coordinates } = batch;
    if (change.kind === 'convert' && change.edges && !isNumeric(change.target))
      throw new GeodesyError(
        'invalid-argument',
        'Edges are divided and cut only in a conversion to a coordinate system.',
      );
    if (change.kind !== 'convert' || !isNumeric(change.target) || coordinates.count === 0) return writer;
    if (change.edges && this.format.isUnstructured) this.notes.add([EDGES_IN_TEXT]);
    const { crs } = firstSource(batch);
    if (change.edges?.cut && !(crs instanceof GeodesyError)) checkCut(systemAfter(writer.targets[0], crs));
    if (!change.edges && shapes.length === 0 && !(coordinates.get(0).flags & SPLIT)) return writer;
    const sampler = lazy(() => this.newConverter(writer.targets[0], batch, writer, 1));
    return new EdgeWriter(batch, writer, change.edges, sampler, this.notes);
  }

  private converterFor(target: Target, batch: Batch, writer: Writer): Converter {
    const converter = this.converters.get(target) ?? this.newConverter(target, batch, writer, CHUNK);
    this.converters.set(target, converter);
    return converter;
  }

  private newConverter(target: Target, { source: { crs } }: Batch, { outputHeights }: Writer, size: number): Converter {
    const { context, epoch, heightReference } = this.scanOptions;
    const documentCrs = usable(crs);
    const leavesHeights = this.change.kind === 'add';
    return new Converter(
      target,
      { ...this.options, context, epoch, heightReference, documentCrs, outputHeights, leavesHeights, lossless: true },
      size,
    );
  }
}

export function* convertBatches(reader: BatchReader, job: ConversionJob, listener?: ConversionListener): Task<Summary> {
  const conversion = new Conversion(reader.format, job);
  yield* conversion.convertAll(reader, listener);
  return conversion.summary();
}
