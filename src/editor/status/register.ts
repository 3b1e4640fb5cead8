import { StatusBarAlignment, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { activeDataset } from '../dataset/active';
import { choicesOf, onDidChangeChoices } from '../file-choices';
import { chosenDefinition, definitionSetting } from '../settings';

/** Files of data or of definitions: `sites.csv`, `roads.geojson`, `roads.prj`. */
const MAY_NAME_SYSTEM = /\.(?:csv|tsv|psv|tab|txt|xyz|e?wkt2?|\w*json\w*|gml|prj|qpj|proj4?)$/i;
const TYPING_PAUSE_MS = 500;

const OWN_ZONE = {
  text: '$(globe) UTM',
  tooltip: 'Hovers and hints show each position in its own UTM zone. Click to choose a projection. No file is changed.',
  backgroundColor: undefined,
};
/** The viewer's map has the layer's projection, or one that suits its extent, and names it in its own heading. */
const IN_VIEWER = {
  text: '$(globe) Automatic',
  tooltip: 'The map is in a projection that suits the layer. Click to choose another. No file is changed.',
};

function mayHaveOwnProjection({ uri, isUntitled }: TextDocument): boolean {
  const hasDefault = (definitionSetting('sourceCrs', uri) ?? 'EPSG:4326') !== 'EPSG:4326';
  return isUntitled || hasDefault || MAY_NAME_SYSTEM.test(uri.path) || choicesOf(uri).crs !== undefined;
}

/** Shows the active projection in the status bar. The default needs no reading, so it loads nothing. */
export function registerStatus(context: ExtensionContext): void {
  const item = window.createStatusBarItem('geodesy.crs', StatusBarAlignment.Right, 50);
  item.name = 'Geodesy: Active Projection';
  item.command = 'geodesy.selectCrs';
  let document = window.activeTextEditor?.document;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function update(turn: typeof timer): Promise<void> {
    const isChosen = chosenDefinition() !== undefined;
    if (!isChosen && activeDataset()) return void Object.assign(item, OWN_ZONE, IN_VIEWER);
    const needsReading = isChosen || (document && mayHaveOwnProjection(document));
    const look = needsReading ? await (await import('./describe')).describe(document, refresh) : undefined;
    if (turn === timer) Object.assign(item, OWN_ZONE, look);
  }
  function refreshAfter(milliseconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void update(timer), milliseconds);
  }
  const refresh = (): void => refreshAfter(0);
  function followViewer(): void {
    if (Boolean(activeDataset()) !== (item.text === IN_VIEWER.text)) refresh();
  }

  Object.assign(item, OWN_ZONE).show();
  refresh();
  context.subscriptions.push(
    item,
    { dispose: () => clearTimeout(timer) },
    onDidChangeChoices(refresh),
    window.tabGroups.onDidChangeTabGroups(followViewer),
    window.tabGroups.onDidChangeTabs(followViewer),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('geodesy') && refresh()),
    workspace.onDidChangeTextDocument((event) => event.document === document && refreshAfter(TYPING_PAUSE_MS)),
    window.onDidChangeActiveTextEditor((editor) => {
      // While the preview has the focus, the file beside it still counts.
      document = editor?.document ?? window.visibleTextEditors.find((each) => each.document === document)?.document;
      refresh();
    }),
  );
}
