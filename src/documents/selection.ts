/** Reads text that the user has singled out as a position, more generously than a search may. */
import { attempt, GeodesyError } from '../core/errors';
import { lastDigit } from '../core/notation/digits';
import { LONGEST_POSITION, parsePosition, unwrapped } from '../core/notation/parse';
import { plainText } from '../core/notation/plain-text';
import type { FormatOptions } from '../core/notation/types';
import type { TextRange } from '../core/types';
import { applyEditsToText } from './edits';
import { foundPosition, unitsPerDegree } from './position';
import type { Reading } from './text/candidate';
import { findInText } from './text/find';
import { rewriteInText } from './text/rewrite';
import { placed, readPair, readProjected, systemOf, type TextSystem } from './text/system';
import type { FoundPosition, ScanOptions, Target } from './types';

const numbersWith = (number: string, gap: string): RegExp =>
  new RegExp(
    `^(?:([exny])[a-z]{0,7} ?[:=]? ?)?(${number})(?: ?(?:m|ft))? ?([en])?(?:${gap})(?:[exny][a-z]{0,7} ?[:=]? ?)?(${number})(?: ?(?:m|ft))? ?[en]?(?:(?:${gap})(?:[zh] ?[:=]? ?)?(${number})(?: ?(?:m|ft))?)?$`,
    'i',
  );

/** Two or three numbers, easting first: with decimal points, with decimal commas, or with thousands marked. */
function numbersIn(plain: string): { numbers: string[]; isNamed: boolean } | undefined {
  const match =
    numbersWith(String.raw`[-+]?\d+,\d+`, ' ?; ?|,? ').exec(plain) ??
    numbersWith(String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`, ' ?[,;/] ?| ').exec(plain);
  if (!match) return undefined;
  const [, before, first, after, second, third] = match;
  const isNorthingFirst = /[ny]/i.test(before ?? after ?? '');
  return {
    numbers: [...(isNorthingFirst ? [second, first] : [first, second]), ...(third ? [third] : [])],
    isNamed: Boolean(before ?? after),
  };
}

function readNumbers(numbers: readonly string[], isNamed: boolean, system: TextSystem): Reading | undefined {
  const { crs } = system;
  const [x, y, z] = numbers.map((number) => Number(number.replace(',', '.')));
  if (crs.kind === 'geocentric') {
    const resolution = Math.min(...numbers.map(lastDigit)) / unitsPerDegree(crs);
    return z === undefined ? undefined : foundPosition({ crs, x, y, z }, { start: 0, end: 0, resolution });
  }
  const couldBeAngles = Math.max(Math.abs(x), Math.abs(y)) <= 180;
  if (crs.kind === 'projected' && (!couldBeAngles || (system.isNamed && !isNamed)))
    return readProjected(numbers[0], numbers[1], system, z);
  return crs.kind === 'geographic' && crs.unit.size !== 1 && !isNamed
    ? readPair(numbers[0], numbers[1], system)
    : undefined;
}

function readWhole(text: string, system: TextSystem): Reading {
  const plain = unwrapped(plainText(text).text.replace(/\s+/g, ' ')).replace(
    /\b\d{1,3}(?:([,'])\d{3})(?:\1\d{3})*(?=\.\d|'| ?m|,? |$)/g,
    (all) => (system.crs.kind === 'geographic' ? all : all.replace(/\D/g, '')),
  );
  const found = numbersIn(plain);
  const reading = found && readNumbers(found.numbers, found.isNamed, system);
  if (reading) return reading;
  const position = attempt(() => parsePosition(text, system));
  if (!(position instanceof GeodesyError)) return placed(position, system);
  if (!found?.numbers.slice(0, 2).every((number) => Math.abs(parseFloat(number)) > 360)) throw position;
  throw new GeodesyError(
    'out-of-range',
    `${found.numbers[0]} and ${found.numbers[1]} are too large for degrees. If they are projected, name their coordinate system.`,
  );
}

/** The selection without the spaces, brackets, quotes and punctuation around the position. */
function coreOf(text: string): TextRange {
  const core = unwrapped(text);
  const start = text.indexOf(core);
  return { start, end: start + core.length };
}

/** Reads the one position in a selection. Its range leaves out whatever else was selected. */
export function readSelection(text: string, options: ScanOptions = {}): FoundPosition {
  const system = systemOf(options);
  const found = findInText(text, { start: 0, end: text.length }, options);
  // Keys and calls tell more than the numbers alone.
  if (found.length === 1 && found[0].fields) return found[0];
  const core = text.length <= LONGEST_POSITION ? coreOf(text) : { start: 0, end: text.length };
  const whole = attempt(() =>
    text.length <= LONGEST_POSITION ? readWhole(text, system) : placed(parsePosition(text), system),
  );
  if (!(whole instanceof GeodesyError)) {
    const isPartOfIt = found.length === 1 && found[0].notation === whole.notation && whole.height === found[0].height;
    return isPartOfIt && found[0].lon === whole.lon && found[0].lat === whole.lat ? found[0] : { ...whole, ...core };
  }
  if (found.length === 1) return found[0];
  if (found.length)
    throw new GeodesyError('ambiguous', `The text holds ${found.length} positions, where one is needed.`);
  throw whole;
}

/** Converts the position in a text, and leaves the rest of it as it is. */
export function convertText(text: string, target: Target, options: ScanOptions & FormatOptions = {}): string {
  return applyEditsToText(text, rewriteInText(text, readSelection(text, options), target, options));
}
