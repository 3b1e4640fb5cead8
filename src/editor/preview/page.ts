import { Uri, type Webview } from 'vscode';

/** Fills a webview with the preview. It can run our one script, and read nothing but the files beside it. */
export function loadPage(webview: Webview, extensionUri: Uri): void {
  const folder = Uri.joinPath(extensionUri, 'dist', 'preview');
  const url = (name: string): string => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  const nonce = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(16)).join('');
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
    <link rel="stylesheet" href="${url('main.css')}" />
  </head>
  <body>
    <script nonce="${nonce}" src="${url('main.js')}"></script>
  </body>
</html>`;
}
