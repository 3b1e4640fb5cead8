/** Puts a map together from its layers. */
import { onEarth } from '../../core/crs/compare/same';
import type { Bounds } from '../../core/types';
import type { Figure } from '../geometry/figure';
import type { Sheet } from '../geometry/sheet';
import { group, path, type Mark } from '../scene/marks';
import { withoutHues, type Palette } from '../scene/palette';
import { bordersLayer } from './borders';
import type { Drawing } from './document';
import { graticuleLayer, graticuleOf } from './graticule';
import { graticuleLabels } from './graticule-labels';
import { areaLayer, regionLayer, standardLayer } from './guides';
import { LabelSpace } from './label-space';
import { landLayers, landOpacity } from './land';
import { legendLayer, scaleBarLayer } from './legend';
import { shadingLayers, type Shading } from './shading';
import { tissotLayer } from './tissot';

export const LAYERS = {
  graticule: 'Graticule',
  labels: 'Labels and scale bar',
  land: 'Land',
  borders: 'Borders',
  tissot: 'Tissot ellipses',
  standard: 'Standard lines',
  area: 'Area of use',
  document: 'Document',
} as const;

export type LayerId = keyof typeof LAYERS;

export interface Content {
  readonly palette: Palette;
  readonly hidden: readonly LayerId[];
  readonly land?: readonly Figure[];
  readonly drawing?: Drawing;
  readonly shading?: Shading;
  readonly region?: Bounds;
}

export function composeMap(sheet: Sheet, content: Content): Mark[] {
  const { hidden, land, drawing, shading, region } = content;
  const palette = shading?.ladder ? withoutHues(content.palette) : content.palette;
  const { crs } = sheet.chart;
  const shows = (layer: LayerId): boolean => !hidden.includes(layer);
  // Labels take their room in this order.
  const space = new LabelSpace(sheet.viewport);
  const graticule = graticuleOf(sheet);
  const legend = shading && legendLayer(sheet, shading, space, palette);
  const scaleBar = shows('labels') && scaleBarLayer(sheet, space, palette);
  const labels = shows('labels') && shows('graticule') && graticuleLabels(sheet, graticule, space, palette);
  const shaded = shading?.ladder && shadingLayers(sheet, shading.field, shading.ladder, space, palette);
  const earth = shows('land') && land && onEarth(crs) && landLayers(sheet, land, palette);
  // Blue is sea only beside land.
  const sea = earth ? landOpacity(sheet) : 0;

  return [
    group('sea', [path(sheet.outline.lines, { fill: sea > 0 ? palette.sea : palette.ground, opacity: sea || 1 })]),
    earth && earth.fill,
    shaded?.classes,
    earth && earth.coast,
    shows('borders') && onEarth(crs) && bordersLayer(sheet, palette),
    shows('graticule') && graticuleLayer(graticule, palette),
    group('outline', [path(sheet.outline.edges, { stroke: palette.outline, width: 1.2 })]),
    shows('standard') && standardLayer(sheet, palette),
    shows('area') && crs.area && areaLayer(sheet, crs.area, palette),
    shows('tissot') && tissotLayer(sheet, graticule, palette),
    region && regionLayer(sheet, region, palette),
    shows('document') && drawing?.layer(sheet, palette),
    shaded?.labels,
    labels,
    scaleBar,
    legend,
  ].filter((mark) => !!mark);
}
