/** Where the bytes of a file come from: in order, or from any offset. */
import { GeodesyError } from '../../core/errors';
import { joined } from './encoding/codec';

/** Bytes that can be read from any offset. */
export interface SeekableSource {
  readonly size: number;
  /** Gives fewer bytes only at the end of the source. They must not be changed. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** For SQLite, which cannot wait. Fills `target` as far as the source goes, and gives the number of bytes. */
  readSync(target: Uint8Array, offset: number): number;
  close?(): Promise<void>;
}

/** Temporary storage, for a pipe, an unpacked zip entry or a result that is not yet complete. */
export interface Spool extends SeekableSource {
  /** By default, it appends. `offset` is at most `size`. */
  write(bytes: Uint8Array, offset?: number): Promise<void>;
  /** For SQLite, which cannot wait. `offset` may be beyond the end. No `write` may be under way. */
  writeSync(bytes: Uint8Array, offset: number): void;
}

/** A file or a pipe. */
export interface ByteSource {
  /** All the bytes, from the start. A large GeoJSON file is read up to three times, one after the other. */
  read(): AsyncIterable<Uint8Array>;
  /** Says that `read` will not be called again, so that a pipe need not be kept. */
  release?(): void;
  /** Absent for a pipe, whose bytes are copied to a spool if a driver has to seek. */
  seekable?(): Promise<SeekableSource>;
  /** Absent where there is no disk, so that temporary data stays in memory. */
  readonly createSpool?: () => Spool;
  /** The files that belong with it, by their extensions in lower case. Absent where there is no folder to look in. */
  companions?(): Promise<ReadonlyMap<string, ByteSource>>;
}

/** The most bytes that one file, or one entry of an archive, may take up in memory. */
const MOST_BYTES_IN_MEMORY = 400_000_000;
const CHUNK = 1 << 18;

export function checkFitsInMemory(size: number, label: string): void {
  if (size <= MOST_BYTES_IN_MEMORY) return;
  const message = `${label} takes more than ${MOST_BYTES_IN_MEMORY / 1e6} MB, the most that is held in memory.`;
  throw new GeodesyError('limit-exceeded', message);
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function copyInto(target: Uint8Array, bytes: Uint8Array, offset: number): number {
  const part = bytes.subarray(offset, offset + target.length);
  target.set(part);
  return part.length;
}

export function memorySource(bytes: Uint8Array): SeekableSource {
  return {
    size: bytes.length,
    read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
    readSync: (target, offset) => copyInto(target, bytes, offset),
  };
}

export function memorySpool(): Spool {
  let [buffer, size] = [new Uint8Array(), 0];
  function writeSync(bytes: Uint8Array, offset: number): void {
    size = Math.max(size, offset + bytes.length);
    if (size > buffer.length) {
      checkFitsInMemory(size, 'The file');
      const larger = new Uint8Array(Math.min(MOST_BYTES_IN_MEMORY, 2 * size));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(bytes, offset);
  }
  return {
    get size() {
      return size;
    },
    read: (offset, length) => Promise.resolve(buffer.subarray(offset, Math.min(size, offset + length))),
    readSync: (target, offset) => copyInto(target, buffer.subarray(0, size), offset),
    write: (bytes, offset = size) => Promise.resolve(writeSync(bytes, offset)),
    writeSync,
  };
}

/** A range of a source, in pieces. */
export async function* chunksOf(
  source: SeekableSource,
  start = 0,
  end = source.size,
  length = CHUNK,
): AsyncIterable<Uint8Array> {
  for (let at = start; at < end; at += length) yield await source.read(at, Math.min(length, end - at));
}

export async function appendAll(spool: Spool, chunks: AsyncIterable<Uint8Array>): Promise<Spool> {
  for await (const bytes of chunks) await spool.write(bytes);
  return spool;
}

/** Refuses more bytes than are held in memory. */
export async function readAll(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const spool = await appendAll(memorySpool(), chunks);
  return spool.read(0, spool.size);
}

/** Reads the first bytes of a source, and gives it back whole. `close` ends that reading, if nothing else has. */
export async function peek(
  file: ByteSource,
  length: number,
): Promise<{ start: Uint8Array; source: ByteSource; close: () => Promise<unknown> }> {
  const chunks = file.read()[Symbol.asyncIterator]();
  const close = async (): Promise<unknown> => chunks.return?.();
  let start: Uint8Array = new Uint8Array();
  for (let next; start.length < length && !(next = await chunks.next()).done;)
    start = joined(start, next.value.slice());
  async function* resumed(): AsyncIterable<Uint8Array> {
    try {
      if (start.length > 0) yield start;
      for (let next; !(next = await chunks.next()).done;) yield next.value;
    } finally {
      await close();
    }
  }
  const unread = [resumed()];
  return { start, source: { ...file, read: () => unread.pop() ?? file.read() }, close };
}
