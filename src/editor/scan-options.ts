import { workspace, type Uri } from 'vscode';
import { GeodesyError } from '../core/errors';
import type { ScanOptions } from '../documents/types';
import { crsOfSetting } from './active-crs';
import { choicesOf } from './file-choices';
import { axisOrderSetting, definitionSetting } from './settings';

/** Data files, which may have a .prj beside them. Source code that shares a name with a shapefile does not take its system. */
const DATA_FILE = /\.(csv|tsv|tab|txt|xyz|e?wkt|\w*json\w*)$/i;
const LARGEST_SIDECAR = 1_000_000;

async function readSidecar(uri: Uri): Promise<string | undefined> {
  if (uri.scheme === 'untitled' || !DATA_FILE.test(uri.path)) return undefined;
  for (const extension of ['.prj', '.PRJ']) {
    const sidecar = uri.with({ path: uri.path.replace(DATA_FILE, extension) });
    const stat = await workspace.fs.stat(sidecar).then(undefined, () => undefined);
    if (!stat) continue;
    if (stat.size > LARGEST_SIDECAR) {
      throw new GeodesyError('limit-exceeded', 'The .prj beside this file is too large to be a coordinate system.');
    }
    return new TextDecoder().decode(await workspace.fs.readFile(sidecar));
  }
  return undefined;
}

/** All that bears on how a file is read: the settings, the user's choices for it, and a .prj beside it. */
export async function scanOptionsOf(uri: Uri): Promise<ScanOptions> {
  const source = definitionSetting('sourceCrs', uri);
  return {
    ...choicesOf(uri),
    sidecar: await readSidecar(uri),
    defaultCrs: source === undefined ? undefined : crsOfSetting('sourceCrs', source),
    axisOrder: axisOrderSetting(uri),
  };
}
