import type { OperationContext } from '../operations/context';
import type { Assumption, Position } from '../types';

export type AxisOrder = 'latLon' | 'lonLat';

/** Another way to read the same text. */
export interface Alternative extends Position {
  /** Such as "longitude first" or "southern hemisphere". */
  readonly label: string;
  /** Set where the option `axisOrder`, with this value, gives this reading. */
  readonly axisOrder?: AxisOrder;
}

/** A position read from text. */
export interface ParsedPosition extends Position {
  /** The id of the notation it was written in, such as `dms`. */
  readonly notation: string;
  /** The size of the last digit written, in degrees of arc on the ground. For a square, half its side. */
  readonly resolution: number;
  /** In metres, where the text gives one. */
  readonly height?: number;
  /** In metres above the ellipsoid, where `height` is above the geoid and the text says where that is, as NMEA does. */
  readonly geoidHeight?: number;
  /** `weak` where only their size and digits suggest that two numbers found in text are a position. Absent is `strong`. */
  readonly evidence?: 'strong' | 'weak';
  readonly assumptions: readonly Assumption[];
  readonly alternatives: readonly Alternative[];
}

export interface ParseOptions {
  /** For a bare pair that nothing else settles. Default `latLon`. */
  readonly axisOrder?: AxisOrder;
  /** The id of the notation that a label or a header says the text is in. It is tried first. A quadkey needs it. */
  readonly notation?: string;
  /** The grids and preferences for a notation that is on another datum, as the British National Grid is. */
  readonly context?: OperationContext;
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
  /** The grids and preferences for a notation that is on another datum, as the British National Grid is. */
  readonly context?: OperationContext;
}

/** One way that a notation appears in text. It sees plain text: see `plainText`. */
export interface Spelling {
  /** The source of a pattern, matched ignoring case. Its repetitions are bounded, so a search takes linear time. */
  readonly pattern: string;
  /** A small pattern that every evident match contains. A search for it spares compiling and running the large one. */
  readonly cue?: RegExp;
  /** Refuses, with the reason, a match that names no place. */
  read(match: RegExpExecArray, options: ParseOptions): ParsedPosition;
  /** Whether a match in running text can be nothing else. One that is not needs a label or a selection. */
  isEvident?(match: RegExpExecArray): boolean;
  /** Set where a code is nothing but digits, which after a label would otherwise be taken for a number. */
  readonly isAllDigits?: boolean;
  /** Whether a match is so likely to be something else that it is refused even in a selection. */
  needsLabel?(match: RegExpExecArray): boolean;
  /** The part of a match in running text that is the position, where the pattern takes more. */
  extent?(match: RegExpExecArray): string;
}

/** All that is known about a notation. Parsing, detection, the hover and the pickers read this. */
export interface Notation {
  readonly id: string;
  readonly name: string;
  /** The source of a pattern for the words that label it, as in `geohash: u0qj9`. */
  readonly label?: string;
  /** Set where it has a place for a height, to the surface that the height is measured from. */
  readonly height?: 'ellipsoid' | 'geoid' | 'any';
  /** Set where it holds plain angles, which may be on any datum. The others are on WGS 84. */
  readonly anyDatum?: boolean;
  /** The code of the projected system whose eastings and northings it abbreviates, where that is on another datum. */
  readonly gridCrs?: string;
  readonly spellings: readonly Spelling[];
  /** Receives a position that is in range. Refuses one that the notation does not cover. */
  write(position: WrittenPosition, options: FormatOptions): string;
  /** Where `write` gives a label and two lengths in metres with spaces between, those parts: a big file then needs no text for each. */
  gridParts?(position: Position): { readonly label: string; readonly easting: number; readonly northing: number };
}

/** A position to write, with what is known of its detail and height. */
export type WrittenPosition = Position &
  Partial<Pick<ParsedPosition, 'resolution' | 'height' | 'geoidHeight' | 'assumptions'>>;
