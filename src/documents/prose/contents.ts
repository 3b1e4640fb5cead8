/** What was found in plain text, as one list of coordinates that the conversion loop can read and write. */
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption, TextRange } from '../../core/types';
import { Coordinate, WHOLE_POSITION, type SourceCrs } from '../model/coordinate';
import type { CoordinateList } from '../model/coordinate-list';
import type { Change, Edit, FoundPosition, ScanOptions } from '../model/types';
import { CrsResolver } from '../source-crs/resolver';
import { emptyFindings } from '../contents/findings';
import type { Contents, Findings, Result, Writer } from '../contents/format';
import { readNumbers } from '../contents/read';
import type { WktReader } from '../geometry/wkt/reader';
import { exchange, exchangeHalves, numberWriter, targetOf } from '../contents/write';
import type { TextPosition } from '../structure/match';
import type { Encoded } from './encoded-search';
import { rewriteLine } from './lists';
import { rewriteInText } from './rewrite';
import { SharedEdits } from './shared-edits';
import type { Found } from './slices';

/** The parts of a text that were searched for separately. Each is in order. */
export interface TextParts {
  readonly written?: readonly Found[];
  readonly wkt?: { readonly found: Findings; readonly reader: WktReader; readonly source: SourceCrs };
  readonly encoded?: Encoded;
  /** What a conversion should say of the text as a whole. */
  readonly notes?: readonly Assumption[];
  /** Set where only the positions that these reach are converted. */
  readonly ranges?: readonly TextRange[];
}

function swapped(text: string, position: FoundPosition): Edit[] {
  return position.fields ? exchange(text, position.fields.x, position.fields.y) : exchangeHalves(text, position);
}

function writerOf(
  contents: Contents,
  { written = [], wkt, encoded, notes = [], ranges }: TextParts,
  change: Change,
  options: FormatOptions,
  scan: ScanOptions,
): Writer {
  const { text } = contents;
  const target = targetOf(change);
  const numbers = numberWriter(text, target, options);
  const starts = [written.at(0)?.start, ...[wkt, encoded].map((part) => part?.found.coordinates.recordOf(0))];
  const first = Math.min(...starts.filter((start): start is number => Number.isFinite(start)));
  const shared = new SharedEdits(text, Number.isFinite(first) ? first : 0, ranges);
  const said = new Map(notes.map((note) => [note.message, note]));
  const writing = {
    scan,
    options,
    keepsSeparator: !ranges,
    note: (note: Assumption) => void said.set(note.message, note),
  };
  const rewritten = (position: FoundPosition, result: Result): readonly Edit[] =>
    rewriteLine(position, result, options) ?? shared.separate(rewriteInText(text, position, result, writing));
  return {
    targets: numbers.targets,
    write(coordinate, results, edits) {
      if (coordinate.flags & WHOLE_POSITION) {
        const position = contents.position!(coordinate);
        edits.add(...(target ? rewritten(position, results[0]) : swapped(text, position)));
        return;
      }
      const isEncoded = encoded?.geometries.has(coordinate);
      const call =
        target && (isEncoded ? encoded?.calls.get(coordinate.record) : wkt?.reader.placeResult(coordinate, results[0]));
      if (isEncoded) encoded?.geometries.write(coordinate, results.at(0), edits, options);
      else numbers.write(coordinate, results, edits);
      if (call?.relabel && contents.coordinates.recordOf(coordinate.index + 1) !== coordinate.record)
        shared.separate(call.relabel(results[0], writing.note));
    },
    *updateMetadata(outcome) {
      yield 1;
      for (const note of said.values()) outcome.note(note);
      if (outcome.done.includes(1)) outcome.edits.add(...shared.all());
      if (!target) return false;
      encoded?.geometries.updateEmpty(outcome);
      const isWktStated = wkt?.reader.updateSrids(outcome, target, contents) ?? false;
      return isWktStated || (encoded?.geometries.statesCrs(contents.coordinates, outcome) ?? false);
    },
  };
}

/** Gives a function that copies the vertices before an offset from some lists into one, in the order of the text. */
function merger(lists: readonly CoordinateList[], into: CoordinateList, source?: SourceCrs): (offset: number) => void {
  const heads = lists.filter(({ count }) => count > 0).map((list) => ({ list, at: list.get(0) }));
  return (offset) => {
    while (heads.length > 0) {
      if (heads.length > 1) heads.sort((p, q) => p.at.start - q.at.start);
      const { list, at } = heads[0];
      if (at.start >= offset) return;
      at.source ??= source;
      into.add(at);
      if (at.index + 1 < list.count) list.get(at.index + 1, at);
      else heads.shift();
    }
  };
}

export function contentsOf(text: string, parts: TextParts, options: ScanOptions, end = text.length): Contents {
  const { written = [], wkt, encoded } = parts;
  const all = emptyFindings(text);
  const addVertices = merger(
    [wkt, encoded].flatMap((part) => part?.found.coordinates ?? []),
    all.coordinates,
    wkt?.source,
  );
  const [positions, coordinate] = [new Map<number, TextPosition>(), new Coordinate()];
  let openBox: TextPosition | undefined;
  for (const one of written) {
    if ('kind' in one) {
      all.faults.push(one);
      continue;
    }
    addVertices(one.start);
    positions.set(all.coordinates.count, one);
    // The two corners of a box are converted together or not at all.
    const corner = one.syntax?.box?.corner;
    const partner = corner && corner !== openBox?.syntax?.box?.corner ? openBox : undefined;
    openBox = corner && !partner ? one : undefined;
    coordinate.place(one.start, one.end, one.start, one.end);
    all.coordinates.add(
      Object.assign(coordinate, {
        record: one.syntax?.together ?? (one.syntax?.shape ?? partner ?? one).start,
        flags: WHOLE_POSITION,
      }),
    );
  }
  addVertices(Infinity);
  const contents: Contents = {
    ...all,
    end,
    source: new CrsResolver(options).undeclared('degrees', false),
    position: ({ index }) => positions.get(index)!,
    read: (at, crs) => (encoded?.geometries.has(at) ? encoded.geometries.read(at, crs) : readNumbers(text, at)),
    writer: (change, digits) => writerOf(contents, parts, change, digits, options),
  };
  return contents;
}

/** Positions that were read from a text by other means than its scanner, ready to convert. They are in order. */
export function contentsOfPositions(text: string, written: readonly FoundPosition[], options: ScanOptions): Contents {
  return contentsOf(text, { written, ranges: written }, options);
}
