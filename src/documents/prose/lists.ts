/** Plain text with one position a line, as people pipe to a converter. Each line is read as a selection is. */
import { attempt, GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { dialectOf, mayHoldCode } from '../code/fragments';
import { shifted } from '../model/ranges';
import { sourceOf } from './structures';
import { readSelection } from './read-selection';
import type { FormatOptions } from '../../core/notation/types';
import { foundPosition, readingAssumptions, unitOfHeight } from '../model/position';
import type { Edit, FoundPosition, Problem, ScanOptions } from '../model/types';
import type { Result } from '../contents/format';
import { holdsHeight } from '../contents/write';
import { systemOfText } from '../structure/system';
import { problemFrom } from '../contents/problems';

export const LONGEST_LINE = 300;
const LINES_TRIED = 40;
const NUMBER = String.raw`[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?`;
const GAP = String.raw`(?:[ \t]*[,;][ \t]*|[ \t]+)`;
const EPOCH = String.raw`(?:19|20|21)\d\d(?:\.\d+)?`;
/** Two numbers, then perhaps a height and an epoch, as `cct` takes them, then perhaps a name. */
const BARE = new RegExp(
  String.raw`^(${NUMBER}(${GAP})${NUMBER})(?:${GAP}(${NUMBER})(?<dated>${GAP}(?<epoch>${EPOCH}))?)?(?<name>[ \t]+[\p{L}#].*)?$`,
  'u',
);
const ANGLES = /^[NSEW]? ?[-+−]?\d[\d.,:°º'"′″’”NSEW]*(?:[\s,;]+[-+−]?[\d.:°º'"′″’”NSEW]+)+$/;

/** `101 391776.42 5820072.16`: a small whole number before two values of a grid. */
const NUMBERED = new RegExp(String.raw`^\d{1,4}(?:${GAP}-?\d{6,}(?:\.\d+)?){2}(?![\d.])`);

/** `7 47.3769 8.5417`: a whole number before two angles. */
const NUMBERED_ANGLES = new RegExp(String.raw`^\d{1,4}(?:${GAP}-?\d{1,3}\.\d{3,}){2}(?![\d.])`);
/** The bullet or the number of an item in Markdown or YAML, which is neither a sign nor a value. */
const ITEM_MARK = /^(?:[-+*]|\d{1,4}[.)])[ \t]+/;
/** A line with a key in quotes is a record, whose names must survive. */
const KEY = /\w["'] ?:/;
const ARITHMETIC = /\d [-+*] \d/;

/** A position that is a line of bare numbers. */
interface BarePosition extends FoundPosition {
  readonly separator: string;
  /** The end of its height, or of itself if it has none. */
  readonly heightEnd: number;
}

/** A position that was read from a line, in its place in the text. */
const inText = (position: FoundPosition, offset: number): FoundPosition => ({
  ...shifted(position, offset),
  fields: undefined,
});

function bareMatch(line: string, options: ScanOptions): RegExpExecArray | undefined {
  const match = BARE.exec(line);
  // Before a word, two small numbers may be degrees and minutes, or a count of something.
  const { crs, isNamed } = systemOfText(options);
  const isGrid = isNamed && crs.kind !== 'geographic';
  return match && (isGrid || !match.groups!.name) ? match : undefined;
}

/** Reads a line that has no spaces around it. Undefined if it is not meant as a position. */
export function readLine(
  text: string,
  range: TextRange,
  options: ScanOptions,
): FoundPosition | BarePosition | Problem | undefined {
  const line = text.slice(range.start, range.end);
  if (line.length > LONGEST_LINE || !/\d/.test(line) || line.startsWith('#') || KEY.test(line)) return undefined;
  const { kind } = systemOfText(options).crs;
  const mark = ITEM_MARK.exec(line)?.[0];
  // Items hold small numbers of all kinds, so those in degrees are left to the search and its evidence.
  if (mark)
    return kind === 'geographic'
      ? undefined
      : readLine(text, { start: range.start + mark.length, end: range.end }, options);
  const bare = bareMatch(line, options);
  const { dated = '', epoch, name = '' } = bare?.groups ?? {};
  const withHeight = line.slice(0, line.length - dated.length - name.length);
  const geocentric = kind === 'geocentric';
  if ((!geocentric && NUMBERED.test(line)) || (kind === 'geographic' && NUMBERED_ANGLES.test(line))) {
    const message = "The first number looks like a point's number. Name the columns of x and y, such as 2,3 or 3,2.";
    return problemFrom(range, new GeodesyError('ambiguous', message));
  }
  const position = attempt(() => readSelection(bare && !geocentric ? bare[1] : withHeight, options));
  if (position instanceof GeodesyError) {
    return bare || ANGLES.test(line) || position.code === 'out-of-range' ? problemFrom(range, position) : undefined;
  }
  if (!bare) {
    if (position.end - position.start < line.length - 2 || position.fields) return undefined;
    if (!ARITHMETIC.test(line)) return inText(position, range.start);
    const message = 'The sign between these numbers may be an operator. Put a comma between the values of a position.';
    return problemFrom(range, new GeodesyError('ambiguous', message));
  }
  const found = { ...inText(position, range.start), separator: bare[2], heightEnd: range.start + withHeight.length };
  if (bare[3] === undefined) return found;
  const source = { ...found.source, z: Number(bare[3]), ...(epoch && { t: Number(epoch) }) };
  // The position was located without its epoch.
  const relocated = epoch && foundPosition(source, { ...found, assumptions: readingAssumptions(found) });
  return {
    ...found,
    ...(relocated && { lon: relocated.lon, lat: relocated.lat, assumptions: relocated.assumptions }),
    source,
    ...(!geocentric && { height: source.z * unitOfHeight(source.crs).size }),
  };
}

/** A line of bare numbers keeps its separator, and its height where that stays a value of its own. */
export function rewriteLine(
  position: FoundPosition | BarePosition,
  result: Result,
  options: FormatOptions,
): Edit[] | undefined {
  if (!('heightEnd' in position)) return undefined;
  const separator = options.separator ?? (result.form === 'numbers' ? position.separator : undefined);
  const text = result.text({ separator });
  const { start, end, heightEnd } = position;
  if (holdsHeight(result)) return [{ start, end: heightEnd, text }];
  if (!result.zChanged) return [{ start, end, text }];
  return [{ start, end: heightEnd, text: text + position.separator + result.value('z') }];
}

/** The lines that start in a range, without the spaces around them. Long ones are left out. */
export function* linesIn(text: string, { start, end }: TextRange): Iterable<TextRange> {
  const from = Math.max(0, start - 1);
  const window = text.slice(from, end + LONGEST_LINE + 1);
  for (const match of window.matchAll(/^.+/gm)) {
    const at = from + match.index;
    if (at < start || at >= end || match[0].length > LONGEST_LINE) continue;
    const first = at + match[0].length - match[0].trimStart().length;
    if (match[0].trim()) yield { start: first, end: first + match[0].trim().length };
  }
}

/** Whether at least half of the first lines are each one position, or an attempt at one. */
export function isList(text: string, options: ScanOptions): boolean {
  const source = sourceOf(text, options);
  // The lines of a program are its matrices and its sums, and those of a page may be a program's.
  if (dialectOf(source)) return false;
  if (!systemOfText(options).isNamed && (!options.bareLines || mayHoldCode(source))) return false;
  const lines = [...linesIn(text, { start: 0, end: 4000 })]
    .filter(({ start }) => text[start] !== '#')
    .slice(0, LINES_TRIED);
  const isHalf = (some: readonly TextRange[]): boolean => some.length > 0 && some.length * 2 >= lines.length;
  const withDigits = lines.filter(({ start, end }) => /\d/.test(text.slice(start, end)));
  return isHalf(withDigits) && isHalf(withDigits.filter((line) => readLine(text, line, options)));
}
