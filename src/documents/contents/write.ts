/** What the writers of all formats share: plain numbers, and swapping. */
import { WGS84_CRS } from '../../core/crs/common';
import { sameDatum } from '../../core/crs/compare/datums';
import { heightUnitOf } from '../../core/crs/heights';
import { attempt, GeodesyError } from '../../core/errors';
import { type Angle, parseAngle } from '../../core/notation/angle';
import { findNotation } from '../../core/notation/registry';
import type { FormatOptions } from '../../core/notation/types';
import { quoted } from '../../core/spelling';
import type { TextRange } from '../../core/types';
import type { Coordinate, HeightKind } from '../model/coordinate';
import type { EditList } from '../model/edit-list';
import { unitOfHeight } from '../model/position';
import { isNumeric, nameOfTarget } from '../model/target';
import type { Change, Edit, Target } from '../model/types';
import type { Result, Writer } from './format';

/** The edits, in order, that exchange the texts of two ranges. */
export function exchange(text: string, first: TextRange, second: TextRange): Edit[] {
  const edits = [
    { start: first.start, end: first.end, text: text.slice(second.start, second.end) },
    { start: second.start, end: second.end, text: text.slice(first.start, first.end) },
  ];
  return first.start < second.start ? edits : edits.reverse();
}

export function exchangeValues(text: string, { xStart, xEnd, yStart, yEnd }: Coordinate): Edit[] {
  return exchange(text, { start: xStart, end: xEnd }, { start: yStart, end: yEnd });
}

/** Exchanges the halves of a pair of angles or numbers, split at the gap nearest its middle that leaves two alike. */
export function exchangeHalves(text: string, { start, end }: TextRange): Edit[] {
  const written = text.slice(start, end);
  const angleOf = (half: string): Angle | GeodesyError => attempt(() => parseAngle(half.replace(/\\|"(?=")/g, '')));
  const offCentre = ({ index }: RegExpExecArray): number => Math.abs(index - written.length / 2);
  const gaps = [...written.slice(0, 200).matchAll(/\s*[,;/]\s*|\s+/g)].sort((p, q) => offCentre(p) - offCentre(q));
  for (const { index, 0: gap } of gaps) {
    const [first, second] = [angleOf(written.slice(0, index)), angleOf(written.slice(index + gap.length))];
    if (first instanceof GeodesyError || second instanceof GeodesyError || first.notation !== second.notation) continue;
    if (Boolean(first.axis) === Boolean(second.axis))
      return exchange(text, { start, end: start + index }, { start: start + index + gap.length, end });
  }
  throw new GeodesyError('unsupported', `${quoted(written)} has no two values to swap.`);
}

/** What writing plain numbers needs of a result. */
export type NumericResult = Pick<
  Result,
  'target' | 'from' | 'crs' | 'x' | 'y' | 'z' | 'zChanged' | 'decimals' | 'zDecimals'
>;

/** Whether x and y keep their values, and so their digits. */
export function keepsDigits({ x, y }: Coordinate, result: NumericResult, { precision }: FormatOptions): boolean {
  return result.x === x && result.y === y && result.crs.kind === result.from.kind && precision === undefined;
}

/** Writes a result over values that are plain numbers. */
export function writeNumbers(
  coordinate: Coordinate,
  result: NumericResult,
  edits: Pick<EditList, 'number'>,
  options: FormatOptions,
): void {
  if (!isNumeric(result.target))
    throw new GeodesyError('unsupported', 'A geometry in well-known text holds only plain numbers.');
  if (!keepsDigits(coordinate, result, options)) {
    edits.number(coordinate.xStart, coordinate.xEnd, result.x, result.decimals);
    edits.number(coordinate.yStart, coordinate.yEnd, result.y, result.decimals);
  }
  if (!result.zChanged) return;
  if (Number.isNaN(coordinate.z)) {
    const message = `${result.crs.name} is geocentric, and the position has no height to make its Z of.`;
    throw new GeodesyError('unsupported', message);
  }
  edits.number(coordinate.zStart, coordinate.zEnd, result.z, result.zDecimals);
}

/** The target of a change to a document that is no table. Undefined for a swap. */
export function targetOf(change: Change): Target | undefined {
  if (change.kind !== 'add') return change.kind === 'convert' ? change.target : undefined;
  throw new GeodesyError('unsupported', 'Columns can be added only to a table, such as a CSV or TSV file.');
}

/** As `targetOf`, for a format that holds only plain numbers. */
export function numericTargetOf(change: Change, formatName: string, advice = ONE_SYSTEM): Target | undefined {
  const target = targetOf(change);
  if (!target || isNumeric(target)) return target;
  const message = `${formatName} holds only plain numbers in one system, not ${nameOfTarget(target)}.`;
  throw new GeodesyError('unsupported', advice ? `${message} ${advice}` : message);
}

const ONE_SYSTEM = 'Convert it to a coordinate system, such as EPSG:32632 for one UTM zone.';

/** Converts values that are plain numbers, or with no target swaps them. */
export function numberWriter(text: string, target: Target | undefined, options: FormatOptions): Writer {
  if (!target) return { targets: [], write: (coordinate, _, edits) => edits.add(...exchangeValues(text, coordinate)) };
  return {
    targets: [target],
    write: (coordinate, results, edits) => writeNumbers(coordinate, results[0], edits, options),
  };
}

/** Whether the text of a result has a place for a height. */
export function holdsHeight({ target, crs }: Result): boolean {
  return target.kind === 'notation' ? findNotation(target.notation)?.height !== undefined : crs.kind === 'geocentric';
}

/** What must follow a result's text to keep the height that stood within `old`, the text that it replaces. */
export function heightAfterPosition(old: string, kind: HeightKind | undefined, result: Result): string {
  if (Number.isNaN(result.z) || holdsHeight(result) || result.from.kind === 'geocentric') return '';
  const height = result.zChanged ? result.value('z') : String(result.z);
  const isInMetres = (heightUnitOf(result.crs) ?? unitOfHeight(result.from, kind)).size === 1;
  return /^[-+\d.,; ]+$/.test(old) || !isInMetres ? `, ${height}` : ` ${height} m`;
}

export const staysInDegrees = ({ moved, crs }: Result): boolean =>
  !moved || (crs.kind === 'geographic' && crs.unit.size === 1 && sameDatum(crs.datum, WGS84_CRS.datum));

/** For a library that takes nothing but degrees on WGS 84. */
export function checkStaysInDegrees(library: string, result: Result): void {
  if (!staysInDegrees(result))
    throw new GeodesyError(
      'unsupported',
      `${library} takes only degrees on WGS 84, so the numbers cannot be in ${result.crs.name}.`,
    );
}
