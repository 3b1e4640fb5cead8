/** Reading and writing positions, with the grids that the library's user has supplied. */
import * as format from '../core/notation/format';
import * as parse from '../core/notation/parse';
import type { FormatOptions, ParsedPosition, ParseOptions, WrittenPosition } from '../core/notation/types';
import { defaultContext } from './context';

/** Reads one position in any notation. It accepts more than a search does, since the text is known to be one. */
export function parsePosition(text: string, options?: ParseOptions): ParsedPosition {
  return parse.parsePosition(text, { ...options, context: defaultContext() });
}

/** Writes a position in the notation with the given id. The digits follow the position's resolution, if it has one. */
export function formatPosition(position: WrittenPosition, notation: string, options?: FormatOptions): string {
  return format.formatPosition(position, notation, { ...options, context: defaultContext() });
}
