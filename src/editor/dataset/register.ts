import { window, type CustomReadonlyEditorProvider, type ExtensionContext } from 'vscode';
import { VIEW_TYPES } from './active';

export function registerDataset(context: ExtensionContext): void {
  const provider: CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor: async ({ uri }, panel) => (await import('./editor')).showDataset(context, uri, panel),
  };
  for (const type of VIEW_TYPES)
    context.subscriptions.push(
      window.registerCustomEditorProvider(type, provider, { supportsMultipleEditorsPerDocument: true }),
    );
}
