/** The dataset viewer's entry: the preview's map, with the layers and the table of a file round it. */
import { render } from 'lit';
import './main.css';
import { onMessage, savedState, saveState, send } from '../host';
import type { ToPreview } from '../messages';
import { startPreview } from '../start';
import { AttributeGrid } from './grid';
import type { ViewerMessage, ToViewer } from './messages';
import { pageTemplate } from './page';
import { Viewer } from './state';

const map = Object.assign(document.createElement('div'), { className: 'preview' });
const preview = startPreview(map, { hasText: false });
let frame = 0;

const viewer = new Viewer(
  savedState()?.viewer,
  (body) => send({ type: 'dataset', body }),
  () => (frame ||= requestAnimationFrame(refresh)),
  (zoom) => preview.data.showCursor(zoom),
);
const grid = new AttributeGrid(viewer);
let saved = viewer.saved;

function refresh(): void {
  frame = 0;
  render(pageTemplate(viewer, grid, map), document.body);
  grid.settle();
  viewer.requestRows();
  if (saved !== viewer.saved) saveState({ viewer: (saved = viewer.saved) });
}

onMessage((message: ToPreview | ViewerMessage<ToViewer>) => {
  if (message.type === 'dataset') return viewer.receive(message.body);
  preview.receive(message);
  if (message.type !== 'features' || !message.features) return;
  const shown = preview.maps[message.slot];
  // The place of the last layer would pass for that of one which cannot be placed.
  if (message.features.positions.length === 0)
    Object.assign(shown.state, { document: '', fitsData: false, view: undefined });
  // A file that has changed on disk may lie elsewhere. A map that the user has not moved follows it.
  else if (!shown.state.view) shown.resetView();
});
