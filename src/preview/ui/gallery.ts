/** A thumbnail of every projection, filtered by name, family and property. A click tries one on the map. */
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { PROJECTIONS } from '../../core/projections/registry';
import type { Family, ProjectionDeclaration } from '../../core/projections/types';
import { capitalised, counted } from '../../core/spelling';
import { filterProjections, type GalleryFilter } from '../state/gallery';
import type { Preview } from '../state/preview';
import { select, valueOf, type SelectOption } from './controls';
import type { Painter } from './painter';
import { Thumbnails } from './thumbnails';

const FAMILIES: readonly SelectOption<Family | ''>[] = [
  { id: '', label: 'Any' },
  ...[...new Set(PROJECTIONS.map(({ family }) => family))].map((id) => ({ id, label: capitalised(id) })),
];
const PROPERTIES: readonly SelectOption<NonNullable<GalleryFilter['property']> | ''>[] = [
  { id: '', label: 'Any' },
  { id: 'conformal', label: 'Conformal' },
  { id: 'equal-area', label: 'Equal-area' },
  { id: 'compromise', label: 'Compromise' },
  { id: 'true-meridians', label: 'True along meridians' },
  { id: 'true-parallels', label: 'True along parallels' },
];

let thumbnails: Thumbnails | undefined;

export function galleryDrawer(preview: Preview, painter: Painter): TemplateResult {
  const pictures = (thumbnails ??= new Thumbnails(painter));
  const { gallery, current } = preview;
  const filter = (changes: Partial<GalleryFilter>): void => {
    preview.gallery = { ...preview.gallery, ...changes };
    preview.changed('controls');
  };
  const tile = (declaration: ProjectionDeclaration): TemplateResult => {
    const { id, name, summary } = declaration;
    return html`<li>
      <button
        title="${name} (${id}). ${summary}"
        aria-pressed=${current.spec?.id === id}
        @click=${() => preview.tryProjection(id)}
      >
        ${pictures.canvasOf(declaration)}<span>${name}</span>
      </button>
    </li>`;
  };
  const found = filterProjections(gallery);
  return html`<div class="filters">
      <vscode-textfield
        .label=${'Name'}
        placeholder="Filter by name"
        .value=${gallery.text}
        @input=${(event: Event) => filter({ text: valueOf(event) })}
      ></vscode-textfield>
      <div class="pair">
        ${select('Family', FAMILIES, gallery.family ?? '', (id) => filter({ family: id || undefined }))}
        ${select('Property', PROPERTIES, gallery.property ?? '', (id) => filter({ property: id || undefined }))}
      </div>
    </div>
    <p class="summary" role="status">${counted(found.length, 'projection')}</p>
    <ul class="gallery" aria-label="Projections">
      ${repeat(found, ({ id }) => id, tile)}
    </ul>`;
}
