import { EventEmitter, type Uri } from 'vscode';
import { fieldOf } from './arguments';
import { extensionContext } from './context';

/** What the user has said about one file. It is kept in the workspace's state, under `file:` and the file's URI. */
export interface FileChoices {
  readonly crs?: string;
  readonly columns?: readonly string[];
}

const changed = new EventEmitter<Uri>();
export const onDidChangeChoices = changed.event;

const keyOf = (uri: Uri): string => `file:${uri.toString()}`;

export function choicesOf(uri: Uri): FileChoices {
  const stored = extensionContext().workspaceState.get(keyOf(uri));
  const crs = fieldOf(stored, 'crs');
  const columns = fieldOf(stored, 'columns');
  return {
    crs: typeof crs === 'string' ? crs : undefined,
    columns: Array.isArray(columns) ? columns.map(String) : undefined,
  };
}

/** Changes the choices that are named, and keeps the others. `undefined` withdraws one. */
export async function setChoices(uri: Uri, changes: FileChoices): Promise<void> {
  const choices = { ...choicesOf(uri), ...changes };
  const empty = Object.values(choices).every((choice) => choice === undefined);
  const saved = extensionContext().workspaceState.update(keyOf(uri), empty ? undefined : choices);
  changed.fire(uri);
  await saved;
}
