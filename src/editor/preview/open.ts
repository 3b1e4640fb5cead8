/** Opens the one preview of this window, or brings it back after a reload. */
import { commands, Uri, ViewColumn, window, type ExtensionContext, type TextEditor, type WebviewPanel } from 'vscode';
import { fieldOf, textField } from '../../services/arguments';
import { GeodesyError } from '../../services/errors';
import { isBinaryFile } from '../../services/files/formats';
import type { DocumentFeatures } from '../../services/preview/features';
import { readFileFeatures } from '../../services/preview/file-features';
import { scanOptionsOf } from '../scan-options';
import { runWithProgress } from '../tasks';
import { fileAt } from '../workspace-file';
import { Follower } from './follower';
import { PreviewPanel } from './panel';
import { isBounds } from './requests';
import { VIEW_TYPE } from './view-type';

let current: PreviewPanel<Follower> | undefined;

/** `open` is called when there is something to show. */
async function showBinaryFile(uri: Uri, open: () => Follower): Promise<DocumentFeatures | undefined> {
  const [file, scan] = await Promise.all([fileAt(uri), scanOptionsOf(uri)]);
  const identity = { document: uri.toString(), fileName: file.name, revision: 0 };
  let shown: DocumentFeatures | undefined;
  const show = (features: DocumentFeatures): void => {
    // Later batches go to the map only while it is still on this file.
    if (!shown) open().showFile(features);
    else current?.subject.extendFile(features);
    shown = features;
  };
  const read: Parameters<typeof readFileFeatures>[3] = (task) => runWithProgress(`Reading ${file.label}`, task);
  let features: DocumentFeatures | undefined;
  try {
    features = await readFileFeatures(file, { fileName: uri.path, scan }, identity, read, show);
  } finally {
    const last = features ?? (shown && { ...shown, isPartial: false, note: 'Only the start of the file was read.' });
    if (last) show(last);
  }
  return features;
}

/** Shows a file that is not text, and tells how many positions it has. Any other is opened, and the map follows it. */
async function previewFile(
  context: ExtensionContext,
  uri: Uri,
  active?: TextEditor,
): Promise<{ positions: number } | undefined> {
  if (!isBinaryFile(uri.path)) {
    if (active?.document.uri.toString() !== uri.toString()) await window.showTextDocument(uri);
    return void openPreview(context);
  }
  const features = await showBinaryFile(uri, () => openPreview(context).subject);
  return features && { positions: features.positions.length / 2 };
}

/**
 * `geodesy.preview`, with a file's URI or `{ crs?, compare?, region? }`. A region with no system asks for suggestions.
 */
export function run(context: ExtensionContext, argument: unknown, active?: TextEditor): unknown {
  if (argument instanceof Uri) return previewFile(context, argument, active);
  const [crs, compare, region] = [
    textField(argument, 'crs'),
    textField(argument, 'compare'),
    fieldOf(argument, 'region'),
  ];
  if (region !== undefined && !isBounds(region)) {
    throw new GeodesyError(
      'invalid-argument',
      'The argument "region" must be { west, south, east, north }, in degrees.',
    );
  }
  const preview = openPreview(context);
  if (crs !== undefined) preview.define(0, crs);
  if (compare !== undefined) preview.define(1, compare);
  if (region) preview.showRegion(region, crs === undefined);
  return undefined;
}

/** The preview, brought into view beside the editor, which keeps the focus. */
export function openPreview(context: ExtensionContext): PreviewPanel<Follower> {
  current?.reveal();
  const beside = { viewColumn: ViewColumn.Beside, preserveFocus: true };
  return current ?? adopt(context, window.createWebviewPanel(VIEW_TYPE, 'Map Preview', beside), []);
}

export function restore(context: ExtensionContext, panel: WebviewPanel, state: unknown): void {
  // The command can run before VS Code gets to a preview that was hidden at the reload.
  if (current) return void panel.dispose();
  const saved = ['0', '1'].map((slot) => fieldOf(fieldOf(fieldOf(state, 'maps'), slot), 'definition'));
  const preview = adopt(
    context,
    panel,
    saved.map((definition) => (typeof definition === 'string' ? definition : undefined)),
  );
  const followed = fieldOf(state, 'followed');
  if (typeof followed !== 'string') return;
  const uri = Uri.parse(followed);
  const follower = preview.subject;
  preview.waitFor(isBinaryFile(uri.path) ? showBinaryFile(uri, () => follower) : follower.resume(uri));
}

function adopt(
  context: ExtensionContext,
  panel: WebviewPanel,
  definitions: (string | undefined)[],
): PreviewPanel<Follower> {
  // The Explorer offers to pin a file only while there is a map to pin it to.
  void commands.executeCommand('setContext', 'geodesy.hasPreview', true);
  panel.onDidDispose(() => {
    current = undefined;
    void commands.executeCommand('setContext', 'geodesy.hasPreview', false);
  });
  return (current = new PreviewPanel(context, panel, definitions, (onChange) => new Follower(onChange)));
}
