/** Suggest a Projection: the region, the property wanted, and the ranked list. */
import { html, nothing, type TemplateResult } from 'lit';
import { GOALS, splitReason, type Goal, type Suggestion } from '../../core/advice/types';
import { widthOf } from '../../core/crs/bounds';
import { decimalsFor } from '../../core/notation/digits';
import type { Bounds } from '../../core/types';
import { letteredDegrees } from '../readout-values';
import type { Preview } from '../state/preview';
import { button, icon, iconButton, select } from './controls';
import { suggestForView } from './drags';

export function suggestDrawer(preview: Preview): TemplateResult {
  const { goal, region } = preview.options;
  const chooseGoal = (id: Goal): void => {
    preview.set({ goal: id });
    preview.suggest();
  };
  const within = typeof preview.subject === 'string' ? `The outline of the ${preview.subject}, within ` : '';
  const inView = (): void => preview.current.shown && suggestForView(preview, preview.current.shown);
  return html`<div class="buttons" role="group" aria-label="Region">
      ${button('Draw a Box', () => preview.set({ tool: 'box' }))} ${button('View', inView)}
      ${preview.hasText ? button('Selection', () => preview.suggest('selection')) : ''}
      ${button('Document', () => preview.suggest('document'))}
    </div>
    ${select('Property', GOALS, goal, chooseGoal)}
    ${
      region &&
      html`<p class="region">
        <span>${within}${describeRegion(region)}</span
        >${iconButton('clear-all', 'Clear the Region', () => preview.clearRegion())}
      </p>`
    }
    <div aria-live="polite">${results(preview)}</div>`;
}

function describeRegion(region: Bounds): string {
  const { west, south, east, north } = region;
  const decimals = Math.min(5, decimalsFor(Math.max(widthOf(region), north - south) / 100));
  const write = (value: number, letters: string): string => letteredDegrees(value, decimals, letters);
  const longitudes = widthOf(region) === 360 ? 'all longitudes' : `${write(west, 'EW')} to ${write(east, 'EW')}`;
  return `${write(south, 'NS')} to ${write(north, 'NS')}, ${longitudes}`;
}

function results(preview: Preview): TemplateResult {
  const { advice, options } = preview;
  if (!advice || (advice.status !== 'failed' && !options.region)) {
    const { description } = GOALS.find(({ id }) => id === options.goal) ?? GOALS[0];
    return html`<p class="summary">${description}. Choose a region to see the projections that distort it least.</p>`;
  }
  if (advice.status === 'failed') return html`<p class="fault">${icon('error')}<span>${advice.message}</span></p>`;
  if (advice.status === 'working')
    return html`<vscode-progress-bar aria-label="Tuning projections"></vscode-progress-bar>`;
  if (advice.suggestions.length === 0)
    return html`<p class="summary">No projection with this property shows the region.</p>`;
  return html`<ol class="suggestions" aria-label="Suggestions, the best first">
    ${advice.suggestions.map((suggestion) => row(preview, suggestion))}
  </ol>`;
}

function row(preview: Preview, suggestion: Suggestion): TemplateResult {
  const { name, definition, origin, recommended, summary, caveat } = suggestion;
  const { words, source } = splitReason(suggestion);
  const shown = preview.maps[0].state.definition === definition;
  return html`<li class=${shown ? 'shown' : ''}>
    <button title="Preview ${definition}" aria-pressed=${shown} @click=${() => preview.take(definition, 0)}>
      <strong>${name} ${recommended ? html`<span class="badge">Textbook choice</span>` : nothing}</strong>
      <span class="errors">${summary}</span>
      <span class="reason" title=${source ?? nothing}>${origin === 'catalogue' ? `${definition} · ` : ''}${words}</span>
      ${caveat && html`<span class="reason">${icon('warning')} ${caveat}</span>`}
    </button>
    ${iconButton('split-horizontal', `Compare with ${name}`, () => preview.take(definition, 1))}
    ${iconButton('check', `Adopt ${name}`, () => preview.take(definition, 0, true))}
  </li>`;
}
