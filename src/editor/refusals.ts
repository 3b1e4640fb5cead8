/** Shows refusals as error messages, and gets the grids that they ask for. */
import { commands } from 'vscode';
import { GeodesyError } from '../services/errors';
import { downloadableGrids } from '../services/missing-grids';

/** The title of the button that downloads some grids. */
export function downloadButton(grids: readonly string[]): string {
  return grids.length > 1 ? 'Get the Grids' : 'Get the Grid';
}

/** Tells whether all the grids are now in use. The download reports its own errors. */
export async function getGrids(names: readonly string[]): Promise<boolean> {
  await commands.executeCommand('geodesy.downloadGrids', names);
  const { grids } = await (await import('./operation-context')).operationContext();
  return names.every((name) => grids.has(name));
}

interface Attempt {
  /** The id of the command, which chooses the page of Learn More. */
  readonly command?: string;
  /** Called if the user gets the grids that were missing. */
  readonly retry?: () => unknown;
}

async function showRefusal(error: GeodesyError, { command, retry }: Attempt): Promise<void> {
  const grids = downloadableGrids([error.details]);
  const { showExplainedRefusal } = await import('./manual/learn-more');
  const chosen = await showExplainedRefusal(error, command, grids.length > 0 ? [downloadButton(grids)] : []);
  if (chosen && (await getGrids(grids))) await retry?.();
}

/** Resolves to undefined after a refusal. */
export async function showingRefusals<T>(action: () => Promise<T>, attempt: Attempt = {}): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof GeodesyError)) throw error;
    void showRefusal(error, attempt);
    return undefined;
  }
}
