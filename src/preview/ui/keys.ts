/** The legend's keys under a map. */
import { html, nothing, svg, type TemplateResult } from 'lit';
import { SYMBOL_SIZE, symbolMarks, type LegendKey } from '../layers/keys';
import { isSameKey } from '../same-key';

export function symbolTemplate(key: Omit<LegendKey, 'label'>): TemplateResult {
  const paths = symbolMarks(key).map(
    ({ lines: [line], fill = 'none', stroke, width, dash, opacity }) =>
      svg`<path d="M${Array.from(line).join(' ')}" fill=${fill} stroke=${stroke ?? nothing} opacity=${opacity ?? nothing}
        stroke-width=${width ?? nothing} stroke-dasharray=${dash?.join(' ') ?? nothing} />`,
  );
  if (paths.length === 0) return html``;
  return html`<svg width=${SYMBOL_SIZE.width} height=${SYMBOL_SIZE.height} aria-hidden="true">${paths}</svg>`;
}

/** The keys of the last map that was drawn in full. */
export class KeyList {
  private keys: readonly LegendKey[] = [];
  private drawn?: { readonly height: number; readonly subject: readonly unknown[] };

  /**
   * Another row of keys makes the map lower, and a lower map may lack a line. So that the two do not take turns for
   * ever, no key goes when only the height has changed. `subject` is what else the map depends on.
   */
  update(keys: readonly LegendKey[], height: number, subject: readonly unknown[]): void {
    const { drawn } = this;
    const isResized = drawn && height < drawn.height && isSameKey(subject, drawn.subject);
    if (!isResized || keys.length >= this.keys.length) this.keys = keys;
    this.drawn = { height, subject };
  }

  /** The file's name stands beside them already, so its own key has a short label. */
  template(fileName?: string): TemplateResult {
    const item = (key: LegendKey): TemplateResult =>
      html`<li title=${key.label}>
        ${symbolTemplate(key)}<span>${key.label === fileName ? 'This file' : key.label}</span>
      </li>`;
    return html`<ul class="key-list" aria-label="Legend">
      ${this.keys.map(item)}
    </ul>`;
  }
}
