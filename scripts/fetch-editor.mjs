// Installs what the editor tests need ahead of them: the newest editor and a browser, or with --oldest the oldest editor.
import { installBrowser } from './editor/browser.mjs';
import { installEditor, VERSIONS } from './editor/install.mjs';

if (process.argv.includes('--oldest')) {
  installEditor(VERSIONS.oldest);
} else {
  installBrowser();
  installEditor(VERSIONS.newest);
}
