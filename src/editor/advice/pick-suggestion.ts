import { commands, type QuickInputButton, type QuickPickItem, ThemeIcon, window } from 'vscode';
import type { Suggestion } from '../../core/advice/types';
import type { Bounds } from '../../core/types';
import { describeSuggestion } from '../../services/advice/suggest';
import { setActiveCrs } from '../active-crs';
import { copyText, inert, showInfo } from '../messages';

interface SuggestionItem extends QuickPickItem {
  readonly suggestion: Suggestion;
}

const PREVIEW: QuickInputButton = { iconPath: new ThemeIcon('globe'), tooltip: 'Preview' };
const COPY: QuickInputButton = { iconPath: new ThemeIcon('copy'), tooltip: 'Copy Definition' };

function itemOf(suggestion: Suggestion): SuggestionItem {
  const { name, origin, recommended, summary } = suggestion;
  const icon = recommended ? 'star-full' : origin === 'catalogue' ? 'library' : 'settings';
  return {
    suggestion,
    label: `$(${icon}) ${inert(name)}`,
    description: summary,
    detail: inert(describeSuggestion(suggestion)),
    buttons: [PREVIEW, COPY],
  };
}

/** Lists the suggestions. A click makes one the active projection; its buttons preview or copy it. */
export async function offerSuggestions(
  suggestions: readonly Suggestion[],
  region: Bounds,
  title: string,
): Promise<void> {
  const picker = window.createQuickPick<SuggestionItem>();
  picker.title = title;
  picker.placeholder = `Select the active projection. The best is first${suggestions.some(({ recommended }) => recommended) ? '; ★ is the textbook choice' : ''}.`;
  picker.items = suggestions.map(itemOf);
  picker.matchOnDetail = true;
  // The preview takes the focus, and the list should stay for the next comparison.
  picker.ignoreFocusOut = true;
  picker.onDidTriggerItemButton(async ({ button, item: { suggestion } }) => {
    if (button === PREVIEW) {
      await commands.executeCommand('geodesy.preview', { crs: suggestion.definition, region });
    } else {
      await copyText(suggestion.definition, `Copied the definition of ${suggestion.name}.`);
    }
  });
  const chosen = await new Promise<SuggestionItem | undefined>((resolve) => {
    picker.onDidAccept(() => resolve(picker.selectedItems[0]));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  });
  picker.dispose();
  if (!chosen) return;
  await setActiveCrs(chosen.suggestion.definition);
  const message = `${chosen.suggestion.name} is now the active projection of every file.`;
  if (await showInfo(message, 'Give Each File Its Own')) await setActiveCrs('');
}
