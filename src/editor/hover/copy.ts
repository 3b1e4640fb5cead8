import type { ExtensionContext } from 'vscode';
import { copyText } from '../messages';

/** The hover's copy link. */
export async function run(_context: ExtensionContext, text: unknown): Promise<void> {
  await copyText(String(text), `Copied ${String(text)}`);
}
