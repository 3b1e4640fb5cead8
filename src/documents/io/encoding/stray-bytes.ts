/** Bytes that are no character of a text's encoding, as where a Latin-1 table was appended to a UTF-8 one. */
import { quoted } from '../../../core/spelling';
import type { Assumption } from '../../../core/types';
import { codePage } from './code-page';
import { ESCAPE } from './codec';

const ESCAPED = /[\udc00-\udcff]/gu;

/**
 * Gives a function that reads the escaped bytes of a text as Windows-1252, and leaves its length as it is. Another format
 * cannot hold them as bytes. The first such text gets a warning.
 */
export function strayByteReader(note: (assumption: Assumption) => void): (text: string) => string {
  let characters: string | undefined;
  return (text) => {
    const at = text.search(ESCAPED);
    if (at < 0) return text;
    const isFirst = characters === undefined;
    const table = (characters ??= codePage('windows-1252').decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      false,
    ));
    const read = text.replace(ESCAPED, (escape) => table[escape.charCodeAt(0) - ESCAPE]);
    if (isFirst) {
      const [before] = /[\p{L}\d]*$/u.exec(read.slice(Math.max(0, at - 20), at))!;
      const [after] = /^[\p{L}\d]*/u.exec(read.slice(at + 1, at + 21))!;
      const word = before + read[at].replace(/\p{Cc}/u, '\ufffd') + after;
      const message = `Some bytes do not fit the input's encoding, and are read as Windows-1252. The first is in ${quoted(word)}.`;
      note({ kind: 'reading', message, warning: true });
    }
    return read;
  };
}
