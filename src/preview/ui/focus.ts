/** Keys that move the focus between the toolbar, a panel and the map. */

const STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

/** The element takes no focus itself: the button in it does. */
function focusButton(element?: Element | null): void {
  element?.shadowRoot?.querySelector('button')?.focus();
}

/** The arrow keys go along the toolbar, and round from its end to its start. */
export function moveAlongToolbar(event: KeyboardEvent): void {
  const step = STEPS.get(event.key);
  if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
  const buttons: Element[] = [...(event.currentTarget as Element).querySelectorAll('vscode-toolbar-button')];
  focusButton(buttons.at((buttons.indexOf(event.target as Element) + step) % buttons.length));
  event.preventDefault();
}

export function focusToolbarButton(label: string): void {
  focusButton(document.querySelector(`.toolbar [label="${label}"]`));
}

export function focusMap(): void {
  document.querySelector<HTMLElement>('.pane.current .map')?.focus();
}

/** After the frame that draws the panel, which has been asked for already. */
export function focusDrawer(): void {
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.drawer .content')?.focus());
}
