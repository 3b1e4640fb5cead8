/** Writes a converted position over the old one. Only its values change, and the metadata that describes them. */
import { METRE } from '../../core/crs/common';
import { sameDatum } from '../../core/crs/compare/datums';
import { heightUnitOf } from '../../core/crs/heights';
import type { Crs } from '../../core/crs/model';
import { GeodesyError } from '../../core/errors';
import { fixed } from '../../core/notation/digits';
import type { FormatOptions } from '../../core/notation/types';
import { quoted } from '../../core/spelling';
import type { Assumption, TextRange } from '../../core/types';
import { inOrder, replacement } from '../model/edits';
import { shifted } from '../model/ranges';
import { doesNotFitPair, isNumeric, nameOfTarget, nameOfTriple } from '../model/target';
import { documentTransformer } from '../model/transformer';
import type { Edit, ScanOptions } from '../model/types';
import { sridOfCrs } from '../source-crs/srid';
import type { Result } from '../contents/format';
import { heightAfterPosition, holdsHeight } from '../contents/write';
import { convertedBox } from '../contents/box-conversion';
import { datumName } from '../fields/crs-names';
import { metadataOf, type PositionEdit, type TextPosition } from '../structure/match';
import type { Structure } from '../structure/structure';
import { cellBreakIn, isArgument, isInsideLink, replaceInText } from '../records/places';
import { codeInText, sourceOf } from './structures';
import { checksumEdits, isInSentence, NO_LONGER_NMEA, withUriParameters } from './wrappers';

interface Writing {
  /** The options that the position was found with. */
  readonly scan?: ScanOptions;
  readonly options?: FormatOptions;
  /** Set where nobody looks at each edit, so two numbers stay one argument of a command or two columns. */
  readonly keepsSeparator?: boolean;
  readonly note?: (note: Assumption) => void;
}

type Replace = (range: TextRange, written: string) => Edit;

const unsupported = (message: string): GeodesyError => new GeodesyError('unsupported', message);
function codeEdit(text: string, srid: TextRange, crs: Crs): Edit {
  const code = sridOfCrs(crs).srid;
  // After `EPSG:`, the number must be EPSG's own.
  if (!code || (code >= 53_000 && text[srid.start - 1] === ':'))
    throw unsupported(`The point states its SRID, and ${crs.name} has no EPSG code to put there.`);
  return replacement(srid, String(code));
}

/** The edit that keeps the code of a position's system true. */
function sridEdits(text: string, found: TextPosition, { crs, moved, target }: Result): PositionEdit[] {
  const { srid } = metadataOf(found);
  if (!srid || !moved || target.kind === 'latitude' || found.syntax?.box?.corner === 'upper') return [];
  return [{ ...codeEdit(text, srid, crs), shared: found.syntax?.sharedSrid }];
}

function datumEdits(text: string, found: TextPosition, { from, crs, moved }: Result): Edit[] {
  const { datum } = metadataOf(found);
  if (datum && /\d/.test(text[datum.start])) return moved ? [codeEdit(text, datum, crs)] : [];
  return datum && !sameDatum(from.datum, crs.datum) ? [replacement(datum, datumName(crs))] : [];
}

/** A new height, in the unit that the text gives it. */
function heightEdits({ fields, source }: TextPosition, result: Result): Edit[] {
  if (!fields?.z || !result.zChanged) return [];
  const { unit, surface } = source.heightKind ?? {};
  if (surface && (surface === 'geoid') !== Boolean(result.crs.compound))
    throw unsupported(
      `The height's name says what it is measured from, which would not be true in ${result.crs.name}.`,
    );
  const scale = unit ? (heightUnitOf(result.crs) ?? METRE).size / unit.size : 1;
  return [replacement(fields.z, fixed(result.z * scale, result.zDecimals))];
}

/** The texts of x and y, where the place of each has rules of its own. */
function valuesOf({ syntax, source }: TextPosition, result: Result): string[] {
  const box = syntax?.box;
  if (!box || !result.moved) return [result.value('x'), result.value('y')];
  const { west, south, east, north } = convertedBox(box, documentTransformer(result.from, result.crs, source.context));
  return (box.corner === 'lower' ? [west, south] : [east, north]).map((value) => fixed(value, result.decimals));
}

function checkFits(text: string, found: TextPosition, result: Result): void {
  const { fixedBy, box, numbersFor, fixedCrs, noHeightIn } = found.syntax ?? {};
  if (fixedCrs && result.moved)
    throw unsupported(
      `The system of these numbers is named by ${quoted(fixedCrs.replace(/["']/g, ''))}, which cannot be changed with them.`,
    );
  if (numbersFor && !isNumeric(result.target))
    throw unsupported(`${numbersFor} takes only numbers, not ${nameOfTarget(result.target)}. Copy it instead.`);
  if (fixedBy && (result.moved || !isNumeric(result.target)))
    throw unsupported(`${fixedBy} takes only decimal numbers in ${result.from.name}, so they stay.`);
  if (box && (!isNumeric(result.target) || result.crs.kind === 'geocentric'))
    throw unsupported(`A bounding box holds only four plain numbers, not ${nameOfTarget(result.target)}.`);
  if (noHeightIn && result.crs.kind === 'geocentric')
    throw unsupported(`${nameOfTriple(result.crs)} has three values, and ${noHeightIn} has a place for two.`);
  if (found.notation === 'nmea' && result.zChanged && !holdsHeight(result))
    throw unsupported(`An NMEA sentence's altitude is metres above sea level, so it cannot be in ${result.crs.name}.`);
  if (found.notation === 'tile' && text[found.start - 1] === '/')
    throw unsupported("A tile's address needs its zoom, x and y, so they stay.");
}

/** The height that the text of a position holds, for a result that has no place for it. */
function keptHeight(old: string, found: TextPosition, result: Result): string {
  const isInText = !found.fields && found.notation !== 'nmea' && found.notation !== 'ecef';
  return isInText ? heightAfterPosition(old, found.source.heightKind, result) : '';
}

/** The two values of a position that lies across two cells, each for its own cell. */
function inTwoCells(text: string, found: TextPosition, result: Result): string | undefined {
  const { separator, isInRow } = cellBreakIn(text, found) ?? {};
  if (separator && result.form !== 'text' && result.crs.kind !== 'geocentric') {
    const first = text.slice(found.start, found.end).split(separator)[0];
    const degrees = Number(/\d+/.exec(first)?.[0]);
    const isLonFirst = /[NSEW]/.test(first) ? /[EW]/.test(first) : degrees !== Math.floor(Math.abs(found.source.y));
    return result.text({ separator, order: isLonFirst ? 'lonLat' : 'latLon' });
  }
  if (!isInRow) return undefined;
  throw unsupported(`${nameOfTarget(result.target)} does not fit the cells that this position is spread over.`);
}

/** What parts the two numbers of a bare pair. */
function separatorOf(text: string, { start, end }: TextRange, { form, crs }: Result): string | undefined {
  if (form !== 'numbers' || crs.kind === 'geocentric') return undefined;
  return /^[-+]?\d+\.\d+(,| +)[-+]?\d+\.\d+$/.exec(text.slice(start, end))?.[1];
}

/** Replaces all of a position by one text. */
function wholeEdits(text: string, found: TextPosition, result: Result, replace: Replace, separator?: string): Edit[] {
  let written =
    (inTwoCells(text, found, result) ?? result.text(separator ? { separator } : undefined)) +
    keptHeight(text.slice(found.start, found.end), found, result);
  if (found.notation === 'geouri') written = withUriParameters(text, found, written);
  // A height that follows in a list becomes part of a text that has a place for it.
  const z = found.fields?.z;
  const takesHeight = z && holdsHeight(result) && /^[\s,;]+$/.test(text.slice(found.end, z.start));
  const range = { start: found.start, end: takesHeight ? z.end : found.end };

  const edit = replace(range, written);
  return [edit, ...(found.notation === 'nmea' ? checksumEdits(text, edit) : [])];
}

/** The edits of a position that writes itself. It may have been found in a selection, and moved since. */
function ownEdits(found: TextPosition, edits: readonly PositionEdit[], structure: Structure): PositionEdit[] {
  const { foundAt = found.start, isRecord } = found.syntax!;
  const by = found.start - foundAt;
  const moved = by === 0 ? edits : edits.map((edit) => shifted(edit, by));
  // The scanner of records does not know the code that it may have found one in.
  return moved.map((edit) => {
    const fitted = isRecord ? structure.fit(edit) : edit;
    return fitted === edit ? edit : { ...edit, ...fitted };
  });
}

/** The edits, in order, that put a result in a position's place. Refuses where the text would lose words or its meaning. */
export function rewriteInText(
  text: string,
  found: TextPosition,
  result: Result,
  { scan = {}, options = {}, keepsSeparator, note = () => undefined }: Writing = {},
): PositionEdit[] {
  const { fields, syntax } = found;
  const structure = codeInText(text, scan);
  structure.checkTakes(fields?.x ?? { start: found.start, end: found.start + 1 }, result);
  const { languages } = sourceOf(text, scan);
  const replace: Replace = (range, written) => replaceInText(text, range, written, structure, languages);
  const isTwoValues = result.form !== 'text' && result.crs.kind !== 'geocentric';
  if (!syntax?.fixedBy && (result.moved || !isNumeric(result.target)) && isInsideLink(text, found))
    throw unsupported('These values are a part of the address of a link, which would no longer lead to the place.');
  const datum = datumEdits(text, found, result);
  if (syntax?.systemNearby && result.moved) {
    const message = `${quoted(syntax.systemNearby)} is left as it is, though values near it are now in ${result.crs.name}.`;
    note({ kind: 'source-crs', message, warning: true });
  }
  if (syntax?.rewrite && (isTwoValues || !syntax.isOnlyLabels))
    return inOrder([...ownEdits(found, syntax.rewrite(result, options, note), structure), ...datum]);
  checkFits(text, found, result);
  if (fields && isTwoValues) {
    const values = valuesOf(found, result).map((value, i) => replace(i ? fields.y : fields.x, value));
    return inOrder([...values, ...heightEdits(found, result), ...sridEdits(text, found, result), ...datum]);
  }
  if (fields && syntax?.isRow) throw doesNotFitPair(result);
  const isNmea = result.target.kind === 'notation' && result.target.notation === 'nmea';
  if (found.notation === 'nmea' && !isNmea && isInSentence(text, found.start)) note(NO_LONGER_NMEA);
  const srid = result.crs.kind === 'geocentric' ? sridEdits(text, found, result) : [];
  const isKept = (keepsSeparator && !options.separator) || isArgument(text, found, languages);
  const separator = isKept ? separatorOf(text, found, result) : undefined;
  return inOrder([...wholeEdits(text, found, result, replace, separator), ...datum, ...srid]);
}
