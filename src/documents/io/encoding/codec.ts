/** Bytes to text and back, such that text which is not edited gives the very same bytes. */
export interface Codec {
  /** Takes the bytes in order, in pieces of any size. `more` is false for the last. */
  decode(bytes: Uint8Array, more: boolean): string;
  encode(text: string): Uint8Array;
  /** Set where an ASCII character is not one byte of the same value. */
  readonly isWide?: boolean;
}

/** A byte that is no character travels as a lone surrogate, as in Python's PEP 383. */
export const ESCAPE = 0xdc00;

export function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  return first.length === 0 ? second : joinedAll([first, second]);
}

/** The text of UTF-16 code units, lone surrogates included. */
export function textOf(units: Uint16Array | Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < units.length; at += 8192) {
    parts.push(String.fromCharCode.apply(null, units.subarray(at, at + 8192) as unknown as number[]));
  }
  return parts.join('');
}

export function joinedAll(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const all = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** Whether UTF-8 can hold a text, which it cannot if that has escaped bytes. */
export const isWellFormed = (text: string): boolean => !/\p{Surrogate}/u.test(text);

/** The length of the text of some UTF-8. */
export function unitsIn(bytes: Uint8Array): number {
  let count = 0;
  for (const byte of bytes) count += byte >= 0xf0 ? 2 : (byte & 0xc0) === 0x80 ? 0 : 1;
  return count;
}

/** Turns UTF-8 into a codec's own bytes. */
export function fromUtf8(bytes: Uint8Array, codec: Codec, isAscii: boolean): Uint8Array {
  return isAscii && !codec.isWide ? bytes : codec.encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
}
