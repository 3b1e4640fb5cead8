import type { ExtensionContext } from 'vscode';
import { showInfo } from '../messages';

/** The hover's link to all of a message that it had no room for. */
export function run(_context: ExtensionContext, message: unknown): void {
  void showInfo(String(message));
}
