import { TabInputCustom, window, type Uri } from 'vscode';

/** The first opens with a click. The second is only offered, for files that most often hold something else. */
export const VIEW_TYPES = ['geodesy.dataset', 'geodesy.datasetOnRequest'];

/** The file in the dataset viewer, if that is the active editor. */
export function activeDataset(): Uri | undefined {
  const input = window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof TabInputCustom && VIEW_TYPES.includes(input.viewType) ? input.uri : undefined;
}
