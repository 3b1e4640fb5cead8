/** Finds geometries in well-known text, with the SRID before them (PostGIS's EWKT) or after them (in SQL). */
import { WGS84_CRS } from '../../../core/crs/common';
import { GeodesyError } from '../../../core/errors';
import type { Assumption, TextRange } from '../../../core/types';
import { Coordinate, type SourceCrs, SPLIT } from '../../model/coordinate';
import { systemToDeclare } from '../../model/target';
import type { Edit, Target, Task } from '../../model/types';
import { type CrsResolver, sourceCrs } from '../../source-crs/resolver';
import { sridOfCrs } from '../../source-crs/srid';
import { addFault, checkpoint, faultInLongGeometry, SLICE } from '../../contents/findings';
import type { Findings, ConvertedBatch, Result, Window } from '../../contents/format';
import { type OpenParenthesis, NEVER_CLOSED, type Progress, readGeometry, TAG } from './geometry';

/** As in `POINT Z (` and `POLYGON EMPTY`. */
const START = new RegExp(String.raw`\b${TAG}\s{0,99}(?:\(|(EMPTY)\b)`, 'gi');
/** More than a start, or what may stand before or after a geometry, can take. */
const MARGIN = 200;
/** `SRID=4326;` */
const SRID_BEFORE = /\bSRID ?= ?(-?\d{1,9}) ?;\s*$/di;
/** `', 4326)`, `', srid => 4326)`, and `', 4326, '` before MySQL's options */
const SRID_AFTER = /^['"]\s*,\s*(?:srid\s*(?:=>?|:=?)\s*)?(\d{1,9})\s*(?:\)|,\s*['"])/di;
/** GeoSPARQL puts a system's address first, and then takes the axes in that system's own order. */
const ADDRESS_BEFORE = /\/def\/crs\/(?!OGC\/)[^>]*>\s*$/;

/** The digits of an SRID, with the geometry and the system that it declares. */
interface Srid extends TextRange {
  readonly geometry: TextRange;
  readonly source: SourceCrs | undefined;
}

/** What the call that takes a geometry, or the record that holds it, says of it. */
export interface WktCall {
  /** The digits of its system's code, or else the system's definition. */
  readonly srid?: TextRange & { readonly text: string };
  readonly definition?: string;
  readonly source?: SourceCrs;
  /** Who puts latitude first, if anyone does. Projected values are always easting first. */
  readonly latitudeFirstIn?: string;
  /** Throws a `GeodesyError` where the call could not follow a result. */
  check?(result: Result): void;
  /** The edits that keep the names and fields of its record true. */
  relabel?(result: Result, note: (note: Assumption) => void): Edit[];
}

export type WktCallOf = (geometry: TextRange) => WktCall | undefined;

/** A geometry that one window of a stream left unfinished. */
export interface Unfinished {
  readonly open: OpenParenthesis[];
  readonly source: SourceCrs | undefined;
}

/** Whether a text begins with a geometry. */
export function startsWithGeometry(text: string): boolean {
  START.lastIndex = 0;
  const head = text.slice(0, MARGIN).trimStart();
  const match = START.exec(head);
  return match !== null && head.slice(0, match.index).replace(SRID_BEFORE, '') === '';
}

function sridAt(pattern: RegExp, text: string, start: number, end: number): TextRange | undefined {
  const digits = pattern.exec(text.slice(start, end))?.indices?.[1];
  return digits && { start: start + digits[0], end: start + digits[1] };
}

/** The rest of a broken geometry's line, so that its members are not read without their SRID. */
function afterFault(text: string, { end, depth }: Progress, limit: number): number {
  let at = end;
  for (let open = depth; at < limit && open > 0 && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '(') open++;
    else if (text[at] === ')') open--;
  }
  return at;
}

/** A geometry that runs into the next one, on a line of its own, ends where its own line does. */
function endingEarly(text: string, start: number, progress: Progress): Progress {
  if (!progress.fault) return progress;
  const from = Math.max(start, progress.end - MARGIN);
  const lineBreak = /[^\s,(]\s*[\r\n](?=[^\r\n]*$)/.exec(text.slice(from, progress.end));
  const next = lineBreak && from + lineBreak.index + lineBreak[0].length;
  if (!next || !startsWithGeometry(text.slice(next, next + MARGIN))) return progress;
  return { end: from + lineBreak.index + 1, depth: progress.depth, fault: NEVER_CLOSED };
}

function exchangeAxes(at: Coordinate): void {
  [at.xStart, at.xEnd, at.yStart, at.yEnd] = [at.yStart, at.yEnd, at.xStart, at.xEnd];
}

/** Reads the geometries of one text into `found`. */
export class WktReader {
  /** Set after a window that ends within a geometry. */
  unfinished: Unfinished | undefined;
  private readonly srids: Srid[] = [];
  /** By the start of each geometry. */
  private readonly calls = new Map<number, WktCall>();
  private readonly coordinate = new Coordinate();

  /** With `strict`, a broken geometry is a fault, and not just some other text. */
  constructor(
    private readonly found: Findings,
    private readonly resolver: CrsResolver,
    private readonly strict: boolean,
    private readonly callOf?: WktCallOf,
  ) {}

  /** Reads a window of a stream up to `limit`, after the rest of a geometry that the last one left. Returns how far. */
  *readWindow(window: Window, rest?: Unfinished, limit = window.text.length): Task<number> {
    let start = window.start ?? 0;
    if (rest) {
      Object.assign(this.coordinate, { record: -1, flags: SPLIT, source: rest.source });
      const stopAt = window.more ? limit - MARGIN : Infinity;
      const { end, fault, open } = yield* readGeometry(
        this.found,
        start,
        window.text.length,
        this.coordinate,
        stopAt,
        rest.open,
      );
      const isMisread =
        !open && !rest.source && !this.resolver.chosen && sridAt(SRID_AFTER, window.text, end, end + 60);
      const message = fault ?? (isMisread ? 'The SRID comes after the geometry.' : undefined);
      if (message) throw faultInLongGeometry('syntax', message, { start: end, end });
      if (open) return ((this.unfinished = { ...rest, open }), end);
      start = end;
    }
    return yield* this.read({ start, end: limit }, undefined, window);
  }

  /** Reads the geometries in a range, as part of `row` if they are in a table. Returns how far it has read. */
  *read(range: TextRange, row?: Coordinate, { more, isFull }: Partial<Window> = {}): Task<number> {
    const { found, coordinate, strict } = this;
    const { text, coordinates } = found;
    const last = more ? range.end - MARGIN : range.end;
    let read = range.start;
    for (let at = range.start; at < last;) {
      // Searching a slice at a time bounds the work between pauses, and ends it with the range.
      const [offset, stop] = [Math.max(0, at - 1), Math.min(last, at + SLICE)];
      const slice = text.slice(offset, Math.min(range.end, stop + MARGIN));
      while (at < stop) {
        START.lastIndex = at - offset;
        const match = START.exec(slice);
        if (!match || offset + match.index >= stop) break;
        const [start, first, takeBack] = [offset + match.index, coordinates.count, checkpoint(found)];
        coordinate.record = row?.record ?? start;
        coordinate.source = row?.source;
        coordinate.flags = 0;
        const stopAt = more && isFull && start < last / 2 ? last - MARGIN : Infinity;
        const progress: Progress = match[3]
          ? { end: start + match[0].length, depth: 0 }
          : endingEarly(text, start, yield* readGeometry(found, start, range.end, coordinate, stopAt));
        const { end, fault, open } = progress;
        const begun = strict || progress.depth > 1 || coordinates.count > first;
        const runsOn = more && !open && end > last;
        if (fault || runsOn) takeBack();
        if (runsOn) return Math.max(read, start - MARGIN);
        const source = fault ? undefined : this.declare(range, { start, end }, first);
        if (open) {
          coordinates.addFlag(first, SPLIT);
          return ((this.unfinished = { open, source }), end);
        }
        if (fault && strict) addFault(found, start, Math.max(end, start + match[0].length), fault);
        read = at = !fault
          ? end
          : begun
            ? Math.max(start + 1, afterFault(text, progress, range.end))
            : start + match[0].length;
      }
      at = Math.max(at, stop);
      if (at < last) yield at / text.length;
    }
    return more ? Math.max(read, last - MARGIN) : range.end;
  }

  /**
   * Gives each converted geometry's SRID its new number, or PostGIS's 0 for a system that has none. Returns whether the
   * SRIDs now name the system of every coordinate. `coordinates` are those that the outcome counts.
   */
  updateSrids({ edits, done, whole }: ConvertedBatch, target: Target, { coordinates } = this.found): boolean {
    let stated = 0;
    for (const { start, end, geometry, source } of this.srids) {
      const [first, last] = [coordinates.firstFrom(geometry.start), coordinates.firstFrom(geometry.end)];
      if (first < last ? !done[first] : !whole) continue;
      const from = (first < last ? (coordinates.get(first).source ?? source) : source)?.crs;
      const { srid, isExact } = sridOfCrs(systemToDeclare(target, from));
      edits.replace(start, end, String(srid));
      if (isExact) stated += last - first;
    }
    const continued =
      coordinates.recordOf(0) === -1 && coordinates.get(0).source ? this.continuedCount(coordinates) : 0;
    return stated + continued > 0 && stated + continued === done.reduce((sum, mark) => sum + mark, 0);
  }

  /** Before a vertex is written: refuses a result that its call cannot take, and puts x and y where the call expects them. */
  placeResult(coordinate: Coordinate, result: Result): WktCall | undefined {
    const call = this.calls.get(coordinate.record);
    call?.check?.(result);
    const isLatitudeFirst = coordinate.yStart < coordinate.xStart;
    if (call?.latitudeFirstIn && isLatitudeFirst !== (result.crs.kind === 'geographic')) exchangeAxes(coordinate);
    return call;
  }

  private continuedCount(coordinates: Findings['coordinates']): number {
    let count = 0;
    while (coordinates.recordOf(count) === -1) count++;
    return count;
  }

  /** Exchanges the axes of the coordinates from `first` on, if they are in degrees, and says so. */
  private latitudeFirst(first: number, who: string, source = sourceCrs(WGS84_CRS)): SourceCrs {
    const { coordinates } = this.found;
    if (source.crs instanceof GeodesyError || source.crs.kind !== 'geographic') return source;
    for (const at = new Coordinate(); first < coordinates.count; coordinates.set(first++, at))
      exchangeAxes(coordinates.get(first, at));
    const note = { kind: 'axis-order', message: `Read latitude first, as ${who} has it.` } as const;
    return sourceCrs(source.crs, note, ...source.assumptions);
  }

  private declare(range: TextRange, geometry: TextRange, first: number): SourceCrs | undefined {
    const { text, coordinates } = this.found;
    const before = Math.max(range.start, geometry.start - MARGIN);
    const call = this.callOf?.(geometry);
    const own = sridAt(SRID_BEFORE, text, Math.max(before, geometry.start - 40), geometry.start);
    const srid = own ?? sridAt(SRID_AFTER, text, geometry.end, Math.min(range.end, geometry.end + 60));
    // The SRID that follows as an argument is the record's too, and is changed only once.
    if (call && !(srid && !own && call.relabel)) this.calls.set(geometry.start, call);
    const code = srid ? text.slice(srid.start, srid.end) : call?.srid?.text;
    let source = code
      ? this.resolver.ofSrid(Number(code))
      : call?.definition
        ? this.resolver.declared(call.definition)
        : call?.source;
    if (call?.latitudeFirstIn) source = this.latitudeFirst(first, call.latitudeFirstIn, source);
    const digits = srid ?? call?.srid;
    if (digits) this.srids.push({ start: digits.start, end: digits.end, geometry, source });
    else if (
      text.slice(geometry.start - 2, geometry.start).includes('>') &&
      ADDRESS_BEFORE.test(text.slice(before, geometry.start))
    )
      source = sourceCrs(
        new GeodesyError('unsupported', 'GeoSPARQL literals with a system of their own are not read.'),
      );
    if (source) coordinates.setSource(first, source);
    return source;
  }
}
