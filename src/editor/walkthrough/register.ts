import type { ExtensionContext } from 'vscode';
import { registerCommand } from '../registration';

export function registerWalkthrough(context: ExtensionContext): void {
  registerCommand(context, 'geodesy.internal.openExample', () => import('./open-example'));
}
