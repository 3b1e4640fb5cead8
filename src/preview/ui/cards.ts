/** The cards that lie over a map: a feature's properties, and the ruler's figures. */
import { html, nothing, type TemplateResult } from 'lit';
import type { MeasurementRow } from '../../services/measure/sections';
import type { Position } from '../../core/types';
import { pixelOf, type Point } from '../geometry/viewport';
import { RHUMB_DASH } from '../ruler/marks';
import { rulerRows } from '../ruler/ruler';
import type { Palette } from '../scene/palette';
import type { MapModel } from '../state/map-model';
import type { Preview } from '../state/preview';
import { iconButton } from './controls';
import type { MapCanvas } from './map-canvas';

/** In pixels: about how far the ruler's card reaches from each edge of the map. */
const RULER_CARD = { side: 280, top: 210, bottom: 170 };

export function cardTemplate(preview: Preview, canvas: MapCanvas, palette: Palette): TemplateResult | undefined {
  if (preview.options.tool !== 'ruler') return featureCard(preview, canvas);
  return rulerCard(preview, canvas.map, palette, canvas.aids.keyboard);
}

function row(
  { name, value, note }: Omit<MeasurementRow, 'value'> & { value?: string },
  symbol?: TemplateResult,
): TemplateResult {
  return html`<div>
    <dt>${name}${symbol}</dt>
    <dd class=${value === undefined ? 'null' : ''}>
      <span>${value ?? 'null'}</span>${note && html`<small>${note}</small>`}
    </dd>
  </div>`;
}

function featureCard({ data }: Preview, { map, element }: MapCanvas): TemplateResult | undefined {
  const { selection } = data;
  if (selection?.map !== map || !selection.details) return undefined;
  const { title, summary, sizes, properties } = selection.details;
  const close = (): void => {
    data.deselect();
    element.focus();
  };
  return html`<section
    class="card feature ${selection.side}"
    aria-label="Selected feature"
    @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && close()}
  >
    <header>
      <h3>${title}</h3>
      ${iconButton('chevron-left', 'Previous Feature', () => data.step(map, -1, selection.side))}
      ${iconButton('chevron-right', 'Next Feature', () => data.step(map, 1, selection.side))}
      ${iconButton('close', 'Close the Feature', close)}
    </header>
    <div class="rows" tabindex="0" role="group" aria-label="Properties" aria-live="polite">
      <p>${summary}</p>
      ${sizes.length > 0 ? html`<dl class="sizes">${sizes.map((each) => row(each))}</dl>` : nothing}
      ${properties.length > 0 ? html`<dl class="properties">${properties.map((each) => row(each))}</dl>` : nothing}
    </div>
  </section>`;
}

/** The first corner at which the ruler's card hides the fewest of its points. */
function freeCorner({ shown }: MapModel, points: readonly Position[]): string {
  if (!shown) return '';
  const { chart, viewport } = shown;
  const pixels = points.flatMap((point) => pixelOf(chart, viewport, point) ?? []);
  const hidden = ['bottom left', 'bottom right', 'top left', 'top right'].map((corner) => {
    const isUnder = ({ x, y }: Point): boolean =>
      (corner.endsWith('left') ? x : viewport.width - x) < RULER_CARD.side &&
      (corner.startsWith('top') ? y < RULER_CARD.top : viewport.height - y < RULER_CARD.bottom);
    return { corner, count: pixels.filter(isUnder).length };
  });
  return hidden.sort((p, q) => p.count - q.count)[0].corner;
}

/** It lets the pointer through, so that the path can go under it. */
function rulerCard({ data }: Preview, map: MapModel, palette: Palette, spoken = false): TemplateResult | undefined {
  const points = data.ruler.pointsOn(map);
  if (!map.chart || points.length < 2) return undefined;
  const line = (stroke: string, width: number, dash = ''): TemplateResult =>
    html`<svg viewBox="0 0 22 8" aria-hidden="true">
      <path d="M0 4h22" stroke=${stroke} stroke-width=${width} stroke-dasharray=${dash} />
    </svg>`;
  const symbols = new Map([
    ['Geodesic', line(palette.cursor, 2.2)],
    ['Rhumb line', line(palette.foreground, 1.1, RHUMB_DASH.join(' '))],
  ]);
  return html`<section
    class="card ruler ${freeCorner(map, points)}"
    aria-label="Measurement"
    aria-live=${spoken || data.ruler.isFinished ? 'polite' : 'off'}
  >
    <div class="rows">
      <dl>${rulerRows(map.chart, points).map((each) => row(each, symbols.get(each.name)))}</dl>
      <p>On the ellipsoid ${map.chart.crs.datum.ellipsoid.name}</p>
    </div>
  </section>`;
}
