import { type ExtensionContext, window } from 'vscode';
import { inert } from '../messages';
import { type ChoiceOptions, choicesFor } from './choices';
import type { CrsItem } from './items';
import { recentDefinitions, rememberDefinition } from './recent';

interface PickOptions extends ChoiceOptions {
  readonly title: string;
}

/** Asks for a coordinate system. Gives its definition, `UTM` if that is allowed, or undefined if the user cancels. */
export async function pickCrs(context: ExtensionContext, options: PickOptions): Promise<string | undefined> {
  const picker = window.createQuickPick<CrsItem>();
  picker.title = inert(options.title);
  picker.placeholder = 'Search by code, name or place, or paste a PROJ string, WKT or PROJJSON';
  picker.matchOnDescription = true;
  // Users leave the window to copy a definition.
  picker.ignoreFocusOut = true;
  // The rows come ranked. VS Code has this switch, though its stable typings leave it out.
  Object.assign(picker, { sortByLabel: false });

  const refresh = () => (picker.items = choicesFor(picker.value, recentDefinitions(context), options));
  const definition = await new Promise<string | undefined>((resolve) => {
    picker.onDidChangeValue(refresh);
    picker.onDidAccept(() => {
      const chosen = picker.selectedItems[0]?.definition;
      if (chosen !== undefined) resolve(chosen);
    });
    picker.onDidHide(() => resolve(undefined));
    refresh();
    picker.show();
  });
  picker.dispose();
  if (definition !== undefined) await rememberDefinition(context, definition);
  return definition;
}
