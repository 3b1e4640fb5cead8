/** Notifications and pickers turn `[text](command:…)` into links and `$(name)` into icons. Users' text must not. */
import { env, window, workspace } from 'vscode';
import { shortened, type GeodesyError } from '../services/errors';

const LONGEST_MESSAGE = 1000;

/** The same text to the eye, with no link or icon in it. */
export function inert(text: string): string {
  const short = shortened(text, LONGEST_MESSAGE);
  return short.replace(/([\]$])\(/g, '$1\u200b(');
}

/** A refusal's message, with the cause that only the editor knows. */
export function refusalText({ message, details }: Pick<GeodesyError, 'message' | 'details'>): string {
  const isHeldBack = details.missingGrids !== undefined && !workspace.isTrusted;
  return isHeldBack ? `${message} Restricted Mode does not read the workspace's grids.` : message;
}

export function showError<T extends string>(message: string, ...items: T[]): Thenable<T | undefined> {
  return window.showErrorMessage(inert(message), ...items);
}

export function showWarning<T extends string>(message: string, ...items: T[]): Thenable<T | undefined> {
  return window.showWarningMessage(inert(message), ...items);
}

export function showInfo<T extends string>(message: string, ...items: T[]): Thenable<T | undefined> {
  return window.showInformationMessage(inert(message), ...items);
}

/** Confirms something small, in the status bar, for a few seconds. */
export function showBriefly(message: string): void {
  window.setStatusBarMessage(inert(message), 5000);
}

export async function copyText(text: string, confirmation: string): Promise<void> {
  await env.clipboard.writeText(text);
  showBriefly(confirmation);
}
