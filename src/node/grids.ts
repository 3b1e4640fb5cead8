/** Grids from the file system. */
import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GeodesyError } from '../core/errors';
import { isGridName } from '../core/grids/formats';
import { GridStore } from '../core/grids/store';
import type { GridSource } from '../core/grids/types';
import { isFile, statsOf } from './stat';

/** A smaller file is read whole. Of a larger one, only the parts that points need are read. */
const WHOLE_FILE_BYTES = 16 * 2 ** 20;

/** A file or a folder of grids, or the folder that the paths in definitions start at. */
export type GridOrigin = { readonly path: string } | { readonly base: string };

/** What this file has put into each store, and the store's version after that. */
const origins = new WeakMap<GridStore, { readonly list: readonly GridOrigin[]; readonly version: number }>();

/** Where all of a store's grids come from. Undefined if some were added from elsewhere. */
export function originsOf(store: GridStore): readonly GridOrigin[] | undefined {
  const { list = [], version = 0 } = origins.get(store) ?? {};
  return version === store.version ? list : undefined;
}

export function storeFrom(list: readonly GridOrigin[]): GridStore {
  const store = new GridStore();
  for (const origin of list) {
    if ('path' in origin) supplyGrids(store, [origin.path]);
    else readGridPaths(store, origin.base);
  }
  return store;
}

function fill(store: GridStore, origin: GridOrigin, action: () => void): void {
  const before = originsOf(store);
  action();
  if (before) origins.set(store, { list: [...before, origin], version: store.version });
}

/** Adds files to a store at once, and the files of folders when they are needed. */
export function supplyGrids(store: GridStore, paths: readonly string[]): void {
  for (const path of paths) fill(store, { path }, () => supplyPath(store, path));
}

function supplyPath(store: GridStore, path: string): void {
  const stats = statsOf(path);
  if (!stats) throw new GeodesyError('missing-grid', `There is no grid file or folder at ${path}.`);
  if (!stats.isDirectory()) return store.add(path, fileSource(path));
  const folder = resolve(path);
  for (const name of readdirSync(folder).filter(isGridName)) {
    if (isFile(join(folder, name))) store.offer(name, () => fileSource(join(folder, name)));
  }
}

/** Lets definitions and pipelines name a grid by an absolute path, or one that starts at `folder`. */
export function readGridPaths(store: GridStore, folder: string): void {
  function sourceAt(name: string): GridSource | undefined {
    // A definition may come from someone else's file, and on Windows such a path would reach into the network.
    if (/^[\\/]{2}/.test(name)) return undefined;
    const path = resolve(folder, name);
    return isFile(path) ? fileSource(path) : undefined;
  }
  fill(store, { base: folder }, () => store.readPathsWith(sourceAt));
}

function fileSource(path: string): GridSource {
  const absolute = resolve(path);
  const stats = statsOf(absolute);
  if (!stats?.isFile()) throw new GeodesyError('missing-grid', `The grid ${path} is not a file.`);
  const { size } = stats;
  if (size > WHOLE_FILE_BYTES) return { size, read: (offset, length) => readPart(absolute, offset, length) };
  const bytes = readPart(absolute, 0, size);
  return { size, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

function readPart(path: string, offset: number, length: number): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const bytes = new Uint8Array(length);
    if (readSync(descriptor, bytes, 0, length, offset) < length) throw new Error('it has become shorter');
    return bytes;
  } catch (error) {
    throw new GeodesyError('missing-grid', `The grid ${path} cannot be read: ${(error as Error).message}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
