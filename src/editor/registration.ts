import { commands, type ExtensionContext, type TextEditor } from 'vscode';
import { editorFor } from './command-editor';
import { showingRefusals } from './refusals';

/** A file that holds one command. Its argument comes from key bindings, links and other extensions, so it checks it. */
interface CommandModule {
  run(context: ExtensionContext, argument: unknown, editor: TextEditor | undefined): unknown;
}

/** Changes whenever repeating a command would act on other text. */
function stateOf(editor: TextEditor | undefined): string {
  return JSON.stringify([editor?.document.version, editor?.document.isClosed, editor?.selections]);
}

/** Registers a command whose code loads at its first use. A refusal becomes an error message. */
export function registerCommand(context: ExtensionContext, id: string, load: () => Promise<CommandModule>): void {
  async function run(argument: unknown, editor: TextEditor | undefined): Promise<unknown> {
    const state = stateOf(editor);
    const retry = () => (stateOf(editor) === state ? run(argument, editor) : undefined);
    return showingRefusals(async () => (await load()).run(context, argument, editor), { command: id, retry });
  }
  const handle = (argument: unknown) => showingRefusals(async () => run(argument, await editorFor(argument)));
  context.subscriptions.push(commands.registerCommand(id, handle));
}
