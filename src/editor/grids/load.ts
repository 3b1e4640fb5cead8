/** Reads the downloaded grids, and those that the setting `geodesy.grids` names. */
import { commands, FileType, Uri, workspace } from 'vscode';
import type { GridStore } from '../../core/grids/store';
import { GeodesyError } from '../../services/errors';
import { gridFilesAmong } from '../../services/grids/context';
import { showWarning } from '../messages';
import { nameOf } from '../uris';
import { downloadFolder, nodeFiles } from './storage';

/** For all the grids that are not on Node's disk, which must be held in memory. */
const MOST_HELD_BYTES = 500_000_000;

/** Fills a store. A path that cannot be read is reported, and the others still load. */
export async function loadGrids(store: GridStore, paths: readonly string[]): Promise<void> {
  const node = await nodeFiles();
  const folder = workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file');
  if (workspace.isTrusted) node?.readGridPaths(store, folder?.uri.fsPath ?? '.');

  const faults: string[] = [];
  const noting = (path: string) => (error: unknown) => {
    faults.push(error instanceof GeodesyError ? error.message : `The grid ${path} cannot be read.`);
  };
  const budget = { bytes: MOST_HELD_BYTES };
  async function supply(uri: Uri, type: FileType): Promise<void> {
    // On the desktop, global storage has a scheme of its own but is an ordinary folder.
    if (node && ['file', 'vscode-userdata'].includes(uri.scheme)) return node.supplyGrids(store, [uri.fsPath]);
    if (!(type & FileType.Directory)) return hold(store, uri, budget);
    const entries = await workspace.fs.readDirectory(uri);
    for (const name of gridFilesAmong(entries.map(([entry]) => entry))) {
      await hold(store, Uri.joinPath(uri, name), budget).catch(noting(name));
    }
  }

  if (await typeOf(downloadFolder()))
    await supply(downloadFolder(), FileType.Directory).catch(noting(downloadFolder().path));
  for (const path of paths.map((text) => text.trim()).filter(Boolean)) {
    await locate(path)
      .then(([uri, type]) => supply(uri, type))
      .catch(noting(path));
  }
  if (faults.length > 0) void report(faults);
}

function typeOf(uri: Uri): Thenable<FileType | undefined> {
  return workspace.fs.stat(uri).then(
    ({ type }) => type,
    () => undefined,
  );
}

async function locate(path: string): Promise<[Uri, FileType]> {
  for (const uri of placesOf(path)) {
    const type = await typeOf(uri);
    if (type !== undefined) return [uri, type];
  }
  throw new GeodesyError('missing-grid', `There is no grid file or folder at ${path}.`);
}

/** A relative path may start at any of the workspace's folders. */
function placesOf(path: string): Uri[] {
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  if (/^([\\/]|[a-z]:[\\/])/i.test(path)) {
    const remote = folders.find(({ scheme }) => scheme === 'vscode-remote');
    return [remote?.with({ path: Uri.file(path).path }) ?? Uri.file(path)];
  }
  if (workspace.isTrusted) return folders.map((folder) => Uri.joinPath(folder, path.replaceAll('\\', '/')));
  throw new GeodesyError('missing-grid', `The grid ${path} is in the workspace, so Restricted Mode does not read it.`);
}

async function hold(store: GridStore, uri: Uri, budget: { bytes: number }): Promise<void> {
  const name = nameOf(uri);
  const { type, size } = await workspace.fs.stat(uri);
  if (!(type & FileType.File)) throw new GeodesyError('missing-grid', `The grid ${name} is not a file.`);
  if (size > budget.bytes) {
    throw new GeodesyError('limit-exceeded', `With ${name} the grids would exceed ${MOST_HELD_BYTES / 1e6} MB in all.`);
  }
  budget.bytes -= size;
  store.add(name, await workspace.fs.readFile(uri));
}

async function report([first, ...others]: string[]): Promise<void> {
  const more = others.length > 0 ? ` ${others.length} more could not be read either.` : '';
  const choice = await showWarning(`The setting geodesy.grids: ${first}${more}`, 'Open Setting');
  if (choice) await commands.executeCommand('workbench.action.openSettings', 'geodesy.grids');
}
