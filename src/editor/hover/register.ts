import { languages, type ExtensionContext } from 'vscode';
import { registerCommand } from '../registration';

export function registerHover(context: ExtensionContext): void {
  registerCommand(context, 'geodesy.internal.copy', () => import('./copy'));
  registerCommand(context, 'geodesy.internal.showMore', () => import('./show-more'));
  registerCommand(context, 'geodesy.internal.replace', () => import('./replace'));
  registerCommand(context, 'geodesy.internal.convertAll', () => import('./convert-all'));
  registerCommand(context, 'geodesy.internal.setAxisOrder', () => import('./set-axis-order'));
  context.subscriptions.push(
    languages.registerHoverProvider('*', {
      provideHover: async (document, at) => (await import('./hover')).provideHover(document, at),
    }),
  );
}
