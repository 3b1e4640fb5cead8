/** Reading one file and writing another, whole or not at all. */
import { workspace, type Uri } from 'vscode';

export interface Output {
  write(bytes: Uint8Array): Promise<void>;
  /** Gives the file its name. Until then nothing is at that name but what was there before. */
  commit(): Promise<void>;
  discard(): Promise<void>;
}

const CHUNK = 1 << 18;

const isOnDisk = (uri: Uri): boolean =>
  uri.scheme === 'file' && typeof process !== 'undefined' && Boolean(process.versions?.node);

/** A file's bytes, in pieces. Only a file on disk can be read without holding all of it. */
export async function* readPieces(uri: Uri): AsyncIterable<Uint8Array> {
  if (isOnDisk(uri)) {
    yield* (await import('./transfer.node')).readPieces(uri.fsPath, CHUNK);
    return;
  }
  const bytes = await workspace.fs.readFile(uri);
  for (let start = 0; start < bytes.length; start += CHUNK) yield bytes.subarray(start, start + CHUNK);
}

export async function createOutput(uri: Uri): Promise<Output> {
  if (isOnDisk(uri)) return (await import('./transfer.node')).createOutput(uri.fsPath);
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  return {
    write: (bytes) => Promise.resolve(void pieces.push(bytes.slice())),
    commit: async () => workspace.fs.writeFile(uri, new Uint8Array(await new Blob(pieces).arrayBuffer())),
    discard: () => Promise.resolve(),
  };
}
