/**
 * Cuts lines and polygons at the antimeridian (RFC 7946, 3.1.9). Longitudes come in unwrapped, so that they never jump:
 * a ring around a pole ends 360° from where it began. They go out within ±180°.
 */
import { partitionPoint } from '../../../core/math/binary-search';
import type { Vertex } from '../../model/feature';
import { isSamePlace, signedAreaOf } from '../../model/rings';
import { ringFinder } from './ring-index';

type Path = readonly Vertex[];

/** Which copy of the map a longitude is on: 0 from −180° up to 180°, 1 for the next 360°. */
export const turnOf = (lon: number): number => Math.floor((lon + 180) / 360);

const isOnAntimeridian = ([lon]: Vertex): boolean => Math.abs(lon % 360) === 180;
const moved = (vertex: Vertex, turn: number): Vertex => vertex.with(0, vertex[0] - 360 * turn);
const lastOf = (path: Path): Vertex => path[path.length - 1];

/** How often a ring goes east around the Earth's axis. */
const windingOf = (ring: Path): number => Math.round((lastOf(ring)[0] - ring[0][0]) / 360);

/** The path with a vertex wherever an edge still crosses, as one along a pole may. */
function withCrossings(path: Path): Path {
  return path.flatMap((to, i) => {
    const from = path[Math.max(0, i - 1)];
    const [west, east] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
    const crossings: Vertex[] = [];
    for (let lon = 360 * turnOf(west) + 180; lon < east; lon += 360) {
      const part = (lon - from[0]) / (to[0] - from[0]);
      crossings.push(from.map((value, axis) => (axis === 0 ? lon : value + part * (to[axis] - value))));
    }
    return [...(to[0] < from[0] ? crossings.reverse() : crossings), to];
  });
}

/** The stretches that each lie on one copy of the map. A ring's edge along the antimeridian goes with its inside. */
function stretchesOf(whole: Path, isRing: boolean): Vertex[][] {
  const path = withCrossings(whole);
  const turns = path.slice(1).map((to, i) => {
    const from = path[i];
    if (from[0] !== to[0] || !isOnAntimeridian(to)) return turnOf((from[0] + to[0]) / 2);
    return isRing && from[1] !== to[1] ? turnOf(to[0]) - (to[1] > from[1] ? 1 : 0) : undefined;
  });
  let turn = turns.find((one) => one !== undefined) ?? Math.round(path[0][0] / 360);
  const stretches = [[moved(path[0], turn)]];
  for (const [i, own = turn] of turns.entries()) {
    if (own !== turn) stretches.push([moved(path[i], (turn = own))]);
    stretches[stretches.length - 1].push(moved(path[i + 1], turn));
  }
  return stretches;
}

export function cutLine(line: Path): Path[] {
  return stretchesOf(line, false);
}

/** Parts an arc where a notch in the polygon touches the edge of the map, since that leaves two polygons. */
function partedAtNotches(arc: Path): Path[] {
  const arcs = [[arc[0]]];
  for (let i = 1; i < arc.length; i++) {
    arcs[arcs.length - 1].push(arc[i]);
    if (i + 1 < arc.length && isOnAntimeridian(arc[i]) && signedAreaOf(arc.slice(i - 1, i + 2)) < 0)
      arcs.push([arc[i]]);
  }
  return arcs;
}

/** The map's corners, counterclockwise from the north-east. `distanceAlong` puts them at 180, 540, 720 and 1080. */
const CORNERS = [
  [180, 90, 180],
  [-180, 90, 540],
  [-180, -90, 720],
  [180, -90, 1080],
];
const PERIMETER = 1080;

const distanceAlong = ([lon, lat]: Vertex): number => (lon > 0 ? 90 + lat : 630 - lat);

/** The arcs that are not yet in a ring, in the order of their starts along the edge of the map. */
class OpenArcs {
  private readonly arcs: readonly Path[];
  private readonly places: ReadonlyMap<Path, number>;
  /** For each place, itself while its arc is open, and otherwise a later place to look at. */
  private readonly onward: Int32Array;

  constructor(arcs: readonly Path[]) {
    this.arcs = arcs.toSorted((p, q) => distanceAlong(p[0]) - distanceAlong(q[0]));
    this.places = new Map(this.arcs.map((arc, i) => [arc, i]));
    this.onward = Int32Array.from({ length: arcs.length + 1 }, (_, i) => i);
  }

  has(arc: Path): boolean {
    const place = this.places.get(arc)!;
    return this.onward[place] === place;
  }

  delete(arc: Path): void {
    const place = this.places.get(arc)!;
    this.onward[place] = place + 1;
  }

  /** The first that starts further along than a vertex, going round if need be. `gapTo` measures that way. */
  after(end: Vertex, gapTo: (arc: Path) => number): Path {
    const { arcs } = this;
    // A start that rounding cannot tell from the end is a whole turn ahead.
    const isAhead = (arc: Path): boolean => distanceAlong(arc[0]) > distanceAlong(end) && gapTo(arc) < PERIMETER;
    const first = partitionPoint(arcs.length, (i) => !isAhead(arcs[i]));
    return arcs.at(this.openFrom(first)) ?? arcs[this.openFrom(0)];
  }

  private openFrom(place: number): number {
    const { onward } = this;
    while (onward[place] !== place) place = onward[place] = onward[onward[place]];
    return place;
  }
}

/** Joins arcs into rings, going counterclockwise along the edge of the map from the end of each to the next start. */
function joined(arcs: readonly Path[]): Path[] {
  const open = new OpenArcs(arcs);
  const rings: Path[] = [];
  for (const first of arcs) {
    if (!open.has(first)) continue;
    const ring: Vertex[] = [];
    const add = (vertex: Vertex): unknown =>
      (ring.length > 0 && isSamePlace(lastOf(ring), vertex)) || ring.push(vertex);
    for (let arc = first; ;) {
      arc.forEach((vertex, i) => (i === 0 ? add(vertex) : ring.push(vertex)));
      const end = lastOf(arc);
      const ahead = (distance: number): number => (distance - distanceAlong(end) + PERIMETER) % PERIMETER || PERIMETER;
      const gapTo = (other: Path): number => ahead(distanceAlong(other[0]));
      arc = open.after(end, gapTo);
      const gap = gapTo(arc);
      const passed = CORNERS.filter((corner) => ahead(corner[2]) < gap).sort((p, q) => ahead(p[2]) - ahead(q[2]));
      for (const [lon, lat] of passed) add([lon, lat, ...end.slice(2)]);
      open.delete(arc);
      if (arc === first) break;
    }
    add(ring[0]);
    if (signedAreaOf(ring) > 0) rings.push(ring);
  }
  return rings;
}

/** The polygons that one becomes, by the right-hand rule. `pole` is 1 or −1: the one inside it, if it goes around one. */
export function cutPolygon(rings: readonly Path[], pole: number): Path[][] {
  const [arcs, shells, holes]: Path[][] = [[], [], []];
  for (const [i, ring] of rings.entries()) {
    const sense = (windingOf(ring) * pole || signedAreaOf(ring)) * (i === 0 ? 1 : -1);
    const stretches = stretchesOf(sense < 0 ? ring.toReversed() : ring, true);
    const meets = Math.abs(stretches[0][0][0] - lastOf(stretches[stretches.length - 1])[0]) < 180;
    if (meets && stretches.length === 1) (i === 0 ? shells : holes).push(stretches[0]);
    else {
      if (meets) stretches[0] = stretches.pop()!.concat(stretches[0].slice(1));
      for (const arc of stretches.flatMap(partedAtNotches)) arcs.push(arc);
    }
  }
  const polygons = [...shells, ...joined(arcs)].map((shell) => [shell]);
  const shellAround = ringFinder(holes.length > 0 ? polygons.map(([shell]) => shell) : []);
  for (const hole of holes) {
    const inner = hole.find((vertex) => !isOnAntimeridian(vertex) && shellAround(vertex) >= 0);
    polygons.at(inner ? shellAround(inner) : 0)?.push(hole);
  }
  return polygons;
}
