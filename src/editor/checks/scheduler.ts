/** Checks the open documents and notebooks as they open and a moment after typing stops, shows the findings, and offers their fixes. */
import {
  CodeActionKind,
  EventEmitter,
  languages,
  window,
  workspace,
  type NotebookDocument,
  type Tab,
  type TextDocument,
  type Uri,
} from 'vscode';
import { keep } from '../context';
import { rangeOf } from '../edits';
import { diagnosticsOf } from './diagnostics';
import { findingsOf, type CheckRun } from './findings';
import type { ShownFindings } from './quick-fixes';
import { codeCellsOf, subjectsOfDocument } from './subjects';

const TYPING_PAUSE_MS = 300;

/** The cells of a notebook share their variables, so they are checked together. */
type Unit = TextDocument | NotebookDocument;
type Cause = Parameters<CheckRun['dependOn']>[0];

/** One check of one state of a unit: waiting, under way or done. */
interface Check extends CheckRun {
  readonly state: string;
  readonly timer: ReturnType<typeof setTimeout>;
  readonly causes: Set<Cause>;
  isCancellationRequested: boolean;
}

const checks = new Map<Unit, Check>();
const shown = new Map<TextDocument, ShownFindings & { readonly unit: Unit }>();
const heardCauses = new Set<Cause>();
const collection = languages.createDiagnosticCollection('geodesy');
const watchedChanged = new EventEmitter<Uri>();

/** Fires when a file starts or stops being checked as it is edited. */
export const onDidChangeWatched = watchedChanged.event;

const watched = (): Unit[] => [...checks.keys()];
export const isWatched = (uri: Uri): boolean => watched().some((unit) => unit.uri.toString() === uri.toString());

/** Running a cell changes a notebook's version, but not this. */
function stateOf(unit: Unit): string {
  const documents = 'getText' in unit ? [unit] : codeCellsOf(unit);
  return documents.map(({ uri, version, languageId }) => `${uri.fragment} ${version} ${languageId}`).join();
}

function clear(unit: Unit, kept?: ReadonlyMap<TextDocument, unknown>): void {
  for (const [document, own] of shown) {
    if (own.unit !== unit || kept?.has(document)) continue;
    shown.delete(document);
    collection.delete(document.uri);
  }
}

async function perform(unit: Unit, check: Check): Promise<void> {
  const [found, { remedies }] = [await findingsOf(unit, check), check];
  if (check.isCancellationRequested || stateOf(unit) !== check.state) return;
  for (const [document, findings] of found) if (findings.length + remedies.length === 0) found.delete(document);
  clear(unit, found);
  for (const [document, findings] of found) {
    const items = diagnosticsOf(findings, (finding) => rangeOf(document, finding));
    shown.set(document, { unit, version: document.version, items, remedies, isCapped: items.length < findings.length });
    collection.set(
      document.uri,
      items.map(({ diagnostic }) => diagnostic),
    );
  }
}

function stop(unit: Unit): void {
  const check = checks.get(unit);
  if (!check) return;
  clearTimeout(check.timer);
  check.isCancellationRequested = true;
}

/** The listener lasts as long as the extension, so it is made where no document is in scope. */
function listenTo(cause: Cause): void {
  if (heardCauses.has(cause)) return;
  heardCauses.add(cause);
  const dependents = (): Unit[] => watched().filter((one) => checks.get(one)!.causes.has(cause));
  keep(cause(() => dependents().forEach(schedule)));
}

function schedule(unit: Unit): void {
  const delay = checks.has(unit) ? TYPING_PAUSE_MS : 0;
  stop(unit);
  const check: Check = {
    state: stateOf(unit),
    timer: setTimeout(() => void perform(unit, check), delay),
    causes: new Set(),
    remedies: [],
    isCancellationRequested: false,
    dependOn(cause) {
      check.causes.add(cause);
      listenTo(cause);
    },
  };
  checks.set(unit, check);
}

function release(unit: Unit): void {
  stop(unit);
  if (!checks.delete(unit)) return;
  clear(unit);
  watchedChanged.fire(unit.uri);
}

/** Checks a unit, unless this state of it has been checked, and keeps checking it until it is closed. */
export function watch(unit: Unit): void {
  const earlier = checks.get(unit);
  if (unit.isClosed || earlier?.state === stateOf(unit)) return;
  schedule(unit);
  if (!earlier) watchedChanged.fire(unit.uri);
}

/** VS Code may hold a document for minutes after its last tab has closed. */
function releaseClosed(closed: readonly Tab[]): void {
  const urisOf = (tabs: readonly Tab[]) =>
    tabs.map(({ input }) => (input as { uri?: Uri } | undefined)?.uri?.toString());
  const [gone, open] = [urisOf(closed), urisOf(window.tabGroups.all.flatMap(({ tabs }) => tabs))];
  for (const unit of watched())
    if (gone.includes(unit.uri.toString()) && !open.includes(unit.uri.toString())) release(unit);
}

function followSettings(): void {
  for (const unit of watched()) {
    if (('getText' in unit ? subjectsOfDocument(unit) : codeCellsOf(unit)).length > 0) schedule(unit);
    else release(unit);
  }
}

keep(
  collection,
  watchedChanged,
  { dispose: () => watched().forEach(stop) },
  // An edit may leave a document with nothing that a rule applies to, and its old findings must still go.
  workspace.onDidChangeTextDocument(({ document }) => checks.has(document) && watch(document)),
  workspace.onDidChangeNotebookDocument(({ notebook }) => checks.has(notebook) && watch(notebook)),
  workspace.onDidCloseTextDocument(release),
  workspace.onDidCloseNotebookDocument(release),
  window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && releaseClosed(closed)),
  workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration('geodesy.rules') || event.affectsConfiguration('geodesy.diagnostics'))
      followSettings();
  }),
  languages.registerCodeActionsProvider(
    '*',
    {
      async provideCodeActions(document, range) {
        const own = shown.get(document);
        if (!own) return [];
        const { quickFixes } = await import('./quick-fixes');
        return own.version === document.version ? quickFixes(document, range, own) : [];
      },
      resolveCodeAction: async (action) => (await import('./quick-fixes')).withEdit(action),
    },
    { providedCodeActionKinds: [CodeActionKind.QuickFix] },
  ),
);
