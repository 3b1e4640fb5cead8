/** Reads a document once. The editor keeps the result, and hands it to the other services with each question. */
import { toCrs } from '../core/crs/parse';
import { GeodesyError } from '../core/errors';
import { isTopoJson } from '../documents/drivers/registry';
import { scanDocument, type Scan } from '../documents/drivers/scan';
import type { ScanOptions, Task } from '../documents/model/types';
import { codeInText } from '../documents/prose/structures';
import type { SourceText } from './definitions/locate';

/** `fileName` and `language` choose the format, unless the options name one. Code is parsed now, so that no hover has to. */
export function* scanText({ text, language }: SourceText, fileName: string, options: ScanOptions): Task<Scan> {
  if (isTopoJson(text, fileName))
    throw new GeodesyError(
      'unsupported',
      'The numbers of TopoJSON are not read or changed in place. Use Open Map Preview to the Side, or Convert File to New File.',
    );
  const scan = yield* scanDocument(text, fileName, { ...options, language });
  if (scan.format.isUnstructured) yield* codeInText(text, scan.options).prepare();
  return scan;
}

/** The same text, read with some options changed. A system that cannot be read is refused at once. */
export function rescan({ text, options }: Scan, fileName: string, changes: ScanOptions): Task<Scan> {
  if (changes.crs !== undefined) toCrs(changes.crs);
  return scanDocument(text, fileName, { ...options, ...changes });
}
