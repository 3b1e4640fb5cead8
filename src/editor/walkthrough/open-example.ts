import { Uri, ViewColumn, window, workspace, type ExtensionContext } from 'vscode';

const EXAMPLES = [
  { name: 'field-notes.md', language: 'markdown' },
  { name: 'swapped.geojson', language: 'json' },
];

/** Opens an untitled copy of an example beside the walkthrough, so that trying things changes no file. */
export async function run(context: ExtensionContext, wanted: unknown): Promise<void> {
  const { name, language } = EXAMPLES.find((example) => example.name === wanted) ?? EXAMPLES[0];
  const bytes = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'examples', name));
  const document = await workspace.openTextDocument({ language, content: new TextDecoder().decode(bytes) });
  await window.showTextDocument(document, ViewColumn.Beside);
}
