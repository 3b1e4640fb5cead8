import { ThemeColor, type StatusBarItem } from 'vscode';
import { attempt, GeodesyError } from '../../core/errors';
import { activeCrs, activeDefinition, OWN_ZONE } from '../active-crs';
import { inert } from '../messages';

const LONGEST_LABEL = 32;

/** Names the active projection in a status bar item, or says why its definition cannot be read. */
export function describeIn(item: StatusBarItem): void {
  if (activeDefinition() === OWN_ZONE) return;
  const crs = attempt(activeCrs);
  if (crs instanceof GeodesyError) {
    item.text = '$(warning) Invalid projection';
    item.tooltip = inert(`${crs.message} Click to choose another.`);
    item.backgroundColor = new ThemeColor('statusBarItem.warningBackground');
    return;
  }
  const label = crs.code ?? crs.name;
  item.text = `$(globe) ${inert(label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label)}`;
  item.tooltip = inert(`Active projection: ${crs.name}. Click to change it.`);
}
