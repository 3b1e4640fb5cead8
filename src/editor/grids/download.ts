import { ProgressLocation, Uri, window, workspace, type ExtensionContext } from 'vscode';
import { GeodesyError } from '../../services/errors';
import { describeSize } from '../../services/grids/listing';
import { gridNamesIn, knownNamesOf } from '../../services/grids/names';
import { componentsOf, downloadGrids, readServerSetting, type Download } from '../../services/grids/server';
import { inert, showBriefly, showInfo } from '../messages';
import { operationContext, reloadGrids } from '../operation-context';
import { nodeFiles, saveGrid } from './storage';

const [USE_INSTALLED, DOWNLOAD] = ['Use Installed Copy', 'Download'];

/** So that a second click does not start a second download. */
const underWay = new Set<string>();

/** `geodesy.downloadGrids`, with a list of file names. Gives the names of the files that it stored. */
export async function run(_: ExtensionContext, argument?: unknown): Promise<string[]> {
  const { grids } = await operationContext();
  const asked = gridNamesIn(argument);
  const names = asked.filter((name) => !grids.has(name) && !underWay.has(name));
  if (asked.every((name) => grids.has(name))) showBriefly(`Geodesy already has ${asked.join(', ')}.`);

  const stored: string[] = [];
  const save = async (name: string, bytes: Uint8Array) => {
    await saveGrid(name, bytes);
    stored.push(name);
  };
  try {
    const remaining: string[] = [];
    for (const name of names) {
      const outcome = await offerInstalled(name, save);
      if (outcome === 'declined') return stored;
      if (outcome === 'download') remaining.push(name);
    }
    if (remaining.length > 0) await withProgress(remaining, save, (name) => grids.has(name));
    return stored;
  } finally {
    if (stored.length > 0) reloadGrids();
  }
}

type Save = (name: string, bytes: Uint8Array) => Promise<void>;

async function offerInstalled(name: string, save: Save): Promise<'copied' | 'download' | 'declined'> {
  const path = (await nodeFiles())?.findInstalledGrid(knownNamesOf(name));
  if (!path) return 'download';
  const choice = await showInfo(`PROJ on this computer already has ${name}, as ${path}.`, USE_INSTALLED, DOWNLOAD);
  if (choice !== USE_INSTALLED) return choice ? 'download' : 'declined';
  const read = (uri: Uri) =>
    workspace.fs.readFile(uri).then(undefined, () => {
      throw new GeodesyError('missing-grid', `The grid ${uri.fsPath} cannot be read.`);
    });
  const bytes = await read(Uri.file(path));
  for (const part of componentsOf(path, bytes)) await save(part, await read(Uri.joinPath(Uri.file(path), '..', part)));
  // A GTX file is known only by its extension. Any other is stored under PROJ's name, whatever its format.
  await save(/\.gtx$/i.test(path) ? name.replace(/\.tif$/, '.gtx') : name, bytes);
  showBriefly(`The grid ${name} is now in use.`);
  return 'copied';
}

/** Only the user's own settings count, so that a workspace cannot choose where a request goes. */
function serverAddress(): string {
  return readServerSetting(workspace.getConfiguration('geodesy').inspect<unknown>('gridServer')?.globalValue);
}

async function withProgress(names: string[], save: Save, has: (name: string) => boolean): Promise<void> {
  const server = serverAddress();
  const cancelled = new AbortController();
  const options = { title: 'Downloading', location: ProgressLocation.Notification, cancellable: true };
  names.forEach((name) => underWay.add(name));
  try {
    const done = await window.withProgress(options, (progress, token) => {
      token.onCancellationRequested(() => cancelled.abort());
      progress.report({ message: inert(names.join(', ')) });
      let shown = 0;
      const onProgress = (grid: Download, received: number) => {
        // Only the files asked for move the bar: how many grids a model has is not known at first.
        const place = names.indexOf(grid.name);
        const percent = place < 0 ? shown : (100 * (place + received / grid.bytes)) / names.length;
        if (received > 0 && percent < shown + 1) return;
        progress.report({ message: inert(describe(grid)), increment: percent - shown });
        shown = percent;
      };
      return downloadGrids(names, { server, signal: cancelled.signal, has, onProgress, save });
    });
    const more = done.length - names.length;
    const asked = done.filter(({ name }) => names.includes(name)).map(describe);
    void showInfo(
      `Downloaded and now in use: ${asked.join(' ')}${more > 0 ? ` With ${more} grids of the model.` : ''}`,
    );
  } catch (error) {
    if (!cancelled.signal.aborted) throw error;
  } finally {
    names.forEach((name) => underWay.delete(name));
  }
}

function describe({ name, bytes, publisher, licence }: Download): string {
  return `${name}, ${describeSize(bytes)}${publisher ? `, from ${publisher}` : ''}. Licence: ${licence}.`;
}
