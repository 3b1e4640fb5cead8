/** Searches plain text where its positions are wanted, with no scan of the whole. */
import type { TextRange } from '../../core/types';
import { inOrder } from '../model/edits';
import { finish } from '../model/task';
import type { FoundPosition, Geometry, ScanOptions } from '../model/types';
import { emptyFindings, undeclaredSource } from '../contents/findings';
import type { Contents, PositionIndex } from '../contents/format';
import { geometriesOf } from '../contents/geometries';
import { positionsOf } from '../contents/read';
import { findWkt } from '../geometry/wkt/find';
import { wktContents } from '../geometry/wkt/format';
import { WktReader } from '../geometry/wkt/reader';
import type { TextPosition } from '../structure/match';
import { contentsOf } from './contents';
import { isCut } from './cut-files';
import { findEncoded, withEncodedStart } from './encoded-search';
import { findInText, searchText, wktCallsIn } from './find';
import { isList } from './lists';
import { slicesOf, withLines, type Found } from './slices';
import { systemOfText } from '../structure/system';

/** Two sequences that are each in order, as one. */
function* merged<T extends TextRange>(first: Iterable<T>, second: Iterable<T>): Iterable<T> {
  const rest = second[Symbol.iterator]();
  let next = rest.next();
  for (const item of first) {
    for (; !next.done && next.value.start < item.start; next = rest.next()) yield next.value;
    yield item;
  }
  for (; !next.done; next = rest.next()) yield next.value;
}

/** Consecutive vertices of one shape become a line or a polygon, and every other position a point. */
function* geometriesOfPositions(positions: Iterable<TextPosition>): Iterable<Geometry> {
  let open: (Geometry & { parts: Geometry['parts'][0][0][][] }) | undefined;
  let part = -1;
  for (const { lon, lat, start, end, syntax } of positions) {
    const shape = syntax?.shape;
    if (open && open.start !== shape?.start) yield open;
    if (!shape) {
      open = undefined;
      yield { kind: 'point', start, end, parts: [[{ lon, lat, start, end }]] };
      continue;
    }
    if (open?.start !== shape.start) open = { kind: shape.kind, start: shape.start, end: shape.end, parts: [] };
    if (open.parts.length === 0 || part !== shape.part) open.parts.push([]);
    open.parts[open.parts.length - 1].push({ lon, lat, start, end });
    ({ part } = shape);
  }
  if (open) yield open;
}

export function textIndex(text: string, options: ScanOptions): PositionIndex {
  const { crs, isNamed, resolver } = systemOfText(options);
  const all = { start: 0, end: text.length };
  let hasLines: boolean | undefined;

  function positionsAmong(found: Found[], range: TextRange): TextPosition[] {
    hasLines ??= isList(text, options);
    return (hasLines ? withLines(text, range, options, found) : found).filter(
      (one): one is TextPosition => 'source' in one && !isCut(text, one, options.fileName),
    );
  }

  function encodedIn(range: TextRange): Contents {
    const encoded = findEncoded(text, [range], resolver, wktCallsIn(text, options));
    return { ...contentsOf(text, { encoded }, options), shapes: encoded.found.shapes };
  }

  function encodedAt(range: TextRange): FoundPosition[] {
    const contents = encodedIn(withEncodedStart(text, range));
    return [...positionsOf(contents, options, contents.coordinates.indicesTouching(range))];
  }

  /** Everything in the text: its written positions as `ofWritten` gives them, and its geometries as `ofGeometries` does. */
  function everything<T extends TextRange>(
    ofWritten: (positions: Iterable<TextPosition>) => Iterable<T>,
    ofGeometries: (contents: Contents, options: ScanOptions) => Iterable<T>,
  ): Iterable<T> {
    const found = emptyFindings(text);
    const reader = new WktReader(found, resolver, false, wktCallsIn(text, options));
    const wkt = wktContents(found, reader, {
      end: finish(reader.read(all)),
      source: undeclaredSource(resolver)(found),
    });
    const encoded = encodedIn(all);
    function* written(): Iterable<TextPosition> {
      const read = (slice: TextRange): Found[] => positionsAmong(searchText(text, slice, options), slice);
      for (const slice of slicesOf(all, [wkt.coordinates, encoded.coordinates], read))
        yield* slice.found as TextPosition[];
    }
    return merged(ofWritten(written()), merged(ofGeometries(wkt, options), ofGeometries(encoded, options)));
  }

  return {
    contents: { ...contentsOf(text, {}, options, 0), isPartial: true },
    crs: isNamed ? crs : undefined,
    positionsIn: (range) => inOrder([...positionsAmong(findInText(text, range, options), range), ...encodedAt(range)]),
    isInStructure: (position: TextPosition) =>
      position.syntax?.shape !== undefined ||
      position.syntax?.box !== undefined ||
      findWkt(text, position, options).length > 0 ||
      encodedAt(position).length > 0,
    positions: () => everything<FoundPosition>((positions) => positions, positionsOf),
    geometries: () => everything(geometriesOfPositions, geometriesOf),
  };
}
