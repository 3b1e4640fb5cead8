/** Readers for the argument object of a command. */
import { window, type TextEditor } from 'vscode';
import { GeodesyError } from '../core/errors';

/** A field of the argument. Menus pass a URI or nothing in its place, and those have none of our fields. */
export function fieldOf(argument: unknown, name: string): unknown {
  return typeof argument === 'object' && argument !== null ? (argument as Record<string, unknown>)[name] : undefined;
}

/** A field that is text when it is given. A number counts, since an EPSG code may be written as one. */
export function textField(argument: unknown, name: string): string | undefined {
  const value = fieldOf(argument, name);
  if (value === undefined || typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  throw new GeodesyError('invalid-argument', `The argument "${name}" must be a string.`);
}

/** The editor that a command works in. */
export function activeEditor(): TextEditor {
  if (window.activeTextEditor) return window.activeTextEditor;
  throw new GeodesyError('invalid-argument', 'Open a file with coordinates first.');
}
