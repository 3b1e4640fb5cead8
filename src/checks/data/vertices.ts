/** The values of a batch's coordinates, as they are written. */
import { WGS84_CRS } from '../../core/crs/common';
import type { Crs } from '../../core/crs/model';
import { GeodesyError } from '../../core/errors';
import { METRES_PER_DEGREE } from '../../core/notation/digits';
import type { Batch, Shape } from '../../documents/contents/format';
import { isPlainlySound } from '../../documents/contents/problems';
import { readValues } from '../../documents/contents/read';
import { AUXILIARY, Coordinate, type SourceCrs, WHOLE_POSITION } from '../../documents/model/coordinate';
import type { Task } from '../../documents/model/types';
import type { Plane, Run } from './ring-vertices';

/** NaN stands for a value that is missing or cannot be read. */
export interface Vertices extends Plane {
  readonly zs: Float64Array;
  /** 1 for a point or a vertex whose two fields were read as a longitude and a latitude. */
  readonly areLonLat: Uint8Array;
  /** 1 for a coordinate that is known to have no problem of its own. */
  readonly areSound: Uint8Array;
}

const SLICE = 10_000;
/** The rings of a file can be judged without knowing its system. Reading does not check the range. */
const ANY_SYSTEM: SourceCrs = { crs: WGS84_CRS, assumptions: [] };
/** The tangent of a slope that no ground has over a whole polygon, 80°. */
const STEEPEST = 5.67;

/** All the rules share this one reading. Where there are no lines or polygons, only longitudes and latitudes are read. */
export function* readVertices(contents: Batch): Task<Vertices> {
  const { count } = contents.coordinates;
  const [xs, ys, zs] = [0, 1, 2].map(() => new Float64Array(count).fill(NaN));
  const [areLonLat, areSound] = [new Uint8Array(count), new Uint8Array(count)];
  const [coordinate, hasShapes] = [new Coordinate(), contents.shapes.length > 0];
  function read(first: number, last: number): void {
    for (let i = first; i < last; i++) {
      const { crs } = contents.coordinates.get(i, coordinate).source ?? contents.source;
      const isUnknown = crs instanceof GeodesyError;
      const isLonLat = !isUnknown && crs.kind === 'geographic' && !(coordinate.flags & (WHOLE_POSITION | AUXILIARY));
      if (!isLonLat && !hasShapes) continue;
      if (isUnknown) coordinate.source = ANY_SYSTEM;
      try {
        readValues(contents, coordinate);
        xs[i] = coordinate.x;
        ys[i] = coordinate.y;
        zs[i] = coordinate.z;
        areLonLat[i] = isLonLat ? 1 : 0;
        areSound[i] = isLonLat && isPlainlySound(coordinate, crs) ? 1 : 0;
      } catch (error) {
        if (!(error instanceof GeodesyError)) throw error;
      }
    }
  }
  for (let first = 0; first < count; first += SLICE) {
    read(first, Math.min(count, first + SLICE));
    yield first / count;
  }
  return { xs, ys, zs, areLonLat, areSound };
}

/** Whether a ring stands up as a wall does, or a line changes its height. */
export function isUpright({ xs, ys, zs }: Vertices, { first, last }: Run, kind: Shape['kind'], crs?: Crs): boolean {
  if (Number.isNaN(zs[first])) return false;
  if (kind === 'line') return zs[first] !== zs[last - 1];
  let [plan, elevation] = [0, 0];
  for (let i = first + 2; i < last; i++) {
    const [px, py, pz] = [xs[i - 1] - xs[first], ys[i - 1] - ys[first], zs[i - 1] - zs[first]];
    const [qx, qy, qz] = [xs[i] - xs[first], ys[i] - ys[first], zs[i] - zs[first]];
    plan += Math.abs(px * qy - py * qx);
    elevation += Math.hypot(py * qz - pz * qy, pz * qx - px * qz);
  }
  return elevation > STEEPEST * plan * (crs?.kind === 'geographic' ? METRES_PER_DEGREE : 1);
}

/** A place for a message, to the digits that tell it from its neighbours. */
export const placeText = (x: number, y: number): string =>
  `(${Number(x.toPrecision(10))}, ${Number(y.toPrecision(10))})`;

export const vertexText = ({ xs, ys }: Plane, index: number): string => `(${xs[index]}, ${ys[index]})`;
