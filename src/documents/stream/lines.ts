import type { TextRange } from '../../core/types';

/** The number of line breaks in a range: LF, CR LF or a lone CR. */
export function breaksIn(text: string, { start, end }: TextRange): number {
  // A slice, so that a search ends with the range. One more character shows whether a CR is alone.
  const part = text.slice(start, end + 1);
  let count = 0;
  for (let at = part.indexOf('\n'); at >= 0 && at < end - start; at = part.indexOf('\n', at + 1)) count++;
  for (let at = part.indexOf('\r'); at >= 0 && at < end - start; at = part.indexOf('\r', at + 1)) {
    if (part[at + 1] !== '\n') count++;
  }
  return count;
}
