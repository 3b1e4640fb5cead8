/** Converts a document that is in memory, or some positions in it, into a list of edits. */
import { attempt, succeeds, unlessRefused } from '../../core/errors';
import type { FormatOptions } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import { PLAIN_TEXT } from '../drivers/formats';
import { type BatchScan, isTextScan, type Scan } from '../drivers/scan';
import { AUXILIARY, CORNER } from '../model/coordinate';
import { EditList } from '../model/edit-list';
import { rangeMapper, reaches } from '../model/edits';
import { lineCounter } from '../model/lines';
import { valueRangesOf } from '../model/position';
import { isNumeric } from '../model/target';
import { finish, stage } from '../model/task';
import type { Change, Edit, FoundPosition, Rewrite, Summary, Target, Task, Unconverted } from '../model/types';
import { contentsOfPositions } from '../prose/contents';
import type { TextPosition } from '../structure/match';
import { convertBatches } from './conversion';
import { type ConvertOptions, singleBatch } from './job';
import { scanOptionsFor } from './pipeline';
import { convertPosition } from './position';
import { checkSyntax, type IntendedPosition, positionFinder, readBack } from './read-back';
import { mergeSummaries } from './summary';

export interface DocumentOptions extends ConvertOptions {
  /** Positions that are no part of the document's format, but were read from its text. They are in order. */
  readonly loosePositions?: readonly FoundPosition[];
  /** Set to get a large change as a few hundred long edits, which an editor applies and undoes quickly. */
  readonly merge?: boolean;
  /** Set where the edits of some ranges are only shown, and so need not be read back. */
  readonly isPreview?: boolean;
}

/** What each edited position should read as. The corners of a box do not keep their places. */
function* intendedPositions(
  scan: Scan,
  edits: readonly Edit[],
  target: Target,
  { loosePositions = [] }: DocumentOptions,
): Iterable<IntendedPosition> {
  if (target.kind === 'latitude' || (target.kind === 'crs' && target.pipeline)) return;
  const [rangeAfter, positionsIn] = [rangeMapper(edits), positionFinder(scan)];
  let [first, last] = [0, 0];
  let previous: TextPosition | undefined;
  for (const edit of edits) {
    const isEdited = (one: FoundPosition): boolean => valueRangesOf(one).some((value) => reaches(value, edit));
    if (previous && isEdited(previous)) continue;
    while (last < loosePositions.length && loosePositions[last].start <= edit.end) last++;
    while (first < last && loosePositions[first].end < edit.start) first++;
    const position: TextPosition | undefined =
      loosePositions.slice(first, last).find(isEdited) ?? positionsIn(edit).find(isEdited);
    previous = position;
    if (!position || position.syntax?.box || position.syntax?.isCorner) continue;
    const coordinate = scan.contents.coordinates.touching(position).at(0);
    const values = unlessRefused(() => convertPosition(position, target));
    if (!values || (coordinate?.flags ?? 0) & (AUXILIARY | CORNER)) continue;
    const [{ lon, lat }, fieldCount] = [position, coordinate && scan.contents.fieldCount?.(coordinate)];
    yield { ...rangeAfter(position), lon, lat, values, fieldCount, hasFreeOrder: true };
  }
}

/**
 * Changes a document's positions in place, so that it stays in its format. Refuses what that cannot hold, and edits to
 * some ranges that do not read back.
 */
export function* convertDocument(scan: Scan, change: Change, options: DocumentOptions = {}): Task<Rewrite> {
  const { text, format, driver } = scan;
  const { ranges, loosePositions = [] } = options;
  const [edits, lineAt] = [new EditList(), lineCounter(text)];
  const summaries: Summary[] = [];
  const left: Unconverted[] = [];

  function* convert(part: Pick<Scan, 'format' | 'contents' | 'options'>, only?: readonly TextRange[]): Task<void> {
    const reader = singleBatch(part.contents, {
      format: part.format,
      lineAt,
      edits,
      commit: (found) => void left.push(found),
    });
    summaries.push(
      yield* convertBatches(reader, { change, scan: part.options, options: { ...options, ranges: only } }),
    );
  }

  if (ranges?.length !== 0) {
    const own = scanOptionsFor(change, scan.options);
    const reading = own === scan.options && !scan.contents.isPartial ? 0 : 0.7;
    const contents = reading ? yield* stage(driver.scanner(own).scan({ text, ranges }), 0, reading) : scan.contents;
    yield* stage(convert({ format, contents, options: own }, ranges), reading, 1);
  }
  if (loosePositions.length > 0) {
    const contents = { ...contentsOfPositions(text, loosePositions, scan.options), isPartial: true };
    yield* convert({ format: PLAIN_TEXT, contents, options: scan.options }, loosePositions);
  }
  const summary = mergeSummaries(summaries);
  if (ranges && edits.length > 0 && !options.isPreview) {
    const all = edits.toArray();
    const intended =
      change.kind === 'convert' && !change.edges ? intendedPositions(scan, all, change.target, options) : [];
    yield* stage(readBack(scan, all, intended, { ...scan.options, crs: summary.newCrs ?? scan.options.crs }), 1, 1);
  }
  return {
    ...summary,
    problems: left.flatMap(({ problems }) => problems),
    skipped: left.flatMap(({ skipped }) => skipped),
    edits: yield* edits.collect(text, options.merge),
  };
}

/** The edits that convert one position where it stands. Undefined where it does not fit, or would leave others behind. */
export function editsInText(
  scan: Scan,
  position: FoundPosition,
  target: Target,
  options: FormatOptions,
): Edit[] | undefined {
  if (!scan.format.isUnstructured || scan.isInStructure(position)) return undefined;
  const resolution = options.resolution ?? position.resolution;
  const only = { ...options, resolution, ranges: [], loosePositions: [position], isPreview: true };
  const rewrite = unlessRefused(() => finish(convertDocument(scan, { kind: 'convert', target }, only)));
  if (!rewrite || rewrite.problems.length > 0) return undefined;
  // A hover offers several of these, and cannot read a whole document back for each. See `confirmEdits`.
  return attempt(() => checkSyntax(scan.text, rewrite.edits, true)) ? undefined : rewrite.edits;
}

/** Refuses edits from `editsInText` that do not read back. Places are compared where they write a notation. */
export function* confirmEdits(scan: Scan, edits: readonly Edit[], notation?: string): Task<true> {
  yield* readBack(scan, edits, notation ? intendedPositions(scan, edits, { kind: 'notation', notation }, {}) : []);
  return true;
}

/** Whether the place where the scan found a position can hold it in the target's form. This is quick in any document. */
export function canHold(scan: BatchScan, position: FoundPosition, target: Target): boolean {
  if (!isTextScan(scan) || !scan.format.isUnstructured)
    return succeeds(() => scan.contents.writer({ kind: 'convert', target }, {}));
  return scan.isInStructure(position) ? isNumeric(target) : editsInText(scan, position, target, {}) !== undefined;
}
