/** A document, or a batch of a layer, as its driver read it. */
import { GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { firstSource, SLICE, unclearSystem } from '../contents/findings';
import type { Batch, Contents, Format, PositionIndex, TextDriver } from '../contents/format';
import { geometriesOf } from '../contents/geometries';
import { problemsIn } from '../contents/problems';
import { positionsOf } from '../contents/read';
import type { Coordinate } from '../model/coordinate';
import { inOrder } from '../model/edits';
import { readAsEllipsoidal } from '../model/position';
import { touches } from '../model/ranges';
import type { FoundPosition, Problem, ScanOptions, Task } from '../model/types';
import { findInText } from '../prose/find';
import { optionsWithoutCode } from '../prose/search-state';
import { textFormatsOf } from './registry';

/** What the preview and Convert File need of any file. */
export interface BatchScan
  extends Pick<PositionIndex, 'crs' | 'positions' | 'geometries'>, Pick<Batch, 'columns' | 'columnsUnclear'> {
  readonly format: Format;
  readonly options: ScanOptions;
  readonly contents: Batch;
  /** Why the system of its numbers cannot be told. `ScanOptions.crs` settles it. */
  readonly systemUnclear?: string;
}

export interface Scan extends Omit<BatchScan, 'contents'>, PositionIndex {
  readonly driver: TextDriver;
  readonly text: string;
  /** What cannot be read or looks wrong, in all of the text or starting in a range of it. */
  problems(range?: TextRange, areSound?: Uint8Array): Iterable<Problem>;
}

export const isTextScan = (scan: BatchScan): scan is Scan => 'text' in scan;

export function scanOfBatch(contents: Batch, format: Format, options: ScanOptions): BatchScan {
  const { crs } = firstSource(contents);
  return {
    format,
    options,
    contents,
    crs: crs instanceof GeodesyError ? undefined : crs,
    columns: contents.columns,
    columnsUnclear: contents.columnsUnclear,
    systemUnclear: unclearSystem(contents),
    positions: () => positionsOf(contents, options),
    geometries: () => geometriesOf(contents, options),
  };
}

/** Whether a range reaches a coordinate's values, and not only the other columns of a table between them. */
function reachesValues(range: TextRange, { xStart, xEnd, yStart, yEnd }: Coordinate): boolean {
  const areAdjacent = Math.max(xStart, yStart) - Math.min(xEnd, yEnd) <= 4;
  return areAdjacent || touches(range, { start: xStart, end: xEnd }) || touches(range, { start: yStart, end: yEnd });
}

/** The search keeps what it has read for each object of options, so a document is always searched with the same one. */
const searchOptions = new WeakMap<ScanOptions, ScanOptions>();

/** Self-evident positions that a file holds in a name, a property or a comment. */
export function positionsOutsideGeometry(contents: Contents, range: TextRange, options: ScanOptions): FoundPosition[] {
  const { text, coordinates } = contents;
  const isBare = ({ start, end }: TextRange): boolean => /^[-+−\d.,;\s]+$/.test(text.slice(start, end));
  if (!searchOptions.has(options)) searchOptions.set(options, optionsWithoutCode(options));
  return findInText(text, range, searchOptions.get(options)).filter(
    (found) => !isBare(found) && coordinates.indicesTouching(found).length === 0,
  );
}

export function scanOfContents(contents: Contents, format: Format, driver: TextDriver, options: ScanOptions): Scan {
  const { text, coordinates, columns, columnsUnclear } = contents;
  const outside = (range: TextRange): FoundPosition[] => positionsOutsideGeometry(contents, range, options);
  return {
    ...scanOfBatch(contents, format, options),
    ...(columnsUnclear && { positions: () => outside({ start: 0, end: text.length }) }),
    contents,
    driver,
    text,
    positionsIn(range) {
      const near = coordinates.touching(range).filter((coordinate) => !columns || reachesValues(range, coordinate));
      const isCovered = near.some(({ start, end }) => start <= range.start && end >= range.end);
      const indices = near.map(({ index }) => index);
      const found = inOrder([...positionsOf(contents, options, indices), ...(isCovered ? [] : outside(range))]);
      return options.heightReference === 'ellipsoid' ? found.map(readAsEllipsoidal) : found;
    },
    isInStructure: (position) => coordinates.indicesTouching(position).length > 0,
    problems: (range = { start: 0, end: Infinity }, areSound) => problemsIn(contents, format, range, areSound),
  };
}

/** Reads a text with a given driver. */
export function* scanWith(text: string, format: Format, driver: TextDriver, options: ScanOptions): Task<Scan> {
  const index = driver.index?.(text, options);
  const contents = index?.contents ?? (yield* driver.scanner(options).scan({ text }));
  return { ...scanOfContents(contents, format, driver, options), ...index };
}

/** Reads a document in the format that its name or content tells. */
export function* scanDocument(text: string, fileName: string, given: ScanOptions = {}): Task<Scan> {
  const options = { ...given, fileName };
  for (const formats = textFormatsOf(fileName, text, options); ; formats.shift()) {
    const driver = yield* formats[0].driver.load();
    if (formats.length > 1 && driver.accepts?.(text, options) === false) continue;
    const scan = yield* scanWith(text, formats[0], driver, options);
    if (formats.length === 1 || !scan.contents.isOtherFormat) return scan;
  }
}

/** The first problems of a document, found without holding up whoever drives the task. */
export function* diagnose(scan: Scan, most: number, areSound?: Uint8Array): Task<Problem[]> {
  const problems: Problem[] = [];
  const length = scan.contents.end + 1;
  for (let start = 0; start < length; start += SLICE) {
    for (const problem of scan.problems({ start, end: start + SLICE }, areSound)) {
      if (problems.length >= most) return problems;
      problems.push(problem);
    }
    yield start / length;
  }
  return problems;
}
