/** The controls that several parts of the page share. */
import '@vscode-elements/elements/dist/vscode-button/index.js';
import '@vscode-elements/elements/dist/vscode-checkbox/index.js';
import '@vscode-elements/elements/dist/vscode-progress-bar/index.js';
import '@vscode-elements/elements/dist/vscode-textfield/index.js';
import '@vscode-elements/elements/dist/vscode-toolbar-button/index.js';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface SelectOption<T extends string> {
  readonly id: T;
  readonly label: string;
}

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export function icon(name: string): TemplateResult {
  return html`<span class="codicon codicon-${name}" aria-hidden="true"></span>`;
}

/** A toolbar's button. With `checked`, it is a switch. */
export function iconButton(
  name: string,
  label: string,
  action: (event: MouseEvent) => void,
  checked?: boolean,
  disabled = false,
): TemplateResult {
  return html`<vscode-toolbar-button
    icon=${name}
    label=${label}
    title=${label}
    aria-disabled=${disabled}
    ?toggleable=${checked !== undefined}
    .checked=${live(checked ?? false)}
    @click=${action}
  ></vscode-toolbar-button>`;
}

export function button(label: string, action: () => void): TemplateResult {
  return html`<vscode-button secondary @click=${action}>${label}</vscode-button>`;
}

export function checkbox(label: string, checked: boolean, onChange: (checked: boolean) => void): TemplateResult {
  const changed = ({ target }: Event): void => onChange((target as HTMLInputElement).checked);
  return html`<vscode-checkbox label=${label} .checked=${live(checked)} @change=${changed}></vscode-checkbox>`;
}

/** A native select element, because its list can open upwards from a drawer at the foot of the panel. */
export function select<T extends string>(
  label: string,
  choices: readonly SelectOption<T>[],
  value: T,
  onChange: (value: T) => void,
): TemplateResult {
  const changed = (event: Event): void => onChange(valueOf(event) as T);
  return html`<div class="field">
    <span class="caption" aria-hidden="true">${label}</span>
    <select aria-label=${label} @change=${changed}>
      ${choices.map((choice) => html`<option value=${choice.id} .selected=${live(choice.id === value)}>${choice.label}</option>`)}
    </select>
  </div>`;
}
