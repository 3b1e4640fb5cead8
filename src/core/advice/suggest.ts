/** Projections for a region: Snyder's suggestions, tuned, and ranked beside the EPSG systems that cover it. */
import { WGS84 } from '../ellipsoid/ellipsoid';
import type { Ellipsoid } from '../ellipsoid/types';
import { GeodesyError } from '../errors';
import type { ProjectionSpec } from '../projections/types';
import type { Bounds } from '../types';
import { branchesFor } from './branches/branches';
import { caveatsOn } from './caveats';
import { coveringSystems } from './covering';
import { lowDistortionCandidates } from './low-distortion';
import { shortlist, type RatedProjection } from './rank';
import { regionOf } from './region/region';
import { describeError, unitFor } from './scale-error';
import { tune } from './tune';
import { GOALS, type Goal, type Suggestion, type SuggestOptions } from './types';

/** In degrees. At 90° the gnomonic map is infinite. */
const GNOMONIC_REACH = 89;
/** The order in which parameters are customarily written. Any other comes first. */
const PARAMETER_ORDER = ['lat_0', 'lat_ts', 'lon_0', 'lonc', 'lat_1', 'lat_2', 'alpha', 'k_0'];

function definitionOf({ id, parameters }: ProjectionSpec, { a, b, id: figure }: Ellipsoid): string {
  const values = Object.entries(parameters)
    .sort(([p], [q]) => PARAMETER_ORDER.indexOf(p) - PARAMETER_ORDER.indexOf(q))
    .map(([name, value]) => `+${name}=${value}`);
  const body = figure === WGS84.id ? '+datum=WGS84' : a === b ? `+R=${a}` : `+a=${a} +b=${b}`;
  return [`+proj=${id}`, ...values, body, '+units=m'].join(' ');
}

/** Reports the same fraction at each of a step's pauses. */
function* atFraction<T>(fraction: number, step: Generator<void, T, void>): Generator<number, T, void> {
  for (let next = step.next(); ; next = step.next()) {
    if (next.done) return next.value;
    yield fraction;
  }
}

/** The best first. Yields the fraction done every few milliseconds. */
export function* suggestProjections(
  bounds: Bounds,
  goal: Goal,
  { positions, site, ellipsoid = WGS84 }: SuggestOptions = {},
): Generator<number, Suggestion[], void> {
  if (!GOALS.some(({ id }) => id === goal)) {
    throw new GeodesyError(
      'invalid-argument',
      `There is no goal "${goal}". Use ${GOALS.map(({ id }) => id).join(', ')}.`,
    );
  }
  if (goal === 'ground') {
    if (!site) throw new GeodesyError('invalid-argument', "A low-distortion projection needs the site's height.");
    const designed = yield* atFraction(0.5, lowDistortionCandidates(regionOf(bounds, positions, site.height), site));
    return suggestionsOf(
      designed.map((each) => (each.origin === 'tuned' ? { ...each, caveat: site.note } : each)),
      goal,
    );
  }
  const region = regionOf(bounds, positions);
  if (goal === 'great-circles' && region.radius > GNOMONIC_REACH) {
    throw new GeodesyError('outside-domain', 'Great circles can be straight only on a map of less than a hemisphere.');
  }

  const plans = branchesFor(region).flatMap((branch) =>
    (branch.designs[goal] ?? []).map((designer) => ({ branch, design: designer(region) })),
  );
  const candidates: RatedProjection[] = [];
  for (const [i, { branch, design }] of plans.entries()) {
    yield i / (plans.length + 1);
    const fit = yield* atFraction(i / (plans.length + 1), tune(design, region, ellipsoid));
    if (!fit) continue;
    candidates.push({
      ...fit,
      name: design.name ?? fit.projection.declaration.name,
      definition: definitionOf(fit.spec, ellipsoid),
      origin: 'tuned',
      reason: branch.title,
      recommended: branch.recommended,
      turned: design.turned,
    });
  }

  if (ellipsoid.id === WGS84.id) {
    const search = coveringSystems(region, goal);
    for (const { crs, projection, error, isPartial } of yield* atFraction(plans.length / (plans.length + 1), search)) {
      candidates.push({
        projection,
        error,
        name: crs.name,
        definition: crs.code ?? crs.name,
        origin: 'catalogue',
        reason: crs.area?.name ?? '',
        recommended: false,
        caveat: isPartial ? 'The rim of the region lies outside its area of use.' : undefined,
      });
    }
  }

  return suggestionsOf(shortlist(candidates, region), goal);
}

function suggestionsOf(candidates: readonly RatedProjection[], goal: Goal): Suggestion[] {
  const unit = unitFor(candidates.map(({ error }) => error));
  return candidates.map((candidate) => {
    const { name, definition, origin, reason, recommended, error } = candidate;
    const caveat = caveatsOn(candidate, goal).join(' ');
    const errors = {
      worst: error.worst === Infinity ? null : error.worst,
      rms: error.rms,
      summary: describeError(error, unit),
    };
    return { name, definition, origin, reason, recommended, ...errors, ...(caveat && { caveat }) };
  });
}
