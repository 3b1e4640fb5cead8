import { commands, ConfigurationTarget, workspace, type ExtensionContext, type Uri } from 'vscode';
import type { AxisOrder } from '../../core/notation/types';
import { fieldOf } from '../../services/arguments';
import { choose } from '../file-choices';
import { showInfo } from '../messages';
import { openDocumentAt } from '../uris';

/** The narrowest settings that cover the file, and then the user's. */
function widerScopes(uri: Uri): Map<string, ConfigurationTarget> {
  const scopes = new Map<string, ConfigurationTarget>();
  if (workspace.workspaceFile && workspace.getWorkspaceFolder(uri))
    scopes.set('Use in This Folder', ConfigurationTarget.WorkspaceFolder);
  else if (workspace.workspaceFolders?.length) scopes.set('Use in This Workspace', ConfigurationTarget.Workspace);
  return scopes.set('Use Everywhere', ConfigurationTarget.Global);
}

async function offerToWiden(uri: Uri, order: AxisOrder): Promise<void> {
  const scopes = widerScopes(uri);
  const message = `Bare pairs in this file now read ${order === 'lonLat' ? 'longitude' : 'latitude'} first.`;
  const chosen = await showInfo(message, ...scopes.keys());
  if (chosen) await workspace.getConfiguration('geodesy', uri).update('axisOrder', order, scopes.get(chosen));
}

/** The hover's link that makes the bare pairs of one file read the other way round. */
export async function run(_context: ExtensionContext, argument: unknown): Promise<void> {
  const document = openDocumentAt(fieldOf(argument, 'uri'));
  if (!document) return;
  const axisOrder = fieldOf(argument, 'order') === 'lonLat' ? 'lonLat' : 'latLon';
  await choose(document, { axisOrder });
  await commands.executeCommand('editor.action.hideHover');
  void offerToWiden(document.uri, axisOrder);
}
