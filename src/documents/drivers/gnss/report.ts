/** What GNSS reports share: a few positions under labels, which are read as records and never rewritten. */
import { GeodesyError } from '../../../core/errors';
import type { Assumption, TextRange } from '../../../core/types';
import { addFault, emptyFindings } from '../../contents/findings';
import type { Contents, PositionIndex, TextDriver } from '../../contents/format';
import { geometriesOf } from '../../contents/geometries';
import { positionsOf } from '../../contents/read';
import type { Field, RecordSyntax } from '../../fields/field';
import { RecordReader } from '../../fields/record-reader';
import { Coordinate, WHOLE_POSITION } from '../../model/coordinate';
import { inOrder } from '../../model/edits';
import type { Attribute } from '../../model/feature';
import { touches } from '../../model/ranges';
import type { FoundPosition, ScanOptions } from '../../model/types';
import { CrsResolver } from '../../source-crs/resolver';
import { positionsOutsideGeometry } from '../scan';

export interface ReportedPosition {
  /** Under names that the interpreter knows. A value that the format only implies has an empty range. */
  readonly fields: readonly Field[];
  readonly name?: string;
  readonly notes?: readonly Assumption[];
  readonly attributes?: readonly Attribute[];
  /** Set where it gives another position again in other terms. It has a hover, and is not listed or exported. */
  readonly isRestatement?: boolean;
}

export interface ReportFormat {
  /** As in "An OPUS report". */
  readonly subject: string;
  /** Set where each line can be read alone, so that a long file need not be held whole. */
  readonly isLineBased?: boolean;
  read(text: string): ReportedPosition[];
}

interface Entry extends TextRange {
  readonly reported: ReportedPosition;
  /** Where its values are written. */
  readonly cells: readonly TextRange[];
  readonly position: FoundPosition | GeodesyError;
}

export const impliedField = (name: string, value: string): Field => ({ name, value, range: { start: 0, end: 0 } });

function refuseEdit({ subject }: ReportFormat): never {
  const advice = 'Convert it to a new CSV, GeoJSON or KML file.';
  throw new GeodesyError('unsupported', `${subject} is a record of a measurement, and is not rewritten. ${advice}`);
}

function entriesOf(text: string, format: ReportFormat, options: ScanOptions): Entry[] {
  const reader = new RecordReader(options);
  const syntax: RecordSyntax = { setValue: () => refuseEdit(format), rename: () => refuseEdit(format) };
  const entries = format.read(text).map((reported): Entry => {
    const { fields, notes = [] } = reported;
    const cells = inOrder(fields.map(({ range }) => range).filter(({ start, end }) => end > start));
    const range = { start: cells[0].start, end: cells[cells.length - 1].end };
    const found =
      reader.positionsOf({ ...range, fields, syntax }).at(0)?.position ??
      new GeodesyError('syntax', 'These values are not a position.');
    const position =
      found instanceof GeodesyError ? found : { ...found, ...range, assumptions: [...notes, ...found.assumptions] };
    return { ...range, reported, cells, position };
  });
  return inOrder(entries);
}

function contentsOf(text: string, entries: readonly Entry[], format: ReportFormat, options: ScanOptions): Contents {
  const found = emptyFindings(text);
  const listed: (Entry & { position: FoundPosition })[] = [];
  for (const entry of entries) {
    const { start, end, position, reported } = entry;
    if (reported.isRestatement) continue;
    if (position instanceof GeodesyError) addFault(found, start, entry.cells[0].end, position.message);
    else {
      const source = { crs: position.source.crs, assumptions: [] };
      const coordinate = new Coordinate().place(start, end, start, end);
      found.coordinates.add(Object.assign(coordinate, { record: start, flags: WHOLE_POSITION, source }));
      listed.push({ ...entry, position });
    }
  }
  return {
    ...found,
    end: text.length,
    source: new CrsResolver(options).undeclared('degrees', false),
    position: ({ index }) => listed[index].position,
    nameOf: ({ index }) => listed[index].reported.name,
    // The columns of a report interleave, so a feature's range is only its first value.
    features: () => listed.map(({ cells, reported }) => ({ ...cells[0], attributes: reported.attributes ?? [] })),
    writer: () => refuseEdit(format),
  };
}

function indexOf(text: string, format: ReportFormat, options: ScanOptions): PositionIndex {
  const entries = entriesOf(text, format, options);
  const contents = contentsOf(text, entries, format, options);
  const isInStructure = (range: TextRange): boolean => entries.some((entry) => touches(entry, range));
  return {
    contents,
    positions: () => positionsOf(contents, options),
    geometries: () => geometriesOf(contents, options),
    isInStructure,
    positionsIn(range) {
      const own = entries.flatMap(({ cells, position, reported }): FoundPosition[] => {
        const reached = cells.filter((cell) => touches(cell, range));
        if (reached.length === 0 || position instanceof GeodesyError) return [];
        if (reached.length > 1) return reported.isRestatement ? [] : [position];
        // The range of a whole column would keep its hover open over the column beside it.
        return [{ ...position, ...reached[0], fields: undefined }];
      });
      const others = positionsOutsideGeometry(contents, range, options).filter((one) => !isInStructure(one));
      return inOrder([...own, ...others]);
    },
  };
}

export function reportDriver(format: ReportFormat): TextDriver {
  return {
    index: (text, options) => indexOf(text, format, options),
    scanner: (options) => ({
      *scan({ text, more }) {
        yield 0;
        const end = !more ? text.length : format.isLineBased ? text.lastIndexOf('\n') + 1 : 0;
        return { ...contentsOf(text, entriesOf(text.slice(0, end), format, options), format, options), end };
      },
    }),
  };
}
