/** An edit reads back: the edited text parses as well as it did, has the same fields, and gives the intended places. */
import { GeodesyError } from '../../core/errors';
import { cosLatitude, wrapLongitude } from '../../core/math/angles';
import { quoted } from '../../core/spelling';
import type { Position, TextRange } from '../../core/types';
import { type Scan, scanWith } from '../drivers/scan';
import { parseJson } from '../io/json';
import { applyEditsToText } from '../model/edits';
import { lineAround } from '../model/lines';
import { unitsPerDegree } from '../model/position';
import { shifted, touches } from '../model/ranges';
import type { Edit, FoundPosition, ScanOptions, SourcePoint, Task } from '../model/types';
import { codeInText } from '../prose/structures';
import { excerptOf } from './excerpt';

/** A position that should stand in a range of the edited text: at a place, or else with some values. */
export interface IntendedPosition extends TextRange, Position {
  readonly values?: Pick<SourcePoint, 'crs' | 'x' | 'y'>;
  /** Set where it must be found. Otherwise it must only not be read as another place. */
  readonly isRequired?: boolean;
  /** Set where a bare pair counts if either of its orders gives the place. */
  readonly hasFreeOrder?: boolean;
  /** The number of cells that its row had, in a table. A new row may be short. */
  readonly fieldCount?: number;
}

/** A longer text is not parsed as a whole. Where numbers only take the place of numbers, an excerpt is read back. */
const LARGE = 2_000_000;
const LOOK_AHEAD = 8192;
/** In degrees. Two routes between datums may differ by this much. */
const DATUM_SLACK = 1e-4;
const NUMBER = /^[-+]?\d+(?:\.\d+)?$/;

function refuse(reason: string): never {
  throw new GeodesyError('unsupported', `Nothing was changed, because ${reason}.`);
}

function isJson(text: string): boolean {
  return text.length <= LARGE && /^\s*[[{]/.test(text) && parseJson(text.trim()) !== undefined;
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The checks that need only the edits and their lines, and so cost the same in a text of any size. */
export function checkSyntax(text: string, edits: readonly Edit[], isUnstructured = false): void {
  const removed = edits.map(({ start, end }) => text.slice(start, end)).join('');
  const added = edits.map((edit) => edit.text).join('');
  const gain = (pattern: RegExp): number => count(added, pattern) - count(removed, pattern);
  if (gain(/[([{]/g) !== gain(/[)\]}]/g)) refuse('the edit would leave a bracket without its partner');
  // In JSON Lines each line must parse alone. In other JSON, a line that does may gain a neighbour after a comma.
  const isSequence = isJson(text.slice(0, lineAround(text, { start: 0, end: 0 })?.end ?? 0));
  for (let first = 0, last; first < edits.length; first = last) {
    const line = lineAround(text, edits[first]);
    if (!line) return;
    for (last = first + 1; last < edits.length && edits[last].end <= line.end;) last++;
    const [before, after] = [text.slice(line.start, line.end), applyEditsToText(text, edits.slice(first, last), line)];
    const parses = (lines: string): boolean => (isSequence ? lines.split('\n').every(isJson) : isJson(`[${lines}]`));
    if (isJson(before) && !parses(after)) refuse('the edit would break the JSON');
    // A line with a single separator may be one position, whose two values become one.
    const [cells, left] = [before, after].map((row) => count(row.trim(), /[|\t]/g));
    if (isUnstructured && cells > 1 && left < cells) refuse('the edit would join two cells of a row');
  }
}

function isNear(found: Position, { lon, lat }: Position, tolerance: number): boolean {
  return Math.hypot(wrapLongitude(found.lon - lon) * cosLatitude(lat), found.lat - lat) <= tolerance;
}

function matches(found: FoundPosition, intended: IntendedPosition): boolean {
  const [{ crs, x, y }, { values, hasFreeOrder }, tolerance] = [found.source, intended, 3 * found.resolution];
  const readings = hasFreeOrder && !found.fields ? [found, { lon: found.lat, lat: found.lon }] : [found];
  if (readings.some((reading) => isNear(reading, intended, tolerance + DATUM_SLACK))) return true;
  return values !== undefined && Math.hypot(x - values.x, y - values.y) / unitsPerDegree(crs) <= tolerance;
}

/** As `scan.positionsIn`, for many ranges in order. After the first it searches ahead, since each search has a fixed cost. */
export function positionFinder(scan: Scan): (range: TextRange) => FoundPosition[] {
  let searched: TextRange | undefined;
  let found: FoundPosition[] = [];
  return ({ start, end }) => {
    if (!searched || start < searched.start || end > searched.end) {
      searched = { start, end: Math.min(scan.text.length, end + (searched ? LOOK_AHEAD : 0)) };
      found = scan.positionsIn(searched);
    }
    return found.filter((one) => touches(one, { start, end }));
  };
}

function checkPosition(before: Scan, after: Scan, intended: IntendedPosition, near: readonly FoundPosition[]): void {
  const { start, end, values, isRequired } = intended;
  const written = quoted(after.text.slice(start, end));
  const found = near.filter((one) => one.start < end && one.end > start);
  if (!found.some((one) => matches(one, intended))) {
    // Numbers in a system that the text does not name are not meant to be read by the one that it does.
    if (found.some(({ source }) => source.crs.kind === (values ?? source).crs.kind))
      refuse(`${written} would be read as another place`);
    if (isRequired) refuse(`${written} would not be read as a position there`);
  }
  const [coordinate] = after.contents.coordinates.touching(intended);
  const cells = coordinate && after.contents.fieldCount?.(coordinate);
  const [width, oldWidth] = [after, before].map(({ columns = [] }) => columns.length);
  const { fieldCount } = intended;
  if (cells && cells !== width && (fieldCount === undefined ? cells > width : cells - width !== fieldCount - oldWidth))
    refuse(`the row of ${written} would have ${cells} cells, in a table of ${width} columns`);
}

/** Reads back the edits of a long text in an excerpt of it. Returns false if no excerpt reads as the text does. */
function* readBackExcerpt(
  scan: Scan,
  edits: readonly Edit[],
  intended: Iterable<IntendedPosition>,
  options: ScanOptions,
): Task<boolean> {
  const excerpt = yield* excerptOf(scan, { start: edits[0].start, end: edits.at(-1)!.end });
  if (!excerpt) return false;
  const moved = <T extends TextRange>(one: T): T => shifted(one, excerpt.shift);
  yield* readBack(excerpt.scan, edits.map(moved), Array.from(intended, moved), options);
  return true;
}

/**
 * Refuses edits that do not read back. They are in order, and `options` are those that the edited text will be read
 * with. Returns its scan, unless an excerpt was enough.
 */
export function* readBack(
  scan: Scan,
  edits: readonly Edit[],
  intended: Iterable<IntendedPosition>,
  options: ScanOptions = scan.options,
): Task<Scan | undefined> {
  const { text, format, driver } = scan;
  const isPlain = (edit: Edit): boolean => NUMBER.test(edit.text) && NUMBER.test(text.slice(edit.start, edit.end));
  const takesExcerpt = text.length > LARGE && !format.isUnstructured && edits.length > 0 && edits.every(isPlain);
  if (takesExcerpt && (yield* readBackExcerpt(scan, edits, intended, options))) return undefined;
  checkSyntax(text, edits, format.isUnstructured);
  const errors = format.isUnstructured ? yield* codeInText(text, scan.options).countErrors() : 0;
  const after = yield* scanWith(applyEditsToText(text, edits), format, driver, options);
  if (!isJson(after.text) && isJson(text)) refuse('the edit would break the JSON');
  if (format.isUnstructured && (yield* codeInText(after.text, options).countErrors()) > errors)
    refuse('the edit would leave a syntax error in the code');
  const [old, now] = [scan.contents, after.contents];
  if (now.faults.length > old.faults.length) {
    const fault = now.faults.find(({ message }, i) => message !== old.faults.at(i)?.message)!;
    refuse(`the edited text could not be read: ${fault.message.replace(/\.$/, '')}`);
  }
  if (now.coordinates.count < old.coordinates.count) refuse('some positions would no longer be found');
  const positionsIn = positionFinder(after);
  let checked = 0;
  for (const one of intended) {
    checkPosition(scan, after, one, positionsIn(one));
    if (++checked % 32 === 0) yield one.end / after.text.length;
  }
  return after;
}
