/** The EPSG systems that cover a region and have the property wanted. */
import { contains } from '../crs/area';
import { widthOf } from '../crs/bounds';
import { crsOfCode } from '../crs/catalogue/lookup';
import { systemsCovering } from '../crs/catalogue/search';
import type { ProjectedCrs } from '../crs/model';
import { projectionOf } from '../crs/projected';
import { WGS84 } from '../ellipsoid/ellipsoid';
import { attempt, GeodesyError } from '../errors';
import { declarationOf } from '../projections/parameters';
import type { Projection } from '../projections/types';
import type { Bounds } from '../types';
import { boxPatch } from './region/box';
import type { Region } from './region/region';
import { errorAt, errorOver, scalesOf, type ScaleError } from './scale-error';
import type { Goal } from './types';

export interface CoveringSystem {
  readonly crs: ProjectedCrs;
  readonly projection: Projection;
  readonly error: ScaleError;
  /** Set where the rim of the region lies outside the area of use. */
  readonly isPartial: boolean;
}

/** A box is drawn loosely, so a system may leave out this fraction of it on each side. */
const RIM = 0.1;
const SYSTEMS_PER_SLICE = 20;

/** The goals that only certain projections meet. */
const PROJECTIONS_FOR: Partial<Record<Goal, readonly string[]>> = {
  equidistant: ['aeqd'],
  'rhumb-lines': ['merc'],
  'great-circles': ['gnom'],
  globe: ['ortho'],
};

function meets(goal: Goal, { projection }: ProjectedCrs): boolean {
  const { id, properties, figure } = declarationOf(projection.id);
  if (goal === 'compromise') return true;
  // Web Mercator would be conformal only on a sphere. Equal areas are held to less.
  if (goal === 'conformal' && figure === 'sphere') return false;
  if (id === 'aeqd' && goal === 'true-meridians') return Math.abs(Number(projection.parameters.lat_0)) === 90;
  return PROJECTIONS_FOR[goal]?.includes(id) ?? properties.some((property) => property === goal);
}

function coreOf(bounds: Bounds): Bounds {
  const { at } = boxPatch(bounds);
  const [low, high] = [at(RIM, RIM), at(1 - RIM, 1 - RIM)];
  const meridians = widthOf(bounds) === 360 ? bounds : { west: low.lon, east: high.lon };
  return { ...meridians, south: low.lat, north: high.lat };
}

/** Among systems with one projection, those in metres on a modern datum come first, and then the oldest code. */
function preference({ datum, unit, code = '' }: ProjectedCrs): number {
  const faults = [datum.ellipsoid.a !== WGS84.a, unit.size !== 1, datum.code !== 'EPSG:6326'];
  return faults.reduce((rank, fault) => 2 * rank + Number(fault), 0) * 1e7 + Number(code.split(':')[1]);
}

/** The same for systems that differ only in datum, units and false origin. */
function projectionKey({ projection: { id, parameters }, datum }: ProjectedCrs): string {
  const shaping = Object.entries(parameters).filter(([name]) => name !== 'x_0' && name !== 'y_0');
  return JSON.stringify([id, datum.primeMeridian.lon, shaping]);
}

/** The best `count` of them by `compare`, one for each projection. Yields now and then. */
export function* coveringSystems(
  region: Region,
  goal: Goal,
  compare: (p: ScaleError, q: ScaleError) => number,
  count: number,
): Generator<void, CoveringSystem[], void> {
  const distinct = new Map<string, ProjectedCrs>();
  const entries = systemsCovering(coreOf(region.bounds)).filter(
    ({ code, kind }) => kind === 'projected' && code.startsWith('EPSG:'),
  );
  for (const [i, { code }] of entries.entries()) {
    if (i % SYSTEMS_PER_SLICE === 0) yield;
    const crs = attempt(() => crsOfCode('EPSG', code.slice('EPSG:'.length)));
    if (crs instanceof GeodesyError || crs.kind !== 'projected' || !meets(goal, crs)) continue;
    const rival = distinct.get(projectionKey(crs));
    if (!rival || preference(crs) < preference(rival)) distinct.set(projectionKey(crs), crs);
  }

  const rough = [];
  for (const crs of distinct.values()) {
    yield;
    const projection = projectionOf(crs);
    const scales = scalesOf(projection, crs.datum.primeMeridian.lon);
    rough.push({ crs, projection, scales, error: errorAt(scales, region.coarse) });
  }

  const best: CoveringSystem[] = [];
  for (const { crs, projection, scales } of rough.sort((p, q) => compare(p.error, q.error)).slice(0, count)) {
    yield;
    const isPartial = !region.coarse.every((sample) => !crs.area || contains(crs.area, sample));
    best.push({ crs, projection, error: errorOver(scales, region, region.fine), isPartial });
  }
  return best;
}
