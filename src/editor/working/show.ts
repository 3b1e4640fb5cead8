import { type ExtensionContext, type TextEditor, ViewColumn, type WebviewPanel, window } from 'vscode';
import { fieldOf } from '../../services/arguments';
import { GeodesyError } from '../../services/errors';
import { hoveredPosition } from '../../services/inspect/hover';
import { reportOn } from '../../services/inspect/report';
import { worksheetMarkdown, worksheetOf } from '../../services/working/worksheet';
import { activeProjectionIn } from '../active-crs';
import { requireEditor } from '../command-editor';
import { scanOf } from '../scans';
import { COPY_COMMAND, worksheetHtml } from './page';

let shown: { readonly panel: WebviewPanel; markdown: string } | undefined;

/** That of the worksheet that is open, if one is. */
export const shownMarkdown = (): string | undefined => shown?.markdown;

function openPanel(): WebviewPanel {
  const beside = { viewColumn: ViewColumn.Beside, preserveFocus: true };
  const panel = window.createWebviewPanel('geodesy.working', 'Working', beside, {
    enableCommandUris: [COPY_COMMAND],
    localResourceRoots: [],
  });
  panel.onDidDispose(() => (shown = undefined));
  return panel;
}

/** `geodesy.showWorking`, for the position at the cursor or at `{ document?, offset? }`. Returns its Markdown. */
export async function run(_context: ExtensionContext, argument: unknown, active?: TextEditor): Promise<string> {
  const { document, selection } = requireEditor(active);
  const [offset, scan] = [fieldOf(argument, 'offset'), await scanOf(document)];
  const { position, systemUnclear } = hoveredPosition(
    scan,
    typeof offset === 'number' ? offset : document.offsetAt(selection.active),
  );
  if (!position) throw new GeodesyError('invalid-argument', systemUnclear ?? 'Put the cursor on a position first.');
  const worksheet = worksheetOf(position, reportOn(position, activeProjectionIn(document, scan)));
  shown?.panel.reveal(undefined, true);
  shown = { panel: shown?.panel ?? openPanel(), markdown: worksheetMarkdown(worksheet) };
  shown.panel.webview.html = worksheetHtml(worksheet);
  return shown.markdown;
}
