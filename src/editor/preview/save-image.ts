import { Uri, window, workspace } from 'vscode';
import { showBriefly, showError } from '../messages';

/** Asks where to put an exported map, starting beside the document that it shows. */
export async function saveImage(format: 'svg' | 'png', bytes: Uint8Array, beside?: Uri): Promise<void> {
  const writable = beside && workspace.fs.isWritableFileSystem(beside.scheme);
  const folder = writable ? Uri.joinPath(beside, '..') : workspace.workspaceFolders?.[0]?.uri;
  const target = await window.showSaveDialog({
    title: 'Export Map',
    defaultUri: folder && Uri.joinPath(folder, `map.${format}`),
    filters: { [`${format.toUpperCase()} image`]: [format] },
  });
  if (!target) return;
  try {
    await workspace.fs.writeFile(target, bytes);
    showBriefly(`Saved ${workspace.asRelativePath(target)}.`);
  } catch (error) {
    void showError(`The map could not be saved. ${(error as Error).message}`);
  }
}
