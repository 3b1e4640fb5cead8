/** What is wrong with a coordinate, and how to mend it. */
import { isInArea } from '../../core/crs/area';
import type { Crs } from '../../core/crs/model';
import { attempt, GeodesyError } from '../../core/errors';
import { wrapLongitude } from '../../core/math/angles';
import { decimalsFor, fixed, lastDigit } from '../../core/notation/digits';
import { checkRange } from '../../core/notation/checked-position';
import type { Position, TextRange } from '../../core/types';
import { Coordinate, WHOLE_POSITION } from '../model/coordinate';
import { EditList } from '../model/edit-list';
import { locate } from '../model/position';
import type { Problem } from '../model/types';
import type { Contents, Format } from './format';
import { checkAngles, readValues } from './read';

/** In degrees. Data that was cut at the antimeridian often lies this little beyond it, as Natural Earth's does. */
const ROUNDING = 5e-6;

/** A refusal as the problem of a range. */
export function problemFrom({ start, end }: TextRange, { code, message }: GeodesyError): Problem {
  const kind =
    code === 'out-of-range' ? code : code === 'syntax' || code === 'ambiguous' ? 'unreadable' : 'unconvertible';
  return { kind, start, end, message };
}

function swapped(contents: Contents, coordinate: Coordinate, reason: string): Problem {
  const edits = new EditList();
  const refusal = attempt(() => contents.writer({ kind: 'swap' }, {}).write(coordinate, [], edits));
  const fixes = refusal ? [] : [{ title: 'Swap the two values', edits: edits.toArray() }];
  const { start, end } = coordinate;
  return { kind: 'swapped', start, end, message: `${reason} The values seem swapped.`, fixes };
}

function angleProblem(contents: Contents, coordinate: Coordinate, crs: Crs): Problem | undefined {
  if (attempt(() => checkAngles(coordinate, crs)) === false) return undefined;
  const { size } = crs.unit;
  const [lon, lat] = [coordinate.x * size, coordinate.y * size];
  if (Math.abs(lat) <= 90 && Math.abs(lon) < 180 + ROUNDING) return undefined;
  const fault = attempt(() => [checkRange(lat, 'lat'), checkRange(lon, 'lon')]);
  if (!(fault instanceof GeodesyError)) return undefined;
  if (Math.abs(lat) <= 180 && Math.abs(lon) <= 90) return swapped(contents, coordinate, fault.message);
  const { xStart: start, xEnd: end } = coordinate;
  const old = contents.text.slice(start, end);
  const isPlain = Number(old.replace(',', '.')) === coordinate.x;
  if (Math.abs(lat) > 90 || Math.abs(lon) > 360 || !isPlain) return problemFrom(coordinate, fault);
  const number = fixed(wrapLongitude(lon) / size, decimalsFor(lastDigit(old)));
  const text = old.includes(',') ? number.replace('.', ',') : number;
  const fixes = [{ title: `Write the longitude as ${text}`, edits: [{ start, end, text }] }];
  return { ...problemFrom(coordinate, fault), fixes };
}

function placeIn(crs: Crs, x: number, y: number): Position | GeodesyError {
  return attempt(() => {
    const { lon, lat } = locate({ crs, x, y }, crs.base);
    return { lon: wrapLongitude(lon + crs.datum.primeMeridian.lon), lat };
  });
}

function isFarOutside(crs: Crs, place: Position | GeodesyError): boolean {
  if (place instanceof GeodesyError) return true;
  const near = [-1, 0, 1].flatMap((east) =>
    [-1, 0, 1].map((north) => ({ lon: place.lon + east, lat: place.lat + north })),
  );
  return !near.some((position) => isInArea(crs, position));
}

/** Points a little outside an area of use are common, so only those that a swap would bring inside are flagged. */
function areaProblem(contents: Contents, coordinate: Coordinate, crs: Crs): Problem | undefined {
  if (crs.kind === 'geocentric' || crs.code === 'EPSG:4326') return undefined;
  const place = placeIn(crs, coordinate.x, coordinate.y);
  if (!(place instanceof GeodesyError) && isInArea(crs, place)) return undefined;
  const other = placeIn(crs, coordinate.y, coordinate.x);
  if (crs.area && !(other instanceof GeodesyError) && isInArea(crs, other) && isFarOutside(crs, place)) {
    return swapped(contents, coordinate, `The point is outside the area of use of ${crs.name}.`);
  }
  return place instanceof GeodesyError ? { ...problemFrom(coordinate, place), kind: 'out-of-range' } : undefined;
}

/** Whether a coordinate that has been read needs no closer look, as nearly all those of most files do not. */
export const isPlainlySound = ({ x, y }: Coordinate, crs: Crs): boolean =>
  crs.code === 'EPSG:4326' && crs.unit.size === 1 && Math.abs(x) <= 180 && Math.abs(y) <= 90;

function problemOf(contents: Contents, coordinate: Coordinate): Problem | undefined {
  const crs = attempt(() => readValues(contents, coordinate));
  if (coordinate.flags & WHOLE_POSITION) return crs instanceof GeodesyError ? problemFrom(coordinate, crs) : undefined;
  if (!(crs instanceof GeodesyError))
    return angleProblem(contents, coordinate, crs) ?? areaProblem(contents, coordinate, crs);
  const { xStart, xEnd, yStart, yEnd } = coordinate;
  const turned = Object.assign(new Coordinate(), coordinate).place(yStart, yEnd, xStart, xEnd);
  const fits = !(attempt(() => checkAngles(turned, readValues(contents, turned))) instanceof GeodesyError);
  return fits ? swapped(contents, coordinate, crs.message) : problemFrom(coordinate, crs);
}

/**
 * What cannot be read or looks wrong, starting in a range. A system that cannot be used is named once for a run.
 * `areSound` has a 1 for each coordinate that may be passed over.
 */
export function* problemsIn(
  contents: Contents,
  format: Format,
  { start, end }: TextRange,
  areSound?: Uint8Array,
): Iterable<Problem> {
  const { coordinates } = contents;
  yield* contents.faults.filter((fault) => fault.start >= start && fault.start < end);
  const [first, last, coordinate] = [coordinates.firstFrom(start), coordinates.firstFrom(end), new Coordinate()];
  if (areSound && !areSound.subarray(first, last).includes(0)) return;
  let previous = first > 0 ? (coordinates.get(first - 1).source ?? contents.source) : undefined;
  for (let i = first; i < last; i++) {
    const source = coordinates.get(i, coordinate).source ?? contents.source;
    if (!(source.crs instanceof GeodesyError) || coordinate.flags & WHOLE_POSITION) {
      const problem = areSound?.[i] ? undefined : problemOf(contents, coordinate);
      if (problem) yield problem;
    } else if (source !== previous && (source.crs.code !== 'ambiguous' || !format.mayOmitCrs)) {
      yield { ...problemFrom(coordinate, source.crs), kind: 'unreadable' };
    }
    previous = source;
  }
}
