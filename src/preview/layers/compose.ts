/** Puts a map together from its layers. */
import { onEarth } from '../../core/crs/compare/same';
import type { Bounds } from '../../core/types';
import type { NamedPosition } from '../../services/preview/types';
import type { GeoPath } from '../geometry/geo-path';
import type { Renderer } from '../geometry/renderer';
import { DataMask } from '../labels/data-mask';
import { featureNamesLayer } from '../labels/feature-names';
import { LabelSpace } from '../labels/label-space';
import { group, path, type Mark } from '../scene/marks';
import { underPolygons, withoutHues, type Palette } from '../scene/palette';
import { attributionLayer, type Backdrop } from './backdrop';
import { bordersLayer } from './borders';
import { citiesLayer } from './cities';
import { drawnFiles, type MapFiles } from './files';
import { graticuleLayer, graticuleOf } from './graticule';
import { graticuleLabels } from './graticule-labels';
import { areaLayer, regionLayer, standardLayer } from './guides';
import type { LayerId } from './ids';
import { landLayers, landOpacity } from './land';
import { scaleBarLayer } from './scale-bar';
import { shadingLayers, type Shading } from './shading';
import { tissotLayer } from './tissot';

/** Tiles have these, and more exactly. */
const IN_TILES: readonly LayerId[] = ['borders', 'cities'];
/** A draft goes without these. */
const LETTERED: readonly LayerId[] = ['labels', 'names', 'cities'];

export interface MapContent extends MapFiles {
  readonly palette: Palette;
  readonly hidden: readonly LayerId[];
  readonly land?: readonly GeoPath[];
  readonly backdrop?: Backdrop;
  readonly cities?: readonly NamedPosition[];
  readonly shading?: Shading;
  readonly region?: Bounds;
}

export function composeMap(renderer: Renderer, content: MapContent): Mark[] {
  const { hidden, land, drawing, cities, shading, region, backdrop } = content;
  const files = drawnFiles(content, hidden, shading?.breaks !== undefined);
  const hasPolygons = files.some((file) => file.drawing.index.kinds.has('polygon'));
  const palette = shading?.breaks
    ? withoutHues(content.palette)
    : hasPolygons
      ? underPolygons(content.palette)
      : content.palette;
  const { crs } = renderer.chart;
  const picture = backdrop?.picture;
  const shows = (layer: LayerId): boolean =>
    !hidden.includes(layer) && !(picture && IN_TILES.includes(layer)) && !(renderer.draft && LETTERED.includes(layer));
  // Labels are placed in this order of priority.
  const space = new LabelSpace(renderer.viewport, renderer.outline.edges);
  const credit = backdrop && attributionLayer(backdrop.attribution, renderer.viewport, space, palette);
  const graticule = graticuleOf(renderer);
  const scaleBar = shows('labels') && scaleBarLayer(renderer, space, palette);
  const drawn = files.map((file) => file.drawing.layer(renderer, palette, file.look));
  const data = files.at(-1)?.drawing === drawing ? drawn.at(-1) : undefined;
  const earth = shows('land') && land && onEarth(crs) && landLayers(renderer, land, palette);
  const coverage =
    data && !renderer.draft ? new DataMask(renderer.viewport, data, earth ? earth.rings : []) : undefined;
  const labels =
    shows('labels') && shows('graticule') && graticuleLabels(renderer, graticule, space, palette, coverage);
  const names =
    data &&
    drawing &&
    coverage &&
    shows('names') &&
    featureNamesLayer(renderer, drawing, data, coverage, space, palette);
  const unnamed = drawing?.features.names.length === 0 ? data?.points : undefined;
  const places =
    shows('cities') && cities && onEarth(crs) && citiesLayer(renderer, cities, space, palette, coverage, unnamed);
  const shaded = shading?.breaks && shadingLayers(renderer, shading.field, shading.breaks, space, palette);
  // The background is blue only where land is drawn too.
  const sea = earth ? landOpacity(renderer) : 0;

  return [
    group('sea', [path(renderer.outline.lines, { fill: sea > 0 ? palette.sea : palette.blank, opacity: sea || 1 })]),
    earth && earth.fill,
    picture && group('background', [{ kind: 'image', picture }], renderer.outline.lines),
    shaded?.classes,
    earth && !picture && earth.coast,
    shows('borders') && onEarth(crs) && bordersLayer(renderer, palette),
    shows('graticule') && graticuleLayer(graticule, palette),
    group('outline', [path(renderer.outline.edges, { stroke: palette.outline, width: renderer.draft ? 1 : 1.2 })]),
    shows('standard') && standardLayer(renderer, palette),
    shows('area') && crs.area && areaLayer(renderer, crs.area, palette),
    shows('tissot') && tissotLayer(renderer, graticule, palette),
    region && regionLayer(renderer, region, palette),
    ...drawn.map(({ mark }) => mark),
    places,
    names,
    shaded?.labels,
    labels,
    scaleBar,
    credit,
  ].filter((mark) => !!mark);
}
