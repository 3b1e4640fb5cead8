/** Plain text and code: written positions, lists, and geometries in well-known text or binary. */
import type { TextDriver } from '../contents/format';
import { textIndex } from './text-index';
import { CONTEXT, textScanner } from './scanner';

export const plainText: TextDriver = {
  lookBehind: CONTEXT,
  scanner: textScanner,
  index: textIndex,
};
