/** The one editor that the browser tests share, since starting it costs more than most files' tests. */
import fs from 'node:fs/promises';
import path from 'node:path';
import { control } from '../../../scripts/editor/control.mjs';
import { fillWorkspace, openEditor, VIEWPORT } from '../../../scripts/editor/open.mjs';
import { execute, extensionReady, reloadWindow } from '../../../scripts/editor/workbench.mjs';
import { EXTENSION_ID } from '../../../scripts/project.mjs';

const TRUST = 'security.workspace.trust.enabled';
/** What a test file may leave changed, with the value that the next one needs. */
const RESTORED_SETTINGS = { 'geodesy.gridServer': '', 'geodesy.tiles.url': '', 'workbench.colorTheme': null };

let editor;

async function start(restricted) {
  const { page, profile, workspace, close } = await openEditor({ settings: { [TRUST]: restricted }, unseen: true });
  globalThis.onWorkerEnd(close);
  await extensionReady(page);
  const storedGrids = path.join(profile, 'data/User/globalStorage', EXTENSION_ID, 'grids');
  return { page, workspace, projData: path.join(profile, 'proj'), storedGrids, restricted };
}

async function tidy({ page, settings = {} }) {
  // A pointer that was left over the editor would hover over whatever opens there.
  await page.mouse.move(0, 0);
  await page.keyboard.press('Escape');
  await control(page, 'clear');
  const withdrawn = Object.fromEntries(Object.keys(settings).map((key) => [key, null]));
  await control(page, 'configure', { ...withdrawn, ...RESTORED_SETTINGS });
}

/**
 * Gives a test file the editor, with nothing open and a workspace that holds a copy of `folder` and `files`.
 * Returns `{ page, workspace, projData, storedGrids }`. The last two are the folders of PROJ's grids and of downloads.
 */
export async function sharedEditor({ folder, files = {}, settings = {}, restricted = false, viewport = VIEWPORT }) {
  if (editor) await tidy(editor);
  editor ??= await start(restricted);
  const { page, workspace, projData, storedGrids } = editor;
  for (const grids of [projData, storedGrids]) {
    await fs.rm(grids, { recursive: true, force: true });
    await fs.mkdir(grids, { recursive: true });
  }
  if (restricted !== editor.restricted) {
    await control(page, 'configure', { [TRUST]: restricted });
    await reloadWindow(page);
    // The window may come back with the editors that it last stored, though they have been closed since.
    await control(page, 'clear');
  }
  Object.assign(editor, { restricted, settings });
  await control(page, 'configure', settings);
  await page.setViewportSize(viewport);
  await fillWorkspace(workspace, folder, files);
  await execute(page, 'workbench.files.action.refreshFilesExplorer');
  return { page, workspace, projData, storedGrids };
}
