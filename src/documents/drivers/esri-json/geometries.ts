/** The positions of Esri's points, multipoints, polylines, polygons and envelopes. They have x first in every system. */
import { outerRingsOf } from '../../../core/math/rings';
import type { TextRange } from '../../../core/types';
import { AUXILIARY, Coordinate, type SourceCrs } from '../../model/coordinate';
import type { Task } from '../../model/types';
import type { CrsResolver } from '../../source-crs/resolver';
import type { Envelope } from '../../contents/envelopes';
import { addFault, SLICE } from '../../contents/findings';
import type { Findings, Shape } from '../../contents/format';
import { Tokens } from '../json/tokens';
import type { ObjectRange } from './objects';
import { declaredByReference } from './spatial-reference';

/** An object that is a geometry, declares a system, or is outermost. */
export interface ReferenceScope {
  readonly object: ObjectRange;
  readonly outer?: ReferenceScope;
  /** The text of the `spatialReference` that applies, and its system. */
  readonly reference?: string;
  readonly source?: SourceCrs;
  isGeometry?: boolean;
  hasFault?: boolean;
}

export interface EsriFindings extends Findings {
  readonly scopes: ReferenceScope[];
  readonly envelopes: Envelope[];
}

const ARRAYS = ['points', 'paths', 'rings'];
const CURVES = ['curvePaths', 'curveRings'];
/** Keys under which nothing is a geometry, and whose objects need not be listed. */
export const OPAQUE =
  /^(?:attributes|fields|symbol|drawingInfo|tileInfo|spatialReference|points|paths|rings|curvePaths|curveRings)$/;

/** A value without the quotes that some writers put around numbers. */
const unquoted = (text: string, { start, end }: TextRange): TextRange =>
  text[start] === '"' ? { start: start + 1, end: end - 1 } : { start, end };

function add({ coordinates }: Findings, coordinate: Coordinate, [x, y, z]: readonly (TextRange | undefined)[]): void {
  coordinate.place(x!.start, x!.end, y!.start, y!.end);
  if (z) [coordinate.zStart, coordinate.zEnd] = [z.start, z.end];
  coordinates.add(coordinate);
}

/**
 * Joins the rings from `first` on, which are each a shape so far, into polygons. They may come in any order, so a hole
 * belongs to the ring around it. One that does not follow that ring in the text stays a shape, which is marked.
 */
function nestRings({ text, coordinates, shapes }: Findings, first: number): void {
  const [rings, at] = [shapes.splice(first), new Coordinate()];
  const outers = outerRingsOf(
    rings.map(({ breaks: [start, end] }) => {
      const xy = new Float64Array(2 * (end - start));
      for (let i = 0; i < end - start; i++) {
        coordinates.get(start + i, at);
        xy[2 * i] = Number(text.slice(at.xStart, at.xEnd));
        xy[2 * i + 1] = Number(text.slice(at.yStart, at.yEnd));
      }
      return { length: end - start, xAt: (i) => xy[2 * i], yAt: (i) => xy[2 * i + 1] };
    }),
  );
  const polygons = rings.map((ring) => ({ ...ring, breaks: [...ring.breaks], detachedHoles: [] as Shape[] }));
  for (const [i, ring] of rings.entries()) {
    const polygon = polygons[outers[i]];
    if (outers[i] === i) shapes.push(polygon);
    else if (shapes.at(-1) === polygon) {
      polygon.breaks.push(ring.breaks[1]);
      polygon.end = ring.end;
    } else {
      polygon.detachedHoles.push({ ...ring, isDetachedHole: true });
      shapes.push(polygon.detachedHoles.at(-1)!);
    }
  }
}

/** Reads `points`, `paths` or `rings`. Returns whether they are arrays of numbers. */
function* readArrays(
  found: Findings,
  key: string,
  range: TextRange,
  coordinate: Coordinate,
  hasZ: boolean,
): Task<boolean> {
  const { text, coordinates, shapes } = found;
  const tokens = new Tokens(text, range.start);
  const deepest = key === 'points' ? 2 : 3;
  let values: TextRange[] = [];
  let [depth, partStart, first, pause] = [0, 0, 0, range.start + SLICE];
  const firstShape = shapes.length;
  do {
    const token = tokens.next();
    if (token === '[') {
      if (++depth === 2) [partStart, first] = [tokens.start, coordinates.count];
      values = [];
    } else if (token === 'word' || token === 'string') {
      if (depth !== deepest) return false;
      values.push(unquoted(text, tokens));
    } else if (token === ']' && depth-- === deepest) {
      if (values.length < 2) return false;
      add(found, coordinate, hasZ ? values : values.slice(0, 2));
    } else if (token === ']' && depth === 1 && coordinates.count > first) {
      const breaks = [first, coordinates.count];
      shapes.push({ kind: key === 'rings' ? 'polygon' : 'line', start: partStart, end: tokens.end, breaks });
    } else if (token !== ',' && token !== ']') return false;
    if (tokens.end > pause) {
      pause = tokens.end + SLICE;
      yield tokens.end / text.length;
    }
  } while (depth > 0);
  if (key === 'rings' && shapes.length > firstShape + 1) nestRings(found, firstShape);
  return true;
}

/** Adds an object's own positions. Returns whether it is a geometry, or why it cannot be read. */
function* readGeometry(found: EsriFindings, { object, source }: ReferenceScope, hasZ: boolean): Task<boolean | string> {
  const { text, coordinates } = found;
  const { members } = object;
  const coordinate = Object.assign(new Coordinate(), { record: object.start, source });
  const valuesOf = (suffix: string): (TextRange | undefined)[] =>
    ['x', 'y', 'z'].map((axis) => {
      const value = members.get(axis + suffix);
      return value && /^"?[-+.\d]/.test(text.slice(value.start, value.start + 2)) ? unquoted(text, value) : undefined;
    });
  const isArray = (key: string): boolean =>
    /^\[\s*[[\]]/.test(text.slice(members.get(key)?.start, members.get(key)?.end ?? 0));
  const [curves, arrays] = [CURVES.find(isArray), ARRAYS.find(isArray)];
  if (curves) return `The geometry has ${curves}, which are not converted. Ask the service for returnTrueCurves=false.`;
  if (arrays)
    return (
      (yield* readArrays(found, arrays, members.get(arrays)!, coordinate, hasZ)) ||
      `The ${arrays} are not arrays of positions.`
    );
  const [point, lower, upper] = ['', 'min', 'max'].map(valuesOf);
  if (point[0] && point[1]) add(found, coordinate, point);
  else if (lower[0] && lower[1] && upper[0] && upper[1]) {
    const isReversed = Math.min(upper[0].start, upper[1].start) < Math.min(lower[0].start, lower[1].start);
    const { count } = coordinates;
    coordinate.flags = AUXILIARY;
    for (const corner of isReversed ? [upper, lower] : [lower, upper]) add(found, coordinate, corner);
    found.envelopes.push({ corners: isReversed ? [count + 1, count] : [count, count + 1] });
  } else return false;
  return true;
}

/** Adds the geometries in an object. `flags` are `hasZ` and `hasM` as the objects around it have them. */
export function* readObject(
  found: EsriFindings,
  object: ObjectRange,
  resolver: CrsResolver,
  outer?: ReferenceScope,
  flags: readonly boolean[] = [false, false],
): Task<void> {
  const { text, coordinates, shapes, scopes } = found;
  const textOf = (key: string): string | undefined => {
    const value = object.members.get(key);
    return value ? text.slice(value.start, value.end) : object.shared?.get(key);
  };
  const [hasZ, hasM] = ['hasZ', 'hasM'].map((key, i) => (textOf(key) ? textOf(key) === 'true' : flags[i]));
  const own = textOf('spatialReference');
  const source =
    own === undefined ? undefined : own === outer?.reference ? outer.source : declaredByReference(own, resolver);
  const scope: ReferenceScope = {
    object,
    outer,
    reference: source ? own : outer?.reference,
    source: source ?? outer?.source,
  };
  const counts = [coordinates.count, shapes.length];
  // Without a system, an x and a y may be anything.
  const mayBeGeometry = scope.source ?? (!outer || /^geometr(?:y|ies)$/.test(object.key));
  const isQuantized = textOf('transform')?.includes('"scale"');
  const outcome = isQuantized
    ? 'The geometries are quantized by a transform, and are not read. Ask the service without quantizationParameters.'
    : mayBeGeometry && (yield* readGeometry(found, scope, hasZ || !hasM));
  if (typeof outcome === 'string') {
    [coordinates.count, shapes.length] = counts;
    addFault(found, object.start, object.start + 1, outcome);
  }
  Object.assign(scope, { isGeometry: Boolean(outcome), hasFault: typeof outcome === 'string' });
  const matters = scope.isGeometry || source !== undefined || !outer;
  if (matters) scopes.push(scope);
  if (scopes.length % 256 === 0) yield object.start / text.length;
  for (const child of scope.isGeometry ? [] : object.children)
    yield* readObject(found, child, resolver, matters ? scope : outer, [hasZ, hasM]);
}
