import { StatusBarAlignment, window, workspace, type ExtensionContext } from 'vscode';
import { definitionSetting } from '../settings';

/** Shows the active projection in the status bar. The default needs no reading, so it loads nothing. */
export function registerStatus(context: ExtensionContext): void {
  const item = window.createStatusBarItem('geodesy.crs', StatusBarAlignment.Right, 50);
  item.name = 'Geodesy: Active Projection';
  item.command = 'geodesy.selectCrs';

  const update = async (): Promise<void> => {
    item.text = '$(globe) UTM';
    item.tooltip = 'Active projection: UTM, each point in its own zone. Click to change it.';
    item.backgroundColor = undefined;
    if ((definitionSetting('crs')?.toUpperCase() ?? 'UTM') !== 'UTM') (await import('./describe')).describeIn(item);
    item.show();
  };
  void update();
  context.subscriptions.push(
    item,
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('geodesy.crs') && update()),
  );
}
