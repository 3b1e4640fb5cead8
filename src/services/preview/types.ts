/** What the maps of the preview show. The webview imports this file, so it holds no code. */
import type { Crs } from '../../core/crs/model';
import type { Bounds, Position } from '../../core/types';
import type { Geometries } from '../../documents/model/layer';
import type { MeasurementRow } from '../measure/sections';

/** The first map, or the one beside it. */
export type Slot = 0 | 1;

export interface MapSystem {
  /** As the user gave it. Absent when the map follows the active projection. */
  readonly definition?: string;
  /** A geographic system arrives without its `base`. */
  readonly crs: Crs;
  /** Set when the system is the UTM zone of the cursor or the document, and changes with them. */
  readonly ownZone: boolean;
  /** Set when it is shown because the user asked for it or the document defines it, and not just to show the data. */
  readonly isStudied?: boolean;
  /** Set when it was chosen for the data: for what, such as "an east-west extent". */
  readonly chosenFor?: string;
}

export interface NamedPosition extends Position {
  readonly name: string;
}

/** Features with their parts and rings, laid out as in a layer's batches. A feature is known by its index. */
export interface FeatureShapes extends Pick<Geometries, 'featureOffsets' | 'partOffsets' | 'kinds' | 'ringOffsets'> {
  /** Longitude, latitude, … of each vertex. */
  readonly positions: Float64Array;
}

/**
 * The features of a file or a layer, in degrees from Greenwich on a map's own datum. Their properties and text ranges
 * stay in the extension host, which gives them on request.
 */
export interface Features extends FeatureShapes {
  /** The same for every version of one document. The map zooms to the data when it changes. */
  readonly document: string;
  /** Names this version of the document, to which the indices of features and vertices belong. */
  readonly revision: number;
  readonly fileName: string;
  /** The names of the features' properties. */
  readonly fields: readonly string[];
  /** Set while more features of this revision are to come. */
  readonly isPartial?: boolean;
  /** Set where the one feature is the outline of a raster or a point cloud, whose vertices are not the file's. */
  readonly isOutline?: boolean;
  /** The features that have a name, which is written on the map. */
  readonly names: readonly { readonly feature: number; readonly name: string }[];
  /** Set where the question is where the data lies, so that the map shows the region round it. */
  readonly inRegion?: boolean;
  /** Why some or all of the document is not shown, or may be misplaced. */
  readonly note?: string;
}

/** Features sorted into classes by the values of one property. */
export interface FeatureClasses {
  readonly field: string;
  /** Ranges of numbers, from the least, or single values, from the most frequent. */
  readonly kind: 'ranges' | 'categories';
  /** Those that hold the rest come last: the rarer values, and the features with none. */
  readonly classes: readonly {
    readonly label: string;
    readonly count: number;
    readonly isRest?: 'other' | 'missing';
  }[];
  /** For each feature, the index of its class. */
  readonly classOf: Uint8Array;
}

export const CLASS_METHODS = ['auto', 'categories', 'quantiles', 'intervals'] as const;
export type ClassMethod = (typeof CLASS_METHODS)[number];

/** One feature in words. */
export interface FeatureDetails {
  readonly title: string;
  readonly summary: string;
  readonly sizes: readonly MeasurementRow[];
  /** A null has no `value`. */
  readonly properties: readonly { readonly name: string; readonly value?: string }[];
}

export type TileId = readonly [zoom: number, x: number, y: number];

export interface TileSourceInfo {
  readonly host: string;
  readonly attribution: string;
  readonly maxZoom: number;
}

/** `fault` completes a sentence that starts with the host's name. */
export interface TileReply {
  readonly tile: TileId;
  readonly bytes?: Uint8Array;
  readonly fault?: string;
}

/** From WGS 84 to a map's datum, at the nodes of a square grid over an extent, row by row from the south-west. */
export interface DatumShift {
  readonly extent: Bounds;
  /** How many there are along a side. */
  readonly nodes: number;
  /** Degrees of longitude and of latitude for each. */
  readonly offsets: Float64Array;
  /** Why it may be wrong. */
  readonly note?: string;
}

export type MapUpdate =
  /** With `fresh`, the user asked for this system, so changes made on the map give way to it. */
  | { readonly type: 'system'; readonly slot: Slot; readonly system: MapSystem; readonly fresh: boolean }
  | { readonly type: 'description'; readonly slot: Slot; readonly text: string }
  | { readonly type: 'fault'; readonly slot: Slot; readonly message: string }
  | { readonly type: 'features'; readonly slot: Slot; readonly features?: Features }
  /** A batch that follows the features that the map has, with offsets that start again from 0. */
  | { readonly type: 'more-features'; readonly slot: Slot; readonly features: Features }
  /** `feature` is the one that holds the editor's cursor, or that the subject has selected by other means. */
  | { readonly type: 'cursor'; readonly slot: Slot; readonly position?: Position; readonly feature?: number };
