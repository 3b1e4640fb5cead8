import type { ExtensionContext } from 'vscode';
import { setExtensionContext } from './editor/context';
import { registerStatus } from './editor/status/register';

/** Registers every feature. Each loads its code when it is first used. */
export function activate(context: ExtensionContext): void {
  setExtensionContext(context);
  registerStatus(context);
}
