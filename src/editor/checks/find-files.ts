import { Uri, workspace, type TextDocument } from 'vscode';
import type { FileFinder } from '../../services/checks/headers';
import { isWithin } from '../../services/files/names';
import { folderOf, notebookOf } from '../uris';
import { fileAt } from '../workspace-file';

/** A path in code is relative to its document's folder, or to the workspace's. Nothing outside the workspace is read. */
export function findFilesFor(document: Pick<TextDocument, 'uri'>): FileFinder {
  const { uri } = notebookOf(document) ?? document;
  const folder = folderOf(uri);
  const root =
    workspace.getWorkspaceFolder(uri)?.uri ??
    (uri.scheme === 'untitled' ? workspace.workspaceFolders?.[0]?.uri : folder);
  return (path) => {
    if (!root) return Promise.resolve([]);
    const uris = (uri.scheme === 'untitled' ? [root] : [folder, root]).map((base) => Uri.joinPath(base, path));
    return Promise.all(uris.filter((one) => isWithin(one.path, root.path)).map(fileAt));
  };
}
