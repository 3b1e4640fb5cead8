/** The encoding of the text in a dBASE table. */
import { attempt, GeodesyError } from '../../../core/errors';
import type { Assumption } from '../../../core/types';
import { codecFor } from '../../io/encoding/detect';

export interface DbfEncoding {
  /** The encoding that the user named. */
  readonly chosen?: string;
  /** The text of the .cpg: `UTF-8`, `1252`, `ANSI 1251`, `OEM 866`, `88591` or `LDID/87`. */
  readonly cpg?: string;
  readonly note: (assumption: Assumption) => void;
}

/** For each code page, the values of the header's language driver byte that stand for it. */
const LANGUAGE_DRIVERS: Readonly<Record<string, readonly number[]>> = {
  437: [1, 11, 13, 15, 17, 21, 24, 25, 27],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1252: [3, 88, 89],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
  10007: [150],
};
/** No language, and "ANSI", which many programs write whatever their text is in. */
const UNSTATED = [0, 87];

type Decoder = (bytes: Uint8Array) => string;

function decoderNamed(name: string): Decoder {
  const codec = codecFor(new Uint8Array(), name);
  return (bytes) => codec.decode(bytes, false);
}

/** Text is in the encoding that the user, the .cpg or the header names. If none does, it is UTF-8 where it can be. */
export function dbfDecoder(languageDriver: number, { chosen, cpg = '', note }: DbfEncoding): Decoder {
  const driver = cpg ? Number(/^LDID\/(\d+)$/i.exec(cpg)?.[1]) : languageDriver;
  const codePage = Object.keys(LANGUAGE_DRIVERS).find((name) => LANGUAGE_DRIVERS[name].includes(driver));
  const stated = chosen === undefined ? attempt(() => decoderNamed(codePage ?? cpg)) : decoderNamed(chosen);
  // The codecs give a lone surrogate for a byte that is no character.
  if (!(stated instanceof GeodesyError)) return (bytes) => stated(bytes).replace(/\p{Cs}/gu, '\ufffd');
  const [utf8, windows] = ['utf-8', 'windows-1252'].map(decoderNamed);
  const isUnknown = !UNSTATED.includes(driver);
  const cause = isUnknown ? 'The code page of the attributes is not supported' : 'The attributes are not UTF-8';
  const message = `${cause}, so they are read as Windows-1252. If their letters look wrong, name the encoding.`;
  return (bytes) => {
    const text = utf8(bytes);
    if (!/\p{Cs}/u.test(text)) return text;
    note({ kind: 'reading', message, warning: isUnknown });
    return windows(bytes);
  };
}
