import { commands, type ExtensionContext } from 'vscode';
import { GeodesyError } from '../core/errors';
import { showError } from './messages';

/** A file that holds one command. Its arguments come from key bindings, links and other extensions, so it checks them. */
interface CommandModule {
  run(context: ExtensionContext, ...args: unknown[]): unknown;
}

/** Registers a command whose code loads at its first use. A refusal becomes an error message. */
export function registerCommand(context: ExtensionContext, id: string, load: () => Promise<CommandModule>): void {
  const handle = async (...args: unknown[]): Promise<unknown> => {
    try {
      return await (await load()).run(context, ...args);
    } catch (error) {
      if (!(error instanceof GeodesyError)) throw error;
      void showError(error.message);
      return undefined;
    }
  };
  context.subscriptions.push(commands.registerCommand(id, handle));
}
