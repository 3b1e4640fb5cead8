import type { ExtensionContext } from 'vscode';
import { registerCommand } from '../registration';

export function registerConvert(context: ExtensionContext): void {
  registerCommand(context, 'geodesy.convert', () => import('./convert'));
  registerCommand(context, 'geodesy.copyAs', () => import('./copy-as'));
}
