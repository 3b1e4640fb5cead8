import { CodeAction, CodeActionKind, WorkspaceEdit, type Diagnostic, type Range, type TextDocument } from 'vscode';
import type { Finding, Fix, Remedy } from '../../checks/rule';
import { downloadNameOf } from '../../services/grids/names';
import { mergeEdits } from '../../services/merge-edits';
import { rangeOf } from '../edits';
import { inert } from '../messages';

/** What is shown in one version of a document. */
export interface ShownFindings {
  readonly version: number;
  readonly items: readonly { readonly finding: Finding; readonly diagnostic: Diagnostic }[];
  /** Those that are offered anywhere in it. */
  readonly remedies: readonly Remedy[];
  /** Set where there are more findings than these. */
  readonly isCapped: boolean;
}

/** A wide selection is offered the fixes of its first few findings. */
const MOST_FIXED = 3;

/** The actions whose edits are made once they are chosen. */
const pending = new WeakMap<CodeAction, () => WorkspaceEdit | undefined>();

function editAction(document: TextDocument, title: string, fixes: readonly Fix[]): CodeAction {
  const [action, { version }] = [new CodeAction(inert(title), CodeActionKind.QuickFix), document];
  function makeEdit(): WorkspaceEdit | undefined {
    if (document.version !== version) return undefined;
    const [change, edits] = [new WorkspaceEdit(), fixes.flatMap((fix) => fix.edits)];
    for (const edit of edits.length > 100 ? mergeEdits(document.getText(), edits) : edits)
      change.replace(document.uri, rangeOf(document, edit), edit.text);
    return change;
  }
  if (fixes.some(({ isCostly }) => isCostly) || fixes.length > 20) pending.set(action, makeEdit);
  else action.edit = makeEdit();
  return action;
}

export function withEdit(action: CodeAction): CodeAction {
  action.edit ??= pending.get(action)?.();
  return action;
}

function remedyActions({ uri }: TextDocument, remedy: Remedy): CodeAction[] {
  const action = (title: string, command: string, argument: object): CodeAction =>
    Object.assign(new CodeAction(inert(title), CodeActionKind.QuickFix), {
      command: { title, command, arguments: [argument] },
    });
  const document = uri.toString();
  switch (remedy.kind) {
    case 'read-as':
      return [
        action(`Read this file as ${remedy.name}`, 'geodesy.selectSourceCrs', { crs: remedy.definition, document }),
      ];
    case 'swap-all':
      return [action('Swap every position in the document', 'geodesy.swapAxes', { all: true, document })];
    case 'choose-system':
      return [
        action('Guess the coordinate system from the numbers...', 'geodesy.guessCrs', { document }),
        action('Select the coordinate system of this file...', 'geodesy.selectSourceCrs', { document }),
      ];
    case 'download-grid': {
      const name = downloadNameOf(remedy.name);
      return name ? [action(`Download ${name}`, 'geodesy.downloadGrids', [name])] : [];
    }
  }
}

/** The first fix of a finding, together with those of the rule's others that are as certain. */
function actionForAll(
  document: TextDocument,
  { rule, severity, fixes: own }: Finding,
  { items, isCapped }: ShownFindings,
): CodeAction[] {
  const titleFor = own.at(0)?.titleForAll;
  const fixes = items.flatMap(({ finding }) =>
    finding.rule === rule && finding.severity === severity ? finding.fixes.slice(0, 1) : [],
  );
  return titleFor && fixes.length > 1 && !isCapped ? [editAction(document, titleFor(fixes.length), fixes)] : [];
}

export function quickFixes(document: TextDocument, range: Range, shown: ShownFindings): CodeAction[] {
  const here = shown.items.filter(({ diagnostic }) => diagnostic.range.intersection(range)).slice(0, MOST_FIXED);
  const [own, shared] = [[] as CodeAction[], new Map<string, CodeAction>()];
  for (const { finding, diagnostic } of here) {
    const isOwn = ({ kind }: Remedy): boolean => kind === 'read-as' || kind === 'download-grid';
    const actions = [
      ...finding.fixes.map((fix) => editAction(document, fix.title, [fix])),
      ...finding.remedies.filter(isOwn).flatMap((remedy) => remedyActions(document, remedy)),
    ];
    own.push(...actions.map((action, i) => Object.assign(action, { diagnostics: [diagnostic], isPreferred: i === 0 })));
    const others = finding.remedies
      .filter((remedy) => !isOwn(remedy))
      .flatMap((remedy) => remedyActions(document, remedy));
    for (const action of [...actionForAll(document, finding, shown), ...others]) shared.set(action.title, action);
  }
  for (const action of shown.remedies.flatMap((remedy) => remedyActions(document, remedy)))
    shared.set(action.title, action);
  return [...own, ...shared.values()];
}
