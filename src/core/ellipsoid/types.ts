/** An oblate ellipsoid of revolution, or a sphere. Lengths are in metres. */
export interface Ellipsoid {
  /** The name that `ellipsoid()` knows it by, such as `clrk66`. A custom figure has none. */
  readonly id?: string;
  readonly name: string;
  /** Equatorial radius. */
  readonly a: number;
  /** Polar radius. */
  readonly b: number;
  /** Flattening, (a − b) / a. */
  readonly f: number;
  /** Eccentricity. */
  readonly e: number;
  /** Eccentricity squared. */
  readonly e2: number;
  /** Third flattening, (a − b) / (a + b). */
  readonly n: number;
}

/** An equatorial radius with one measure of shape. With none, a sphere. */
export interface Figure {
  readonly name?: string;
  readonly a: number;
  readonly b?: number;
  readonly f?: number;
  readonly rf?: number;
  readonly e?: number;
}

export const LATITUDE_KINDS = ['conformal', 'isometric', 'authalic', 'rectifying', 'geocentric', 'parametric'] as const;
export type LatitudeKind = (typeof LATITUDE_KINDS)[number];
