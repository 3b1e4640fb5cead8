import type { ExtensionContext } from 'vscode';
import { convertSelected } from '../../documents/selected';
import { activeEditor } from '../arguments';
import { applyEdits } from '../edits';
import { formatSettings } from '../settings';
import { runWithProgress } from '../tasks';
import { copyResults } from './copy-as';
import { tellOutcome } from './outcome';
import { requestOf } from './request';

/** `geodesy.convert`, with `{ to, from? }`: converts every selection in place, as one undo step. */
export async function run(context: ExtensionContext, argument?: unknown): Promise<void> {
  const editor = activeEditor();
  const request = await requestOf(context, editor, 'Convert', argument);
  if (!request) return;
  if (request.copy) return copyResults(editor.document, request);
  const { scan, selected, version } = request.reading;
  const rewrite = await runWithProgress(
    'Converting',
    convertSelected(scan, selected, request.target, formatSettings()),
  );
  if (rewrite && (await applyEdits(editor.document, version, rewrite.edits)))
    tellOutcome(editor.document, request, rewrite);
}
