import { Hover, type Position, type TextDocument } from 'vscode';
import { attempt, GeodesyError } from '../../services/errors';
import { describePosition, hasNumberPairNear, hoveredPosition } from '../../services/inspect/hover';
import { activeProjectionIn } from '../active-crs';
import { rangeOf } from '../edits';
import { localOriginOf } from '../file-choices';
import { trustedMarkdown, warningLine } from '../markdown';
import { scanOrRefusal } from '../scans';
import { formatSettings, listSetting } from '../settings';
import { layOut } from './layout';
import { HOVER_COMMANDS, sourceCrsLinks } from './links';
import { refusalLine } from './notes';

export async function provideHover(document: TextDocument, at: Position): Promise<Hover | undefined> {
  const sections = listSetting('hover.sections');
  if (!sections.length) return undefined;
  const scan = await scanOrRefusal(document);
  const offset = document.offsetAt(at);
  const refusal = (line: string): Hover => new Hover(trustedMarkdown(line, HOVER_COMMANDS));
  if (scan instanceof GeodesyError)
    return hasNumberPairNear(document.getText(), offset) ? refusal(refusalLine(scan)) : undefined;

  const { position, systemUnclear } = hoveredPosition(scan, offset);
  if (!position)
    return systemUnclear ? refusal(`${warningLine(systemUnclear)} ${sourceCrsLinks(document)}`) : undefined;
  const active = attempt(() => activeProjectionIn(document, scan));
  const [projection, error] = active instanceof GeodesyError ? [undefined, active] : [active, undefined];
  const [notations, format] = [listSetting('hover.notations'), formatSettings(document.uri)];
  const options = { sections, notations, format, origin: localOriginOf(document.uri) };
  const markdown = layOut(document, offset, describePosition(scan, position, projection, options), error);
  return markdown ? new Hover(trustedMarkdown(markdown, HOVER_COMMANDS), rangeOf(document, position)) : undefined;
}
