/** The text around a cursor, where its records can be read without the rest of their page. */
import type { TextRange } from '../../core/types';
import { DOCUMENT_BREAK } from './blocks';
import { isBalanced } from './grouping';
import type { Page, ScannedRecord } from './page';
import type { Member } from './tree';

/** How far outside a range the records in it are looked for, where nothing farther off can bear on them. */
export const GLANCE = 250;
/** What may open a string or a comment that a record is in. */
const OPENS_TEXT = /['`\\]|(?<!\S)(?:#|\/\/)/;
/** A bracket or a tag that is not plainly closed on its line, an indented line, an item of a list, and a section. */
const NESTS = /[[({<][^\])}>\n]*(?:[[({<\n]|(?![^]))|^(?:[ \t-]|\[.*\]\s*$)/m;

/** A blank line, or the start of another document, after which the names may come in another order. */
const BREAKS_RUN = new RegExp(String.raw`\n\s*\n|^(?:${DOCUMENT_BREAK.source})`, 'm');
/** In records. Fewer do not show the order of a run. */
const SHORTEST_RUN = 20;

interface NearbyText {
  readonly around: TextRange;
  readonly part: string;
  /** Whether some members are all in records that nothing encloses, and that lines or the order of a run tell apart. */
  arePlainRecords(members: readonly Member[], page: Page): boolean;
}

/** `pageStart` is where the scan of the range's page would start. Undefined in a table, or in what may be a long string. */
export function nearbyText(text: string, range: TextRange, pageStart: number): NearbyText | undefined {
  const earliest = Math.max(0, range.start - GLANCE);
  const lead = text.slice(pageStart, earliest);
  const line = lead.slice(lead.lastIndexOf('\n') + 1);
  const isLong = line.length > GLANCE;
  const around = { start: isLong ? earliest : earliest - line.length, end: Math.min(text.length, range.end + GLANCE) };
  const part = text.slice(around.start, around.end);
  if ((isLong && OPENS_TEXT.test(line)) || part.includes('|')) return undefined;

  const isOneLine = ({ members }: ScannedRecord): boolean =>
    !isLong && around.start + part.indexOf('\n', members[0].start - around.start) >= members.at(-1)!.end;
  function arePlainRecords(members: readonly Member[], { records }: Page): boolean {
    const sincePage = text.slice(pageStart, around.end);
    if (NESTS.test(sincePage) || (isLong && line.includes('"'))) return false;
    const isRun = records.length > SHORTEST_RUN && !BREAKS_RUN.test(sincePage);
    const whole = records.filter((one) => isBalanced(one.members) && (isRun || isOneLine(one)));
    const inWhole = new Set(whole.flatMap((record) => record.members));
    return members.every((one) => inWhole.has(one));
  }
  return { around, part, arePlainRecords };
}
