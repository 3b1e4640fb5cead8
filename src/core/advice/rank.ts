/** Which candidates are worth showing, and in what order. */
import { findDistortion } from '../distortion/distortion';
import { succeeds } from '../errors';
import { gridRing } from '../measure/grid';
import type { Projection } from '../projections/types';
import type { Region } from './region/region';
import type { ScaleError } from './scale-error';
import type { Suggestion } from './types';

export interface RatedProjection extends Omit<Suggestion, 'worst' | 'rms' | 'summary'> {
  readonly projection: Projection;
  readonly error: ScaleError;
  /** Set where the map's axes follow an oblique line, so that north is up only by chance. */
  readonly turned?: boolean;
}

/** A map off the region's own branch is left out when its error is this many times that of the best plain one. */
const HOPELESS = 5;
/** A ready-made system with less error than this is worth listing however good the tuned maps are. */
const TOLERABLE = 0.01;
/** Another aspect of a projection is listed only when its error is below this fraction of the first one's. */
const OTHER_ASPECT = 0.97;
/** A map comes before the usual choice, or before one with north up, only with less than this part of its error. */
const AHEAD_OF = { usual: 0.7, upright: 0.6 };
/** The usual choice is no longer recommended with this many times the error of the best tuned map with north up. */
const OUTCLASSED = 2.5;
/** No map is clearly better than one with this error, a millimetre in a kilometre. */
const NEGLIGIBLE = 1e-6;
/** In degrees: how far north may be turned in the middle of a map that counts as north up. */
const MOST_TURN = 45;
/** Errors are compared as they are shown. */
const DIGITS = 3;

/** By worst error, then RMS. On a world map the worst is at some singular point, so only the RMS tells. */
export function errorOrder({ size }: Region): (p: ScaleError, q: ScaleError) => number {
  const shown = (value: number): number => Number(value.toPrecision(DIGITS));
  return (p, q) =>
    (size === 'world' ? 0 : shown(p.worst) - shown(q.worst)) ||
    Number(isIncomplete(p)) - Number(isIncomplete(q)) ||
    shown(p.rms) - shown(q.rms);
}

/** Whether more than a pole or the like is off the map. */
export function isIncomplete({ hidden }: ScaleError): boolean {
  return hidden > 1e-3;
}

/** Whether a map shows the region in one piece. `primeMeridian` is the longitude from which it counts its own. */
export function keepsWhole({ outline }: Region, projection: Projection, primeMeridian = 0): boolean {
  const ring = outline.map(({ lon, lat }) => ({ lon: lon - primeMeridian, lat }));
  const grid = { ellipsoid: projection.ellipsoid, project: (xy: Float64Array) => projection.forward(xy) };
  return succeeds(() => gridRing(grid, ring));
}

export function shortlist(candidates: readonly RatedProjection[], region: Region): RatedProjection[] {
  const compare = errorOrder(region);
  const ranked = candidates
    .filter(({ error }) => Number.isFinite(error.rms))
    .sort((p, q) => compare(p.error, q.error) || Number(q.recommended) - Number(p.recommended));
  if (region.size === 'world') {
    // An interrupted or an oblique world map has less error, but serves a purpose that the region does not tell.
    const usual = ranked.find(({ recommended }) => recommended);
    return usual ? [...new Set([usual, ...ranked])] : ranked;
  }
  const usable = ranked.filter(
    (each) =>
      each.recommended ||
      (each.error.worst < Infinity && (each.origin === 'catalogue' || keepsWhole(region, each.projection))),
  );
  return usualFirst(worthListing(withFitRecommendation(usable, region)), region);
}

const isWithin = (times: number, { error }: RatedProjection, other: RatedProjection): boolean =>
  error.worst <= Math.max(NEGLIGIBLE, times * other.error.worst);

const isWorthTurning = (turned: RatedProjection, bestUpright: RatedProjection): boolean =>
  !isWithin(1 / AHEAD_OF.upright, bestUpright, turned);

/**
 * A region's shape can lead to a poor map. Above all, the transverse and oblique equal-area cylinders have formulas
 * only for a sphere, which cost up to 0.4% however small the region is. The best map then takes the recommendation.
 * So it does from a map with north elsewhere, unless that is good enough to lead the list.
 */
function withFitRecommendation(ranked: readonly RatedProjection[], region: Region): readonly RatedProjection[] {
  const upright = ranked.filter((each) => isNorthUp(each, region));
  const best = upright.find(({ origin }) => origin === 'tuned');
  if (!best) return ranked;
  const isFit = (each: RatedProjection): boolean =>
    upright.includes(each) ? isWithin(OUTCLASSED, each, best) : isWorthTurning(each, upright[0]);
  const kept = ranked.filter((each) => each.recommended && isFit(each));
  return ranked.map((each) => ({ ...each, recommended: kept.length > 0 ? kept.includes(each) : each === best }));
}

function worthListing(ranked: readonly RatedProjection[]): RatedProjection[] {
  const tuned = ranked.filter(({ origin }) => origin === 'tuned');
  // An oblique Mercator fits a chain of islands so well that it would leave nothing to compare it with.
  const plain = tuned.find(({ projection }) => projection.declaration.id !== 'omerc') ?? tuned[0];
  const repeats = (candidate: RatedProjection): boolean =>
    tuned.some(
      (other, i) =>
        other.projection.declaration === candidate.projection.declaration &&
        (other.recommended ? candidate.error.worst >= OTHER_ASPECT * other.error.worst : i < tuned.indexOf(candidate)),
    );
  const bestSystem = ranked.find(({ origin }) => origin === 'catalogue');
  return ranked.filter((each) => {
    if (each.recommended || each === bestSystem) return true;
    if (each.origin === 'catalogue') return each.error.worst <= TOLERABLE || isWithin(HOPELESS, each, plain);
    return isWithin(HOPELESS, each, plain) && !repeats(each);
  });
}

/** The usual choice, or else the best map with north up, follows only those that are clearly better. */
function usualFirst(ranked: readonly RatedProjection[], region: Region): RatedProjection[] {
  const upright = ranked.filter((each) => isNorthUp(each, region));
  const leader = upright.find(({ recommended }) => recommended) ?? upright.at(0);
  if (!leader) return [...ranked];
  const isAhead = (each: RatedProjection): boolean =>
    upright.includes(each) ? !isWithin(1 / AHEAD_OF.usual, leader, each) : isWorthTurning(each, upright[0]);
  return [...new Set([...ranked.filter(isAhead), leader, ...ranked])];
}

/** Round a pole, north is in every direction. */
function isNorthUp({ projection, turned }: RatedProjection, { middle, place }: Region): boolean {
  if (turned) return false;
  const found = findDistortion(projection, middle.lon, middle.lat);
  return place === 'pole' || typeof found === 'string' || Math.abs(found.convergence) <= MOST_TURN;
}
