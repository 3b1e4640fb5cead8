// `npm run screenshots`: takes the pictures of the README and the walkthrough from the real editor.
// ImageMagick reduces their colours, since they count towards the size of the .vsix.
import { mkdirSync } from 'node:fs';
import { openEditor } from './editor/open.mjs';
import { prepareEditor } from './editor/prepare.mjs';
import { Preview } from './editor/preview.mjs';
import * as workbench from './editor/workbench.mjs';
import { fromRoot, run } from './project.mjs';

const { extensionReady, goTo, hoverAt, openFile, pickerInput, pickerRows, runCommand } = workbench;

const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'workbench.layoutControl.enabled': false,
  'window.commandCenter': false,
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.lineNumbers': 'off',
  'editor.hover.above': false,
  'editor.occurrencesHighlight': 'off',
  'editor.unicodeHighlight.ambiguousCharacters': false,
};
const SMALL = { width: 760, height: 560 };
const WIDE = { width: 1200, height: 640 };

await prepareEditor();
const { page, close } = await openEditor({ folder: fromRoot('examples'), settings: SETTINGS, viewport: SMALL });

async function shoot(name) {
  const file = fromRoot('media/screenshots', `${name}.png`);
  // Widgets fade in, and the map is drawn in full once it is at rest.
  await page.waitForTimeout(1200);
  await page.screenshot({ path: file });
  run('convert', [file, '+dither', '-colors', '96', '-strip', `PNG8:${file}`]);
  await page.keyboard.press('Escape');
}

try {
  mkdirSync(fromRoot('media/screenshots'), { recursive: true });
  await extensionReady(page);
  await runCommand(page, 'View: Toggle Primary Side Bar Visibility');

  await openFile(page, 'field-notes.md');
  await hoverAt(page, 7, 30, 'MGRS');
  await shoot('hover');

  await goTo(page, 8, 30);
  await runCommand(page, 'Geodesy: Convert Selection');
  await pickerRows(page).filter({ hasText: 'MGRS' }).waitFor();
  await shoot('convert');

  await runCommand(page, 'Geodesy: Select Active Projection');
  await page.getByPlaceholder('Search by code').waitFor();
  await pickerInput(page).fill('new york long island');
  await shoot('picker');

  await runCommand(page, 'View: Close All Editors');
  await openFile(page, 'swapped.geojson');
  await page.locator('.squiggly-warning').first().waitFor();
  await goTo(page, 7, 56);
  await runCommand(page, 'Quick Fix');
  await shoot('swapped');

  await runCommand(page, 'View: Close All Editors');
  await page.setViewportSize(WIDE);
  await openFile(page, 'field-notes.md');
  await goTo(page, 7, 30);
  const preview = await Preview.open(page);
  await preview.define('ESRI:54042');
  await preview.shade('Areal scale');
  await preview.drawer();
  await preview.button('Apply').click();
  await preview.button('Show the Whole Map').click();
  await runCommand(page, 'View: Increase Editor Width');
  await page.mouse.move(0, 0);
  await shoot('preview');
} finally {
  await close();
}
