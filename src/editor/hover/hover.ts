import { Hover, type Position, type TextDocument } from 'vscode';
import { attempt, GeodesyError } from '../../core/errors';
import { canHold, editsInText } from '../../documents/in-place';
import { reportOn } from '../../documents/report';
import type { Scan } from '../../documents/scan';
import type { FoundPosition, Target } from '../../documents/types';
import { activeDefinition, fixedCrs } from '../active-crs';
import { rangeOf } from '../edits';
import { trustedMarkdown } from '../markdown';
import { scanOrRefusal } from '../scans';
import { axisOrderSetting, formatSettings, listSetting } from '../settings';
import { convertAllLink, copyLink, HOVER_COMMANDS, replaceLink } from './links';
import { refusalSection, SECTIONS, type Subject } from './sections';

/** Digits and a separator: enough like a coordinate to say why none can be read. */
const NUMBER_PAIR = /\d\.\d+\W{1,3}\d+\.\d/;

function subjectOf(document: TextDocument, scan: Scan, position: FoundPosition): Subject {
  const format = formatSettings();
  const crs = attempt(fixedCrs);
  const refused = crs instanceof GeodesyError;
  return {
    position,
    format,
    axisOrder: axisOrderSetting(document.uri),
    refusal: refused ? crs.message : undefined,
    report: reportOn(position, refused ? undefined : crs, { notations: listSetting('hover.notations'), format }),
    actions(text: string, target?: Target) {
      const edits = target && editsInText(scan, position, target, format);
      if (edits) return `${copyLink(text)} ${replaceLink(document, edits)}`;
      // One position in another form would leave a data file at odds with itself, so there the link converts them all.
      const to =
        target?.kind === 'notation'
          ? target.notation
          : target?.kind === 'crs' && (target.crs.code ?? activeDefinition());
      const isOffered = target && to && scan.format !== 'text' && canHold(scan, position, target);
      return isOffered ? `${copyLink(text)} ${convertAllLink(document, to)}` : copyLink(text);
    },
  };
}

export async function provideHover(document: TextDocument, at: Position): Promise<Hover | undefined> {
  const chosen = listSetting('hover.sections');
  if (!chosen.length) return undefined;
  const scan = await scanOrRefusal(document);
  if (scan instanceof GeodesyError) {
    const nearby = document.lineAt(at.line).text.slice(Math.max(0, at.character - 40), at.character + 40);
    return NUMBER_PAIR.test(nearby) ? new Hover(trustedMarkdown(refusalSection(scan.message), [])) : undefined;
  }
  const offset = document.offsetAt(at);
  const found = scan.positionsIn({ start: offset, end: offset });
  const position = found.find(({ end }) => offset < end) ?? found[0];
  if (!position) return undefined;

  const subject = subjectOf(document, scan, position);
  const markdown = SECTIONS.map((section) => section(subject, chosen)).filter(Boolean);
  if (!markdown.length) return undefined;
  return new Hover(trustedMarkdown(markdown.join('\n\n'), HOVER_COMMANDS), rangeOf(document, position));
}
