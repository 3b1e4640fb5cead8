import { unlessRefused } from '../../core/errors';
import type { Position, TextRange } from '../../core/types';
import { AUXILIARY, Coordinate } from '../model/coordinate';
import { locate } from '../model/position';
import type { Geometry, ScanOptions } from '../model/types';
import type { Batch, Shape } from './format';
import { checkAngles, readValues, sourcePointOf } from './read';

type Vertex = Position & TextRange;

/** The points, lines and polygons of a document, in order. Positions that cannot be read are left out. */
export function* geometriesOf(contents: Batch, options: ScanOptions): Iterable<Geometry> {
  const coordinate = new Coordinate();

  function vertex(): Position {
    const crs = readValues(contents, coordinate);
    checkAngles(coordinate, crs);
    return locate(sourcePointOf(coordinate, crs, options));
  }

  function vertices(first: number, last: number): Vertex[] {
    const found: Vertex[] = [];
    for (let i = first; i < last; i++) {
      const { flags, start, end } = contents.coordinates.get(i, coordinate);
      const at = flags & AUXILIARY ? undefined : unlessRefused(vertex);
      if (at) found.push({ lon: at.lon, lat: at.lat, start, end });
    }
    return found;
  }

  /** `coordinate` is the geometry's last. */
  function named(geometry: Geometry): Geometry {
    const name = contents.nameOf?.(coordinate);
    return name ? { ...geometry, name } : geometry;
  }

  function* points(first: number, last: number): Iterable<Geometry> {
    for (let i = first; i < last; i++) {
      const part = vertices(i, i + 1);
      if (part.length > 0) yield named({ kind: 'point', start: coordinate.start, end: coordinate.end, parts: [part] });
    }
  }

  let next = 0;
  const partsOf = ({ breaks }: Shape): Vertex[][] => breaks.slice(1).map((last, i) => vertices(breaks[i], last));
  for (const shape of contents.shapes) {
    const { kind, start, end, breaks, detachedHoles = [] } = shape;
    yield* points(next, breaks[0]);
    const parts = shape.isDetachedHole ? [] : [shape, ...detachedHoles].flatMap(partsOf);
    if (parts[0]?.length > 0) yield named({ kind, start, end, parts: parts.filter((part) => part.length > 0) });
    next = breaks[breaks.length - 1];
  }
  yield* points(next, contents.coordinates.count);
}
