import { type ExtensionContext, type QuickPickItem, QuickPickItemKind, type TextEditor, window } from 'vscode';
import type { Task } from '../../documents/model/types';
import { activeProjection } from '../../services/active-projection';
import { mapsFor, measurePositions } from '../../services/answers/measure';
import { listField, textField } from '../../services/arguments';
import { shortened } from '../../services/errors';
import { measure, type Measurement } from '../../services/measure/measurement';
import { sectionsAsText, sectionsOf } from '../../services/measure/sections';
import { selectedShapes } from '../../services/measure/subject';
import { activeProjectionOf } from '../active-crs';
import { requireEditor } from '../command-editor';
import { scanFields } from '../convert/questions';
import { offsetsOf } from '../edits';
import { copyText, inert } from '../messages';
import { operationContext } from '../operation-context';
import { readSelections } from '../selection';
import { axisOrderSetting, chosenDefinition } from '../settings';
import { runWithProgress } from '../tasks';

/** A section's title shares the line of its first row, and would cut that row's value. */
const LONGEST_TITLE = 28;

async function offerToCopy(measurement: Measurement): Promise<void> {
  const sections = sectionsOf(measurement);
  const items: (QuickPickItem & { text?: string })[] = sections.flatMap(({ title, rows }) => [
    { label: inert(shortened(title, LONGEST_TITLE)), kind: QuickPickItemKind.Separator },
    ...rows.map(({ name, value, note }) => ({ label: inert(`${name}: ${value}`), description: note, text: value })),
  ]);
  items.push(
    { label: '', kind: QuickPickItemKind.Separator },
    { label: '$(copy) Copy All', text: sectionsAsText(sections) },
  );
  const title = `Measure: ${measurement.positions.toLocaleString('en')} Positions`;
  const chosen = await window.showQuickPick(items, { title, placeHolder: 'Select a value to copy it' });
  if (!chosen?.text) return;
  await copyText(chosen.text, chosen.text.includes('\n') ? 'Copied all the measurements.' : `Copied ${chosen.text}`);
}

/** Undefined if the user cancels. */
async function measuring(argument: unknown, active?: TextEditor): Promise<Task<Measurement> | undefined> {
  const [positions, crs] = [listField(argument, 'positions'), textField(argument, 'crs')];
  const { epoch } = scanFields(argument);
  if (positions) {
    const options = {
      epoch,
      from: textField(argument, 'from'),
      axisOrder: axisOrderSetting(),
      context: await operationContext(),
    };
    return measurePositions({ positions, crs: crs ?? chosenDefinition(), ...options });
  }
  const editor = requireEditor(active);
  const cursorLine = offsetsOf(editor.document, editor.document.lineAt(editor.selection.active).range);
  const shapes = await runWithProgress('Finding geometries', selectedShapes(await readSelections(editor), cursorLine));
  const projection = crs === undefined ? await activeProjectionOf(editor.document) : activeProjection(crs);
  return shapes && measure(shapes, mapsFor(shapes, projection), epoch);
}

/** `geodesy.measure`, with `{ positions?, from?, crs?, epoch? }`. Shows the figures, and returns them without waiting. */
export async function run(
  _context: ExtensionContext,
  argument: unknown,
  active?: TextEditor,
): Promise<Measurement | undefined> {
  const task = await measuring(argument, active);
  const measurement = task && (await runWithProgress('Measuring', task));
  if (measurement) void offerToCopy(measurement);
  return measurement;
}
