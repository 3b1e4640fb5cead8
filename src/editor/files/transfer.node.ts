import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Output } from './transfer';

export function readPieces(path: string, size: number): AsyncIterable<Uint8Array> {
  return createReadStream(path, { highWaterMark: size });
}

/** Writes beside the file under another name, so that the last step is a rename. */
export async function createOutput(path: string): Promise<Output> {
  const partial = join(dirname(path), `.geodesy-${randomUUID()}.tmp`);
  const handle = await open(partial, 'wx');
  return {
    write: (bytes) => handle.appendFile(bytes),
    async commit() {
      await handle.close();
      await rename(partial, path);
    },
    async discard() {
      await handle.close();
      await rm(partial, { force: true });
    },
  };
}
