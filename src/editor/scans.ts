/** One scan of each open document, shared by hovers, hints, diagnostics, commands and the preview. */
import { EventEmitter, workspace, type NotebookDocument, type TextDocument, type Uri } from 'vscode';
import type { Scan } from '../documents/drivers/scan';
import type { ParseCache, ScanOptions } from '../documents/model/types';
import { asRefusal, GeodesyError } from '../services/errors';
import { rescan, scanText } from '../services/scan';
import { keep } from './context';
import { onDidChangeChoices } from './file-choices';
import { onDidChangeOperationContext } from './operation-context';
import { scanOptionsOf } from './scan-options';
import { sourceTextOf } from './source-text';
import { pause, runTask, runWithProgress } from './tasks';
import { cellsOf, notebookOf } from './uris';

/** How long to leave a document alone after typing has outrun its scan. */
const TYPING_PAUSE_MS = 150;
const NOTEBOOK_PAUSE_MS = 1000;
const READING_SETTINGS = ['sourceCrs', 'axisOrder'];

interface Entry {
  readonly version: number;
  readonly scan: Promise<Scan | undefined>;
  readonly token: { isCancellationRequested: boolean };
}

const entries = new Map<TextDocument, Entry>();
/** The cells of a notebook are parsed together, so they share its trees. */
const parseCaches = new WeakMap<TextDocument | NotebookDocument, ParseCache>();
const changed = new EventEmitter<void>();

/** Fires when documents read differently though their text is the same: a setting, a choice or a .prj changed. */
export const onDidChangeScans = changed.event;

function forget(document: TextDocument): void {
  const entry = entries.get(document);
  if (entry) entry.token.isCancellationRequested = true;
  entries.delete(document);
}

let notebookTimer: ReturnType<typeof setTimeout> | undefined;

/** An edit of one cell may change how the others read. Their hints follow once the typing pauses. */
function forgetCells(notebook: NotebookDocument): void {
  cellsOf(notebook).forEach(forget);
  clearTimeout(notebookTimer);
  notebookTimer = setTimeout(() => changed.fire(), NOTEBOOK_PAUSE_MS);
}

function forgetAll(): void {
  [...entries.keys()].forEach(forget);
  changed.fire();
}

/** The name that tells a document's format. An untitled one has only its language to go by. */
export function fileNameOf(document: TextDocument): string {
  return document.isUntitled && document.languageId !== 'plaintext'
    ? `untitled.${document.languageId}`
    : document.uri.path;
}

/** What the parser needs besides a document's text: its earlier trees, and the other cells of its notebook. */
function codeOptionsOf(document: TextDocument): ScanOptions {
  const notebook = notebookOf(document);
  const parseCache = parseCaches.get(notebook ?? document) ?? [];
  parseCaches.set(notebook ?? document, parseCache);
  if (!notebook) return { parseCache };
  const cells = cellsOf(notebook).filter(({ languageId }) => languageId === document.languageId);
  const [texts, index] = [cells.map((cell) => cell.getText()), cells.indexOf(document)];
  return { parseCache, cells: { before: texts.slice(0, index), after: texts.slice(index + 1) } };
}

async function read(document: TextDocument, token: Entry['token']): Promise<Scan | undefined> {
  const source = sourceTextOf(document);
  const options = await scanOptionsOf(document.uri, source.text);
  return runTask(scanText(source, fileNameOf(document), { ...options, ...codeOptionsOf(document) }), token);
}

/** The scan of a document as it is when the promise resolves, so read `document.version` after that. */
export async function scanOf(document: TextDocument): Promise<Scan> {
  while (!document.isClosed) {
    let entry = entries.get(document);
    if (entry?.version !== document.version) {
      forget(document);
      const token = { isCancellationRequested: false };
      entry = { version: document.version, token, scan: read(document, token) };
      entries.set(document, entry);
    }
    const scan = await entry.scan;
    if (scan && entries.get(document) === entry && entry.version === document.version) return scan;
    await pause(TYPING_PAUSE_MS);
  }
  throw new GeodesyError('invalid-argument', 'The document was closed.');
}

/** A document's scan with other options, for one command. Undefined if the user cancels. */
export async function scanAgain(document: TextDocument, scan: Scan, changes: ScanOptions): Promise<Scan | undefined> {
  if (Object.keys(changes).length === 0) return scan;
  return runWithProgress('Reading coordinates', rescan(scan, fileNameOf(document), changes));
}

/** As `scanOf`, for features that run unasked and so raise no error message. */
export function scanOrRefusal(document: TextDocument): Promise<Scan | GeodesyError> {
  return scanOf(document).catch(asRefusal);
}

function onFileChange(uri: Uri): void {
  if (/\.prj$/i.test(uri.path)) forgetAll();
}

const sidecars = workspace.createFileSystemWatcher('**/*.{prj,PRJ}');
keep(
  changed,
  sidecars,
  sidecars.onDidCreate(onFileChange),
  sidecars.onDidChange(onFileChange),
  sidecars.onDidDelete(onFileChange),
  workspace.onDidSaveTextDocument(({ uri }) => onFileChange(uri)),
  workspace.onDidChangeTextDocument(({ document, contentChanges }) => contentChanges.length && forget(document)),
  workspace.onDidChangeNotebookDocument(({ notebook, contentChanges, cellChanges }) => {
    if (contentChanges.length > 0 || cellChanges.some(({ document }) => document)) forgetCells(notebook);
  }),
  { dispose: () => clearTimeout(notebookTimer) },
  workspace.onDidCloseTextDocument(forget),
  onDidChangeOperationContext(forgetAll),
  workspace.onDidChangeConfiguration((event) => {
    if (READING_SETTINGS.some((key) => event.affectsConfiguration(`geodesy.${key}`))) forgetAll();
  }),
  onDidChangeChoices(forgetAll),
);
