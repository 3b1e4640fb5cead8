/** A file wherever the workspace is. Only one on this machine's disk can be streamed: VS Code offers the others whole. */
import { FileType, Uri, workspace } from 'vscode';
import { GeodesyError } from '../services/errors';
import type { FileHandle, Output } from '../services/files/file-system';
import { HAS_NODE } from './has-node';
import { siblingUri } from './revisions';
import { nameOf } from './uris';

const CHUNK = 1 << 18;

function cannot(verb: 'read' | 'write', uri: Uri): (error: Error) => never {
  return ({ message }) => {
    throw new GeodesyError('invalid-argument', `Cannot ${verb} ${workspace.asRelativePath(uri)}: ${message}`);
  };
}

function heldOutput(uri: Uri, sibling: FileHandle['sibling']): Output {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const part = `.geodesy-${crypto.randomUUID()}.part`;
  let isStaged = false;
  async function writeTo(destination: Uri): Promise<void> {
    const bytes = new Uint8Array(await new Blob(pieces).arrayBuffer());
    await workspace.fs.writeFile(destination, bytes).then(undefined, cannot('write', uri));
  }
  return {
    write: (bytes) => Promise.resolve(void pieces.push(new Uint8Array(bytes))),
    commit: () => writeTo(uri),
    async stage() {
      isStaged = true;
      await writeTo(Uri.joinPath(uri, '..', part));
      return part;
    },
    close: async () => (isStaged ? sibling(part).remove() : undefined),
  };
}

function virtualFile(uri: Uri): FileHandle {
  const read = async (): Promise<Uint8Array> => workspace.fs.readFile(uri).then(undefined, cannot('read', uri));
  const file: FileHandle = {
    name: nameOf(uri),
    label: workspace.asRelativePath(uri),
    async stat() {
      const stat = await workspace.fs.stat(uri).then(undefined, () => undefined);
      return stat && { size: stat.size, isFile: Boolean(stat.type & FileType.File) };
    },
    read,
    open: () => ({
      async *read() {
        const bytes = await read();
        for (let start = 0; start < bytes.length; start += CHUNK) yield bytes.subarray(start, start + CHUNK);
      },
    }),
    create: () => Promise.resolve(heldOutput(uri, (name) => file.sibling(name))),
    async remove() {
      if (await file.stat()) await workspace.fs.delete(uri).then(undefined, cannot('write', uri));
    },
    async rename(name) {
      const destination = Uri.joinPath(uri, '..', name);
      // Not every virtual file system can rename.
      await workspace.fs.rename(uri, destination, { overwrite: true }).then(undefined, async () => {
        await workspace.fs.writeFile(destination, await read()).then(undefined, cannot('write', destination));
        await file.remove();
      });
    },
    sibling(name) {
      const sibling = siblingUri(uri, name);
      return sibling ? virtualFile(sibling) : { ...file, name, stat: () => Promise.resolve(undefined) };
    },
    async siblingNames() {
      const entries = await workspace.fs.readDirectory(Uri.joinPath(uri, '..')).then(undefined, () => []);
      return entries.map(([name]) => name);
    },
  };
  return file;
}

export async function fileAt(uri: Uri): Promise<FileHandle> {
  if (uri.scheme !== 'file' || !HAS_NODE) return virtualFile(uri);
  return (await import('./disk-file.node')).diskFile(uri.fsPath, (path) => workspace.asRelativePath(path));
}
