import type { Assumption, Position } from '../types';

export type AxisOrder = 'latLon' | 'lonLat';

/** Another way to read the same text. */
export interface Alternative extends Position {
  /** Such as "longitude first" or "southern hemisphere". */
  readonly label: string;
}

/** A position read from text. */
export interface ParsedPosition extends Position {
  /** The id of the notation it was written in, such as `dms`. */
  readonly notation: string;
  /** The size of the last digit written, in degrees of arc on the ground. */
  readonly resolution: number;
  /** In metres, where the text gives one. */
  readonly height?: number;
  readonly assumptions: readonly Assumption[];
  readonly alternatives: readonly Alternative[];
}

export interface ParseOptions {
  /** For a bare pair that nothing else settles. Default `latLon`. */
  readonly axisOrder?: AxisOrder;
}

export interface FormatOptions {
  /** Decimals in the last field. Codes of a square, such as MGRS, ignore it and follow `resolution`. */
  readonly precision?: number;
  /** Without `precision`, write the digits that keep this much detail, in degrees. Default: the position's own. */
  readonly resolution?: number;
  /** Default `latLon`. */
  readonly order?: AxisOrder;
  /** Between the two halves. Default: the notation's usual one. */
  readonly separator?: string;
}
