/**
 * Puts a position into a document, so that the document reads it back as the same place. To add one, the format first
 * makes room with a copy of a neighbour or with plain numbers, and the position is then written over that.
 */
import { toCrs } from '../../core/crs/parse';
import { GeodesyError } from '../../core/errors';
import { decimalsFor } from '../../core/notation/digits';
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption, TextRange } from '../../core/types';
import { convertPosition } from '../../documents/convert/position';
import { readBack } from '../../documents/convert/read-back';
import type { Scan } from '../../documents/drivers/scan';
import { applyEditsToText, inOrder, rangeAfter } from '../../documents/model/edits';
import { lineAround } from '../../documents/model/lines';
import { commonBase } from '../../documents/model/position';
import { isInside, shifted } from '../../documents/model/ranges';
import type { Edit, FoundPosition, Task } from '../../documents/model/types';
import { requireSystem } from '../positions';
import { copiedValues } from './copied-values';
import { additionsToText } from './in-text';
import { replacement, type Replacement } from './replace';
import { isClosed, partAt, repeatedVertex } from './vertices';

export interface Placement extends Replacement {
  /** Where the cursor goes in the edited text, so that the next position follows this one. Absent where it stays. */
  readonly cursor?: number;
}

/** How far before and after the cursor to look for a position whose system a new one takes. */
const REACH = 2000;
/** A bare pair of degrees with fewer decimals would not be taken for a position. */
const COARSEST = 1e-4;
/** The characters on both sides of a cursor: `26` or `2.`, and `ab`. */
const [INSIDE_NUMBER, INSIDE_WORD] = [/^(?:\d[\d.]|[-.]\d)$/, /^[\p{L}\d]{2}$/u];

const COPIED_HEIGHT: Assumption = {
  kind: 'height',
  message: 'A picked position has no height, so the new one has that of the position beside it.',
  warning: true,
};

const COPIED_NUMBERS: Assumption = {
  kind: 'reading',
  message: 'The other numbers of the new record are those of the record before it.',
  warning: true,
};

/** Moves a position, and with it the other end of its ring. */
function* moving(scan: Scan, old: FoundPosition, picked: FoundPosition, options: FormatOptions): Task<Placement> {
  const part = scan.isInStructure(old) ? partAt(scan, old.start) : [];
  const ends = isClosed(scan.text, part) ? [part[0], part[part.length - 1]] : [];
  const olds = ends.some(({ start }) => start === old.start)
    ? ends.map((end) => scan.positionsIn(end).find(({ start }) => start === end.start)!)
    : [old];
  const placed = yield* replacement(scan, olds, picked, options);
  const { lon, lat } = picked;
  const intended = olds.map((one) => ({ ...rangeAfter(placed.edits, one), lon, lat, isRequired: true }));
  const fieldCount = scan.contents.coordinates
    .touching(old)
    .map((one) => scan.contents.fieldCount?.(one))
    .at(0);
  yield* readBack(
    scan,
    placed.edits,
    intended.map((one) => ({ ...one, fieldCount })),
  );
  return placed;
}

/** The edits to a text that have the effect of one edit and then of others, which do not straddle its ends. */
function composed(first: Edit, then: readonly Edit[]): Edit[] {
  const [end, gain] = [first.start + first.text.length, first.text.length - (first.end - first.start)];
  const isWithin = (edit: Edit): boolean => edit.start >= first.start && edit.end <= end;

  const text = applyEditsToText(
    first.text,
    then.filter(isWithin).map((edit) => shifted(edit, -first.start)),
  );
  const others = then.filter((edit) => !isWithin(edit)).map((edit) => (edit.start < end ? edit : shifted(edit, -gain)));
  return inOrder([{ ...first, text }, ...others]);
}

/** Undefined where the document does not read the new text as one more position. */
function* adding(scan: Scan, room: Edit, picked: FoundPosition, options: FormatOptions): Task<Placement | undefined> {
  const draft = (yield* readBack(scan, [room], []))!;
  const range = { start: room.start, end: room.start + room.text.length };

  // A row may have had other positions before, and the new one is the one that it lacked.
  const known = scan.positionsIn(room).filter(({ start }) => start >= room.start && start < room.end);
  const stand = draft.positionsIn(range).filter((one) => isInside(one, range));
  const old = stand.find(({ lon, lat }, i) => lon !== known.at(i)?.lon || lat !== known.at(i)?.lat);
  if (!old || !(scan.format.isUnstructured || draft.isInStructure(old))) return undefined;
  const placed = yield* replacement(draft, [old], picked, options);
  const copied = scan.format.isUnstructured ? copiedValues(draft.text, range, old) : undefined;
  const isFree = ({ start, end }: Edit): boolean => placed.edits.every((edit) => edit.end < start || end < edit.start);
  const filled = inOrder([...placed.edits, ...(copied?.edits.filter(isFree) ?? [])]);
  const [edits, written] = [composed(room, filled), rangeAfter(filled, old)];
  yield* readBack(scan, edits, [{ ...written, lon: picked.lon, lat: picked.lat, isRequired: true }]);
  const hasCopiedHeight = old.source.z !== undefined && placed.crs.kind !== 'geocentric';
  const cursor = scan.columns && !partAt(draft, old.start).length ? rangeAfter(placed.edits, range).end : written.end;
  return {
    ...placed,
    edits,
    cursor,
    assumptions: [
      ...placed.assumptions,
      ...(hasCopiedHeight ? [COPIED_HEIGHT] : []),
      ...(copied?.hasNumbers ? [COPIED_NUMBERS] : []),
    ],
  };
}

function* inserting(scan: Scan, range: TextRange, picked: FoundPosition, options: FormatOptions): Task<Placement> {
  const [{ text, format, driver, contents }, at] = [scan, range.end];
  const near = format.isUnstructured ? [] : scan.positionsIn({ start: Math.max(0, at - REACH), end: at });
  const stated = near.at(-1)?.source.crs ?? scan.crs ?? (format.isUnstructured && scan.options.defaultCrs);
  const crs = stated ? toCrs(stated) : commonBase(picked.source.crs);
  const result = convertPosition(picked, { kind: 'crs', crs }, { ...options, order: scan.options.axisOrder });
  const [x, y] = [result.value('x'), result.value('y')];
  const others = format.isUnstructured
    ? additionsToText(scan, range, [result.text(), `${x}, ${y}`])
    : (contents.addPoint?.(at, x, y) ?? []);
  // After a bracket or a comma that has just been typed, the position goes at the cursor itself.
  const isInGap =
    /[[(,>]\s*$/.test(text.slice(Math.max(0, at - 100), at)) && /^\s*[\])<]/.test(text.slice(at, at + 100));
  const pair = driver.pair && !scan.columns ? [{ start: at, end: at, text: driver.pair(x, y) }] : [];
  const inGap = isInGap && !format.isUnstructured ? [...others.filter(({ start }) => start === at), ...pair] : [];
  const vertices = repeatedVertex(scan, at);
  let isRefused = false;
  for (const room of new Set([...inGap, ...vertices, ...others])) {
    try {
      const placed = yield* adding(scan, room, picked, options);
      if (placed) return placed;
    } catch (error) {
      if (!(error instanceof GeodesyError)) throw error;
      isRefused = true;
    }
  }
  // Text need not recognise what is put into it, as with numbers in a projected system.
  const plain = format.isUnstructured && !isRefused && vertices.length === 0 ? others.at(0) : undefined;
  if (plain?.text.includes(result.text())) {
    const cursor = plain.start + plain.text.trimEnd().length;
    return { edits: [plain], cursor, text: result.text(), crs, assumptions: result.assumptions };
  }
  throw new GeodesyError(
    'invalid-argument',
    'No position can be added here without damaging the file. Put the cursor in a position to move it, or in a line, a list or a collection to extend it.',
  );
}

/** Replaces the position that a cursor or a selection is within. Anywhere else, adds a row, a vertex or a feature. */
export function* placePosition(
  scan: Scan,
  range: TextRange,
  picked: FoundPosition,
  options: FormatOptions = {},
): Task<Placement> {
  const digits = { ...options, resolution: 10 ** -decimalsFor(Math.min(picked.resolution, COARSEST)) };
  const position = { ...picked, source: { ...picked.source, context: scan.options.context } };
  requireSystem(scan);
  // A cursor just after a position is where the next one goes.
  const holds = ({ start, end }: TextRange): boolean => start <= range.start && range.start < end && range.end <= end;
  const around = (scan.columns && lineAround(scan.text, range)) ?? range;
  const old = scan.positionsIn(around).find((found) => holds(found) || (found.fields?.z && holds(found.fields.z)));
  if (old) return yield* moving(scan, old, position, digits);
  const sides = [range.start, range.end].map((at) => scan.text.slice(Math.max(0, at - 1), at + 1));
  if (sides.some((pair) => INSIDE_NUMBER.test(pair) || (scan.format.isUnstructured && INSIDE_WORD.test(pair))))
    throw new GeodesyError(
      'invalid-argument',
      'The cursor is inside a number or a word. Put it where the position should go.',
    );
  return yield* inserting(scan, range, position, digits);
}
