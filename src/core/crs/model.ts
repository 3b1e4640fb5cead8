import type { Ellipsoid } from '../ellipsoid/types';
import type { ProjectionSpec } from '../projections/types';
import type { Bounds } from '../types';

export interface Unit {
  readonly name: string;
  /** Metres in a linear unit; degrees in an angular one. */
  readonly size: number;
}

export interface Axis {
  readonly name: string;
  readonly abbreviation?: string;
  /** ISO 19111's word, such as `east`, `south` or `geocentricX`. */
  readonly direction: string;
  /** For a polar system, the meridian that the axis runs along, in degrees. */
  readonly meridian?: number;
}

export interface AreaOfUse extends Bounds {
  readonly name: string;
}

/** A shift to WGS 84 that a definition states itself. It takes precedence over the catalogue's. */
export type StatedShift =
  /** Three or seven values as in `+towgs84`: metres, arc-seconds (position vector) and parts per million. */
  | { readonly kind: 'helmert'; readonly values: readonly number[] }
  /** Names as in `+nadgrids`, with `@` before an optional one. */
  | { readonly kind: 'grids'; readonly names: readonly string[] };

export interface Datum {
  readonly name: string;
  /** Such as `EPSG:6277`. Absent when the datum is not one of the catalogue's. */
  readonly code?: string;
  readonly ellipsoid: Ellipsoid;
  /** Its longitude is in degrees east of Greenwich. */
  readonly primeMeridian: { readonly name: string; readonly lon: number };
  readonly shift?: StatedShift;
  /** The planet or moon, where the catalogue names one other than the Earth. */
  readonly body?: string;
}

interface CrsCommon {
  readonly name: string;
  /** Such as `EPSG:27700`. */
  readonly code?: string;
  /** Present on a deprecated code: the codes that replace it, if any. */
  readonly replacedBy?: readonly string[];
  readonly datum: Datum;
  readonly unit: Unit;
  /** In the order that the definition lists them. Points are in the order of PROJ's `always_xy` whatever this is. */
  readonly axes: readonly Axis[];
  readonly area?: AreaOfUse;
  /** Its geographic system. That of a geographic system is itself. */
  readonly base: GeographicCrs;
}

export interface GeographicCrs extends CrsCommon {
  readonly kind: 'geographic';
  /** Set where latitude is measured from the centre, as in the IAU's planetocentric systems. */
  readonly geocentricLatitude?: boolean;
}

export interface GeocentricCrs extends CrsCommon {
  readonly kind: 'geocentric';
}

export interface ProjectedCrs extends CrsCommon {
  readonly kind: 'projected';
  /** The method's name as EPSG or the definition gives it. */
  readonly method: string;
  readonly projection: ProjectionSpec;
}

export type Crs = GeographicCrs | GeocentricCrs | ProjectedCrs;

/** Completes a geographic system with the `base` that points to itself, hidden so that it serialises. */
export function geographicCrs(fields: Omit<GeographicCrs, 'kind' | 'base'>): GeographicCrs {
  const crs = { ...fields, kind: 'geographic' };
  return Object.defineProperty(crs, 'base', { value: crs, enumerable: false }) as GeographicCrs;
}
