import { window, type ExtensionContext } from 'vscode';
import { suggestProjections } from '../../core/advice/suggest';
import { GOALS, type Suggestion } from '../../core/advice/types';
import { chooseItem } from '../choose';
import { runWithProgress } from '../tasks';
import { offerSuggestions } from './pick-suggestion';
import { regionField, subjectIn } from './region';

/** `geodesy.suggestProjection`, with `{ goal, region? }`. Shows the suggestions, and returns them without waiting. */
export async function run(_context: ExtensionContext, argument?: unknown): Promise<Suggestion[] | undefined> {
  const subject = regionField(argument) ?? (await subjectIn(window.activeTextEditor));
  if (!subject) return undefined;
  const question = {
    title: `Suggest a projection for ${subject.origin}`,
    placeHolder: 'Select what the map should keep true',
  };
  const goal = await chooseItem(argument, 'goal', GOALS, question);
  if (!goal) return undefined;
  const suggestions = await runWithProgress('Tuning projections', suggestProjections(subject.region, goal.id, subject));
  if (suggestions) void offerSuggestions(suggestions, subject.region, `${goal.label}, for ${subject.origin}`);
  return suggestions;
}
