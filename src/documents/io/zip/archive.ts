/** A zip archive whose entries are unpacked in pieces when they are asked for, and checked. */
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import { utf8 } from '../encoding/unicode';
import { checkFitsInMemory, chunksOf, memorySource, readAll, type SeekableSource } from '../source';
import { crc32 } from './crc32';
import { deflate, inflate } from './deflate';
import {
  centralDirectory,
  damaged,
  dataDescriptor,
  dataOffset,
  HAS_DESCRIPTOR,
  localHeader,
  readDirectory,
  type ZipEntry,
} from './directory';

type Chunks = AsyncIterable<Uint8Array>;

const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, NAME_IN_UTF8] = [1, 0x800];
const NO_DATA = { crc: 0, size: 0, packedSize: 0 };
/** Deflate expands by 1,032 times at most, so one piece unpacks to no more than some 30 MB. */
const PACKED_CHUNK = 1 << 15;
/** As in `__MACOSX/._roads.shp`. */
const MAC_ATTRIBUTES = /(?:^|\/)\._[^/]*$/;

function dosTime(time: Date): number {
  const day = ((time.getFullYear() - 1980) << 9) | ((time.getMonth() + 1) << 5) | time.getDate();
  return day * 2 ** 16 + ((time.getHours() << 11) | (time.getMinutes() << 5) | (time.getSeconds() >> 1));
}

const folded = (name: string): string => name.toLowerCase().replaceAll('\\', '/');

/** Names are matched in any case. Made without arguments, it is empty. */
export class Archive {
  /** Those of its files, without the copies of their attributes that macOS adds. */
  readonly names: readonly string[];
  private readonly entries: ReadonlyMap<string, ZipEntry>;
  private readonly inAnyCase: ReadonlyMap<string, ZipEntry>;

  static async open(source: SeekableSource): Promise<Archive> {
    return new Archive(source, await readDirectory(source, utf8()));
  }

  constructor(
    private readonly source = memorySource(new Uint8Array()),
    listed: readonly ZipEntry[] = [],
  ) {
    // An entry that was added again takes the place of the older one.
    this.entries = new Map(listed.map((entry) => [entry.name, entry]));
    this.inAnyCase = new Map(listed.map((entry) => [folded(entry.name), entry]));
    this.names = [...this.entries.keys()].filter((name) => !MAC_ATTRIBUTES.test(name));
  }

  find(name: string): ZipEntry | undefined {
    return this.entries.get(name) ?? this.inAnyCase.get(folded(name));
  }

  /** An entry's content in pieces. It throws on reaching the damage, or at the end if the checksum is wrong. */
  async *unpack(entry: ZipEntry): Chunks {
    const { name, method, flags } = entry;
    if (flags & ENCRYPTED) throw new GeodesyError('unsupported', 'The archive is protected by a password.');
    if (method !== STORED && method !== DEFLATED)
      throw new GeodesyError('unsupported', `${quoted(name)} is packed by method ${method}. Only Deflate is read.`);
    let [size, crc] = [0, method === STORED ? 0 : entry.crc];
    try {
      for await (const bytes of method === STORED ? this.packed(entry) : inflate(this.packed(entry), entry)) {
        if ((size += bytes.length) > entry.size) break;
        if (method === STORED) crc = crc32(bytes, crc);
        yield bytes;
      }
    } catch (error) {
      throw error instanceof GeodesyError ? error : damaged(`${quoted(name)} cannot be unpacked`);
    }
    if (size !== entry.size || crc !== entry.crc) throw damaged(`${quoted(name)} fails its checksum`);
  }

  /** A small entry's content, whole. */
  async read(name: string): Promise<Uint8Array | undefined> {
    const entry = this.find(name);
    if (entry) checkFitsInMemory(entry.size, `The entry ${quoted(name)}`);
    return entry && readAll(this.unpack(entry));
  }

  /** The archive with entries replaced, added, or with `undefined` removed. The others keep their bytes. */
  async *with(changes: ReadonlyMap<string, Chunks | undefined>): Chunks {
    const contents = new Map([...changes].map(([name, content]) => [this.find(name)?.name ?? name, content]));
    const written: ZipEntry[] = [];
    let offset = 0;
    const counted = (bytes: Uint8Array): Uint8Array => ((offset += bytes.length), bytes);
    for (const name of new Set([...this.entries.keys(), ...contents.keys()])) {
      const [old, content] = [this.entries.get(name) ?? this.newEntry(name), contents.get(name)];
      if (!content && contents.has(name)) continue;
      const entry = content
        ? { ...old, offset, flags: (old.flags & NAME_IN_UTF8) | HAS_DESCRIPTOR, method: DEFLATED, ...NO_DATA }
        : { ...old, offset, flags: old.flags & ~HAS_DESCRIPTOR };
      yield counted(localHeader(entry));
      const start = offset;
      for await (const bytes of content ? deflate(content, entry) : this.packed(old)) yield counted(bytes);
      entry.packedSize = offset - start;
      if (content) yield counted(dataDescriptor(entry));
      written.push(entry);
    }
    yield* centralDirectory(written, offset);
  }

  private async *packed(entry: ZipEntry): Chunks {
    const start = await dataOffset(this.source, entry);
    yield* chunksOf(this.source, start, start + entry.packedSize, PACKED_CHUNK);
  }

  /** It is like the entries of its stem. A name in an old code page keeps its bytes, which are not marked as UTF-8. */
  private newEntry(name: string): ZipEntry {
    const stem = name.replace(/[^.]*$/, '');
    const like = [...this.entries.values()].find((entry) => entry.name.startsWith(stem));
    const { flags = NAME_IN_UTF8, modified = dosTime(new Date()) } = like ?? {};
    return { name, rawName: utf8().encode(name), flags, modified, method: DEFLATED, offset: 0, ...NO_DATA };
  }
}
