/** Answers "which system are these numbers in?" with plain data. */
import { guessCrs } from '../../core/advice/guess/guess';
import type { Guess } from '../../core/advice/guess/types';
import { findPlaces } from '../../core/advice/places/find-place';
import { describeNearestCity, nearestCity } from '../../core/advice/places/nearest-city';
import { WGS84_CRS } from '../../core/crs/common';
import { toCrs } from '../../core/crs/parse';
import { GeodesyError, unlessRefused } from '../../core/errors';
import { parsePosition } from '../../core/notation/parse';
import type { OperationContext } from '../../core/operations/context';
import { transformer } from '../../core/operations/transformer';
import type { Position } from '../../core/types';
import type { FoundPosition } from '../../documents/model/types';
import type { GuessPreview } from '../preview/guess-preview';

export type Point = readonly number[];
/** Longitude and latitude, or the name of a place. */
export type Near = readonly number[] | string;

export interface GuessQuestion {
  readonly points: readonly Point[];
  /** A text is the name of a place, or a position in any notation. */
  readonly near?: Near;
  readonly radius?: number;
  readonly limit?: number;
  readonly context?: OperationContext;
}

export interface DescribedGuess extends Guess {
  /** Where it puts the numbers, as in `4 km W of Paris, France`. */
  readonly nearestCity: string;
}

const MOST_ALIKE = 12;
/** A number with a decimal point or none, as in `-8238310.2` or `5.4e6`. */
const NUMBER = /[-−]?\d+(?:\.\d+)?(?:e[-+]?\d+)?/gi;

/** The first two numbers of a text such as `530034, 180421` or `E 530034 N 180421`, as they stand. */
export function pointIn(text: string): Point | undefined {
  const numbers = text.match(NUMBER)?.map((number) => Number(number.replace('−', '-')));
  return numbers && numbers.length >= 2 && numbers.length <= 3 ? numbers.slice(0, 2) : undefined;
}

/** The position that a text spells, unless it is the name of a place. Refuses one that is neither. */
export function nearOf(text: string): Near {
  if (findPlaces(text).length > 0 || !/\d/.test(text)) return text;
  const { lon, lat } = parsePosition(text);
  return [lon, lat];
}

export function guessSystems({ points, near, context, ...options }: GuessQuestion): DescribedGuess[] {
  return guessCrs(points, { ...options, near: typeof near === 'string' ? nearOf(near) : near }, context).map(described);
}

export function described(guess: Guess): DescribedGuess {
  const city = nearestCity(guess);
  return { ...guess, nearestCity: city ? describeNearestCity(city) : '' };
}

/** As `guessSystems`, but refuses numbers that fit no system. */
export function requireGuesses(question: GuessQuestion): DescribedGuess[] {
  const guesses = guessSystems(question);
  if (guesses.length > 0) return guesses;
  const where = question.near === undefined ? 'in its area of use' : 'near that place';
  throw new GeodesyError(
    'unknown-crs',
    `No system in the catalogue puts these numbers ${where}. They may be on a local grid.`,
  );
}

/** The systems that differ from a guess only slightly, as by their datum, which the user may know. */
export function alikeGuesses(best: DescribedGuess): DescribedGuess[] {
  return best.alike.slice(0, MOST_ALIKE).map((crs) => ({ ...best, crs, name: toCrs(crs).name, alike: [] }));
}

export function previewOfGuess(
  guess: DescribedGuess,
  points: readonly Point[],
  context?: OperationContext,
): GuessPreview {
  const crs = toCrs(guess.crs);
  return {
    crs: crs.kind === 'projected' ? crs : WGS84_CRS,
    positions: positionsBy(guess, points, context),
    label: `${guess.name}: ${guess.nearestCity}`,
  };
}

/** Where a guess puts the points, on WGS 84. Those that it cannot place are left out. */
function positionsBy({ crs, swapped }: Guess, points: readonly Point[], context?: OperationContext): Position[] {
  const toWgs84 = transformer(crs, WGS84_CRS, { context });
  return points.flatMap(([x, y]) => {
    const point = unlessRefused(() => toWgs84.point(swapped ? [y, x] : [x, y]));
    return point ? { lon: point[0], lat: point[1] } : [];
  });
}

/** Such as `5 more within 210 m`. Empty where no other system lands alike. */
export function describeAlike({ alike, spread }: Guess): string {
  return alike.length > 0 ? `${alike.length} more within ${Math.max(1, Math.ceil(spread))} m` : '';
}

export const DATUM_CAVEAT = 'Numbers alone cannot tell datums apart: ask where the data came from.';

/** Whether the first position of a document is read with its values in the order that a guess has for `points`. */
export function isReadAsGuessed(
  first: FoundPosition | undefined,
  { swapped }: Guess,
  [[x, y]]: readonly Point[],
): boolean {
  return first?.source.x === (swapped ? y : x);
}
