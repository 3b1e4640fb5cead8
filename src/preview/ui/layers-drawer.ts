import { html, type TemplateResult } from 'lit';
import { LAYERS, type LayerId } from '../layers/ids';
import type { LegendKey } from '../layers/keys';
import { MEASURES, type MeasureId } from '../layers/measures';
import type { Preview } from '../state/preview';
import { checkbox, select, type SelectOption } from './controls';
import { symbolTemplate } from './keys';
import type { Painter } from './painter';

const LAYER_IDS = Object.keys(LAYERS) as LayerId[];
const SHADINGS: SelectOption<MeasureId | 'none'>[] = [
  { id: 'none', label: 'None' },
  ...(Object.keys(MEASURES) as MeasureId[]).map((id) => ({ id, label: MEASURES[id].label })),
];

/** A checkbox for each layer, with its symbol. */
export function layersDrawer(preview: Preview, { palette }: Painter): TemplateResult {
  const { hidden } = preview;
  const { measure } = preview.options;
  const toggle = (layer: LayerId) => (shown: boolean) => preview.showLayers([layer], shown);
  const line = (stroke: string, dash?: number[]): Omit<LegendKey, 'label'> => ({
    symbol: 'line',
    stroke,
    width: 1.5,
    dash,
  });
  const symbols: Partial<Record<LayerId, Omit<LegendKey, 'label'>>> = {
    graticule: line(palette.graticule),
    land: { symbol: 'polygon', fill: palette.land, stroke: palette.coast },
    borders: line(palette.coast),
    tissot: { symbol: 'ellipse', stroke: palette.tissot },
    standard: line(palette.standard, [7, 4]),
    area: line(palette.area, [2, 2.5]),
    document: { symbol: 'point', fill: palette.document },
  };
  return html`${select('Distortion', SHADINGS, measure ?? 'none', (id) => preview.set({ measure: id === 'none' ? undefined : id }))}
    <ul class="layers" aria-label="Layers to show">
      ${LAYER_IDS.map(
        (id) =>
          html`<li>
            ${checkbox(LAYERS[id], !hidden.includes(id), toggle(id))}${symbols[id] && symbolTemplate(symbols[id])}
          </li>`,
      )}
    </ul>`;
}
