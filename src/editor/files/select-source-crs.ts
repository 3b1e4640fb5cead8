import { window, type ExtensionContext, type TextEditor } from 'vscode';
import { textField } from '../../services/arguments';
import { readCrsDefinition } from '../../services/definition';
import { withLocalFrame } from '../../services/local-origin';
import { requireEditor } from '../command-editor';
import { pickCrs } from '../crs/picker';
import { choicesOf, choose, localOriginOf } from '../file-choices';
import { showBriefly } from '../messages';

const TITLE = 'Select Coordinate System of This File';
const NONE = '';

async function ask(context: ExtensionContext, editor: TextEditor): Promise<string | undefined> {
  const { crs, earlierPrj, prjOverride } = choicesOf(editor.document.uri);
  if (crs !== undefined || earlierPrj || prjOverride) {
    const automatic = { label: 'Automatic', description: 'what the file, its .prj or the settings say' };
    const chosen = await window.showQuickPick([{ label: 'Another system...' }, automatic], { title: TITLE });
    if (!chosen || chosen === automatic) return chosen && NONE;
  }
  return pickCrs(context, {
    title: `${TITLE} (its numbers will not change)`,
    origin: localOriginOf(editor.document.uri),
    guess: async () => (await import('../crs/guess-crs')).guessDocument(context, editor),
  });
}

/** `geodesy.selectSourceCrs`, with `{ crs }`. An empty text withdraws the choice. */
export async function run(
  context: ExtensionContext,
  argument: unknown,
  active?: TextEditor,
): Promise<string | undefined> {
  const editor = requireEditor(active);
  const { document } = editor;
  const given = (textField(argument, 'crs') ?? (await ask(context, editor)))?.trim();
  if (given === undefined) return undefined;
  const definition = withLocalFrame(given, localOriginOf(document.uri));
  const name = definition === NONE ? undefined : readCrsDefinition(definition).name;
  await choose(document, {
    crs: definition === NONE ? undefined : definition,
    heightReference: undefined,
    earlierPrj: undefined,
    prjOverride: undefined,
  });
  showBriefly(name ? `This file is now read as ${name}.` : "This file's system is now found automatically.");
  return definition;
}
