/** `geodesy.checkWorkspace`: lists the findings of every file in the Problems panel, or of one file or folder given as a URI. */
import {
  commands,
  languages,
  ProgressLocation,
  Range,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type ExtensionContext,
} from 'vscode';
import { isFailure, type LocatedFinding, describeFindings } from '../../services/checks/located';
import { GeodesyError } from '../../services/errors';
import { isWithin } from '../../services/files/names';
import { keep } from '../context';
import { inert, showInfo } from '../messages';
import { diagnosticsOf } from './diagnostics';
import { checkableFiles, checkAt, type CheckedFile, type CheckSummary, summaryOf } from './files';
import { isWatched, onDidChangeWatched } from './scheduler';

const collection = languages.createDiagnosticCollection('geodesy-workspace');
/** The files that the last run found something in, each with its latest check. They are kept up to date. */
const listed = new Map<string, { readonly uri: Uri; isCancellationRequested: boolean }>();
let current = { isCancellationRequested: false };

const rangeOf = ({ line, column, endLine, endColumn }: LocatedFinding): Range =>
  new Range(line - 1, column - 1, endLine - 1, endColumn - 1);

/** An open file has the scheduler's findings, which follow its edits. */
function show({ uri, findings }: CheckedFile): void {
  const items = isWatched(uri) ? [] : diagnosticsOf(findings, rangeOf);
  collection.set(uri, items.length > 0 ? items.map(({ diagnostic }) => diagnostic) : undefined);
}

async function refresh(uri: Uri): Promise<void> {
  const earlier = listed.get(uri.toString());
  if (!earlier) return;
  earlier.isCancellationRequested = true;
  const token = { uri, isCancellationRequested: false };
  listed.set(uri.toString(), token);
  const checked = isWatched(uri) ? undefined : await checkAt(uri, token);
  if (!token.isCancellationRequested) show(checked ?? { uri, findings: [] });
}

/** A deleted folder takes its files with it. */
function refreshUnder({ path }: Uri): void {
  for (const { uri } of listed.values()) if (isWithin(uri.path, path)) void refresh(uri);
}

const watcher = workspace.createFileSystemWatcher('**/*');
keep(
  collection,
  watcher,
  watcher.onDidCreate(refresh),
  watcher.onDidChange(refresh),
  watcher.onDidDelete(refreshUnder),
  onDidChangeWatched(refresh),
  workspace.onDidChangeConfiguration(async (event) => {
    if (event.affectsConfiguration('geodesy.rules')) for (const { uri } of [...listed.values()]) await refresh(uri);
  }),
);

async function checkAll(
  roots: readonly Uri[],
  user: CancellationToken,
  onFile: (uri: Uri, share: number) => void,
): Promise<CheckedFile[] | undefined> {
  current.isCancellationRequested = true;
  current = { isCancellationRequested: false };
  const token = current;
  user.onCancellationRequested(() => (token.isCancellationRequested = true));
  const [files, results] = [await checkableFiles(roots, token), [] as CheckedFile[]];
  for (const entry of listed.values()) entry.isCancellationRequested = true;
  listed.clear();
  collection.clear();
  for (const uri of files) {
    onFile(uri, 1 / files.length);
    const checked = await checkAt(uri, token);
    if (token.isCancellationRequested) break;
    if (checked) results.push(checked);
    if (!checked?.findings.length) continue;
    listed.set(uri.toString(), { uri, isCancellationRequested: false });
    show(checked);
  }
  return token.isCancellationRequested ? undefined : results;
}

export async function run(_: ExtensionContext, argument: unknown): Promise<CheckSummary | undefined> {
  const roots = argument instanceof Uri ? [argument] : (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  if (roots.length === 0) throw new GeodesyError('invalid-argument', 'Open a folder to check.');
  const options = { title: 'Checking coordinates', location: ProgressLocation.Notification, cancellable: true };
  const results = await window.withProgress(options, (progress, token) =>
    checkAll(roots, token, (uri, share) =>
      progress.report({ message: inert(workspace.asRelativePath(uri)), increment: 100 * share }),
    ),
  );
  if (!results) return undefined;
  const { findings, checked, skipped } = summaryOf(results);
  const others = skipped.length > 1 ? ` Nor were ${skipped.length - 1} more.` : '';
  const remark = skipped.length > 0 ? ` ${skipped[0].file} was not checked: ${skipped[0].reason}${others}` : '';
  void showInfo(describeFindings(findings, checked) + remark);
  if (findings.some(isFailure)) await commands.executeCommand('workbench.action.problems.focus');
  return { findings, checked, skipped };
}
