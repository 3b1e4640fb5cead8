/**
 * VS Code scrolls a hover beyond 250 pixels of height, and does not tell the editor's width. So values flow in pieces
 * that do not break, and the hover takes the roomiest layout that shows the place, the factors and the latitudes in
 * an editor 460 pixels wide. What was assumed always comes first.
 */
import type { TextDocument } from 'vscode';
import type { GeodesyError } from '../../services/errors';
import type { PositionHover } from '../../services/inspect/hover';
import { inOnePiece, small } from '../markdown';
import { heightOf, linesOf } from './height';
import { workingLink } from './links';
import { assumptionLines, refusalLine, warningLines } from './notes';
import {
  formsLine,
  heightLines,
  latitudeLines,
  localLines,
  magneticLines,
  placeLines,
  projectionLines,
} from './sections';

/** In pixels, inside the hover's padding. */
const WIDTH = { narrow: 428, wide: 720 };
const MOST_HEIGHT = 245;
const PARAGRAPH_GAP = 8;
/** With more lines than this beside the forms in a wide editor, each note has its short form. */
const MOST_LINES = 8;
const NEW_LINE = '  \n';

interface Block {
  readonly lines: readonly string[];
  readonly isSmall: boolean;
}
type Paragraph = readonly Block[];

const large = (...lines: string[]): Block => ({ lines, isSmall: false });
const fine = (...lines: string[]): Block => ({ lines, isSmall: true });

function fits(paragraphs: readonly Paragraph[]): boolean {
  const heights = paragraphs
    .flat()
    .flatMap(({ lines, isSmall }) => lines.map((line) => heightOf(line, WIDTH.narrow, isSmall)));
  return heights.reduce((sum, height) => sum + height, PARAGRAPH_GAP * (paragraphs.length - 1)) <= MOST_HEIGHT;
}

/** Small type gets closer lines only as a box of its own. */
function write({ lines, isSmall }: Block): string {
  const text = lines.filter(Boolean).join(NEW_LINE);
  return isSmall && text ? small(inOnePiece(text.replace(/<\/?small>/g, ''))) : text;
}

/** `error` says why the active projection cannot be used. */
export function layOut(document: TextDocument, offset: number, hover: PositionHover, error?: GeodesyError): string {
  const notesOf = (brief: boolean): string[] => [
    ...(error ? [refusalLine(error)] : []),
    ...warningLines(hover, brief),
    ...assumptionLines(document, hover, brief),
  ];
  const forms = formsLine(document, hover);
  const place = [...localLines(document, hover), ...placeLines(hover)];
  const projection = projectionLines(document, hover);
  const [heights, latitudes, magnetic] = [heightLines(hover), latitudeLines(hover), magneticLines(hover)];
  const worked = [projection, heights, latitudes].findLast((lines) => lines.length > 0);
  if (worked) worked[worked.length - 1] += `&nbsp; ${small(workingLink(document, offset))}`;
  const details = [...heights, ...latitudes];
  const wideLines = [...notesOf(false), ...place, ...projection, ...details, ...magnetic]
    .map((line) => linesOf(line, WIDTH.wide, false))
    .reduce((sum, count) => sum + count, 0);
  const notes = notesOf(wideLines > MOST_LINES);

  const values = (...last: string[]): Paragraph => [large(...place, ...projection), fine(...details, ...last)];
  const layouts = (...last: string[]): Paragraph[][] => [
    [[large(...notes)], [large(forms)], values(...last)],
    [[fine(...notes), large(forms)], values(...last)],
    [[fine(...notes), large(forms), ...values(...last)]],
    [[fine(...notes, forms), ...values(...last)]],
    [[fine(...notes, forms, ...place, ...projection, ...details, ...last)]],
  ];
  const formsFrom = (start: number, end?: number): string =>
    formsLine(document, { ...hover, forms: hover.forms.slice(start, end) });
  const formsLast = (): Paragraph[] => [
    [fine(...notes, formsFrom(0, 1), ...place, ...projection, ...details, formsFrom(1), ...magnetic)],
  ];
  return (layouts(...magnetic)[layouts().findIndex(fits)] ?? formsLast())
    .map((blocks) => blocks.map(write).filter(Boolean).join(NEW_LINE))
    .filter(Boolean)
    .join('\n\n');
}
