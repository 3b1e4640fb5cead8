/**
 * VS Code scrolls a hover beyond 250 by 750 pixels. A crowded one first loses its blank lines, and then says less.
 */
import { assumptionLines, formsTable, latitudeLines, systemLines } from './sections';
import type { Subject } from './subject';

/** What fits under the table of forms, in the widest of the usual fonts. */
const SPACED_LINES = 7;
const PACKED_LINES = 8;
const LINE_LENGTH = 98;
const NEW_LINE = '  \n';

function heightOf(lines: readonly string[]): number {
  const visible = lines.map((line) =>
    line.replace(/\]\(command:[^ )]*(?: "(?:\\.|[^"\\])*")?\)|\$\([\w-]+\)|&\w+;|\\./g, ' '),
  );
  return visible.reduce((sum, line) => sum + Math.ceil(line.length / LINE_LENGTH), 0);
}

function paragraphsOf(subject: Subject): string[][] {
  const sections = (brief: boolean): string[][] => [
    systemLines(subject, brief),
    latitudeLines(subject),
    assumptionLines(subject, brief),
  ];
  const full = sections(false);
  const height = heightOf(full.flat());
  if (height <= SPACED_LINES) return full;
  return [(height <= PACKED_LINES ? full : sections(true)).flat()];
}

export function layOut(subject: Subject): string {
  const paragraphs = paragraphsOf(subject).map((lines) => lines.join(NEW_LINE));
  return [formsTable(subject), ...paragraphs].filter(Boolean).join('\n\n');
}
