/**
 * A database with the changes in its write-ahead log (https://sqlite.org/fileformat2.html#walformat). QGIS keeps saved
 * edits there for as long as it has the file open.
 */
import { type SeekableSource, viewOf } from '../../io/source';
import type { DatabaseFile } from './vfs';

const [HEADER, FRAME_HEADER] = [32, 24];
/** Its last bit says that the checksums read words as big-endian. */
const MAGIC = 0x377f0682;

/** Only whole transactions count, and the log ends at the first frame whose salt or checksum is wrong. */
export function withLog(database: SeekableSource, log: SeekableSource): DatabaseFile {
  const header = viewOf(new Uint8Array(HEADER));
  log.readSync(new Uint8Array(header.buffer), 0);
  const [magic, pageSize] = [header.getUint32(0), header.getUint32(8)];
  if (magic >>> 1 !== MAGIC >>> 1 || pageSize < 512 || pageSize > 1 << 16 || pageSize % 8) return database;

  let [low, high] = [0, 0];
  function sum(view: DataView, start: number, end: number): void {
    for (let at = start; at < end; at += 8) {
      low = (low + view.getUint32(at, magic === MAGIC) + high) >>> 0;
      high = (high + view.getUint32(at + 4, magic === MAGIC) + low) >>> 0;
    }
  }
  sum(header, 0, 24);
  const bytes = new Uint8Array(FRAME_HEADER + pageSize);
  const frame = viewOf(bytes);
  /** Where each page's last version is in the log, by its number from 1. */
  const [committed, pending] = [new Map<number, number>(), new Map<number, number>()];
  let { size } = database;
  for (let at = HEADER; log.readSync(bytes, at) === bytes.length; at += bytes.length) {
    sum(frame, 0, 8);
    sum(frame, FRAME_HEADER, bytes.length);
    const isSalted = frame.getBigUint64(8) === header.getBigUint64(16);
    if (!isSalted || frame.getUint32(16) !== low || frame.getUint32(20) !== high) break;
    pending.set(frame.getUint32(0), at + FRAME_HEADER);
    if (frame.getUint32(4) === 0) continue;
    size = frame.getUint32(4) * pageSize;
    pending.forEach((offset, page) => committed.set(page, offset));
    pending.clear();
  }
  return {
    size,
    // A read ahead spans many pages, and any of them may be in the log.
    readSync(target, offset) {
      const end = Math.min(offset + target.length, size);
      for (let start = offset; start < end;) {
        const within = start % pageSize;
        const part = target.subarray(start - offset, Math.min(start - within + pageSize, end) - offset);
        const at = committed.get(Math.floor(start / pageSize) + 1);
        const count = at === undefined ? database.readSync(part, start) : log.readSync(part, at + within);
        if (count < part.length) return start - offset + count;
        start += count;
      }
      return Math.max(0, end - offset);
    },
  };
}
