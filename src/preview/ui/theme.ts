/** The editor's theme, as VS Code puts it on the webview's document. */
import type { Theme } from '../scene/palette';

export function currentTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const variable = (name: string): string => style.getPropertyValue(`--vscode-${name}`).trim();
  const kind = document.body.dataset.vscodeThemeKind ?? '';
  const dark = !kind.endsWith('light');
  return {
    background: variable('editor-background') || (dark ? 'black' : 'white'),
    foreground: variable('editor-foreground') || (dark ? 'white' : 'black'),
    font: variable('font-family') || 'sans-serif',
    dark,
    highContrast: kind.includes('high-contrast'),
  };
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.body, { attributeFilter: ['class'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
}
