/** The controls for looking at data: colours, pinned files and the background. */
import { html, nothing, type TemplateResult } from 'lit';
import type { ClassMethod } from '../../services/preview/types';
import { hueOf } from '../features/symbols';
import { viewOfPositions } from '../geometry/framing';
import type { DocumentLayer } from '../layers/document';
import type { Palette } from '../scene/palette';
import { MOST_PINS } from '../state/data-state';
import type { MapModel } from '../state/map-model';
import type { Preview } from '../state/preview';
import { button, checkbox, icon, iconButton, select, type SelectOption } from './controls';
import type { Painter } from './painter';

const METHODS: readonly SelectOption<ClassMethod>[] = [
  { id: 'auto', label: 'Automatic' },
  { id: 'categories', label: 'Categories' },
  { id: 'quantiles', label: 'Quantiles' },
  { id: 'intervals', label: 'Equal intervals' },
];

export function dataDrawer(preview: Preview, { palette }: Painter): TemplateResult {
  const { source } = preview.data.tiles;
  const turn = (on: boolean): void => preview.send({ type: 'background', state: on ? 'on' : 'off' });
  return html`${colours(preview)}
    <h3>Pinned files</h3>
    ${pins(preview, palette)}
    <h3>Background</h3>
    ${checkbox('Street or aerial tiles', source !== undefined, turn)}
    <p class="summary">${source ? `From ${source.host}.` : 'You are asked before any server is contacted.'}</p>`;
}

function colours({ current, options, data }: Preview): TemplateResult {
  const fields = current.drawing?.features.fields ?? [];
  if (fields.length === 0) return html`<p class="summary">The document has no properties to colour by.</p>`;
  const { field, method = 'auto' } = options.colourBy ?? {};
  const chosen = field === undefined ? -1 : fields.indexOf(field);
  const choices = ['None', ...fields].map((label, i) => ({ id: String(i - 1), label: label || '(no name)' }));
  const choose = (id: string): void =>
    data.colourBy(id === '-1' ? undefined : { field: fields[Number(id)], method: 'auto' });
  const hasNoNumbers = current.drawing?.classes?.kind === 'categories' && ['quantiles', 'intervals'].includes(method);
  return html`${select('Colour by', choices, String(chosen), choose)}
  ${chosen < 0 ? nothing : select('Classes', METHODS, method, (id) => data.colourBy({ field: fields[chosen], method: id }))}
  ${hasNoNumbers ? html`<p class="summary">It holds no numbers, so these are categories.</p>` : nothing}`;
}

function pins(preview: Preview, palette: Palette): TemplateResult {
  const { current, options, data } = preview;
  const features =
    current.drawing?.isDrawn([]) && !current.drawing.features.inRegion ? current.drawing.features : undefined;
  const item = (document: string, i: number): TemplateResult => {
    const drawing = data.pinnedOn(current, document);
    const name = drawing?.features.fileName ?? 'Reading…';
    return html`<li>
      <svg viewBox="0 0 10 10" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${hueOf(i + 1, palette)} /></svg>
      <span>${name}</span>
      ${iconButton('screen-full', `Zoom to ${name}`, () => zoomTo(preview, current, drawing))}
      ${iconButton('close', `Unpin ${name}`, () => data.setPins(options.pins.filter((each) => each !== document)))}
    </li>`;
  };
  const isFull = options.pins.length >= MOST_PINS;
  const canPin = features && !options.pins.includes(features.document);
  return html`${
      options.pins.length > 0
        ? html`<ul class="pins" aria-label="Pinned files">
            ${options.pins.map(item)}
          </ul>`
        : nothing
    }
    <div class="buttons">
      ${canPin ? button('Pin This File', () => data.setPins([...options.pins, features.document])) : nothing}
      ${button('Pin Other Files…', () => preview.send({ type: 'choose-pins' }))}
    </div>
    ${isFull ? html`<p class="summary">The map holds ${MOST_PINS} pinned files. Another takes the place of the first.</p>` : nothing}`;
}

function zoomTo(preview: Preview, map: MapModel, drawing?: DocumentLayer): void {
  const view = map.shown && drawing && viewOfPositions(map.shown.chart, map.shown.viewport, drawing.features.positions);
  if (view) preview.setView(map, view);
}

/** What is wrong with a map's pinned files and its background, to stand under it. */
export function dataNotes({ data }: Preview, map: MapModel): TemplateResult {
  const problems = data.tiles.problemsOf(map.slot);
  const notes = (data.filesOn(map).pinned ?? []).flatMap(({ drawing: { features, countOff } }) => {
    const off = countOff > 0 && `${countOff.toLocaleString('en')} of its positions are off this map.`;
    return [features.note, off].filter(Boolean).map((note) => `${features.fileName}: ${note}`);
  });
  return html`${[...notes, ...problems].map(
    (note) => html`<span class="chip note" role="status">${icon('warning')}<span>${note}</span></span>`,
  )}`;
}
