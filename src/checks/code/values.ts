/** What is known of the value of an expression, without running it. Each value has the range of its expression. */
import type { Crs } from '../../core/crs/model';
import type { Bounds, TextRange } from '../../core/types';
import type { MeasuringCall } from './facts';

/** `x` is the longitude or the easting. `by` is the evidence: a name of either kind, a geometry's `.x`, or less. */
export interface ValueAxis {
  readonly is: 'x' | 'y';
  readonly by: 'degrees' | 'grid' | 'geometry' | 'guess';
}

/** The system that some coordinates are in, and where on the Earth they are. */
export interface Georeference {
  readonly crs?: Crs;
  /** In degrees. */
  readonly place?: Bounds;
}

/** A number, a string, a column of either, or anything of which nothing is known. */
export interface Scalar extends TextRange, Georeference {
  readonly kind: 'scalar';
  readonly number?: number;
  /** The content of a string, or a number as it is written, and where that stands. */
  readonly literal?: TextRange & { readonly text: string };
  /** The variable, key or column that it was read from. */
  readonly name?: string;
  readonly axis?: ValueAxis;
  /** The measurements that it is the result of, perhaps scaled or summed. */
  readonly measurements?: readonly MeasuringCall[];
}

export interface List extends TextRange {
  readonly kind: 'list';
  readonly items: readonly Value[];
  /** Set where its one item stands for any number of such, as in a comprehension. */
  readonly isRepeated?: boolean;
  /** Set on the result of a transformer, whose order follows the target's axes. */
  readonly madeBy?: TransformerValue;
}

interface Dict extends TextRange {
  readonly kind: 'dict';
  readonly entries: ReadonlyMap<string, Value>;
}

export interface System extends TextRange {
  readonly kind: 'system';
  readonly crs?: Crs;
  /** The digits of its EPSG code, where the code has them. */
  readonly digits?: TextRange;
  /** Set where the way that it is written puts x first, whatever its axes are: `+init=epsg:4326`. */
  readonly isAlwaysXy?: boolean;
}

export interface TransformerValue extends TextRange {
  readonly kind: 'transformer';
  readonly library: 'pyproj' | 'rasterio' | 'DuckDB' | 'proj4' | 'OpenLayers';
  readonly from: System;
  readonly to: System;
  /** Undefined where the code does not show. */
  readonly isAlwaysXy: boolean | undefined;
  /** The end of the last argument of the call that made it, if the flag is not among them. */
  readonly flagOffset?: number;
}

/** The values that stand in the places of x and y, whatever they are. */
export interface ValuePair {
  readonly x: Scalar;
  readonly y: Scalar;
}

export interface GeometryValue extends TextRange, Georeference {
  readonly kind: 'geometry';
  readonly library: 'GeoPandas' | 'Shapely' | 'rasterio' | 'sf' | 'SQL' | 'OpenLayers' | 'Turf';
  /** A table, its column of geometries, a row of it, or one geometry. A geography is measured on the ellipsoid. */
  readonly form: 'table' | 'column' | 'row' | 'shape' | 'geography';
  /** Set where `crs` is only what such data is usually in. */
  readonly isAssumed?: boolean;
  /** The digits of the code that it was last transformed to. */
  readonly digits?: TextRange;
  /** Its coordinates, while they are as the code wrote them. */
  readonly pairs?: readonly ValuePair[];
  /** The path of the file whose header gave `crs`. */
  readonly file?: string;
}

export type Value = Scalar | List | Dict | System | TransformerValue | GeometryValue;

export const unknown = ({ start, end }: TextRange): Scalar => ({ kind: 'scalar', start, end });

export const systemValue = ({ start, end }: TextRange, crs?: Crs): System => ({ kind: 'system', start, end, crs });

/** The same value, as that of another expression. */
export const at = <T extends Value>(value: T, { start, end }: TextRange): T => ({ ...value, start, end });

export function listOf({ start, end }: TextRange, items: readonly Value[], isRepeated = false): List {
  return { kind: 'list', start, end, items, isRepeated };
}

export const geometryIn = (value: Value | undefined): GeometryValue | undefined =>
  value?.kind === 'geometry' ? value : undefined;

export const scalarIn = (value: Value | undefined): Scalar | undefined =>
  value?.kind === 'scalar' ? value : undefined;

/** The content of a string. */
export const textIn = (value: Value | undefined): string | undefined =>
  value?.kind === 'scalar' && value.number === undefined ? value.literal?.text : undefined;

/** Whether a flag is set. One that is absent is not, and one that the code computes gives undefined. */
export function flagIn(value: Value | undefined): boolean | undefined {
  if (!value) return false;
  const word = scalarIn(value)?.literal?.text ?? '';
  return /^(?:true|t|1)$/i.test(word) ? true : /^(?:false|f|0)$/i.test(word) ? false : undefined;
}

/** What a variable holds after a branch that may not have run. */
export function either(p: Value, q: Value): Value {
  if (p === q) return p;
  if (p.kind !== 'geometry' || q.kind !== 'geometry' || p.form !== q.form) return unknown(q);
  const { library, form, crs, isAssumed, place } = q;
  const system = p.crs === crs && { crs, isAssumed: isAssumed || p.isAssumed };
  return { ...unknown(q), kind: 'geometry', library, form, ...system, ...(p.place === place && { place }) };
}
