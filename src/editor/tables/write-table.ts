import { window, workspace, type ExtensionContext, type TextEditor } from 'vscode';
import type { Crs } from '../../core/crs/model';
import { projectionAt } from '../../services/active-projection';
import { itemField, textField } from '../../services/arguments';
import { TABLE_KINDS, tableBasis } from '../../services/tables/kinds';
import { toCsv, toMarkdown, type Table } from '../../services/tables/table';
import { activeProjectionOf } from '../active-crs';
import { chooseItem } from '../choose';
import { positionAtCursor } from '../crs/cursor';
import { escapeMarkdown } from '../markdown';
import { inert } from '../messages';

const FORMATS = [
  {
    id: 'markdown',
    label: 'Markdown',
    write: (table: Table) =>
      `# ${escapeMarkdown(table.title)}\n\n${escapeMarkdown(table.note)}\n\n${toMarkdown(table)}`,
  },
  { id: 'csv', label: 'CSV', write: toCsv },
];

/** The active projection at the cursor. Undefined for UTM where the cursor is on no position. */
async function activeSystem(editor?: TextEditor): Promise<Crs | undefined> {
  const active = await activeProjectionOf(editor?.document);
  if (active.crs) return active.crs;
  const position = await positionAtCursor(editor);
  return position && projectionAt(active, position);
}

/** `geodesy.writeTable`, with `{ table, format?, crs?, ellipsoid?, step? }`. Opens the table and returns its text. */
export async function run(
  _context: ExtensionContext,
  argument: unknown,
  editor?: TextEditor,
): Promise<string | undefined> {
  const [definition, ellipsoidName, step] = ['crs', 'ellipsoid', 'step'].map((name) => textField(argument, name));
  const { crs, ellipsoid } = tableBasis(definition ?? (await activeSystem(editor)), ellipsoidName);

  const title = inert(`Write Table: ${ellipsoid.name}`);
  const kind = await chooseItem(argument, 'table', TABLE_KINDS, { title, placeHolder: 'Select a table' });
  if (!kind) return undefined;
  const table = kind.make({ crs, ellipsoid }, step === undefined ? undefined : Number(step));
  const format =
    textField(argument, 'table') === undefined
      ? await chooseItem(argument, 'format', FORMATS, { title, placeHolder: 'Select a format' })
      : (itemField(argument, 'format', FORMATS) ?? FORMATS[0]);
  if (!format) return undefined;

  const content = format.write(table);
  // CSV is a language only where another extension adds it, and VS Code falls back on plain text.
  await window.showTextDocument(await workspace.openTextDocument({ language: format.id, content }));
  return content;
}
