import type { ExtensionContext } from 'vscode';
import { registerCommand } from '../registration';

export function registerTables(context: ExtensionContext): void {
  registerCommand(context, 'geodesy.writeTable', () => import('./write-table'));
}
