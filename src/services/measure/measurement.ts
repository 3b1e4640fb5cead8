/** The true lengths and areas of some shapes, beside those on one or more maps. */
import { eachOnce } from '../../core/assumptions';
import { areaWarning } from '../../core/crs/area';
import { isUnitFigure } from '../../core/crs/compare/datums';
import { sameHorizontalCrs } from '../../core/crs/compare/same';
import type { ProjectedCrs, Unit } from '../../core/crs/model';
import { isInRadii } from '../../core/crs/unit-symbol';
import type { Ellipsoid } from '../../core/ellipsoid/types';
import { attempt, GeodesyError, unlessRefused } from '../../core/errors';
import { type Course, wrapAzimuth } from '../../core/measure/course';
import { geodesicBetween, measureRing, pathLength } from '../../core/measure/geodesic';
import { greatCircleBetween, meanRadius } from '../../core/measure/great-circle';
import { gridBearing, gridLength, gridRing } from '../../core/measure/grid';
import { rhumbBetween } from '../../core/measure/rhumb';
import { findSelfCrossing } from '../../core/measure/self-crossing';
import type { Assumption, Position } from '../../core/types';
import { locate } from '../../documents/model/position';
import type { FoundPosition, Task } from '../../documents/model/types';
import { catalogued } from '../definition';
import { ellipsoidalHeightOf, heightsOf } from '../inspect/heights';
import { type Magnetic, magneticAt } from '../inspect/magnetic';
import { elevationAngle, groundDistance, groundScale, slopeDistance, type GroundPoint } from './ground';
import { gridOf, referenceOf } from './reference';
import type { MeasuredShape } from './subject';

/** In metres and square metres. Each is present where it applies. */
export interface Sizes {
  /** Of the lines. */
  readonly length?: number;
  /** Of the polygons, holes included, or of a line of three or more positions once it is closed. */
  readonly perimeter?: number;
  readonly area?: number;
}

export interface GridSizes extends Sizes {
  readonly name: string;
  readonly unit: Unit;
  /** Set for a map of the unit sphere. Its definition says metres, as PROJ's does, and so does `unit`. */
  readonly inRadii?: true;
  /** Set where the positions are written in this system. */
  readonly isOwn: boolean;
  /** From the first of two positions to the second, clockwise from grid north. */
  readonly bearing?: number;
  /** Why nothing could be measured in this projection. */
  readonly refusal?: string;
}

export interface Measurement extends Sizes {
  readonly positions: number;
  /** The name of the ellipsoid measured on. */
  readonly ellipsoid: string;
  /** Set where that is the unit sphere, whose lengths are in radii. */
  readonly inRadii?: true;
  /** Set where the perimeter and the area are those of a line, closed from its end to its start. */
  readonly isClosedLine: boolean;
  /** Between two positions. */
  readonly courses?: {
    readonly geodesic: Course;
    readonly rhumb: Course;
    readonly greatCircle: Course & { radius: number };
  };
  /** Of a line whose every leg is a rhumb line, or a great circle. */
  readonly rhumbLength?: number;
  readonly greatCircleLength?: number;
  /** Where every position has a height: horizontal sizes at that height, and the length from mark to mark. */
  readonly ground?: Sizes & {
    readonly slopeLength?: number;
    readonly rise?: number;
    /** Of the second of two positions, in degrees above the horizontal at the first. */
    readonly elevationAngle?: number;
  };
  /** The field at the first of two positions, with the geodesic's initial azimuth from magnetic north. */
  readonly magnetic?: Magnetic & { readonly azimuth?: number };
  readonly grids: readonly GridSizes[];
  readonly assumptions: readonly Assumption[];
}

/** A height is NaN where there is none. */
type Path = readonly GroundPoint[];

interface Rulers<P = Path> {
  readonly line: (path: P) => number;
  readonly ring: (ring: P) => { perimeter: number; area: number };
}

/** Lines, and polygons as their rings with the outer one first. */
interface Outlines<P = Path> {
  readonly lines: readonly P[];
  readonly polygons: readonly (readonly P[])[];
}

const sum = <T>(items: readonly T[], valueOf: (item: T, i: number) => number): number =>
  items.reduce((total, item, i) => total + valueOf(item, i), 0);

export function sizesOf<P>({ lines, polygons }: Outlines<P>, { line, ring }: Rulers<P>): Sizes {
  const rings = polygons.flatMap((parts) => parts.map((part, i) => ({ ...ring(part), sign: i === 0 ? 1 : -1 })));
  return {
    ...(lines.length > 0 && { length: sum(lines, line) }),
    ...(rings.length > 0 && {
      perimeter: sum(rings, ({ perimeter }) => perimeter),
      area: sum(rings, ({ area, sign }) => sign * area),
    }),
  };
}

const lengthBy = (path: Path, leg: (from: GroundPoint, to: GroundPoint) => number): number =>
  sum(path.slice(1), (to, i) => leg(path[i], to));

function groundSizes(e: Ellipsoid, outlines: Outlines): Measurement['ground'] {
  const line = (path: Path): number => lengthBy(path, (from, to) => groundDistance(e, from, to));
  const ring = (path: Path) => ({
    perimeter: line([...path, path[0]]),
    area: measureRing(e, path).area * groundScale(e, path) ** 2,
  });
  const slopeLength = sum(outlines.lines, (path) => lengthBy(path, (from, to) => slopeDistance(e, from, to)));
  return { ...sizesOf(outlines, { line, ring }), ...(outlines.lines.length > 0 && { slopeLength }) };
}

/** Heights of one kind are compared as they are written, and others above the ellipsoid. */
function riseBetween(from: FoundPosition, to: FoundPosition): number {
  const [low, high] = [heightsOf(from)!, heightsOf(to)!];
  const kind = low.given === high.given ? low.given : 'ellipsoidal';
  return high[kind] - low[kind];
}

function magneticCourse(
  start: FoundPosition,
  { distance, startAzimuth }: Course,
  epoch?: number,
): Measurement['magnetic'] {
  const field = distance > 0 ? magneticAt(start, epoch) : undefined;
  return !field || field.refusal !== undefined
    ? field
    : { ...field, azimuth: wrapAzimuth(startAzimuth - field.declination) };
}

const PARTLY_LEVELLED: Assumption = {
  kind: 'height',
  message: 'Some positions have no height, so there are no figures on the ground.',
};

export function crossingWarnings(
  polygons: Outlines<readonly Position[]>['polygons'],
  isClosedLine: boolean,
): Assumption[] {
  for (const ring of polygons.flat()) {
    const corners = findSelfCrossing(ring)?.map((index) => index + 1);
    if (!corners) continue;
    const subject = isClosedLine ? 'When closed, the line' : 'A ring';
    const message = `${subject} crosses itself, after its positions ${corners.join(' and ')}. Its loops partly cancel in the area.`;
    return [{ kind: 'reading', message, warning: true }];
  }
  return [];
}

/** What the reading of the positions assumed, and a warning for each map that one of them lies outside. */
function assumptionsOf(
  positions: readonly FoundPosition[],
  maps: readonly ProjectedCrs[],
  more: readonly Assumption[],
): Assumption[] {
  const outside = maps.flatMap((crs) => {
    const stray = positions.find((position) => areaWarning(crs, position));
    const message = `Part of it lies outside the area of use of ${crs.name}.`;
    return stray ? [{ kind: 'area-of-use', message, warning: true } as const] : [];
  });
  return eachOnce([...more, ...positions.flatMap(({ assumptions }) => assumptions), ...outside]);
}

/** Edges are geodesics on the ellipsoid, and straight lines on each map. `epoch` is the date of the magnetic field. */
export function* measure(
  shapes: readonly MeasuredShape[],
  maps: readonly ProjectedCrs[],
  epoch?: number,
): Task<Measurement> {
  const positions = shapes.flatMap(({ parts }) => parts.flat());
  if (positions.length < 2) throw new GeodesyError('invalid-argument', 'Measuring needs at least two positions.');
  const reference = referenceOf(positions);
  const e = reference.datum.ellipsoid;
  const inRadii = isUnitFigure(reference.datum);
  const heights = new Map(positions.map((position) => [position, ellipsoidalHeightOf(position)]));
  const pointOf = (at: FoundPosition): GroundPoint => ({
    ...locate(at.source, reference),
    height: heights.get(at)?.height ?? NaN,
  });
  const pathsOf = ({ parts }: MeasuredShape): Path[] => parts.map((part) => part.map(pointOf));
  const lines = shapes.filter(({ kind }) => kind === 'line').flatMap(pathsOf);
  const polygons = shapes.filter(({ kind }) => kind === 'polygon').map(pathsOf);
  const only = lines.length === 1 && polygons.length === 0 ? lines[0] : [];
  const isClosedLine = only.length > 2;
  const outlines = { lines, polygons: isClosedLine ? [[only]] : polygons };
  const [start, end] = only.length === 2 ? only : [];
  yield 0.2;

  const sizes = sizesOf(outlines, { line: (path) => pathLength(e, path), ring: (ring) => measureRing(e, ring) });
  yield 0.5;

  const radius = meanRadius(e);
  const byLegs = (between: (from: Position, to: Position) => Course): number =>
    sum(lines, (path) => lengthBy(path, (from, to) => between(from, to).distance));
  const otherLines = lines.length > 0 && {
    rhumbLength: byLegs((from, to) => rhumbBetween(e, from, to)),
    greatCircleLength: byLegs((from, to) => greatCircleBetween(radius, from, to)),
  };
  const courses = start && {
    geodesic: geodesicBetween(e, start, end),
    rhumb: rhumbBetween(e, start, end),
    greatCircle: { ...greatCircleBetween(radius, start, end), radius },
  };
  yield 0.8;

  const grids = maps.map((crs): GridSizes => {
    const result = attempt(() => {
      const grid = gridOf(crs, reference);
      const rulers: Rulers = { line: (path) => gridLength(grid, path), ring: (ring) => gridRing(grid, ring) };
      // The leg that would close a line may cross a cut which the line itself does not.
      const closed = unlessRefused(() => sizesOf(outlines, rulers));
      const onMap = closed ?? sizesOf({ lines, polygons }, rulers);
      return { ...onMap, ...(start && { bearing: gridBearing(grid, start, end) }) };
    });
    return {
      name: catalogued(crs).name,
      unit: crs.unit,
      ...(isInRadii(crs) && { inRadii: true }),
      isOwn: crs === positions[0].source.crs || sameHorizontalCrs(crs, positions[0].source.crs),
      ...(result instanceof GeodesyError ? { refusal: result.message } : result),
    };
  });

  const levelled = [...heights.values()].filter((height) => height !== undefined);
  const sight = () =>
    start && { rise: riseBetween(positions[0], positions[1]), elevationAngle: elevationAngle(e, start, end) };
  const ground = levelled.length === heights.size ? { ...groundSizes(e, outlines), ...sight() } : undefined;
  const assumptions = assumptionsOf(positions, maps, [
    ...crossingWarnings(outlines.polygons, isClosedLine),
    ...(ground ? levelled.flatMap((height) => height.assumptions) : levelled.length > 0 ? [PARTLY_LEVELLED] : []),
  ]);
  return {
    positions: positions.length,
    ellipsoid: e.name,
    ...(inRadii && { inRadii }),
    isClosedLine,
    ...sizes,
    ...otherLines,
    courses,
    ground,
    magnetic: courses && magneticCourse(positions[0], courses.geodesic, epoch),
    grids,
    assumptions,
  };
}
