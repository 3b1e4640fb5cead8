/** What the workspace has at a URI. */
import { Disposable, type NotebookDocument, RelativePattern, type TextDocument, Uri, workspace } from 'vscode';

export const nameOf = ({ path }: Pick<Uri, 'path'>): string => path.slice(path.lastIndexOf('/') + 1);

/** A URI may have an empty path, which `joinPath` refuses. */
export const folderOf = (uri: Uri): Uri => Uri.joinPath(uri.with({ path: uri.path || '/' }), '..');

/** The open document that a URI, or its text in a command's argument, stands for. */
export function openDocumentAt(uri: unknown): TextDocument | undefined {
  const address = uri instanceof Uri ? uri.toString() : uri;
  return workspace.textDocuments.find((document) => document.uri.toString() === address);
}

export const cellsOf = (notebook: NotebookDocument): TextDocument[] => notebook.getCells().map((cell) => cell.document);

export function notebookOf(cell: Pick<TextDocument, 'uri'>): NotebookDocument | undefined {
  return workspace.notebookDocuments.find((notebook) => cellsOf(notebook).some((one) => one === cell));
}

/** Whether a URI lies in a folder of the workspace, and has no `..` to lead out of it. */
export function isInWorkspace(uri: Uri): boolean {
  return !/(?:^|[/\\])\.\.(?:[/\\]|$)/.test(uri.path) && workspace.getWorkspaceFolder(uri) !== undefined;
}

/** Reports each file in the folder of `uri` that is changed, made or deleted. */
export function watchFolderOf(uri: Uri, listener: (changed: Uri) => unknown): Disposable {
  const watcher = workspace.createFileSystemWatcher(new RelativePattern(folderOf(uri), '*'));
  return Disposable.from(
    watcher,
    watcher.onDidChange(listener),
    watcher.onDidCreate(listener),
    watcher.onDidDelete(listener),
  );
}
