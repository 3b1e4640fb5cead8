/** Puts a traverse on a grid, with one rotation and one scale for all of it, as a plat has. */
import { eachOnce } from '../../core/assumptions';
import { areaWarning, isInArea } from '../../core/crs/area';
import type { ProjectedCrs, Unit } from '../../core/crs/model';
import { plainBase } from '../../core/crs/plain-base';
import { distortion, projectionOf } from '../../core/crs/projected';
import { GeodesyError, unlessRefused } from '../../core/errors';
import { DEGREE } from '../../core/math/angles';
import type { PlanePoint } from '../../core/measure/traverse';
import { fixed } from '../../core/notation/digits';
import type { Assumption } from '../../core/types';
import { assumptionsOf, foundPosition, locate, readingAssumptions } from '../../documents/model/position';
import { documentTransformer } from '../../documents/model/transformer';
import type { FoundPosition } from '../../documents/model/types';
import { activeProjection, projectionAt } from '../active-projection';
import { type PositionOptions, readPosition } from '../answers/question';
import { ellipsoidalHeightOf } from '../inspect/heights';
import { azimuthFrom } from '../measure/norths';

/** What the bearings and the distances of a traverse are measured from and on. */
export const TRAVERSE_BASES = [
  { id: 'grid', label: 'Grid', description: 'Grid bearings and grid distances' },
  { id: 'ground', label: 'Ground', description: 'Grid bearings and ground distances' },
  { id: 'true', label: 'True North', description: 'True bearings and ground distances' },
  { id: 'magnetic', label: 'Magnetic', description: "Today's compass bearings and ground distances" },
] as const;

export interface Start {
  /** Where the first call starts. */
  readonly start: FoundPosition;
  readonly grid: ProjectedCrs;
  /** The date of magnetic bearings. Default: today. */
  readonly epoch?: number;
}

export interface TraversePlacement extends Start {
  readonly basis: (typeof TRAVERSE_BASES)[number]['id'];
}

/** In degrees. A grid that changes angles by more has no one scale at a place. */
const CONFORMAL = 1e-4;

/** Surveyors give the northing first. Bare numbers are read so where only that lies in the system's area of use. */
function inAreaOfUse(start: FoundPosition, text: string): FoundPosition {
  const { source } = start;
  const { crs } = source;
  if (crs.kind !== 'projected' || /\p{L}/u.test(text)) return start;
  const warning = (message: string): Assumption => ({ kind: 'axis-order', message, warning: true });
  const assumptions = [
    warning(`The start is read northing first, since only that order lies in the area of use of ${crs.name}.`),
  ];
  const swapped = unlessRefused(() =>
    foundPosition({ ...source, x: source.y, y: source.x }, { ...start, assumptions }),
  );
  if (!swapped || !isInArea(crs, swapped)) return start;
  if (!isInArea(crs, start)) return swapped;
  if (crs.axes[0].direction !== 'north') return start;
  const doubt = `The start is read easting first, though ${crs.name} puts its northing first. To say which is which, write N and E before the numbers.`;
  return { ...start, assumptions: [warning(doubt), ...start.assumptions] };
}

/** The grid is `crs`, or else the start's own, or else its UTM zone. */
export function readStartOf(text: string, crs: string | undefined, options: PositionOptions): Start {
  const active = activeProjection(crs);
  const start = inAreaOfUse(readPosition(text, options, active.crs), text);
  const grid = projectionAt(active, start);
  if (grid.kind === 'projected') return { start, grid, epoch: options.epoch };
  throw new GeodesyError('invalid-argument', `A traverse is plotted on a projected system, and ${grid.name} is none.`);
}

/** `corners` are east and north of the start, in `unit`. */
export function placeOnGrid(
  { start, grid, basis, epoch }: TraversePlacement,
  unit: Unit,
  corners: readonly PlanePoint[],
): { place: (point: PlanePoint) => PlanePoint; assumptions: Assumption[] } {
  const [base, projection] = [plainBase(grid), projectionOf(grid)];
  const { lon, lat } = locate(start.source, base);
  const origin = Float64Array.of(lon, lat);
  projection.forward(origin);
  const { convergence } = distortion(grid, lon, lat);
  const north = basis === 'true' || basis === 'magnetic' ? basis : 'grid';
  const fromTrue = azimuthFrom('true', { azimuth: 0, north: north === 'grid' ? 'true' : north, epoch }, start, grid);
  const turn = north === 'grid' ? 0 : (fromTrue.azimuth - convergence) * DEGREE;

  function geographic([east, north]: PlanePoint, scale: number): [number, number] {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((part) => part * scale * unit.size);
    const xy = Float64Array.of(origin[0] + east * cos + north * sin, origin[1] + north * cos - east * sin);
    projection.inverse(xy);
    if (Number.isNaN(xy[0])) throw new GeodesyError('outside-domain', `The traverse leaves the map of ${grid.name}.`);
    return [xy[0], xy[1]];
  }

  const bearings = `Bearings are from ${north} north${north === 'grid' ? '' : ' at the start'}.`;
  const reached = assumptionsOf(start.source, grid);
  const outside = reached.some(({ kind }) => kind === 'area-of-use') ? undefined : areaWarning(grid, start, start);
  const assumptions: Assumption[] = [
    ...readingAssumptions(start),
    ...reached,
    ...(outside ? [outside] : []),
    { kind: 'reading', message: `${bearings} The convergence there is ${fixed(convergence, 6)}°.` },
    ...fromTrue.assumptions,
  ];
  let scale = 1;
  if (basis !== 'grid') {
    const level = ellipsoidalHeightOf(start, grid);
    const mean = (axis: 0 | 1): number => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
    const factors = distortion(grid, ...geographic([mean(0), mean(1)], 1), { height: level?.height ?? 0 });
    if (factors.omega > CONFORMAL)
      throw new GeodesyError(
        'invalid-argument',
        `${grid.name} is not conformal, so no one factor takes ground distances to it.`,
      );
    scale = factors.combinedFactor!;
    const noHeight =
      'The start has no height, so the ground is taken to be the ellipsoid. Each 100 m of height is 16 ppm.';
    assumptions.push(
      {
        kind: 'reading',
        message: `Ground distances are multiplied by ${fixed(scale, 8)}, the combined factor in the middle of the traverse.`,
      },
      ...(level?.assumptions ?? [{ kind: 'height', message: noHeight, warning: true }]),
    );
  }
  const toGrid = documentTransformer(base, grid, start.source.context);
  return {
    place(point) {
      const [x, y] = toGrid.point(geographic(point, scale));
      return [x, y];
    },
    assumptions: eachOnce(assumptions),
  };
}
