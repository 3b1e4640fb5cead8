/** Runs the rules on an open document or notebook. Each kind of rule is loaded when a document first needs it. */
import { languages, Range, type CancellationToken, type NotebookDocument, type TextDocument } from 'vscode';
import type { Finding, Remedy } from '../../checks/rule';
import type { ParseCache } from '../../documents/model/types';
import type { CheckOptions } from '../../services/checks/options';
import { usesKnownLibrary } from '../../services/checks/subjects';
import { GeodesyError } from '../../services/errors';
import { sourceTextOf } from '../source-text';
import { runTask } from '../tasks';
import { codeCellsOf, severitiesFor, subjectsOfDocument } from './subjects';

/** How many findings a document shows. */
export const MOST_SHOWN = 500;

/** One run of the rules. */
export interface CheckRun extends Pick<CancellationToken, 'isCancellationRequested'> {
  /** Takes the remedies to offer anywhere in the document, with or without a finding. */
  readonly remedies: Remedy[];
  /** Names an event after which the findings may differ, though the text does not. */
  dependOn(event: (listener: () => void) => { dispose(): unknown }): void;
}

const parseCaches = new WeakMap<NotebookDocument, ParseCache>();

const optionsFor = ({ uri }: TextDocument | NotebookDocument): CheckOptions => ({
  severities: severitiesFor(uri),
  most: MOST_SHOWN + 1,
});

async function ofCode(document: TextDocument, run: CheckRun): Promise<Finding[] | undefined> {
  if (!(await usesKnownLibrary(document.getText(), { fileName: document.uri.path, language: document.languageId })))
    return [];
  const [{ checkCode }, { findFilesFor }, { scanOf }] = await Promise.all([
    import('../../services/checks/code'),
    import('./find-files'),
    import('../scans'),
  ]);
  return runTask(
    checkCode(await scanOf(document), { ...optionsFor(document), findFiles: findFilesFor(document) }),
    run,
  );
}

async function ofData(document: TextDocument, run: CheckRun): Promise<Finding[] | undefined> {
  const [{ checkData }, { scanOf, onDidChangeScans }] = await Promise.all([
    import('../../services/checks/data'),
    import('../scans'),
  ]);
  run.dependOn(onDidChangeScans);
  const scan = await scanOf(document);
  if (scan.systemUnclear !== undefined) run.remedies.push({ kind: 'choose-system' });
  return runTask(checkData(scan, optionsFor(document)), run);
}

async function ofDefinitions(document: TextDocument, run: CheckRun): Promise<Finding[] | undefined> {
  const { isXml } = await import('../../services/definitions/locate');
  if (isXml(document.getText(new Range(0, 0, 20, 0)))) {
    void languages.setTextDocumentLanguage(document, 'xml');
    return [];
  }
  const [{ checkDefinitions }, { operationContext, onDidChangeOperationContext }] = await Promise.all([
    import('../../services/checks/definitions'),
    import('../operation-context'),
  ]);
  // A grid that arrives ends the warning that it is missing.
  run.dependOn(onDidChangeOperationContext);
  const { grids } = await operationContext();
  return runTask(checkDefinitions(sourceTextOf(document), optionsFor(document), grids), run);
}

/** A refusal here is about a setting or a limit, and the hover and the commands report it. */
function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof GeodesyError)) throw error;
}

async function ofDocument(document: TextDocument, run: CheckRun): Promise<Finding[]> {
  const checks = { code: ofCode, data: ofData, definitions: ofDefinitions };
  const found = await Promise.all(
    subjectsOfDocument(document).map((kind) => checks[kind](document, run).catch(ignoreRefusal)),
  );
  return found.flatMap((findings) => findings ?? []);
}

async function ofCells(
  notebook: NotebookDocument,
  cells: readonly TextDocument[],
  run: CheckRun,
): Promise<Finding[][] | undefined> {
  const sources = cells.map(sourceTextOf);
  if (!(await Promise.all(sources.map(({ text, language }) => usesKnownLibrary(text, { language })))).includes(true))
    return [];
  const [{ checkCells }, { findFilesFor }] = await Promise.all([
    import('../../services/checks/code'),
    import('./find-files'),
  ]);
  if (!parseCaches.has(notebook)) parseCaches.set(notebook, []);
  return runTask(
    checkCells(sources, { ...optionsFor(notebook), findFiles: findFilesFor(notebook) }, parseCaches.get(notebook)),
    run,
  );
}

/** By document, or by cell. They are of no use once the run is cancelled. */
export async function findingsOf(
  unit: TextDocument | NotebookDocument,
  run: CheckRun,
): Promise<Map<TextDocument, Finding[]>> {
  if ('getText' in unit) return new Map([[unit, await ofDocument(unit, run)]]);
  const cells = codeCellsOf(unit);
  const found = await ofCells(unit, cells, run).catch(ignoreRefusal);
  return new Map(cells.map((cell, i) => [cell, found?.at(i) ?? []]));
}
