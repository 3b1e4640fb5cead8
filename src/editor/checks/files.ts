/** Checks the files and folders of the workspace, as `geodesy check` does, and with the editor's settings and unsaved text. */
import { FileType, RelativePattern, Uri, workspace } from 'vscode';
import type { Task } from '../../documents/model/types';
import { checkFile, checkText, isCheckable } from '../../services/checks/check';
import { locateFindings, type LocatedFinding } from '../../services/checks/located';
import { subjectsOf } from '../../services/checks/subjects';
import { GeodesyError } from '../../services/errors';
import { HAS_NODE } from '../has-node';
import { scanOptionsOf } from '../scan-options';
import { type Cancellation, pause, runTask } from '../tasks';
import { openDocumentAt } from '../uris';
import { fileAt } from '../workspace-file';
import { findFilesFor } from './find-files';
import { MOST_SHOWN } from './findings';
import { severitiesFor } from './subjects';

export interface CheckedFile {
  readonly uri: Uri;
  readonly findings: readonly LocatedFinding[];
  /** Why it could not be checked. */
  readonly reason?: string;
}

export interface CheckSummary {
  readonly findings: LocatedFinding[];
  readonly checked: number;
  readonly skipped: { readonly file: string; readonly reason: string }[];
}

export function summaryOf(results: readonly CheckedFile[]): CheckSummary {
  const skipped = results.flatMap(({ uri, reason }) => (reason ? { file: workspace.asRelativePath(uri), reason } : []));
  return { findings: results.flatMap(({ findings }) => findings), checked: results.length - skipped.length, skipped };
}

/** How many names are listed between pauses. */
const SLICE = 200;

/** On disk, what Git ignores is left out. */
async function listFolder(folder: Uri): Promise<Iterable<string | Uri>> {
  if (folder.scheme === 'file' && HAS_NODE)
    return (await import('./walk.node')).filesIn(folder.fsPath, () => undefined);
  const found = await workspace.findFiles(
    new RelativePattern(folder, '**/*'),
    '**/{.git,node_modules,site-packages,.ipynb_checkpoints}/**',
  );
  return found.sort((p, q) => (p.path < q.path ? -1 : 1));
}

/** The files among and under some paths that a rule may apply to. */
export async function checkableFiles(roots: readonly Uri[], token: Cancellation): Promise<Uri[]> {
  const files = new Map<string, Uri>();
  let count = 0;
  for (const root of roots) {
    const stat = await workspace.fs.stat(root).then(undefined, () => undefined);
    if (!stat)
      throw new GeodesyError('invalid-argument', `There is no file or folder ${workspace.asRelativePath(root)}.`);
    const severities = severitiesFor(root);
    for (const entry of stat.type & FileType.Directory ? await listFolder(root) : [root]) {
      const uri = typeof entry === 'string' ? Uri.file(entry) : entry;
      if (isCheckable(uri.path, severities)) files.set(uri.toString(), uri);
      if (++count % SLICE === 0) await pause();
      if (token.isCancellationRequested) return [];
    }
  }
  return [...files.values()];
}

/** Undefined for a file in no format of ours. */
export async function checkAt(uri: Uri, token: Cancellation): Promise<CheckedFile | undefined> {
  async function run<T>(task: Task<T>): Promise<T> {
    const result = await runTask(task, token);
    if (result === undefined) throw new GeodesyError('invalid-argument', 'The check was cancelled.');
    return result;
  }
  const options = { severities: severitiesFor(uri), findFiles: findFilesFor({ uri }), most: MOST_SHOWN + 1, run };
  const open = openDocumentAt(uri);
  const text = open?.isDirty ? open.getText() : undefined;
  try {
    const reading = subjectsOf({ fileName: uri.path }).includes('code') ? {} : await scanOptionsOf(uri, text);
    const document = text === undefined ? undefined : { text, options: { ...reading, fileName: uri.path } };
    const checked = document
      ? { document, findings: await run(checkText(document, options)) }
      : await checkFile(await fileAt(uri), options, reading);
    return (
      checked && {
        uri,
        findings: locateFindings(workspace.asRelativePath(uri), checked.findings, checked.document?.text),
      }
    );
  } catch (error) {
    // One file that cannot be read must not end the check of the others.
    return { uri, findings: [], reason: error instanceof Error ? error.message : String(error) };
  }
}
