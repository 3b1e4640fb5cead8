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
}

/** A map off the region's own branch is left out when its error is this many times that of the best tuned one. */
const HOPELESS = 5;
/** A ready-made system with less error than this is worth listing however good the tuned maps are. */
const TOLERABLE = 0.01;
/** Another aspect of a projection is listed only when its error is below this fraction of the first one's. */
const CLEARLY_BETTER = 0.97;
/** A map comes before the usual choice, or before one with north up, only with less than this part of its error. */
const AHEAD_OF = { usual: 0.85, upright: 0.6 };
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
  if (region.size === 'world') return ranked;

  const usable = ranked.filter(
    (each) =>
      each.recommended ||
      (each.error.worst < Infinity && (each.origin === 'catalogue' || keepsWhole(region, each.projection))),
  );
  const tuned = usable.filter(({ origin }) => origin === 'tuned');
  const repeats = (candidate: RatedProjection): boolean =>
    tuned.some(
      (other, i) =>
        other.projection.declaration === candidate.projection.declaration &&
        (other.recommended
          ? candidate.error.worst >= CLEARLY_BETTER * other.error.worst
          : i < tuned.indexOf(candidate)),
    );
  const bestSystem = usable.find(({ origin }) => origin === 'catalogue');
  const listed = usable.filter((each) => {
    if (each.recommended || each === bestSystem) return true;
    if (each.origin === 'catalogue') return each.error.worst <= Math.max(TOLERABLE, HOPELESS * tuned[0].error.worst);
    return each.error.worst <= HOPELESS * tuned[0].error.worst && !repeats(each);
  });
  const upright = listed.filter((each) => isNorthUp(each, region));
  const usual = upright.find(({ recommended }) => recommended);
  const [first] = upright;
  if (!first) return listed;
  const leader = usual && first.error.worst >= AHEAD_OF.usual * usual.error.worst ? usual : first;
  const isAhead = ({ error }: RatedProjection): boolean => error.worst < AHEAD_OF.upright * leader.error.worst;
  const ahead = listed.filter((each) => !upright.includes(each) && isAhead(each));
  return [...new Set([...ahead, leader, ...listed])];
}

/** Round a pole, north is in every direction. */
function isNorthUp({ projection }: RatedProjection, { middle, place }: Region): boolean {
  const found = findDistortion(projection, middle.lon, middle.lat);
  return place === 'pole' || typeof found === 'string' || Math.abs(found.convergence) <= MOST_TURN;
}
