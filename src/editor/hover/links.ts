/** The links of the hover. They carry finished text, so a click does exactly what the hover showed. */
import type { TextDocument } from 'vscode';
import type { AxisOrder } from '../../core/notation/types';
import type { Edit } from '../../documents/model/types';
import type { HoverValue } from '../../services/inspect/hover';
import { commandLink } from '../markdown';

const COMMANDS = {
  copy: 'geodesy.internal.copy',
  more: 'geodesy.internal.showMore',
  replace: 'geodesy.internal.replace',
  convertAll: 'geodesy.internal.convertAll',
  axisOrder: 'geodesy.internal.setAxisOrder',
  downloadGrids: 'geodesy.downloadGrids',
  datumOperation: 'geodesy.selectDatumOperation',
  crs: 'geodesy.selectCrs',
  sourceCrs: 'geodesy.selectSourceCrs',
  guessCrs: 'geodesy.guessCrs',
  working: 'geodesy.showWorking',
  origin: 'geodesy.setLocalOrigin',
};

export const HOVER_COMMANDS = Object.values(COMMANDS);

export interface HoverReplacement {
  readonly uri: string;
  readonly version: number;
  readonly edits: readonly Edit[];
  /** The notation that they write, if they write one. */
  readonly notation?: string;
}

function copyLink(text: string): string {
  return commandLink('$(copy)', COMMANDS.copy, [text], 'Copy');
}

/** A link whose tooltip is the message, and which shows it when clicked. */
export function moreLink(message: string, icon: 'ellipsis' | 'question' = 'ellipsis'): string {
  return commandLink(`$(${icon})`, COMMANDS.more, [message], message);
}

function replaceLink({ uri, version }: TextDocument, conversion: Pick<HoverReplacement, 'edits' | 'notation'>): string {
  const replacement: HoverReplacement = { uri: uri.toString(), version, ...conversion };
  return commandLink('$(replace)', COMMANDS.replace, [replacement], 'Convert to this');
}

function convertAllLink({ uri }: TextDocument, to: string): string {
  const argument = { document: uri.toString(), to };
  return commandLink('$(replace-all)', COMMANDS.convertAll, [argument], 'Convert all of this file to this');
}

/** To follow a value on its line: the link that copies it, and the one that converts to it where the document can hold it. */
export function valueLinks(document: TextDocument, { text, conversion }: HoverValue): string {
  if (!conversion) return `&nbsp;${copyLink(text)}`;
  const convert =
    'edits' in conversion ? replaceLink(document, conversion) : convertAllLink(document, conversion.allTo);
  return `&nbsp;${copyLink(text)}&hairsp;${convert}`;
}

export function axisOrderLink({ uri }: TextDocument, order: AxisOrder): string {
  const argument = { uri: uri.toString(), order };
  return commandLink(
    'use&nbsp;this&nbsp;order',
    COMMANDS.axisOrder,
    [argument],
    "Read this file's bare pairs in this order",
  );
}

/** Empty where there is no grid to get. */
export function downloadLink(names: readonly string[]): string {
  const label = `$(cloud-download)&nbsp;get&nbsp;the&nbsp;${names.length > 1 ? 'grids' : 'grid'}`;
  return names.length > 0 ? commandLink(label, COMMANDS.downloadGrids, [names], `Download ${names.join(' and ')}`) : '';
}

/** Offers the datum shift whose area is nearest. */
export function nearestShiftLink(codes?: readonly string[]): string {
  const title = 'Use this shift outside its area too';
  return codes ? commandLink('use&nbsp;it', COMMANDS.datumOperation, [{ use: codes.join('+') }], title) : '';
}

export function sourceCrsLinks({ uri }: TextDocument): string {
  const args = [{ document: uri.toString() }];
  return `${commandLink('Select the system of this file', COMMANDS.sourceCrs, args)}, or ${commandLink('guess it', COMMANDS.guessCrs, args)}.`;
}

/** `label` is Markdown. */
export function crsLink(label: string): string {
  return commandLink(label, COMMANDS.crs, [], 'Select the active projection');
}

/** Opens the worksheet of the position at an offset. */
export function workingLink({ uri }: TextDocument, offset: number): string {
  return commandLink('working', COMMANDS.working, [{ document: uri.toString(), offset }], 'Show the working');
}

export function removeOriginLink({ uri }: TextDocument): string {
  return commandLink(
    '$(close)',
    COMMANDS.origin,
    [{ document: uri.toString(), position: '' }],
    'Remove the local origin',
  );
}
