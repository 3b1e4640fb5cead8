/** Composes the maps that stand side by side, on the screen or on an exported page. */
import { onEarth } from '../../core/crs/compare/same';
import type { Bounds } from '../../core/types';
import type { Chart } from '../geometry/chart';
import type { GeoPath } from '../geometry/geo-path';
import { createRenderer, type Renderer } from '../geometry/renderer';
import type { Viewport } from '../geometry/viewport';
import type { Mark } from '../scene/marks';
import { withoutHues, type Palette } from '../scene/palette';
import type { Backdrop } from './backdrop';
import { classBreaks, type ClassBreaks } from './class-breaks';
import { composeMap, type MapContent } from './compose';
import { distortionFieldOf } from './field';
import { drawnFiles, fileKeys, type MapFiles } from './files';
import { lineKeysOf, type LegendKey } from './keys';
import { landDetailFor, type LandDetail } from './land';
import type { Measure } from './measures';
import type { Shading } from './shading';

export interface MapRequest extends MapFiles {
  readonly chart: Chart;
  readonly viewport: Viewport;
  /** The region that the classes of distortion are fitted to. */
  readonly interest?: Bounds;
  readonly backdropOf?: (renderer: Renderer, palette: Palette) => Backdrop | undefined;
}

export interface MapStyle extends Pick<MapContent, 'palette' | 'hidden' | 'region' | 'cities'> {
  readonly measure?: Measure;
  readonly landAt: (detail: LandDetail) => readonly GeoPath[] | undefined;
  readonly draft?: boolean;
  /** Classes to keep from the last frame, so that they do not flicker in a drag. */
  readonly breaks?: ClassBreaks;
}

export interface ComposedMap {
  readonly marks: Mark[];
  readonly shading?: Shading;
  /** The data's first. */
  readonly keys: readonly LegendKey[];
}

/** The maps share their classes of distortion, so that colours compare. */
export function composeMaps(
  requests: readonly MapRequest[],
  style: MapStyle,
): { maps: ComposedMap[]; breaks?: ClassBreaks } {
  const { measure, region, hidden, draft = false } = style;
  const renderers: Renderer[] = [];
  for (const { chart, viewport } of requests) renderers.push(createRenderer(chart, viewport, draft, renderers[0]));
  const fields = measure
    ? renderers.map((renderer, i) => distortionFieldOf(renderer, measure, region ?? requests[i].interest))
    : [];
  const breaks = measure && (style.breaks ?? classBreaks(measure, fields));
  const maps = renderers.map((renderer, i) => {
    const shading = measure && { measure, field: fields[i], breaks: classBreaks(measure, [fields[i]]) && breaks };
    const hasLand = onEarth(renderer.chart.crs) && !hidden.includes('land');
    const land = hasLand ? style.landAt(landDetailFor(renderer)) : undefined;
    const { drawing, tint, pinned, backdropOf } = requests[i];
    const backdrop = backdropOf?.(renderer, style.palette);
    const marks = composeMap(renderer, { ...style, land, shading, drawing, tint, pinned, backdrop });
    const isShaded = shading?.breaks !== undefined;
    const files = drawnFiles(requests[i], hidden, isShaded);
    const data = fileKeys(files, isShaded ? withoutHues(style.palette) : style.palette);
    return { shading, marks, keys: [...data, ...lineKeysOf(marks)] };
  });
  return { maps, breaks };
}
