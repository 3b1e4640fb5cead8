import { Uri, type Webview } from 'vscode';
import { randomNonce } from '../nonce';

/** The preview alone, or with a dataset's layers and table round it. */
export type WebviewPage = 'main' | 'dataset';

/** Fills a webview with a page. It can run our own script, and read nothing but the files beside it. */
export function loadPage(webview: Webview, extensionUri: Uri, page: WebviewPage): void {
  const folder = Uri.joinPath(extensionUri, 'dist', 'preview');
  const url = (name: string): string => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  const nonce = randomNonce();
  const own = webview.cspSource;
  const policy = [
    `default-src 'none'`,
    `script-src 'nonce-${nonce}'`,
    `style-src ${own}`,
    `font-src ${own}`,
    `connect-src ${own}`,
    `base-uri 'none'`,
    `form-action 'none'`,
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Map Preview</title>
    <link rel="stylesheet" href="${url('codicon.css')}" id="vscode-codicon-stylesheet" />
    <link rel="stylesheet" href="${url(`${page}.css`)}" />
    <link rel="modulepreload" nonce="${nonce}" href="${url('map.js')}" />
  </head>
  <body>
    <script type="module" nonce="${nonce}" src="${url(`${page}.js`)}"></script>
  </body>
</html>`;
}
