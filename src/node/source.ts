/** A file, or a pipe, as bytes that can be read more than once. */
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { type ByteSource, chunksOf, type SeekableSource, type Spool } from '../documents/io/source';
import { cannot } from './errors';
import { diskSpool, seekableFile } from './scratch';
import { isFile } from './stat';

/** A text of over 128 kB is decoded into a part of the heap that is freed less often. */
const CHUNK = 120 << 10;

/** Keeps what a pipe gives until it is known whether that will be read again. */
export function pipeSource(pipe: AsyncIterable<Uint8Array>): ByteSource {
  let held: Spool | undefined = diskSpool();
  return {
    async *read() {
      if (held?.size) {
        yield* chunksOf(held);
        return;
      }
      for await (const bytes of pipe) {
        await held?.write(bytes);
        yield bytes;
      }
    },
    release() {
      void held?.close?.();
      held = undefined;
    },
    createSpool: diskSpool,
  };
}

async function* streamFile(path: string, label: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: CHUNK });
  } catch (error) {
    cannot('read', label)(error);
  }
}

export function fileSource(path: string, label: string): ByteSource {
  if (!isFile(path)) return pipeSource(streamFile(path, label));
  async function seekable(): Promise<SeekableSource> {
    const file = await open(path).catch(cannot('read', label));
    return seekableFile(file, (await file.stat()).size, label);
  }
  return { read: () => streamFile(path, label), seekable, createSpool: diskSpool };
}
