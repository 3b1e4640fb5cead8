import type { ExtensionContext, TextEditor } from 'vscode';
import type { FoundPosition } from '../../documents/model/types';
import { activeProjection } from '../../services/active-projection';
import { itemField, textField } from '../../services/arguments';
import { GeodesyError } from '../../services/errors';
import { destination, LINE_KINDS, type Destination, type LineKind } from '../../services/measure/destination';
import {
  conventionOf,
  lineChoices,
  readStart,
  setUpFindPoint,
  startPrompt,
  type FileConvention,
  type FindPointSetup,
  type LineChoice,
} from '../../services/measure/find-point';
import { activeProjectionOf } from '../active-crs';
import { askFor } from '../choose';
import { copyText, inert } from '../messages';
import { operationContext } from '../operation-context';
import { pickWithNotes } from '../picker-notes';
import { scanOrRefusal } from '../scans';
import { selectedPositions } from '../selection';
import { axisOrderSetting, formatSettings } from '../settings';

const title = 'Find Point at Distance and Azimuth';

/** The position at the cursor, or else the one that is given or typed, and how its file writes positions. */
async function startOf(
  given: string | undefined,
  editor?: TextEditor,
): Promise<{ start?: FoundPosition; convention: FileConvention }> {
  const scan = editor && (await scanOrRefusal(editor.document));
  const [selected] = given === undefined && editor ? await selectedPositions(editor) : [];
  const own = !scan || scan instanceof GeodesyError ? {} : conventionOf(scan, selected);
  // Degrees in an argument mean the same whatever file is open.
  const convention = given === undefined || own.crs?.kind === 'projected' ? own : {};
  const options = { axisOrder: axisOrderSetting(), context: await operationContext() };
  const question = { title, prompt: inert(startPrompt(convention)) };
  const start = selected ?? (await askFor(given, question, (text) => readStart(text, convention, options)));
  // A table's order applies only to values of the kind that it holds.
  return { start, convention: start?.source.crs.kind === convention.crs?.kind ? convention : {} };
}

/** Shows where each kind of line ends, and copies the one that is chosen. */
async function offer({ start }: FindPointSetup, lines: readonly LineChoice[]): Promise<Destination | undefined> {
  const items = lines.map(({ name, end, detail }) => ({
    label: end ? inert(end.labelled) : '$(circle-slash) None',
    description: name,
    detail: inert(detail),
    end,
  }));
  const notes = start.assumptions.map(({ message }) => message);
  const chosen = await pickWithNotes(items, { title, placeHolder: 'Select a position to copy it', notes });
  if (!chosen?.end) return undefined;
  await copyText(chosen.end.text, `Copied ${chosen.end.text}`);
  return chosen.end;
}

/**
 * `geodesy.destination`, with `{ distance, azimuth, from?, along?, crs? }`. Returns `{ lon, lat, azimuth, text,
 * labelled }`.
 */
export async function run(
  _context: ExtensionContext,
  argument: unknown,
  editor?: TextEditor,
): Promise<Destination | undefined> {
  const [from, length, angle, crs] = ['from', 'distance', 'azimuth', 'crs'].map((name) => textField(argument, name));
  const line = itemField(argument, 'along', LINE_KINDS) ?? LINE_KINDS[0];
  const { start, convention } = await startOf(from, editor);
  if (!start) return undefined;
  const isAsked = length === undefined || angle === undefined;
  const active =
    crs === undefined
      ? await activeProjectionOf(from === undefined ? editor?.document : undefined)
      : activeProjection(crs);
  const setup = setUpFindPoint(start, active, crs !== undefined, length === undefined ? undefined : line);

  const lengths = `The distance in ${setup.unitName}, or with its unit, such as 12.5 km, 300 ft or 40 nmi`;
  const distance = await askFor(length, { title, prompt: lengths }, setup.readDistance);
  if (distance === undefined) return undefined;
  const bearings = `The bearing, such as 247.5, 247°30', S 67°30' W or 275 gon. Add true, grid or magnetic to name its north`;
  const bearing = await askFor(angle, { title, prompt: bearings }, setup.readBearing);
  if (bearing === undefined) return undefined;

  const along = (kind: LineKind): Destination =>
    destination(start, kind, { ...bearing, distance, grid: setup.grid }, formatSettings(), convention.order);
  return isAsked ? offer(setup, lineChoices(setup, along, bearing.north)) : along(line);
}
