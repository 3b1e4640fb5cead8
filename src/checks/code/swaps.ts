/** Whether two values stand in each other's places, and the edit that puts them right. */
import { nearestCity } from '../../core/advice/places/nearest-city';
import type { TextRange } from '../../core/types';
import { replacement } from '../../documents/model/edits';
import { isInside } from '../../documents/model/ranges';
import type { Fix } from '../rule';
import { fitsDegrees, precisionOf } from './axes';
import type { Facts } from './facts';
import { describePlace } from './places';
import type { ValuePair } from './values';

export interface Swap {
  readonly pair: ValuePair;
  /** A clause that says how it shows. */
  readonly reason: string;
  readonly isUncertain: boolean;
  /** Set where the only sign is that few people live at the position. */
  readonly isRemote?: boolean;
}

/** In metres: as written the position is this far from any city, and swapped it is this near one. */
const [REMOTE, IN_A_CITY] = [300_000, 20_000];

/** A geometry's own x and y are also turned round on purpose, so they are certain only where degrees are taken. */
function byNames(pair: ValuePair, isDegrees = false): Swap | undefined {
  const { x, y } = pair;
  if (
    x.axis?.is !== 'y' ||
    y.axis?.is !== 'x' ||
    Math.abs(x.number ?? 0) > 90 !== (x.axis.by === 'grid' && x.number !== undefined)
  )
    return undefined;
  const first = x.start <= y.start ? x : y;
  const words =
    first.axis!.by === 'grid' ? { x: 'an easting', y: 'a northing' } : { x: 'a longitude', y: 'a latitude' };
  return {
    pair,
    reason: `it is given ${words[first.axis!.is]} in that place`,
    isUncertain: [x.axis.by, y.axis.by].some((by) => by === 'guess' || (by === 'geometry' && !isDegrees)),
  };
}

function byNumbers(pair: ValuePair, isDegrees: boolean): Swap | undefined {
  const {
    x: { number: lon },
    y: { number: lat },
  } = pair;
  if (lon === undefined || lat === undefined || !fitsDegrees(lat, lon) || pair.x.axis?.is === 'x') return undefined;
  const precision = precisionOf(pair);
  const isImpossible = Math.abs(lat) > 90;
  if (precision < (isImpossible ? (isDegrees ? 0 : 2) : isDegrees ? 2 : 4)) return undefined;
  const near = nearestCity({ lon: lat, lat: lon });
  const isInCity = near !== undefined && near.distance <= IN_A_CITY;
  if (isImpossible)
    return isDegrees || isInCity || precision >= 3
      ? { pair, reason: `${lat} is no latitude`, isUncertain: isDegrees ? precision === 0 : !isInCity }
      : undefined;
  if (!isInCity || (nearestCity({ lon, lat })?.distance ?? 0) < REMOTE) return undefined;
  const reason = `as written the position is ${describePlace({ lon, lat })}, far from any city, and swapped it is at ${near.name}`;
  // Hardly any code is about the inland ice of Antarctica.
  return { pair, reason, isUncertain: lat > -70, isRemote: true };
}

/** The first sign that some positions are swapped. `isDegrees` says that their numbers must be angles. */
export function findSwap(pairs: readonly ValuePair[], isDegrees: boolean): Swap | undefined {
  const named = pairs.map((pair) => byNames(pair, isDegrees)).find(Boolean);
  if (named || !pairs.every(({ x, y }) => x.number === undefined || fitsDegrees(y.number, x.number))) return named;
  return byNumbers(pairs.find(({ y }) => Math.abs(y.number ?? 0) > 90) ?? pairs[0], isDegrees);
}

export const rangeOfPair = ({ x, y }: ValuePair): TextRange => ({
  start: Math.min(x.start, y.start),
  end: Math.max(x.end, y.end),
});

/** It is safe where the values are written in the call itself, because a variable may be used elsewhere too. */
export function swapFix(facts: Facts, site: TextRange, pairs: readonly ValuePair[], { pair }: Swap): Fix[] {
  const wrong = pairs.filter((own) => (pair.x.axis ? byNames(own) : own.x.number !== undefined));
  const unique = [...new Map(wrong.map((own) => [own.x.start, own])).values()];
  if (unique.some(({ x, y }) => x.start < y.end && y.start < x.end)) return [];
  const edits = unique.flatMap(({ x, y }) => [replacement(x, facts.textOf(y)), replacement(y, facts.textOf(x))]);
  return [{ title: 'Swap the two values', edits, isSafe: edits.every((edit) => isInside(edit, site)) }];
}
