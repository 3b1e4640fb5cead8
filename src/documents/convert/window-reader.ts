/** Reads a text for the conversion loop a window at a time, and writes each back with its edits. */
import type { Contents, Format, Scanner, TextDriver, Window } from '../contents/format';
import { fromUtf8, isWellFormed, unitsIn } from '../io/encoding/codec';
import { EditList } from '../model/edit-list';
import { lineCounter } from '../model/lines';
import { awaited, finish } from '../model/task';
import type { Task } from '../model/types';
import type { Conversion } from './conversion';
import type { Input } from './input';
import type { BatchReader } from './job';
import { PlainConverter } from './shortcuts/plain-converter';

export type Write = (bytes: Uint8Array) => Promise<void>;

/** Room for a window in UTF-8. Each piece of a shared text has a reader of its own, so it is kept here. */
let room = new Uint8Array(0);

export class WindowReader implements BatchReader {
  readonly edits = new EditList();
  lineAt = lineCounter('');
  /** The line that the next window starts on. */
  firstLine = 1;
  private window: Window = { text: '', more: true };
  private end = 0;

  /** Without `write`, the edited text is dropped. */
  constructor(
    readonly format: Format,
    private readonly driver: TextDriver,
    private readonly scanner: Scanner,
    private readonly input: Pick<Input, 'window' | 'advance' | 'codec' | 'isStuck'>,
    private readonly write?: Write,
  ) {}

  *next(): Task<Contents | undefined> {
    if (!this.window.more || this.input.isStuck) return undefined;
    this.window = yield* awaited(this.input.window());
    this.lineAt = lineCounter(this.window.text, this.firstLine);
    const contents = finish(this.scanner.scan(this.window));
    this.end = contents.end;
    return contents;
  }

  *commit(): Task<void> {
    const { edits, input, end, write } = this;
    const { text, more } = this.window;
    // The end of the window is held back for as long as the scanner may look at it, or edit it.
    let cut = more ? Math.max(0, end - (this.driver.lookBehind ?? 0)) : text.length;
    // Half of a surrogate pair cannot be encoded alone.
    if ((text.codePointAt(cut - 1) ?? 0) > 0xffff) cut--;
    cut = edits.cutBefore(cut);
    if (write && (cut > 0 || !more)) {
      const { codec } = input;
      yield* awaited(write((!codec.isWide && edits.toAscii(text, cut)) || codec.encode(edits.toText(text, cut))));
    }
    if (!more) return;
    this.firstLine = this.lineAt(cut);
    edits.dropBefore(cut);
    input.advance(cut, end);
  }

  *bypass(conversion: Conversion): Task<void> {
    while (yield* this.convertPlainRows(conversion));
  }

  /** Converts the plain rows that the next window starts with from bytes to bytes. Returns whether more may follow. */
  *convertPlainRows(conversion: Conversion): Task<boolean> {
    const { input, write } = this;
    const plain = write && this.window.more && !input.isStuck ? conversion.shortcut() : undefined;
    if (!(plain instanceof PlainConverter)) return false;
    const { text } = yield* awaited(input.window());
    if (room.length < 3 * text.length) room = new Uint8Array(4 * text.length);
    const bytes = room.subarray(0, new TextEncoder().encodeInto(text, room).written);
    const isAscii = bytes.length === text.length;
    if (!isAscii && !isWellFormed(text)) return false;
    const { lines, read, output } = plain.convert(bytes);
    if (read === 0) return false;
    const offsetOf = (byte: number): number => (isAscii ? byte : text.length - unitsIn(bytes.subarray(byte)));
    const lineAt = lineCounter(text, this.firstLine);
    conversion.notes.locate((byte) => lineAt(offsetOf(byte)));
    this.firstLine = lines === undefined ? lineAt(offsetOf(read)) : this.firstLine + lines;
    input.advance(offsetOf(read));
    yield* awaited(write!(fromUtf8(output, input.codec, isAscii)));
    return true;
  }
}
