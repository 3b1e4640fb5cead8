/** The Geography Markup Language, as WFS, INSPIRE, CityGML and GDAL write it. */
import { isSwapped } from '../../../core/crs/axes';
import { GeodesyError } from '../../../core/errors';
import { fixed } from '../../../core/notation/digits';
import type { FormatOptions } from '../../../core/notation/types';
import type { Coordinate, SourceCrs } from '../../model/coordinate';
import type { EditList } from '../../model/edit-list';
import { COMMA, POINT } from '../../model/numbers';
import { systemToDeclare } from '../../model/target';
import type { ScanOptions, Target } from '../../model/types';
import { CrsResolver } from '../../source-crs/resolver';
import { EnvelopeWriter, type Limits } from '../../contents/envelopes';
import { undeclaredSource } from '../../contents/findings';
import type { Contents, TextDriver, ConvertedBatch, Scanner, Writer } from '../../contents/format';
import { readNumbers } from '../../contents/read';
import {
  exchangeValues,
  keepsDigits,
  type NumericResult,
  numberWriter,
  numericTargetOf,
  writeNumbers,
} from '../../contents/write';
import { xmlFeaturesOf, type XmlVocabulary } from '../xml/features';
import type { SrsDeclaration } from './elements';
import type { GmlFindings } from './geometries';
import { newPoint } from './new-point';
import { GmlReader } from './reader';
import { readSrsName, type SrsName, srsNameFor } from './srs-name';
import { DECIMAL_COMMA, Y_FIRST } from './values';

/** The attributes that describe a system's axes, and its name. */
const LABELS = /\s+(?:axis|uom)Labels\s*=\s*(?:"[^"]*"|'[^']*')/g;
const NAME_AND_LABELS = /\s+(?:srsName|(?:axis|uom)Labels)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** Gives a start tag another `srsName`, or none for an empty one. */
function rename(text: string, { tag, value }: SrsDeclaration, name: string, edits: EditList): void {
  if (name && value) edits.replace(value.start, value.end, name);
  else if (name) edits.replace(tag.nameEnd, tag.nameEnd, ` srsName="${name}"`);
  for (const { index, 0: attribute } of text.slice(tag.start, tag.end).matchAll(name ? LABELS : NAME_AND_LABELS))
    edits.replace(tag.start + index, tag.start + index + attribute.length, '');
}

function writerOf(
  contents: Contents & GmlFindings,
  target: Target,
  digits: FormatOptions,
  options: ScanOptions,
): Writer {
  const { text, coordinates, declarations } = contents;
  const names = new Map<SrsName | undefined, ReturnType<typeof srsNameFor>>();

  function nameAfter(old: SrsName | undefined): ReturnType<typeof srsNameFor> {
    const { crs } = old ?? contents.source;

    if (!names.has(old)) names.set(old, srsNameFor(systemToDeclare(target, crs), old));
    return names.get(old)!;
  }

  function put(coordinate: Coordinate, result: NumericResult, edits: EditList): void {
    const { xStart, xEnd, yStart, yEnd, flags, source } = coordinate;
    if (nameAfter(source === contents.source ? undefined : (source as SrsName)).isYFirst !== Boolean(flags & Y_FIRST)) {
      if (keepsDigits(coordinate, result, digits)) edits.add(...exchangeValues(text, coordinate));
      else Object.assign(coordinate, { xStart: yStart, xEnd: yEnd, yStart: xStart, yEnd: xEnd });
    }
    const withComma: EditList['number'] = (start, end, value, decimals) =>
      edits.replace(start, end, fixed(value, decimals).replace('.', ','));
    writeNumbers(coordinate, result, flags & DECIMAL_COMMA ? { number: withComma } : edits, digits);
  }

  /** A geometry that no longer has the system which it inherits gets a name of its own. */
  function updateNames({ done, whole, edits }: ConvertedBatch): boolean {
    let isStated = true;
    for (const declaration of declarations) {
      const { srs, value, outer, geometry, record = NaN } = declaration;
      const first = coordinates.firstFrom(record);
      const isEmpty = coordinates.recordOf(first) !== record && !geometry?.hasFault;
      const after = (isEmpty ? whole : !geometry?.hasFault && done[first]) ? nameAfter(srs) : undefined;
      const name = (declaration.newName = after?.name ?? srs?.name ?? '');
      const inForce = (value ? srs?.name : (outer?.newName ?? outer?.srs?.name)) ?? '';
      if (name !== inForce && (value || !isEmpty)) rename(text, declaration, name, edits);
      isStated &&= after?.isExact ?? true;
    }
    return isStated;
  }

  const envelopes = new EnvelopeWriter(contents, put, options.context);
  return {
    targets: [target],
    write: (coordinate, [result], edits) => envelopes.write(coordinate, result, edits),
    updateBounds: (outcome) => envelopes.refit(contents, outcome),
    *updateMetadata(outcome) {
      yield* envelopes.update(outcome);
      return updateNames(outcome);
    },
  };
}

function vocabularyOf({ featureStarts, declarations }: GmlFindings): XmlVocabulary {
  const geometryStarts = new Set(declarations.flatMap(({ geometry, tag }) => (geometry ? tag.start : [])));
  return {
    isFeature: ({ start }) => featureStarts.has(start),
    isGeometry: ({ start }) => geometryStarts.has(start),
    multi: /^Multi(?:Point|LineString|Curve|Polygon|Surface)$/,
    omitted: () => undefined,
  };
}

function withOrderNote({ crs, assumptions }: SourceCrs): SourceCrs {
  const message = 'A geometry with no srsName is read x or longitude first, though some writers mean the other order.';
  const isInDoubt = !(crs instanceof GeodesyError) && isSwapped(crs);
  return { crs, assumptions: isInDoubt ? [...assumptions, { kind: 'axis-order', message }] : assumptions };
}

function scanner(options: ScanOptions, spanning = new Map<number, Limits>()): Scanner {
  const resolver = new CrsResolver(options);
  const undeclared = undeclaredSource(resolver);
  const known = new Map<string, SrsName>();
  const reader = new GmlReader((name) => {
    if (!known.has(name)) known.set(name, readSrsName(name, resolver));
    return known.get(name)!;
  }, spanning);
  return {
    *scan(window) {
      const { text } = window;
      const found = yield* reader.read(window);
      const contents: Contents & GmlFindings = {
        ...found,
        source: withOrderNote(undeclared(found)),
        isOtherFormat: found.declarations.length === 0 && !window.more,
        read: (coordinate) => readNumbers(text, coordinate, coordinate.flags & DECIMAL_COMMA ? COMMA : POINT),
        features: (omit) => xmlFeaturesOf(text, found.end, vocabularyOf(found), omit),
        addPoint: (at) => newPoint(text, found.featureStarts, at),
        writer(change, digits) {
          const target = numericTargetOf(change, 'GML');
          return target ? writerOf(contents, target, digits, options) : numberWriter(text, target, digits);
        },
      };
      return contents;
    },

    /** An envelope comes before the positions that it bounds. */
    async readAhead({ text }, stream) {
      if (text.includes('boundedBy')) await stream.dryRunForBounds?.(scanner(options, spanning));
    },
  };
}

export const gml: TextDriver = {
  pair: (x, y) => `${x} ${y}`,
  scanner: (options) => scanner(options),
};
