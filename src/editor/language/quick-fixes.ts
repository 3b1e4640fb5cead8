import { CodeAction, CodeActionKind, WorkspaceEdit } from 'vscode';
import type { Diagnostic, TextDocument } from 'vscode';
import { rangeOf } from '../edits';
import { faultsIn } from './faults';

/** The document is read again, so that a fix never rests on a diagnostic from before the last change. */
export function quickFixes(document: TextDocument, shown: readonly Diagnostic[]): CodeAction[] {
  return faultsIn(document).flatMap((fault) => {
    const range = rangeOf(document, fault);
    const diagnostic = shown.find((each) => each.message === fault.message && each.range.isEqual(range));
    if (!diagnostic) return [];
    return fault.suggestions.map((suggestion, i) => {
      const action = new CodeAction(`Change to "${suggestion}"`, CodeActionKind.QuickFix);
      action.edit = new WorkspaceEdit();
      action.edit.replace(document.uri, range, suggestion);
      action.diagnostics = [diagnostic];
      action.isPreferred = i === 0;
      return action;
    });
  });
}
