import { commands, type ExtensionContext } from 'vscode';
import { showBriefly } from '../messages';
import { updateSetting } from '../settings';

/** The hover's link that makes bare pairs read the other way round. */
export async function run(_context: ExtensionContext, order: unknown): Promise<void> {
  const lonFirst = order === 'lonLat';
  await updateSetting('axisOrder', lonFirst ? 'lonLat' : 'latLon');
  await commands.executeCommand('editor.action.hideHover');
  showBriefly(`Bare pairs now read ${lonFirst ? 'longitude' : 'latitude'} first.`);
}
