import { Diagnostic, DiagnosticSeverity, languages, Range } from 'vscode';
import type { DiagnosticCollection, TextDocument } from 'vscode';
import { rangeOf } from '../edits';
import { isXml } from './definitions';
import { faultsIn } from './faults';

/** In milliseconds: the pause in typing after which a document is checked again. */
const PAUSE = 250;

const timers = new WeakMap<TextDocument, ReturnType<typeof setTimeout>>();

export function checkSoon(document: TextDocument, collection: DiagnosticCollection): void {
  const delay = timers.has(document) ? PAUSE : 0;
  clearTimeout(timers.get(document));
  timers.set(
    document,
    setTimeout(() => check(document, collection), delay),
  );
}

function check(document: TextDocument, collection: DiagnosticCollection): void {
  if (document.isClosed) return;
  if (isXml(document.getText(new Range(0, 0, 20, 0)))) {
    void languages.setTextDocumentLanguage(document, 'xml');
    return;
  }
  const diagnostics = faultsIn(document).map((fault) => {
    const diagnostic = new Diagnostic(rangeOf(document, fault), fault.message, DiagnosticSeverity[fault.severity]);
    diagnostic.source = 'Geodesy';
    return diagnostic;
  });
  collection.set(document.uri, diagnostics);
}
