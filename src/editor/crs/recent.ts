/** The definitions that the user picked last, kept across windows. */
import type { ExtensionContext } from 'vscode';

const KEY = 'recentSystems';
const MOST = 6;

export function recentDefinitions({ globalState }: ExtensionContext): string[] {
  return globalState.get<string[]>(KEY, []);
}

export async function rememberDefinition(context: ExtensionContext, definition: string): Promise<void> {
  const others = recentDefinitions(context).filter((recent) => recent !== definition);
  await context.globalState.update(KEY, [definition, ...others].slice(0, MOST));
}
