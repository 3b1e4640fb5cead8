import { EventEmitter, languages, window, workspace, type ExtensionContext } from 'vscode';
import { hintLines, rangesToHint } from './lines';

export function registerHints(context: ExtensionContext): void {
  const changed = new EventEmitter<void>();
  let cursors = '';
  context.subscriptions.push(
    changed,
    languages.registerInlayHintsProvider('*', {
      onDidChangeInlayHints: changed.event,
      async provideInlayHints(document, range) {
        const ranges = rangesToHint(document, range);
        return ranges.length ? (await import('./hints')).provideHints(document, ranges, changed) : [];
      },
    }),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('geodesy') && changed.fire()),
    window.onDidChangeTextEditorSelection(({ textEditor, selections }) => {
      // Each refresh makes every extension provide its hints again, so it waits for a cursor to change line.
      const now = `${textEditor.document.uri.path} ${selections.map(({ active }) => [active.line, active.character >> 10]).join(' ')}`;
      if (now !== cursors && hintLines() === 'cursor') changed.fire();
      cursors = now;
    }),
  );
}
