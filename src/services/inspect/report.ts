/** All that the hover, the hints and `geodesy inspect` tell about one position. */
import { describeNearestCity, nearestCity } from '../../core/advice/places/nearest-city';
import { distinctNotes } from '../../core/assumptions';
import { onEarth, sameCrs } from '../../core/crs/compare/same';
import { heightUnitOf } from '../../core/crs/heights';
import type { Crs, GeographicCrs, ProjectedCrs } from '../../core/crs/model';
import { distortion, projectionOf } from '../../core/crs/projected';
import { classify, describeClassification, describeToblerClass } from '../../core/distortion/classify';
import { auxiliaryLatitude, geodeticLatitude } from '../../core/ellipsoid/latitudes';
import { LATITUDE_KINDS, type Ellipsoid, type LatitudeKind } from '../../core/ellipsoid/types';
import { attempt, GeodesyError } from '../../core/errors';
import { geoidHeight } from '../../core/grids/geoid/egm96';
import { findNotation } from '../../core/notation/registry';
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption } from '../../core/types';
import { convertPosition, writePosition } from '../../documents/convert/position';
import { locate } from '../../documents/model/position';
import { onCommonBase } from '../../documents/model/target';
import type { FoundPosition } from '../../documents/model/types';
import { projectionAt, type ActiveProjection } from '../active-projection';
import { ellipsoidalHeightOf, heightsOf, type Heights } from './heights';
import type { Factors } from './readouts';

const USUAL_NOTATIONS = ['dd', 'ddm', 'dms', 'utm', 'mgrs'];

export interface Form {
  readonly notation: string;
  readonly name: string;
  readonly text: string;
}

/** A position in one system. Whatever is absent was refused, and `refusal` says why. */
export interface ProjectedPosition {
  readonly crs: Crs;
  readonly assumptions: readonly Assumption[];
  readonly point?: readonly number[];
  /** The point's values, written with the position's precision. */
  readonly values?: readonly string[];
  readonly distortion?: Factors;
  /** What the projection keeps true, in words. */
  readonly classification?: string;
  readonly toblerClass?: string;
  readonly refusal?: string;
}

export interface Latitudes {
  readonly ellipsoid: Ellipsoid;
  readonly values: Readonly<Record<LatitudeKind, number>>;
}

export interface PositionReport {
  /** In WGS 84. A notation that does not cover the position is left out. */
  readonly forms: readonly Form[];
  /** In the text's own system, where that is a projected one other than the active one. */
  readonly own?: ProjectedPosition;
  readonly active: ProjectedPosition;
  readonly latitudes: Latitudes;
  /** Such as "12 km NE of Boulder, Colorado, United States". */
  readonly nearestCity?: string;
  /** In metres: the height of the EGM96 geoid above the WGS 84 ellipsoid. */
  readonly geoidHeight?: number;
  readonly heights?: Heights;
  /** Warnings first. */
  readonly assumptions: readonly Assumption[];
}

interface ReportOptions {
  readonly notations?: readonly string[];
  readonly format?: FormatOptions;
}

export function distortionOf(position: FoundPosition, crs: ProjectedCrs): Factors {
  const { lon, lat } = locate(position.source, crs.base);
  return distortion(crs, lon, lat, { height: ellipsoidalHeightOf(position, crs)?.height });
}

/** The auxiliary latitudes on the datum and ellipsoid of `base`. */
export function latitudesOf({ source }: FoundPosition, base: GeographicCrs = source.crs.base): Latitudes {
  const { ellipsoid } = base.datum;
  const { lat } = locate(source, base);
  const geodetic = base.geocentricLatitude ? geodeticLatitude(ellipsoid, 'geocentric', lat) : lat;
  const entries = LATITUDE_KINDS.map((kind) => [kind, auxiliaryLatitude(ellipsoid, kind, geodetic)]);
  return { ellipsoid, values: Object.fromEntries(entries) as Latitudes['values'] };
}

function formOf(position: FoundPosition, id: string, format: FormatOptions): Form[] {
  const notation = findNotation(id);
  const text =
    notation &&
    attempt(() =>
      writePosition(position, onCommonBase({ kind: 'notation', notation: id }, position.source.crs), format),
    );
  return notation && typeof text === 'string' ? [{ notation: notation.id, name: notation.name, text }] : [];
}

function place(position: FoundPosition, crs: Crs, format: FormatOptions): ProjectedPosition {
  const result = attempt(() => convertPosition(position, { kind: 'crs', crs }, format));
  if (result instanceof GeodesyError) return { crs, assumptions: [], refusal: result.message };
  const hasZ = crs.kind === 'geocentric' || (heightUnitOf(crs) !== undefined && !Number.isNaN(result.z));
  const axes = (['x', 'y', 'z'] as const).slice(0, hasZ ? 3 : 2);
  const assumptions = result.assumptions.filter(({ kind, warning }) => hasZ || warning || kind !== 'height');
  const placed = {
    crs,
    assumptions,
    point: axes.map((axis) => result[axis]),
    values: axes.map((axis) => result.value(axis)),
  };
  if (crs.kind !== 'projected') return placed;
  const classes = classify(projectionOf(crs), crs.datum.ellipsoid);
  const found = attempt(() => distortionOf(position, crs));
  return {
    ...placed,
    classification: describeClassification(classes),
    toblerClass: describeToblerClass(classes),
    ...(found instanceof GeodesyError ? { refusal: found.message } : { distortion: found }),
  };
}

export function reportOn(
  position: FoundPosition,
  projection: ActiveProjection,
  options: ReportOptions = {},
): PositionReport {
  const { notations = USUAL_NOTATIONS, format = {} } = options;
  const { source } = position;
  const active = place(position, projectionAt(projection, position), format);
  const latitudes = attempt(() => latitudesOf(position, projection.crs?.base));
  const hasOwn = source.crs.kind === 'projected' && position.notation === 'xy' && !sameCrs(source.crs, active.crs);
  const heights = heightsOf(position);
  const isOnEarth = onEarth(source.crs);
  const city = isOnEarth ? nearestCity(position) : undefined;
  return {
    nearestCity: city && describeNearestCity(city),
    geoidHeight: isOnEarth ? geoidHeight(position.lon, position.lat) : undefined,
    heights,
    forms: notations.flatMap((id) => formOf(position, id, format)),
    own: hasOwn ? place(position, source.crs, format) : undefined,
    active,
    latitudes: latitudes instanceof GeodesyError ? latitudesOf(position) : latitudes,
    assumptions: distinctNotes([...position.assumptions, ...active.assumptions, ...(heights?.assumptions ?? [])]),
  };
}
