import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { EXTENSION_ID, VSIX } from '../project.mjs';
import { launchBrowser } from './browser.mjs';
import { installControl, sockets } from './control.mjs';
import { VERSIONS } from './install.mjs';
import { startServer } from './server.mjs';

export const VIEWPORT = { width: 1280, height: 800 };

export const TEST_SETTINGS = {
  'files.autoSave': 'off',
  // Every frame is painted in software.
  'workbench.reduceMotion': 'on',
  'editor.cursorBlinking': 'solid',
  // Otherwise each extension host reads all of /proc every few seconds, in search of ports to forward.
  'remote.autoForwardPorts': false,
  'remote.autoForwardPortsSource': 'output',
  // One TypeScript server for a script, and not two.
  'typescript.tsserver.useSyntaxServer': 'never',
  'security.workspace.trust.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

/** Runs in the page, and in each of its frames. */
function makeTransparent() {
  if (window === top) addEventListener('DOMContentLoaded', () => (document.documentElement.style.opacity = '0'));
}

export async function fillWorkspace(workspace, folder, files) {
  await fs.mkdir(workspace, { recursive: true });
  if (folder) await fs.cp(folder, workspace, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    await fs.mkdir(path.dirname(path.join(workspace, name)), { recursive: true });
    await fs.writeFile(path.join(workspace, name), content);
  }
}

/**
 * Opens a real VS Code in Chromium, with the .vsix installed in a clean profile. Returns `{ page, profile, workspace, close }`.
 * The workspace is a temporary copy of `folder` plus `files`, a map of names to contents.
 * `web` runs the extension in the web worker host. `controlled` adds the extension that workbench.mjs needs.
 * `unseen` makes the page transparent. It is laid out and takes input as ever, but Chromium need not draw it in software.
 */
export async function openEditor({
  folder,
  files = {},
  settings = {},
  version = VERSIONS.newest,
  web = false,
  controlled = true,
  unseen = false,
  viewport = VIEWPORT,
  extensions = [VSIX],
  env = {},
  beforeLoad,
} = {}) {
  const profile = await fs.mkdtemp(path.join(os.tmpdir(), 'geodesy-'));
  const workspace = path.join(profile, 'workspace');
  let server, browser;
  async function close() {
    await browser?.close();
    await server?.stop();
    await fs.rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    await fillWorkspace(workspace, folder, files);
    const socket = controlled ? await installControl(profile) : undefined;
    [server, browser] = await Promise.all([
      startServer({
        version,
        profile,
        extensions,
        settings: {
          ...TEST_SETTINGS,
          ...(web && { 'remote.extensionKind': { [EXTENSION_ID]: ['web'] } }),
          ...settings,
        },
        env: { TMPDIR: profile, PROJ_DATA: path.join(profile, 'proj'), GEODESY_CONTROL: socket, ...env },
      }),
      launchBrowser(),
    ]);
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({ viewport, locale: 'en-US', permissions, reducedMotion: 'reduce' });
    page.setDefaultTimeout(40_000);
    sockets.set(page, socket);
    if (unseen) await page.addInitScript(makeTransparent);
    const query = await beforeLoad?.({ page, profile, host: new URL(server.origin).host });
    await page.goto(`${server.origin}/?${new URLSearchParams({ folder: workspace, ...query })}`);
    await page.waitForFunction(() => performance.getEntriesByName('code/didStartWorkbench').length > 0);
    await page.locator('.monaco-workbench .statusbar').waitFor();
    return { page, profile, workspace, close };
  } catch (error) {
    await close();
    throw error;
  }
}
