/** The lines and polygons of a batch, in the numbers that are written, with what is wrong with each. */
import type { Crs } from '../../core/crs/model';
import { GeodesyError } from '../../core/errors';
import type { Shape } from '../../documents/contents/format';
import type { BatchScan } from '../../documents/drivers/scan';
import type { Task } from '../../documents/model/types';
import { findJump, type Jump } from './jumps';
import { isMisnested } from './nesting';
import { isSamePlace, type Run } from './ring-vertices';
import { findInvalidity, type Invalidity } from './validity';
import { isUpright, type Vertices } from './vertices';

/** What a batch does not say of the features of a binary file. Its offsets are theirs. */
export interface Records {
  /** As in `Layer "roads", feature 12`. */
  labelAt(offset: number): string;
  /** Whether the polygons of a feature are one multipolygon, and not a collection whose members may overlap. */
  isMultiPolygon(offset: number): boolean;
  readonly hasGeodesicEdges?: boolean;
  /** Set where the layer's system is wrong or unknown, and that has been said, so that single positions are not judged. */
  readonly isMisplaced: boolean;
}

/** A line, or a polygon with its outer ring first. */
export interface GeometryMember {
  readonly shape: Shape;
  readonly runs: readonly Run[];
  readonly jump?: Jump;
}

/** A line, a polygon or a multipolygon. */
export interface CheckedGeometry {
  readonly kind: Shape['kind'];
  readonly members: readonly GeometryMember[];
  readonly vertices: Vertices;
  readonly crs?: Crs;
  /** The lines of one place and the rings of two, which are too few. */
  readonly collapsed: readonly Run[];
  /** Set for polygons that were judged on the plane, and so have an inside unless they have an `invalidity`. */
  readonly isPlanar?: boolean;
  readonly invalidity?: Invalidity;
}

/** How many vertices take a millisecond or two. */
const SLICE = 2000;

function runsOf({ breaks, detachedHoles = [] }: Shape): Run[] {
  const runs: Run[] = [];
  for (let i = 1; i < breaks.length; i++)
    if (breaks[i] > breaks[i - 1]) runs.push({ first: breaks[i - 1], last: breaks[i] });
  return detachedHoles.length > 0 ? runs.concat(detachedHoles.flatMap(runsOf)) : runs;
}

function isCollapsed(vertices: Vertices, { first, last }: Run, kind: Shape['kind']): boolean {
  while (kind === 'polygon' && last > first + 1 && isSamePlace(vertices, first, last - 1)) last--;
  let missing = kind === 'polygon' ? 2 : 1;
  for (let i = first + 1; i < last && missing > 0; i++) if (!isSamePlace(vertices, i, i - 1)) missing--;
  return missing > 0;
}

/** In a text, the polygons of a multipolygon are bare lists with only a comma between them. */
function areOfOneGeometry({ contents }: BatchScan, before: Shape, shape: Shape, records?: Records): boolean {
  const { coordinates, text } = contents;
  if (before.kind !== 'polygon' || shape.kind !== 'polygon') return false;
  if (coordinates.recordOf(before.breaks[0]) !== coordinates.recordOf(shape.breaks[0])) return false;
  return text === undefined
    ? records!.isMultiPolygon(shape.start)
    : /^\s*,\s*[[(]$/.test(text.slice(before.end, shape.start + 1));
}

function* judge(
  scan: BatchScan,
  shapes: readonly Shape[],
  vertices: Vertices,
  records?: Records,
): Task<CheckedGeometry | undefined> {
  const { contents } = scan;
  const [{ kind, breaks }, end] = [shapes[0], shapes[shapes.length - 1].breaks.at(-1)!];
  if (
    end === breaks[0] ||
    shapes.some(({ isCurved }) => isCurved) ||
    isMisnested(scan, contents.coordinates.get(end - 1))
  )
    return undefined;
  for (let i = breaks[0]; i < end; i++) if (!Number.isFinite(vertices.xs[i] + vertices.ys[i])) return undefined;
  const stated = (contents.coordinates.get(breaks[0]).source ?? contents.source).crs;
  const crs = stated instanceof GeodesyError ? undefined : stated;
  const isStraight = !records?.hasGeodesicEdges;
  const members = shapes
    .filter(({ isDetachedHole }) => !isDetachedHole)
    .map((shape): GeometryMember => {
      const runs = runsOf(shape);
      return { shape, runs, jump: isStraight ? findJump(vertices, kind, runs, crs) : undefined };
    });
  const all = members.flatMap(({ runs }) => runs);
  // The walls of a building, and a line that goes straight up, have no extent on the map.
  if (crs?.kind === 'geocentric' || all.some((run) => isUpright(vertices, run, kind, crs)))
    return { kind, members, vertices, crs, collapsed: [] };
  const collapsed = all.filter((run) => isCollapsed(vertices, run, kind));
  const isPlanar =
    kind === 'polygon' &&
    isStraight &&
    collapsed.length === 0 &&
    members.every(({ jump }) => !jump || jump.isUncertain);
  const invalidity = isPlanar
    ? yield* findInvalidity(
        vertices,
        members.map(({ runs }) => runs),
      )
    : undefined;
  return { kind, members, vertices, crs, collapsed, isPlanar, invalidity };
}

/** Those with arcs, with a value that cannot be read or with a wrong nesting are left out. */
export function* readGeometries(scan: BatchScan, vertices: Vertices, records?: Records): Task<CheckedGeometry[]> {
  const { shapes } = scan.contents;
  const geometries: CheckedGeometry[] = [];
  for (let first = 0, last = 1, pause = SLICE; first < shapes.length; first = last++) {
    while (last < shapes.length && areOfOneGeometry(scan, shapes[last - 1], shapes[last], records)) last++;
    const geometry = yield* judge(scan, shapes.slice(first, last), vertices, records);
    if (geometry) geometries.push(geometry);
    if (shapes[first].breaks[0] < pause) continue;
    pause = shapes[first].breaks[0] + SLICE;
    yield first / shapes.length;
  }
  return geometries;
}
