/**
 * Shares a large table or sequence between threads. The text is cut into pieces at line breaks. Each thread first converts
 * the top of the text, which tells it all that the conversion's own thread knows, and then any piece that it is given.
 */
import { TEXT_FORMATS } from '../drivers/registry';
import { fromUtf8, isWellFormed, joinedAll } from '../io/encoding/codec';
import { utf8 } from '../io/encoding/unicode';
import { lineCounter } from '../model/lines';
import { awaited, complete } from '../model/task';
import type { ScanOptions, Task } from '../model/types';
import { Conversion, type Tally } from './conversion';
import { type Input, WINDOW } from './input';
import type { BatchReader, ConversionJob, ConversionListener } from './job';
import { scanOptionsFor } from './pipeline';
import { WindowReader, type Write } from './window-reader';

/** The length of a piece, and how many a thread has in hand. V8 is slow to free a string of over 128 kB. */
const [PIECE, PIECES_EACH] = [120_000, 3];
/** After this many cuts have fallen inside a record, the rest of the text stays on one thread. */
const MOST_MISSES = 3;

/** The first window of a text, and the id of its format. */
export interface Top {
  readonly text: string;
  readonly format: string;
}

/** Plain data. Its lines count from 1 at the start of the piece. */
export interface ConvertedPiece {
  /** In UTF-8. */
  readonly output: Uint8Array<ArrayBuffer>;
  readonly isAscii: boolean;
  readonly lineBreaks: number;
  readonly tally: Tally;
  /** The records that stay as they were, in order. One without a message has no coordinates. */
  readonly left: readonly (readonly [line: number, message?: string])[];
}

/** Gives undefined for a piece that does not end between two records, or that only the conversion's own thread can take. */
export type PieceConverter = (text: string) => Promise<ConvertedPiece | undefined>;

export interface Threads {
  /**
   * Is asked between windows, with how many characters have been converted. Gives the threads that are ready, which may be
   * none yet, or none ever.
   */
  ready(top: Top, done: number): Promise<readonly PieceConverter[]>;
}

type TextJob = ConversionJob & { readonly fileName?: string };

/** The job that the conversion of a text is given, on every thread. */
export function jobForText({
  change,
  options,
  scan = {},
  fileName = '',
}: TextJob): ConversionJob & { scan: ScanOptions } {
  return { change, options, scan: { ...scanOptionsFor(change, scan), fileName } };
}

/** The windows of one piece. It never shows a last one, since the text goes on. */
class PieceInput {
  readonly codec = utf8();
  isStuck = false;
  rest: string;

  /** A scanner takes a line only when it sees what follows it, so one more line break is added. */
  constructor(
    text: string,
    private length = WINDOW,
  ) {
    this.rest = text;
  }

  window(): ReturnType<Input['window']> {
    const { rest, length } = this;
    const text = [rest.slice(0, length), rest.length <= length ? '\n' : ''].join('');
    return Promise.resolve({ text, start: 0, more: true, isFull: false, wholeFeatures: false });
  }

  advance(cut: number): void {
    this.isStuck = this.rest.length <= this.length && cut === 0;
    this.length = cut > 0 ? WINDOW : 2 * this.length;
    this.rest = this.rest.slice(cut);
  }
}

/** What a thread runs. It takes its pieces one after the other. */
export async function pieceConverter(top: Top, request: TextJob): Promise<PieceConverter> {
  const job = jobForText(request);
  const format = TEXT_FORMATS.find(({ id }) => id === top.format)!;
  const driver = await complete(format.driver.load());
  const [scanner, conversion] = [driver.scanner(job.scan), new Conversion(format, job)];
  const first = { text: top.text, more: true };
  await scanner.readAhead?.(first, { isCostly: true, read: () => Promise.resolve() });
  await complete(conversion.convertBatch(await complete(scanner.scan(first))));
  const state = conversion.state();

  async function convert(text: string): Promise<ConvertedPiece | undefined> {
    const [input, parts, left]: [PieceInput, Uint8Array[], [number, string?][]] = [new PieceInput(text), [], []];
    const write: Write = (bytes) => Promise.resolve(void parts.push(bytes));
    const listener: ConversionListener = {
      onProblem: (line, message) => left.push([line, message]),
      onSkipped: (line) => left.push([line]),
    };
    conversion.takeTally();
    const reader = new WindowReader(format, driver, scanner, input, write);
    await complete(conversion.convertAll(reader, listener));
    if (!/^[\r\n]*$/.test(input.rest) || conversion.state().some((value, i) => value !== state[i])) return undefined;
    const output = joinedAll([...parts, input.codec.encode(input.rest)]);
    const lineBreaks = lineCounter(input.rest, reader.firstLine)(Infinity) - 1;
    return { output, isAscii: isAscii(output), lineBreaks, tally: conversion.takeTally(), left };
  }

  // A fault is left to the conversion's own thread, which knows its line.
  let last: ReturnType<PieceConverter> = Promise.resolve(undefined);
  return (text) => (last = last.then(() => convert(text)).catch(() => undefined));
}

function isAscii(bytes: Uint8Array<ArrayBuffer>): boolean {
  const words = new Uint32Array(bytes.buffer, 0, bytes.length >> 2);
  let bits = 0;
  for (let i = 0; i < words.length; i++) bits |= words[i];
  for (let i = 4 * words.length; i < bytes.length; i++) bits |= bytes[i];
  return (bits & 0x80808080) === 0;
}

/** A reader that hands pieces to other threads whenever some are ready, and writes their results in order. */
export class SharingReader implements BatchReader {
  private misses = 0;
  private windows = 0;

  constructor(
    private readonly reader: WindowReader,
    private readonly input: Input,
    private readonly write: Write,
    private readonly listener: ConversionListener,
    private readonly canSplit: () => boolean,
    private readonly ready: (done: number) => ReturnType<Threads['ready']>,
  ) {}

  get format(): BatchReader['format'] {
    return this.reader.format;
  }

  get edits(): BatchReader['edits'] {
    return this.reader.edits;
  }

  next(): ReturnType<BatchReader['next']> {
    this.windows++;
    return this.reader.next();
  }

  lineAt(offset: number): number {
    return this.reader.lineAt(offset);
  }

  commit(): Task<void> {
    return this.reader.commit();
  }

  *bypass(conversion: Conversion): Task<void> {
    const { reader, input } = this;
    if (this.windows === 1 && !(conversion.hasConverted && this.canSplit())) this.misses = MOST_MISSES;
    for (let isPlain = this.windows > 0; isPlain;) {
      const threads = this.misses < MOST_MISSES && !input.isLast ? yield* awaited(this.ready(input.done)) : [];
      if (threads.length > 0) return yield* awaited(this.share(threads, conversion));
      isPlain = yield* reader.convertPlainRows(conversion);
    }
  }

  /** Goes on up to the last piece of the text, or the first that a thread gives back. */
  private async share(threads: readonly PieceConverter[], conversion: Conversion): Promise<void> {
    const { reader, input, listener } = this;
    const pending: { text: string; result: ReturnType<PieceConverter> }[] = [];
    for (let [turn, hasMore] = [0, true]; ; pending.shift()) {
      while (hasMore && pending.length < PIECES_EACH * threads.length) {
        const text = await input.takeLines(PIECE);
        hasMore = text !== '';
        const convert = isWellFormed(text) ? threads[turn++ % threads.length] : () => Promise.resolve(undefined);
        if (hasMore) pending.push({ text, result: convert(text) });
      }
      if (pending.length === 0) return;
      const piece = await pending[0].result;
      const above = reader.firstLine - 1;
      if (!piece || !conversion.addTally(piece.tally, above)) break;
      for (const [line, message] of piece.left) {
        if (message === undefined) listener.onSkipped?.(above + line);
        else listener.onProblem?.(above + line, message);
      }
      reader.firstLine += piece.lineBreaks;
      await this.write(fromUtf8(piece.output, input.codec, piece.isAscii));
    }
    this.misses++;
    input.giveBack(pending.map(({ text }) => text).join(''));
  }
}
