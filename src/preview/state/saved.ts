/** What survives a reload. */
import type { Goal } from '../../core/advice/types';
import type { ProjectionSpec } from '../../core/projections/types';
import type { Bounds } from '../../core/types';
import type { ClassMethod } from '../../services/preview/types';
import type { Size, View } from '../geometry/viewport';
import type { LayerId } from '../layers/ids';
import type { MeasureId } from '../layers/measures';
import type { RegionSource } from '../messages';

export type Tool = 'pan' | 'centre' | 'rotate' | 'pick' | 'box' | 'ruler';
export type Drawer = 'data' | 'gallery' | 'layers' | 'parameters' | 'suggest' | 'export';

export interface SavedMap {
  /** Absent when the map follows the active projection, or is closed. The host reads this after a reload. */
  definition?: string;
  /** Tells whether the system that arrives after a reload is the one that the rest belongs to. */
  fingerprint?: string;
  /** The projection as the user has changed it, even if that is not a valid one. */
  edits?: ProjectionSpec;
  /** Absent while the map is fitted to its panel. */
  view?: View;
  /** What to fit it to in place of the area of use. */
  focus?: Bounds;
  /** The document that the map last zoomed to. */
  document?: string;
  /** Whether it is fitted to that document's data, in place of `focus` and the area of use. */
  fitsData?: boolean;
}

export interface ExportOptions extends Size {
  readonly background: 'white' | 'theme' | 'none';
  readonly legend: boolean;
}

/** The range of an exported page's width and height, in pixels. */
export const PAGE_SIDES = { least: 300, most: 4000 };

export interface PreviewOptions {
  readonly export: ExportOptions;
  readonly tool: Tool;
  readonly drawer?: Drawer;
  readonly hidden: readonly LayerId[];
  /** The guides that the user has switched on for maps on which the data leads. `hidden` has no say in those. */
  readonly guidesOverData: readonly LayerId[];
  readonly measure?: MeasureId;
  /** It applies to any document that has the field. */
  readonly colourBy?: { readonly field: string; readonly method: ClassMethod };
  /** The addresses of the pinned files. */
  readonly pins: readonly string[];
  readonly background?: boolean;
  readonly goal: Goal;
  /** The region that projections are suggested for. */
  readonly region?: Bounds;
  /** Set when that region is the extent of the document or of its selection. */
  readonly regionSource?: RegionSource;
}

export interface SavedPreview {
  readonly maps: readonly SavedMap[];
  readonly options: PreviewOptions;
  /** The address of the document. The host returns to it after a reload. */
  readonly followed?: string;
}

export const DEFAULT_OPTIONS: PreviewOptions = {
  tool: 'pan',
  hidden: [],
  pins: [],
  guidesOverData: [],
  goal: 'conformal',
  export: { width: 1200, height: 800, background: 'white', legend: true },
};
