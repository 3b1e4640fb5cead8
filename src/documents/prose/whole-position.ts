/** Reads text that is all one position: a notation, or the two or three numbers of a projected or geocentric system. */
import { attempt, GeodesyError } from '../../core/errors';
import { lazy } from '../../core/lazy';
import { lastDigit } from '../../core/notation/digits';
import { parsePosition, plainPosition, unwrapped } from '../../core/notation/parse';
import type { TextRange } from '../../core/types';
import { foundPosition, unitsPerDegree } from '../model/position';
import type { MatchedPosition } from '../structure/match';
import { areProjected, placed, readPair, readProjected, type TextSystem } from '../structure/system';

/** Easting first, with decimal points, and a height or Z if there is one. */
export interface GridNumbers {
  readonly values: readonly string[];
  /** Whether letters or labels said which is the easting. */
  readonly areNamed: boolean;
}

function patternOf(number: string, gap: string): RegExp {
  const value = (names: string): string => `(?:(${names}) ?[:=]? ?)?(${number})(?: ?(?:m|ft))?`;
  const horizontal = `${value('easting|northing|east|north|[enxy]')}(?: ?([en]))?`;
  return new RegExp(`^${horizontal}(?:${gap})${horizontal}(?:(?:${gap})${value('[zh]')})?$`, 'i');
}

/** Each way to write the numbers, and how to make them plain. */
const styles = lazy((): readonly (readonly [RegExp, (number: string) => string])[] => [
  [patternOf(String.raw`-?\d{1,3}(?:[,']\d{3})+(?:\.\d+)?`, ' ?[;/] ?|,? '), (number) => number.replace(/[,']/g, '')],
  [patternOf(String.raw`[-+]?\d+,\d+`, ' ?[;/] ?|,? '), (number) => number.replace(',', '.')],
  [patternOf(String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`, ' ?[,;/] ?| '), (number) => number],
]);

export function numbersIn(plain: string): GridNumbers | undefined {
  for (const [pattern, toPlain] of styles()) {
    const match = pattern.exec(plain);
    if (!match) continue;
    const [, before, first, after, , second, , , third] = match;
    const name = before ?? after;
    const pair = name && /^[ny]/i.test(name) ? [second, first] : [first, second];
    return { values: [...pair, ...(third ? [third] : [])].map(toPlain), areNamed: Boolean(name) };
  }
  return undefined;
}

/** Reads numbers in the system's own units. Gives undefined where they are, or may be, degrees. */
function readInUnits({ values, areNamed }: GridNumbers, system: TextSystem): MatchedPosition | undefined {
  const { crs } = system;
  const [x, y, z] = values.map(Number);
  if (crs.kind === 'geographic')
    return crs.unit.size === 1 || areNamed ? undefined : readPair(values[0], values[1], system);
  if (
    crs.kind === 'projected'
      ? !areProjected(values.slice(0, 2), system, areNamed ? 'degrees' : 'either')
      : Math.max(Math.abs(x), Math.abs(y)) <= 180 && (areNamed || !system.isNamed)
  )
    return undefined;
  if (crs.kind === 'projected') return readProjected(values[0], values[1], system, z);
  if (z === undefined) {
    const names = crs.frame ? crs.axes.map(({ name }) => name.toLowerCase()) : ['X', 'Y', 'Z'];
    throw new GeodesyError(
      'syntax',
      `A position in ${crs.name} has three numbers: ${names[0]}, ${names[1]} and ${names[2]}.`,
    );
  }
  // Labels put the easting first, which only east-north-up does.
  if (areNamed && crs.frame && crs.frame.axes !== 'enu')
    throw new GeodesyError('ambiguous', `A position in ${crs.name} is read from three numbers without labels.`);
  const resolution = Math.min(...values.map(lastDigit)) / unitsPerDegree(crs);
  return foundPosition({ crs, x, y, z, context: system.context }, { start: 0, end: 0, resolution });
}

export function readWhole(text: string, system: TextSystem, notation?: string): MatchedPosition {
  if (notation) return placed(parsePosition(text, { ...system, notation }), system);
  const numbers = numbersIn(plainPosition(text));
  const inUnits = numbers && readInUnits(numbers, system);
  if (inUnits) return inUnits;
  const position = attempt(() => parsePosition(text, system));
  if (!(position instanceof GeodesyError)) return placed(position, system);
  const [x, y] = numbers?.values ?? [];
  if (!(Math.abs(Number(x)) > 360 && Math.abs(Number(y)) > 360)) throw position;
  throw new GeodesyError(
    'out-of-range',
    `${x} and ${y} are too large for degrees. If they are projected, name their coordinate system.`,
    { parameter: 'crs' },
  );
}

/** The selection without the spaces, brackets, quotes and punctuation around the position. */
export function coreOf(text: string): TextRange {
  const core = unwrapped(text);
  const start = text.indexOf(core);
  return { start, end: start + core.length };
}
