import { commands } from 'vscode';
import type { Assumption } from '../../core/types';
import type { GeodesyError } from '../../services/errors';
import { pageExplaining, pageExplainingRefusal } from '../../services/manual-pages';
import { refusalText, showError, showWarning } from '../messages';

const LEARN_MORE = 'Learn More';

/**
 * Shows a notification, with a button to a page of the manual. Any click closes a notification, so one that has other
 * buttons comes back beside the page.
 */
export async function showWithPage(
  show: (message: string, ...buttons: string[]) => Thenable<string | undefined>,
  message: string,
  page: string | undefined,
  buttons: readonly string[],
): Promise<string | undefined> {
  const chosen = await show(message, ...buttons, ...(page ? [LEARN_MORE] : []));
  if (chosen !== LEARN_MORE) return chosen;
  await commands.executeCommand('geodesy.openManual', { page });
  return buttons.length > 0 ? show(message, ...buttons) : undefined;
}

export function showExplainedWarning(
  message: string,
  causes: readonly Assumption[],
  ...buttons: string[]
): Promise<string | undefined> {
  return showWithPage(showWarning, message, pageExplaining(causes), buttons);
}

/** `command` is the id of the command that refused. */
export function showExplainedRefusal(
  error: GeodesyError,
  command: string | undefined,
  buttons: readonly string[],
): Promise<string | undefined> {
  return showWithPage(showError, refusalText(error), pageExplainingRefusal(error, command), buttons);
}
