/** What GPX and KML share: both are XML, and both are always WGS 84 degrees with heights above sea level. */
import { WGS84_CRS } from '../../../core/crs/common';
import { partitionPoint } from '../../../core/math/binary-search';
import type { TextRange } from '../../../core/types';
import { Coordinate, FORMAT_FLAG, type HeightKind } from '../../model/coordinate';
import type { ScanOptions, Task } from '../../model/types';
import { CrsResolver } from '../../source-crs/resolver';
import { addFault, checkpoint, emptyFindings, SLICE, undeclaredSource } from '../../contents/findings';
import type { Findings, Scanner } from '../../contents/format';
import { readNumbers } from '../../contents/read';
import { wgs84Writer } from '../always-wgs84';
import { xmlFeaturesOf, type XmlVocabulary } from './features';
import { addZeroFaults, closedBy, type OpenElement, truncation } from './well-formed';
import { Tags, textContent } from '../../records/xml-tags';

/** Flag: the height is above sea level, and not above the ground. */
export const ABOVE_SEA = FORMAT_FLAG;

const LONGEST_NAME = 1000;
const SEA_LEVEL: HeightKind = { surface: 'geoid' };
const GROUND: HeightKind = { surface: 'ground' };

/** A placemark, a waypoint or a track: its first coordinate, and where its name stands. */
export interface Entry {
  readonly first: number;
  name?: TextRange;
}

export interface XmlFindings extends Findings {
  readonly entries: Entry[];
  /** GPX's `geoidheight`, by the index of its coordinate. */
  readonly geoidHeights: Map<number, number>;
}

/** What a format does with the tags of one window. */
export interface TagReader {
  /** Takes a tag, and the text since the one before. Returns a task where that is much work. */
  read(tag: Tags, content: TextRange): Task<void> | void;
  /** Whether the tags so far leave a geometry half read. */
  readonly isBusy: boolean;
  /** Reads what it can of the text after the last tag, within a long geometry. Gives where, and how, to go on. */
  suspend?(rest: TextRange): Task<{ end: number; resume: ReaderOf }>;
}

export type ReaderOf = (found: XmlFindings) => TagReader;

/** Adds a position whose values stand apart, as attributes or elements. */
export function addApart(found: Findings, x: TextRange, y: TextRange, flags: number, z?: TextRange): void {
  const coordinate = new Coordinate().place(x.start, x.end, y.start, y.end);
  found.coordinates.add(
    Object.assign(coordinate, { record: coordinate.start, flags, zStart: z?.start ?? 0, zEnd: z?.end ?? 0 }),
  );
}

function nameAt({ text, entries }: XmlFindings, index: number): string | undefined {
  const name = entries[partitionPoint(entries.length, (i) => entries[i].first <= index) - 1]?.name;
  return name && textContent(text, { start: name.start, end: Math.min(name.end, name.start + LONGEST_NAME) }).trim();
}

/** Only the user can say that such a file is in another system. */
export function xmlScanner(
  formatName: string,
  fresh: ReaderOf,
  vocabulary: XmlVocabulary,
  options: ScanOptions,
): Scanner {
  const undeclared = undeclaredSource(new CrsResolver({ crs: options.crs }), WGS84_CRS);
  const types = vocabulary.typedFields?.();
  let resume: ReaderOf | undefined;
  /** The innermost element that is open where the next window starts. */
  let carried: OpenElement = { tagName: '' };
  return {
    *scan({ text, more, isFull, wholeFeatures }) {
      const found = { ...emptyFindings(text), entries: [], geoidHeights: new Map<number, number>() };
      const [tags, reader] = [new Tags(text), (resume ?? fresh)(found)];
      let [end, takeBack] = [0, checkpoint(found)];
      let [open, isInFeature] = [carried, false];
      for (let from = 0, pause = SLICE; tags.next(); from = tags.end) {
        const task = reader.read(tags, { start: from, end: tags.start });
        if (task) yield* task;
        if (!tags.closes) open = { tagName: tags.name, parent: open };
        else if (!tags.opens) {
          const { element, fault } = closedBy(open, tags.name);
          if (fault) addFault(found, tags.start, tags.end, fault);
          open = element?.parent ?? open;
        }
        if (wholeFeatures && vocabulary.isFeature(tags)) isInFeature = !tags.closes;
        if (more && !reader.isBusy && !isInFeature) [end, takeBack, carried] = [tags.end, checkpoint(found), open];
        if (tags.end > pause) {
          pause = tags.end + SLICE;
          yield tags.end / text.length;
        }
      }
      const textEnd =
        tags.unfinished === undefined || text.startsWith('<![CDATA[', tags.unfinished) ? text.length : tags.unfinished;
      if (!more) {
        // A fault within a feature costs it its geometry in an export, so one that is whole must not get it.
        const start = reader.isBusy ? tags.start : (tags.unfinished ?? tags.end);
        const fault = truncation(open, tags);
        if (fault) addFault(found, start, Math.min(text.length, start + 20), fault);
        end = text.length;
      } else if (end === 0 && (isFull || resume) && reader.isBusy && reader.suspend) {
        ({ end, resume } = yield* reader.suspend({ start: tags.end, end: textEnd }));
        carried = open;
      } else {
        takeBack();
        resume = undefined;
        // Text outside any geometry, however long, need not be held.
        if (end === 0 && !reader.isBusy && isFull) [end, carried] = [tags.unfinished ?? text.length, open];
      }
      addZeroFaults(found, end);
      const source = undeclared(found);
      return {
        ...found,
        end,
        source,
        read(coordinate) {
          readNumbers(text, coordinate);
          coordinate.heightKind = coordinate.flags & ABOVE_SEA ? SEA_LEVEL : GROUND;
        },
        features: (omit) => xmlFeaturesOf(text, end, vocabulary, omit, types),
        ...(found.geoidHeights.size > 0 && { geoidHeightOf: ({ index }) => found.geoidHeights.get(index) }),
        addPoint: (at, x, y) => vocabulary.addPoint?.(text, at, x, y) ?? [],
        nameOf: ({ index }) => nameAt(found, index),
        writer: (change, digits) => wgs84Writer(text, formatName, source, change, digits),
      };
    },
  };
}
