/** Saves the maps as a page of SVG or PNG, and copies the definition. */
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { composePage } from '../layers/page';
import { paint } from '../scene/canvas';
import type { Scene } from '../scene/marks';
import { paletteOf, PAPER } from '../scene/palette';
import { toSvg } from '../scene/svg';
import type { Preview } from '../state/preview';
import { PAGE_SIDES, type ExportOptions } from '../state/saved';
import { button, checkbox, select, valueOf, type SelectOption } from './controls';
import type { Painter } from './painter';

/** PNG pixels per CSS pixel of the page, which is enough for print. */
const PNG_RATIO = 2;

const BACKGROUNDS: readonly SelectOption<ExportOptions['background']>[] = [
  { id: 'white', label: 'White' },
  { id: 'theme', label: "The editor's theme" },
  { id: 'none', label: 'Transparent' },
];

const ENCODERS = {
  svg: (scene: Scene) => Promise.resolve(new TextEncoder().encode(toSvg(scene))),
  png: toPng,
};

export function exportDrawer(preview: Preview, painter: Painter): TemplateResult {
  const options = preview.options.export;
  const set = (changes: Partial<ExportOptions>): void =>
    preview.set({ export: { ...preview.options.export, ...changes } });
  const save = async (format: keyof typeof ENCODERS): Promise<void> => {
    await Promise.all([painter.land.load('110m'), painter.land.load('50m')]);
    const page = pageOf(preview, painter);
    if (page) preview.send({ type: 'export', format, bytes: await ENCODERS[format](page) });
  };
  const side = (label: string, key: 'width' | 'height'): TemplateResult => {
    const typed = (event: Event): void => {
      const pixels = Math.round(Number(valueOf(event))) || options[key];
      set({ [key]: Math.max(PAGE_SIDES.least, Math.min(PAGE_SIDES.most, pixels)) });
    };
    return textField(label, String(options[key]), typed, 'px');
  };
  const { slot, state } = preview.current;
  return html`<div class="buttons">
      ${button('Save as SVG', () => void save('svg'))} ${button('Save as PNG', () => void save('png'))}
      ${button('Copy Definition', () => preview.send({ type: 'copy', slot, edits: state.edits }))}
    </div>
    <div class="parameters">
      ${textField('Title', titleOf(preview), (event) => (preview.exportTitle = valueOf(event).trim()))}
      <div class="pair">${side('Width', 'width')} ${side('Height', 'height')}</div>
      ${select('Background', BACKGROUNDS, options.background, (background) => set({ background }))}
      ${checkbox('Legend', options.legend, (legend) => set({ legend }))}
    </div>`;
}

function textField(label: string, value: string, onChange: (event: Event) => void, unit?: string): TemplateResult {
  return html`<div class="field">
    <span class="caption" aria-hidden="true">${label}</span>
    <vscode-textfield .label=${label} .value=${unit ? live(value) : value} @change=${onChange}>
      <span slot="content-after" class="unit">${unit}</span>
    </vscode-textfield>
  </div>`;
}

function titleOf({ exportTitle, openMaps }: Preview): string {
  return exportTitle ?? openMaps.flatMap(({ chart }) => chart?.crs.name ?? []).join(' and ');
}

function pageOf(preview: Preview, painter: Painter): Scene | undefined {
  const { background, ...layout } = preview.options.export;
  const maps = preview.openMaps.flatMap((map) => {
    const { shown, interest } = map;
    const { data } = preview;
    const backdropOf = data.tiles.backdropForPage.bind(data.tiles, map.slot);
    return shown
      ? { chart: shown.chart, interest, ...data.filesOn(map), backdropOf, viewportFor: map.resized(shown) }
      : [];
  });
  const palette = background === 'theme' ? painter.palette : paletteOf(PAPER);
  const page = { ...layout, title: titleOf(preview), transparent: background === 'none' };
  return maps.length > 0 ? composePage(maps, { ...painter.style, palette }, page) : undefined;
}

async function toPng(scene: Scene): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(1, 1);
  paint(canvas, scene, PNG_RATIO);
  return new Uint8Array(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer());
}
