import { type Stats, statSync } from 'node:fs';

/** Undefined where nothing is there, or it cannot be reached. Links are followed. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;
