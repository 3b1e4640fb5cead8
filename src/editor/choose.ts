import { window, type QuickPickItem } from 'vscode';
import { GeodesyError } from '../core/errors';
import { fieldOf, textField } from './arguments';

/** The item that a field of a command's argument names by its id. Undefined where the field is absent. */
export function itemField<T extends { readonly id: string }>(
  argument: unknown,
  name: string,
  items: readonly T[],
): T | undefined {
  const id = textField(argument, name);
  const item = items.find((each) => each.id === id);
  if (item || id === undefined) return item;
  const allowed = items.map((each) => each.id).join(', ');
  throw new GeodesyError('invalid-argument', `The argument "${name}" is one of ${allowed}, not "${id}".`);
}

/** As `itemField`, but asks where the field is absent. Undefined if the user declines. */
export async function chooseItem<T extends QuickPickItem & { readonly id: string }>(
  argument: unknown,
  name: string,
  items: readonly T[],
  options: { title: string; placeHolder: string },
): Promise<T | undefined> {
  return itemField(argument, name, items) ?? window.showQuickPick(items, { ...options, matchOnDescription: true });
}

/** A field that is a list of texts when it is given. Numbers count, as in `textField`. */
export function listField(argument: unknown, name: string): string[] | undefined {
  const value = fieldOf(argument, name);
  if (value === undefined) return undefined;
  if (Array.isArray(value) && value.every((item) => typeof item === 'string' || typeof item === 'number')) {
    return value.map(String);
  }
  throw new GeodesyError('invalid-argument', `The argument "${name}" must be a list of strings.`);
}
