/** What the hover assumed, and its warnings, as lines of Markdown. */
import type { TextDocument } from 'vscode';
import type { Assumption } from '../../core/types';
import type { GeodesyError } from '../../services/errors';
import type { PositionHover } from '../../services/inspect/hover';
import { downloadableGrids } from '../../services/missing-grids';
import { escapeMarkdown, inOnePiece, unbroken, warningLine } from '../markdown';
import { refusalText } from '../messages';
import { axisOrderLink, downloadLink, moreLink, nearestShiftLink, valueLinks } from './links';

/** With `brief`, the short form of each, and a link whose tooltip has the whole messages. */
function writeMessages(notes: readonly Assumption[], brief: boolean): string {
  const whole = notes.map(({ message }) => message).join(' ');
  const short = notes.flatMap(({ message, short = message }) => short || []).join(' ');
  const text =
    brief && short !== whole
      ? `${escapeMarkdown(short || 'What was assumed')}&nbsp;${moreLink(whole)}`
      : escapeMarkdown(whole);
  const nearest = notes.find(({ nearestOperation }) => nearestOperation)?.nearestOperation;
  return [text, nearestShiftLink(nearest), downloadLink(downloadableGrids(notes))].filter(Boolean).join(' ');
}

export function refusalLine(error: GeodesyError): string {
  return `${warningLine(refusalText(error))} ${downloadLink(downloadableGrids([error.details]))}`.trimEnd();
}

export function warningLines({ warnings }: PositionHover, brief: boolean): string[] {
  return warnings.length > 0 ? [warnings.map((note) => `$(warning) ${writeMessages([note], brief)}`).join(' ')] : [];
}

export function assumptionLines(
  document: TextDocument,
  { notes, alternatives }: PositionHover,
  brief: boolean,
): string[] {
  const others = alternatives.map(({ label, value, axisOrder }) => {
    const links = valueLinks(document, { text: value }) + (axisOrder ? ` ${axisOrderLink(document, axisOrder)}` : '');
    return `Or, ${escapeMarkdown(label)}: ${inOnePiece(unbroken(escapeMarkdown(value)) + links)}`;
  });
  const parts = [...(notes.length ? [`$(info) ${writeMessages(notes, brief)}`] : []), ...others];
  return parts.length > 0 ? [parts.join(' ')] : [];
}
