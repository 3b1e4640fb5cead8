import { type ExtensionContext, languages, type TextDocument } from 'vscode';
import { hintLines } from '../hints/lines';
import { listSetting } from '../settings';
import { cellsOf, notebookOf } from '../uris';

const LANGUAGES = [
  'python',
  'r',
  'rmd',
  'quarto',
  'sql',
  'javascript',
  'javascriptreact',
  'typescript',
  'typescriptreact',
];
/** What gives a variable a system, and what reads a file. Without them in a document, no more code is loaded. */
const GIVES_SYSTEM = /crs|\bst_[a-z]|geometry\(|read_(?:file|parquet|sf)|rasterio|osmnx|EPSG:|fromLonLat|toMercator/i;
const READS_FILE = /read_(?:file|parquet|feather|sf)|from_file|st_read|rasterio/;

/** A notebook's cell may use what another cell made. */
function mentions(document: TextDocument, pattern: RegExp): boolean {
  const notebook = notebookOf(document);
  return (notebook ? cellsOf(notebook) : [document]).some((one) => pattern.test(one.getText()));
}

export function registerVariables(context: ExtensionContext): void {
  context.subscriptions.push(
    languages.registerHoverProvider(LANGUAGES, {
      async provideHover(document, at) {
        if (listSetting('hover.sections').length === 0 || !mentions(document, GIVES_SYSTEM)) return undefined;
        return (await import('./variables')).provideVariableHover(document, at);
      },
    }),
    languages.registerInlayHintsProvider(LANGUAGES, {
      async provideInlayHints(document, range) {
        if (hintLines() === 'off' || !mentions(document, READS_FILE)) return [];
        return (await import('./variables')).provideVariableHints(document, range);
      },
    }),
  );
}
