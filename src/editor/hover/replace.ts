import type { ExtensionContext } from 'vscode';
import { fieldOf } from '../../services/arguments';
import { confirmEdits } from '../../services/inspect/confirm-edits';
import { applyEdits } from '../edits';
import { scanOf } from '../scans';
import { runWithProgress } from '../tasks';
import { openDocumentAt } from '../uris';
import type { HoverReplacement } from './links';

/** The hover's link that converts a coordinate in place. */
export async function run(_context: ExtensionContext, replacement: unknown): Promise<void> {
  const document = openDocumentAt(fieldOf(replacement, 'uri'));
  if (!document) return;
  const { version, edits, notation } = replacement as HoverReplacement;
  const scan = await scanOf(document);
  // Edits for an older version are refused when they are applied.
  const isStale = document.version !== version;
  if (isStale || (await runWithProgress('Checking the edit', confirmEdits(scan, edits, notation))))
    await applyEdits(document, version, edits);
}
