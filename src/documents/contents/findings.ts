/** What the scanners of all formats share. */
import type { Crs } from '../../core/crs/model';
import { type ErrorCode, GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { Coordinate, type SourceCrs, WHOLE_POSITION } from '../model/coordinate';
import { CoordinateList } from '../model/coordinate-list';
import { WrittenNumber, POINT, readNumber } from '../model/numbers';
import { type CrsResolver, looksProjected } from '../source-crs/resolver';
import type { Batch, Findings } from './format';

/** How many characters a scanner reads between pauses: a millisecond's work or so. */
export const SLICE = 1 << 15;

/** The deepest nesting of brackets that is read. */
export const DEEPEST = 200;
export const JSON_TOO_DEEP = `JSON is read to ${DEEPEST} levels of nesting, and this is deeper.`;

/** How many coordinates tell degrees from grid values. */
const SAMPLE = 50;

export function emptyFindings(text: string): Findings {
  return { text, coordinates: new CoordinateList(text.length < SLICE ? undefined : 1024), shapes: [], faults: [] };
}

export function addFault({ faults }: Findings, start: number, end: number, message: string): void {
  faults.push({ kind: 'unreadable', start, end, message });
}

export function firstSource({ coordinates, source }: Batch): SourceCrs {
  return (coordinates.count > 0 && coordinates.get(0).source) || source;
}

/** The refusal that every coordinate meets, if they all share one system that cannot be used. */
export function unclearSystem(batch: Batch): string | undefined {
  const [{ coordinates }, source, coordinate] = [batch, firstSource(batch), new Coordinate()];
  if (!(source.crs instanceof GeodesyError) || coordinates.count === 0) return undefined;
  for (let i = 0; i < coordinates.count; i++) {
    if ((coordinates.get(i, coordinate).source ?? batch.source) !== source || coordinate.flags & WHOLE_POSITION)
      return undefined;
  }
  return source.crs.message;
}

/** Returns what takes back all that is found from now on. */
export function checkpoint({ coordinates, shapes, faults }: Findings): () => void {
  const counts = [coordinates.count, shapes.length, faults.length];
  return () => {
    [coordinates.count, shapes.length, faults.length] = counts;
  };
}

/**
 * Gives the system of a document's plain numbers that declare none, judged by the first of them and then kept for its
 * later windows. `implied` is the one that the format prescribes.
 */
export function undeclaredSource(resolver: CrsResolver, implied?: Crs): (found: Findings) => SourceCrs {
  let settled: SourceCrs | undefined;
  return ({ text, coordinates }) => {
    if (settled) return settled;
    const [x, y, at] = [new WrittenNumber(), new WrittenNumber(), new Coordinate()];
    const points: number[][] = [];
    for (let i = 0; i < coordinates.count && points.length < SAMPLE; i++) {
      if (coordinates.get(i, at).source || !readNumber(text, at.xStart, at.xEnd, POINT, x)) continue;
      if (readNumber(text, at.yStart, at.yEnd, POINT, y)) points.push([x.value, y.value]);
    }
    const small = points.filter((point) => point.every((value) => Math.abs(value) <= 360));
    const source = resolver.undeclared('either', looksProjected(points), implied, small.length * 2 > points.length);
    if (points.length > 0) settled = source;
    return source;
  };
}

/** The refusal of a whole conversion, for a fault in a geometry whose start has been written already. */
export function faultInLongGeometry(code: ErrorCode, message: string, { start, end }: TextRange): GeodesyError {
  const whole = `${message} The geometry is too long to be left as it was, so the conversion stops here.`;
  return new GeodesyError(code, whole, { range: { start, end } });
}
