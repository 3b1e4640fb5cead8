/** Lines and polygons in longitude and latitude, prepared once for any projection. */
import { widthOf } from '../../core/crs/bounds';
import { wrapLongitude } from '../../core/math/angles';
import type { Bounds } from '../../core/types';
import { areaOf, boxOf, copyOf, divide, ringAsLine, reversed, type Box, type Line } from './lines';

/**
 * In degrees. Over this length a great circle stays within 120 m of the line that is straight in longitude and
 * latitude.
 */
const LONGEST_SEGMENT = 1;
/** Keeps a ring along the antimeridian or a pole from touching itself, which spherical clipping cannot resolve. */
const SEAM = 1e-4;

export interface GeoPath {
  /** Degrees. A polygon's outer ring comes first and runs clockwise, and its holes run the other way. */
  readonly lines: readonly Line[];
  readonly closed: boolean;
  /** Its longitudes run on past ±180°. */
  readonly box: Box;
}

/** A path whose points are close together already, and whose rings have the winding order that d3 expects. */
export function densePath(lines: readonly Line[], closed: boolean): GeoPath {
  const box = boxOf(lines);
  return { lines, closed, box: closed && box.x1 - box.x0 >= 180 ? roundPole(box) : box };
}

/** A path whose segments are straight in longitude and latitude, as in RFC 7946. Rings may run either way. */
export function geoPathOf(lines: readonly Line[], closed: boolean, longest = LONGEST_SEGMENT): GeoPath {
  const prepared = closed
    ? outerFirst(lines.map(loopOf)).map((loop, i) => ringOf(loop, i === 0))
    : lines.map((line) => densify(unwrap(line), false, longest));
  return densePath(prepared, closed);
}

/** Of two rings round one pole, the outer is the one further from it. Spherical data may list the other first. */
function outerFirst(loops: number[][]): number[][] {
  if (loops.length < 2 || !circlesPole(loops[0])) return loops;
  const latitudeOf = (loop: Line): number => (boxOf([loop]).y0 + boxOf([loop]).y1) / 2;
  const outer = loops.find((loop) => circlesPole(loop) && Math.abs(latitudeOf(loop)) < Math.abs(latitudeOf(loops[0])));
  return outer ? [outer, ...loops.filter((loop) => loop !== outer)] : loops;
}

export function boundsPath(bounds: Bounds): GeoPath {
  const { west, south, north } = bounds;
  const east = west + widthOf(bounds);
  const parallel = (lat: number, from: number, to: number): number[] => densify([from, lat, to, lat]);
  if (east - west < 360) return densePath([densify([west, south, west, north, east, north, east, south], true)], true);
  const rings = [parallel(south, 180, -180), parallel(north, -180, 180)].filter((ring) => Math.abs(ring[1]) < 90);
  return densePath(
    rings.map((ring) => ring.slice(0, -2)),
    true,
  );
}

export function densify(line: Line, closed = false, longest = LONGEST_SEGMENT): number[] {
  return divide(line, closed, (dx, dy) => Math.max(Math.abs(dx), Math.abs(dy)) / longest);
}

/** A ring this wide may hold a pole that none of its points is near. */
function roundPole(box: Box): Box {
  return { ...box, y0: box.y0 < 0 ? -90 : box.y0, y1: box.y1 > 0 ? 90 : box.y1 };
}

/** Makes longitude continuous. A segment takes the short way round, unless it spans the whole map. */
function unwrap(line: Line, maySpan = true): number[] {
  const result = copyOf(line);
  for (let i = 2; i < line.length; i += 2) {
    const step = line[i] - line[i - 2];
    result[i] = result[i - 2] + (maySpan && Math.abs(step) === 360 && spansMap(line, i) ? step : wrapLongitude(step));
  }
  return result;
}

/** A step between −180° and 180° either crosses the antimeridian on the spot, or is the long side of a polygon. */
function spansMap(line: Line, i: number): boolean {
  const turnsBefore = i < 4 || line[i - 4] === line[i - 2];
  const turnsAfter = i + 2 >= line.length || line[i + 2] === line[i];
  return turnsBefore && turnsAfter;
}

const circlesPole = (loop: Line): boolean => Math.abs(loop[loop.length - 2] - loop[0]) > 180;

/** A ring with continuous longitudes and its first point repeated. */
function loopOf(line: Line): number[] {
  const isClosed = line[0] === line[line.length - 2] && line[1] === line[line.length - 1];
  const ring = isClosed ? line : ringAsLine(line);
  const loop = unwrap(ring);
  if (!circlesPole(loop)) return loop;
  // An island that runs along the antimeridian for a step only seems to have a side round the globe.
  const short = unwrap(ring, false);
  return circlesPole(short) ? loop : short;
}

function ringOf(loop: number[], outer: boolean): number[] {
  const turn = loop[loop.length - 2] - loop[0];
  const { x0, y0, x1, y1 } = boxOf([loop]);
  // A ring around the polar axis encloses the nearer pole: eastwards is anticlockwise in the north.
  const anticlockwise = circlesPole(loop) ? turn > 0 === y0 + y1 > 0 : areaOf(loop) > 0;
  const wide = !circlesPole(loop) && x1 - x0 >= 360;
  for (let i = 0; (wide || Math.max(y1, -y0) > 90 - SEAM) && i < loop.length; i += 2) {
    if (wide) loop[i] = Math.max(x0 + SEAM, Math.min(x1 - SEAM, loop[i]));
    loop[i + 1] = Math.max(SEAM - 90, Math.min(90 - SEAM, loop[i + 1]));
  }
  const ring = densify(loop).slice(0, -2);
  return anticlockwise === outer ? reversed(ring) : ring;
}
