import type { TextEditor } from 'vscode';
import type { FoundPosition } from '../../documents/model/types';
import { asRefusal, usable } from '../../services/errors';
import { placeOfDocument } from '../../services/positions';
import { scanOrRefusal } from '../scans';
import { selectedPositions } from '../selection';

/** The position under the cursor, if there is one. It only orders a list, so a refusal is no reason to stop. */
export async function positionAtCursor(editor: TextEditor | undefined): Promise<FoundPosition | undefined> {
  return editor && usable(await selectedPositions(editor).catch(asRefusal))?.[0];
}

/** The position under the cursor, or else the first near the start of the document. */
export async function positionInDocument(editor: TextEditor | undefined): Promise<FoundPosition | undefined> {
  const document = editor?.document;
  const atCursor = await positionAtCursor(editor);
  const scan = atCursor || !document ? undefined : await scanOrRefusal(document);
  return placeOfDocument(usable(scan), atCursor);
}
