import { type ExtensionContext, type TextEditor, window, workspace } from 'vscode';
import type { Column } from '../../documents/fields/column';
import { listField, textField } from '../../services/arguments';
import { calibrate, CALIBRATION_MODELS, type Calibration } from '../../services/calibration/calibrate';
import {
  controlPointsIn,
  evidentSides,
  readControlTable,
  type ControlTable,
} from '../../services/calibration/control-table';
import { calibrationReport } from '../../services/calibration/report';
import { isBinaryFile } from '../../services/files/formats';
import { toMarkdown } from '../../services/tables/table';
import { chooseItem } from '../choose';
import { requireEditor } from '../command-editor';
import { escapeMarkdown } from '../markdown';
import { copyText, inert } from '../messages';
import { showingRefusals } from '../refusals';

const title = 'Fit a Site Calibration';
const AXES = ['easting, longitude or X', 'northing, latitude or Y', 'height or Z'];

const labelOf = ({ header, index }: Column): string => inert(header || `Column ${index + 1}`);
const numbersOf = (columns: readonly Column[]): string[] => columns.map(({ index }) => String(index + 1));

async function pickColumns(
  { columns }: ControlTable,
  side: string,
  taken: readonly Column[] = [],
): Promise<Column[] | undefined> {
  const picked: Column[] = [];
  for (const axis of AXES) {
    const free = columns.filter((column) => ![...taken, ...picked].includes(column));
    const items = free.map((column) => ({
      label: labelOf(column),
      description: inert(column.values[0] ?? ''),
      columns: [column],
    }));
    const none = picked.length === 2 ? [{ label: 'No heights', columns: [] }] : [];
    const chosen = await window.showQuickPick([...items, ...none], {
      title,
      placeHolder: `The ${axis} in the system to convert ${side}`,
    });
    if (!chosen) return undefined;
    picked.push(...chosen.columns);
  }
  return picked;
}

/** The columns of the source and of the target. Undefined if the user declines. */
async function pickSides(table: ControlTable): Promise<Column[][] | undefined> {
  const evident = evidentSides(table);
  if (evident) {
    const items = [evident, evident.toReversed()].map((sides) => ({
      label: sides.map((columns) => columns.map(labelOf).join(', ')).join('  →  '),
      sides: sides,
    }));
    const other = { label: 'Other Columns...', sides: undefined };
    const chosen = await window.showQuickPick([...items, other], {
      title,
      placeHolder: 'Select the direction to convert in',
    });
    if (chosen !== other) return chosen?.sides;
  }
  const source = await pickColumns(table, 'from');
  const target = source && (await pickColumns(table, 'to', source));
  return target && [source, target];
}

function markdownOf(calibration: Calibration): string {
  const { title, notes, parameters, residuals } = calibrationReport(calibration);
  const table = ([headings, ...rows]: readonly (readonly string[])[]): string =>
    toMarkdown({
      title,
      note: '',
      columns: headings.map((each) => [each, each]),
      rows: rows.map((row) => row.map(escapeMarkdown)),
    });
  return [
    `# ${title}\n`,
    notes.map((note) => `- ${escapeMarkdown(note)}\n`).join(''),
    table([['Figure', 'Value'], ...parameters]),
    '## Residuals\n\nObserved minus fitted, in the unit of the target, or in metres if that is geographic.\n',
    table(residuals),
    '## Pipeline\n\nTo convert a file, run **Geodesy: Reproject Document...** on it and paste this.\n',
    `\`\`\`proj\n${calibration.pipeline.replaceAll(' +step', '\n  +step')}\n\`\`\`\n`,
  ].join('\n');
}

async function offerToUse(context: ExtensionContext, { pipeline, rms }: Calibration): Promise<void> {
  const [convert, copy] = ['Convert a File...', 'Copy Pipeline'];
  const chosen = await window.showInformationMessage(
    `The calibration fits with an RMS of ${Number(rms.toPrecision(2))}.`,
    convert,
    copy,
  );
  if (chosen === copy) {
    await copyText(pipeline, 'Copied the pipeline.');
  } else if (chosen === convert) {
    const [uri] = (await window.showOpenDialog({ title: 'Convert with the Calibration' })) ?? [];
    if (!uri) return;
    if (isBinaryFile(uri.path))
      await (await import('../files/convert-file')).convertFile(context, uri, { to: pipeline }, true);
    else
      await (
        await import('../files/reproject')
      ).reproject(context, { to: pipeline }, await window.showTextDocument(uri), true);
  }
}

/** `geodesy.calibrate`, with `{ model, source?, target?, from?, to? }`. Opens the report, and returns the fit. */
export async function run(
  context: ExtensionContext,
  argument: unknown,
  active?: TextEditor,
): Promise<Calibration | undefined> {
  const table = readControlTable(requireEditor(active).document.getText());
  let [source, target] = [listField(argument, 'source'), listField(argument, 'target')];
  const [from, to] = [textField(argument, 'from'), textField(argument, 'to')];
  if (!source && !target && textField(argument, 'model') === undefined) {
    const sides = await pickSides(table);
    if (!sides) return undefined;
    [source, target] = sides.map(numbersOf);
  }
  const control = controlPointsIn(table, { columns: source, crs: from }, { columns: target, crs: to });
  const model = await chooseItem(argument, 'model', CALIBRATION_MODELS, {
    title,
    placeHolder: 'Select the kind of fit',
  });
  if (!model) return undefined;
  const calibration = calibrate(control, model.id);
  await window.showTextDocument(
    await workspace.openTextDocument({ language: 'markdown', content: markdownOf(calibration) }),
  );
  void showingRefusals(() => offerToUse(context, calibration));
  return calibration;
}
