import type { ExtensionContext } from 'vscode';
import { registerCommand } from '../registration';

export function registerAdvice(context: ExtensionContext): void {
  registerCommand(context, 'geodesy.suggestProjection', () => import('./suggest-projection'));
}
