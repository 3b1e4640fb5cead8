/** The page: a toolbar, one or two maps, and a drawer of controls. */
import { html, nothing, type TemplateResult } from 'lit';
import { GUIDES } from '../layers/ids';
import type { Preview } from '../state/preview';
import type { Drawer, Tool } from '../state/saved';
import { iconButton } from './controls';
import { dataDrawer } from './data-drawer';
import { exportDrawer } from './export';
import { focusDrawer, focusMap, focusToolbarButton, moveAlongToolbar } from './focus';
import { galleryDrawer } from './gallery';
import { layersDrawer } from './layers-drawer';
import { ZOOM_STEP, type MapCanvas } from './map-canvas';
import type { Painter } from './painter';
import { paneTemplate } from './pane';
import { parametersDrawer } from './parameters';
import { suggestDrawer } from './suggestions';

const TOOLS: readonly { id: Tool; icon: string; label: string }[] = [
  { id: 'pan', icon: 'move', label: 'Pan' },
  { id: 'centre', icon: 'target', label: 'Drag the Centre' },
  { id: 'rotate', icon: 'sync', label: 'Rotate the Graticule' },
  { id: 'pick', icon: 'location', label: 'Pick a Position to Insert' },
  { id: 'ruler', icon: 'symbol-ruler', label: 'Measure' },
];

const DRAWERS: readonly {
  id: Drawer;
  icon: string;
  label: string;
  content: (preview: Preview, painter: Painter) => TemplateResult;
}[] = [
  { id: 'data', icon: 'symbol-color', label: 'Colours, Pins and Background', content: dataDrawer },
  { id: 'gallery', icon: 'map', label: 'Gallery of Projections', content: galleryDrawer },
  { id: 'layers', icon: 'layers', label: 'Layers', content: layersDrawer },
  { id: 'parameters', icon: 'settings', label: 'Parameters', content: parametersDrawer },
  { id: 'suggest', icon: 'lightbulb', label: 'Suggest a Projection', content: suggestDrawer },
  { id: 'export', icon: 'export', label: 'Export', content: exportDrawer },
];

export function appTemplate(preview: Preview, canvases: readonly MapCanvas[], painter: Painter): TemplateResult {
  const drawer = DRAWERS.find(({ id }) => id === preview.options.drawer);
  const close = (): void => {
    if (drawer) focusToolbarButton(drawer.label);
    preview.set({ drawer: undefined });
  };
  return html`${toolbar(preview)}
    <div class="workbench">
      <div class="maps">
        <main
          class="panes"
          data-tool=${preview.prompt === undefined ? preview.options.tool : 'pick'}
          data-count=${preview.openMaps.length}
        >
          ${canvases.map((canvas) => (canvas.map.isOpen ? paneTemplate(preview, canvas, painter.palette) : nothing))}
        </main>
      </div>
      ${
        drawer &&
        html`<aside
          class="drawer"
          aria-label=${drawer.label}
          @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && close()}
        >
          <header>
            <h2>${drawer.label}</h2>
            ${iconButton('close', `Close ${drawer.label}`, close)}
          </header>
          <div class="content" tabindex="-1">${drawer.content(preview, painter)}</div>
        </aside>`
      }
    </div>`;
}

function toolbar(preview: Preview): TemplateResult {
  const { options, current } = preview;
  const comparing = preview.maps[1].isOpen;
  const hasGuides = GUIDES.some((id) => !preview.hidden.includes(id));
  const compare = (): void => {
    if (comparing) return preview.closeSecond();
    preview.send({ type: 'choose', slot: 1 });
    preview.changed('controls');
  };
  const take =
    (tool: Tool) =>
    ({ detail: clicks }: MouseEvent): void => {
      preview.set({ tool });
      if (clicks === 0) focusMap();
    };
  return html`<div class="toolbar" role="toolbar" aria-label="Map" @keydown=${moveAlongToolbar}>
    <div role="group" aria-label="What dragging and clicking do">
      ${TOOLS.filter(({ id }) => id !== 'pick' || preview.hasText).map(({ id, icon, label }) => iconButton(icon, label, take(id), options.tool === id))}
    </div>
    <div role="group" aria-label="View">
      ${iconButton('zoom-in', 'Zoom In', () => preview.zoom(current, ZOOM_STEP))}
      ${iconButton('zoom-out', 'Zoom Out', () => preview.zoom(current, 1 / ZOOM_STEP))}
      ${iconButton('screen-full', 'Zoom to Data', () => preview.showDocument(current), undefined, preview.data.leadingOn(current).length === 0)}
      ${iconButton('home', 'Reset the View', () => preview.setView(current, undefined))}
      ${iconButton('globe', 'Show the Whole Map', () => preview.showWhole())}
    </div>
    <div role="group" aria-label="Panels">
      ${iconButton('circle-large', 'Tissot Ellipses and Standard Lines', () => preview.showLayers(GUIDES, !hasGuides), hasGuides)}
      ${iconButton('split-horizontal', 'Compare with Another Projection', compare, comparing)}
      ${DRAWERS.map(({ id, icon, label }) => {
        const open = options.drawer === id;
        const toggle = ({ detail: clicks }: MouseEvent): void => {
          preview.set({ drawer: open ? undefined : id });
          if (!open && clicks === 0) focusDrawer();
        };
        return iconButton(icon, label, toggle, open);
      })}
    </div>
  </div>`;
}
