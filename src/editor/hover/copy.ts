import { env, type ExtensionContext } from 'vscode';
import { showBriefly } from '../messages';

/** The hover's copy link. */
export async function run(_context: ExtensionContext, text: unknown): Promise<void> {
  await env.clipboard.writeText(String(text));
  showBriefly(`Copied ${String(text)}`);
}
