import { packageExtension } from '../build/vsix.mjs';
import { installBrowser, leaveNetwork } from './browser.mjs';
import { installEditor, VERSIONS } from './install.mjs';

/** The first step of a script that drives the editor: gets the editor, a browser and a fresh .vsix, then goes offline. */
export async function prepareEditor({ version = VERSIONS.newest, repackage = true } = {}) {
  if (process.env.GEODESY_OFFLINE) return;
  installEditor(version);
  installBrowser();
  if (repackage) await packageExtension({ quiet: true });
  leaveNetwork();
}
