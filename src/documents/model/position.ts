/** From the values that a text gives, in any system, to a place on WGS 84. */
import { METRE, WGS84_CRS } from '../../core/crs/common';
import { isUnitFigure, sameFigure } from '../../core/crs/compare/datums';
import { onEarth } from '../../core/crs/compare/same';
import { isPolarFrame } from '../../core/crs/frames';
import { heightUnitOf, horizontalOf } from '../../core/crs/heights';
import type { Crs, GeographicCrs, Unit } from '../../core/crs/model';
import { DEGREE, wrapLongitude } from '../../core/math/angles';
import { METRES_PER_DEGREE } from '../../core/notation/digits';
import type { Assumption, Position, TextRange } from '../../core/types';
import type { HeightKind } from './coordinate';
import { documentTransformer, westwardNotes } from './transformer';
import type { FoundPosition, SourcePoint } from './types';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** What a reader knows of a position besides its values. */
export type PositionDetails = Pick<FoundPosition, 'start' | 'end' | 'resolution'> & Partial<FoundPosition>;

/** Where a position's x and y stand: each in its field, or both in its one text. */
export const valueRangesOf = (at: FoundPosition): TextRange[] => (at.fields ? [at.fields.x, at.fields.y] : [at]);

/** The system that `lon` and `lat` are given in: WGS 84, or the system's own base off the Earth. */
export function commonBase(crs: Crs): GeographicCrs {
  return crs === WGS84_CRS || onEarth(crs) ? WGS84_CRS : crs.base;
}

/** How many of a system's units make a degree on the ground. A last digit divided by it is a resolution. */
export function unitsPerDegree(crs: Crs): number {
  // At a range of the Earth's radius, a degree of azimuth is a degree on the ground.
  return (crs.kind === 'geographic' || isPolarFrame(crs) ? 1 : crs.datum.ellipsoid.a * DEGREE) / crs.unit.size;
}

/**
 * Look angles and a unit sphere's x and y get the digits of a metre at least, as those of any grid do. Both resolutions are
 * in degrees.
 */
export function groundResolution(crs: Crs, written: number): number {
  return isPolarFrame(crs) || isUnitFigure(crs.datum) ? Math.min(written, 1 / METRES_PER_DEGREE) : written;
}

/** The unit of a third value: the one that is written with it, or the system's, or that of the easting beside it. */
export function unitOfHeight(crs: Crs, kind?: HeightKind): Unit {
  const usual = heightUnitOf(crs) ?? (crs.kind === 'geographic' ? METRE : crs.unit);
  // A header that says `ft` does not say which foot, and they differ by 2 parts in a million.
  return kind?.unit && Math.abs(kind.unit.size / usual.size - 1) > 1e-5 ? kind.unit : usual;
}

export function isDepth(crs: Crs, kind?: HeightKind): boolean {
  return kind?.down ?? crs.compound?.vertical.direction === 'down';
}

/** What a position's height is measured from, if the system or the text says so. */
export function surfaceOf({ crs, heightKind }: Pick<SourcePoint, 'crs' | 'heightKind'>): HeightKind['surface'] {
  if (heightKind?.surface === 'ground') return 'ground';
  return crs.compound ? 'geoid' : crs.axes.length === 3 ? 'ellipsoid' : heightKind?.surface;
}

/** Whether a system's ellipsoidal heights are those that GNSS gives, to a millimetre. */
export const hasWgs84Figure = ({ datum }: Crs): boolean => sameFigure(datum.ellipsoid, WGS84_CRS.datum.ellipsoid, 1e-3);

/** For a file whose user says that its heights are above the ellipsoid of WGS 84. One that says otherwise stays. */
export function readAsEllipsoidal(position: FoundPosition): FoundPosition {
  const { source } = position;
  const applies = source.z !== undefined && !surfaceOf(source) && hasWgs84Figure(source.crs);
  return applies
    ? { ...position, source: { ...source, heightKind: { ...source.heightKind, surface: 'ellipsoid' } } }
    : position;
}

/** The values that settle where a point is. Only an ellipsoidal height moves it. */
export function pointOf({ crs, x, y, z, t, heightKind }: SourcePoint): number[] {
  const counts = z !== undefined && !crs.compound && crs.axes.length === 3;
  const height = !counts ? undefined : crs.kind === 'geocentric' ? z : z * heightScale(crs, heightKind);
  return t !== undefined ? [x, y, height ?? 0, t] : height === undefined ? [x, y] : [x, y, height];
}

/** The factor from a third value as written to the unit and direction of the heights of `to`. */
export function heightScale(crs: Crs, kind: HeightKind | undefined, to = crs): number {
  return ((isDepth(crs, kind) === isDepth(to) ? 1 : -1) * unitOfHeight(crs, kind).size) / unitOfHeight(to).size;
}

/** The longitude and latitude of a point, in degrees, on `base`. Refuses one outside its system's domain. */
export function locate(source: SourcePoint, base = commonBase(source.crs)): Position {
  const { size } = base.unit;
  if (source.crs === base) return { lon: wrapLongitude(source.x * size), lat: source.y * size };
  const [x, y] = documentTransformer(horizontalOf(source.crs), horizontalOf(base), source.context).point(
    pointOf(source),
  );
  return { lon: wrapLongitude(x * size), lat: y * size };
}

/** What locating a point in another system rests on. */
export function assumptionsOf(source: SourcePoint, to: Crs = commonBase(source.crs)): readonly Assumption[] {
  if (source.crs === to) return westwardNotes(to);
  return documentTransformer(horizontalOf(source.crs), horizontalOf(to), source.context).explain(pointOf(source));
}

/** Says in which unit a height is read, where it does not say so itself. */
export function heightUnitNotes(crs: Crs, kind?: HeightKind): Assumption[] {
  if (kind?.doubt) return [{ kind: 'height', message: kind.doubt, warning: true }];
  const unit = unitOfHeight(crs, kind);
  if (unit.size === 1 || kind?.unit || crs.kind === 'geocentric' || heightUnitOf(crs)) return [];
  return [{ kind: 'height', message: `Heights are read in the unit of the coordinates, the ${unit.name}.` }];
}

/** Completes a position from its values in a system, adding what locating it on WGS 84 assumed. */
export function foundPosition(source: SourcePoint, written: PositionDetails): FoundPosition {
  const { start, end, fields, alternatives = [], assumptions = [] } = written;
  const { crs, z, heightKind } = source;
  const resolution = groundResolution(crs, written.resolution);
  const { lon, lat } = locate(source);
  const notation = written.notation ?? (crs.kind === 'geographic' ? 'dd' : 'xy');
  const isHeight = z !== undefined && crs.kind !== 'geocentric';
  const height = isHeight
    ? z * unitOfHeight(crs, heightKind).size * (isDepth(crs, heightKind) ? -1 : 1)
    : written.height;
  const more = isHeight ? [...heightUnitNotes(crs, heightKind), ...assumptionsOf(source)] : assumptionsOf(source);
  const position: Mutable<FoundPosition> = {
    start,
    end,
    lon,
    lat,
    notation,
    resolution,
    source,
    alternatives,
    assumptions: more.length > 0 ? [...assumptions, ...more] : assumptions,
  };
  if (height !== undefined) position.height = height;
  if (fields) position.fields = fields;
  return position;
}

/** What reading a position rested on, without what `foundPosition` added. */
export function readingAssumptions({ source, assumptions }: FoundPosition): readonly Assumption[] {
  if (source.crs === WGS84_CRS) return assumptions;
  const added = [...heightUnitNotes(source.crs, source.heightKind), ...assumptionsOf(source)].map(
    ({ message }) => message,
  );
  return assumptions.filter(({ message }) => !added.includes(message));
}
