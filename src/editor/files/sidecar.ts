/** The .prj beside a file whose system has changed. */
import { workspace, type Uri } from 'vscode';
import { sameCrs } from '../../core/crs/area';
import { identifyCrs } from '../../core/crs/identify';
import type { Crs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { formatCrs } from '../../core/crs/text/write';
import { attempt, GeodesyError } from '../../core/errors';
import { showWarning } from '../messages';
import { pinSystem } from './history';

/** A text that reads back as this system. A code is preferred, because it also carries the area of use. */
export function definitionOf(crs: Crs): string {
  const code = crs.code ?? identifyCrs(crs);
  const named = code === undefined ? undefined : attempt(() => toCrs(code));
  return code && named && !(named instanceof GeodesyError) && sameCrs(named, crs) ? code : formatCrs(crs, 'wkt2');
}

/** In Esri's form, which most programs expect, unless that cannot hold the system. */
export async function writeSidecar(file: Uri, crs: Crs): Promise<void> {
  const esri = attempt(() => formatCrs(crs, 'esri'));
  const text = esri instanceof GeodesyError || crs.datum.shift ? formatCrs(crs, 'wkt2') : esri;
  const sidecar = file.with({ path: file.path.replace(/(\.[^./]*)?$/, '.prj') });
  await workspace.fs.writeFile(sidecar, new TextEncoder().encode(text));
}

/** Other programs go by the .prj. It is rewritten only on request, since a shapefile may share it. */
export async function offerToUpdateSidecar(
  file: Uri,
  sidecar: string,
  crs: Crs,
  isCurrent: () => boolean,
): Promise<void> {
  const stated = attempt(() => toCrs(sidecar));
  if (stated instanceof GeodesyError || sameCrs(stated, crs)) return;
  const message = `The .prj beside this file still says ${stated.name}. Geodesy reads the file as ${crs.name}, but other programs will not.`;
  if (!(await showWarning(message, 'Update .prj'))) return;
  if (!isCurrent()) return void showWarning("The .prj was left as it is, because the file's system has changed again.");
  await pinSystem(file, sidecar);
  await writeSidecar(file, crs);
}
