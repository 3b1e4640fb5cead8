/** VS Code scrolls a hover beyond 250 by 750 pixels, so a crowded one loses its blank lines and spells out less. */
import { assumptionLines, formsTable, latitudeLines, systemLines } from './sections';
import type { Subject } from './subject';

/** What fits under the table of forms, in the widest of the usual fonts. */
const ROOMY_LINES = 7;
const LINE_LENGTH = 100;
const NEW_LINE = '  \n';

function heightOf(lines: readonly string[]): number {
  const visible = lines.map((line) => line.replace(/\]\(command:[^)]*\)|\$\([\w-]+\)|&\w+;/g, ' '));
  return visible.reduce((sum, line) => sum + Math.ceil(line.length / LINE_LENGTH), 0);
}

export function layOut(subject: Subject): string {
  const [systems, assumptions] = [systemLines(subject), assumptionLines(subject)];
  const roomy = [systems, latitudeLines(subject, 'names'), assumptions];
  const fits = heightOf(roomy.flat()) <= ROOMY_LINES;
  const paragraphs = fits ? roomy : [[...systems, ...latitudeLines(subject, 'symbols'), ...assumptions]];
  return [formsTable(subject), ...paragraphs.map((lines) => lines.join(NEW_LINE))].filter(Boolean).join('\n\n');
}
