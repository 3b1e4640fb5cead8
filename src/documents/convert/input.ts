import { GeodesyError } from '../../core/errors';
import type { Assumption } from '../../core/types';
import { type Codec, joined } from '../io/encoding/codec';
import { codecFor } from '../io/encoding/detect';
import type { ByteSource } from '../io/source';
import type { Window } from '../contents/format';

/** The length of the first window, which tells the format and a table's layout as the top of a document does. */
const FIRST_WINDOW = (1 << 18) + 1;
export const WINDOW = 1 << 16;
/** A geometry that is longer is converted in parts. */
const FULL_WINDOW = 1 << 21;
/** The most that is held at once, and so the longest row or string. */
const LONGEST_WINDOW = 1 << 26;
const ENCODING_SAMPLE = 1 << 12;

/** Windows on a stream of text. Their lengths depend only on the text, and not on how its bytes arrive. */
export class Input {
  /** Known after the first window. */
  codec!: Codec;
  /** As in `Window`. */
  wholeFeatures = false;
  /** How many characters come before the window. */
  done = 0;
  /** Never set here. A piece of a shared text sets it when a scanner can read no more of it. */
  readonly isStuck: boolean = false;
  /** The window, and what is decoded beyond it. */
  private text = '';
  private ahead = '';
  private start = 0;
  private length = FIRST_WINDOW;
  private hasEnded = false;
  private readStrays?: (text: string) => string;
  private readonly chunks: AsyncIterator<Uint8Array>;

  constructor(
    source: ByteSource,
    private readonly encoding: string | undefined,
    private readonly note: (assumption: Assumption) => void = () => undefined,
  ) {
    this.chunks = source.read()[Symbol.asyncIterator]();
  }

  async window(): Promise<Required<Omit<Window, 'ranges'>>> {
    const { length, start } = this;
    if (length > LONGEST_WINDOW)
      throw new GeodesyError(
        'limit-exceeded',
        `One row${this.wholeFeatures ? ', feature' : ''} or string is longer than ${LONGEST_WINDOW} characters.`,
      );
    const parts = [this.text, this.ahead];
    let size = this.text.length + this.ahead.length;
    for (; !this.hasEnded && size <= length; size += parts[parts.length - 1].length) {
      const bytes = await this.nextBytes(this.codec ? 1 : ENCODING_SAMPLE);
      this.codec ??= codecFor(bytes, this.encoding, this.note);
      const decoded = this.codec.decode(bytes, !this.hasEnded);
      parts.push(this.readStrays && !this.codec.isWide ? this.readStrays(decoded) : decoded);
    }
    // Joined parts are one flat string, whose characters are faster to read than those of a slice.
    const last = parts.pop()!;
    const kept = last.length - Math.max(0, size - length);
    this.text = [...parts, last.slice(0, kept)].join('');
    this.ahead = last.slice(kept);
    const { wholeFeatures } = this;
    return {
      text: this.text,
      start,
      more: size > length,
      isFull: length >= FULL_WINDOW && !wholeFeatures,
      wholeFeatures,
    };
  }

  /** Has `read` replace the escaped bytes from the present window on, with one character each. */
  readStraysWith(read: (text: string) => string): void {
    this.readStrays = read;
    if (!this.codec || this.codec.isWide) return;
    const [all, { length }] = [read(this.text + this.ahead), this.text];
    [this.text, this.ahead] = [all.slice(0, length), all.slice(length)];
  }

  /** Moves on to the text from `from`, which has been scanned up to `end`. With no progress the window doubles. */
  advance(from: number, end = from): void {
    const left = this.length - from;
    // Whole features are held as objects, and the fewer of those are alive, the cheaper it is to collect garbage.
    const step = this.wholeFeatures ? WINDOW / 4 : WINDOW;
    this.length =
      end > this.start ? Math.min(LONGEST_WINDOW, left + step) : 2 ** Math.floor(Math.log2(2 * this.length));
    this.text = this.text.slice(from);
    this.start = end - from;
    this.done += from;
  }

  /** Passes the whole lines among the next characters, and returns them. The last window of the text stays. */
  async takeLines(length: number): Promise<string> {
    this.length = Math.max(this.length, length);
    const { text, more } = await this.window();
    const lines = more ? text.slice(0, text.lastIndexOf('\n', length) + 1) : '';
    if (lines !== '') this.advance(lines.length);
    return lines;
  }

  /** Undoes `takeLines`. */
  giveBack(lines: string): void {
    this.text = lines + this.text;
    this.length += lines.length;
    this.done -= lines.length;
  }

  /** Whether the window is the last. */
  get isLast(): boolean {
    return this.hasEnded && this.ahead === '';
  }

  /** Closes the source once `action` has ended, in whatever way. */
  async use<T>(action: (input: this) => Promise<T>): Promise<T> {
    try {
      return await action(this);
    } finally {
      await this.chunks.return?.();
    }
  }

  /** Gives each window to `step`, which returns how far it has read. */
  readThrough(step: (window: Window) => number): Promise<void> {
    return this.use(async () => {
      for (let end = step(await this.window()); !this.isLast; end = step(await this.window())) this.advance(end);
    });
  }

  private async nextBytes(least: number): Promise<Uint8Array> {
    let bytes: Uint8Array = new Uint8Array();
    while (!this.hasEnded && bytes.length < least) {
      const next = await this.chunks.next();
      if (next.done) this.hasEnded = true;
      else bytes = joined(bytes, next.value);
    }
    return bytes;
  }
}
