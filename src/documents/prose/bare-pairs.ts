/** Finds two numbers that nothing names, but that look like a position. */
import { GeodesyError } from '../../core/errors';
import { decimal } from '../../core/notation/digits';
import { plainText } from '../../core/notation/plain-text';
import { quoted } from '../../core/spelling';
import type { TextRange } from '../../core/types';
import { pairMatch } from '../code/read';
import { matchFrom, valueAt, type PositionMatch, type MatchedPosition } from '../structure/match';
import { evidenceFor } from './evidence';
import { before, type Excerpt } from './excerpt';
import { checkStrays } from './strays';
import { readPair, withinArea, type TextSystem } from '../structure/system';

const WITH_POINTS =
  /(?<![\w.$£€#]|\d\d:\d\d:)([-+]?\d{1,3}\.\d{3,20})( {0,3}[,;]\s{0,40}| {1,12})([-+]?\d{1,3}\.\d{3,20})(?![\w%]|\.\d)/g;
const WITH_COMMAS =
  /(?<![\w.,$£€#])([-+]?\d{1,3},\d{4,20})( {0,3}; {0,3}|,? {1,12})([-+]?\d{1,3},\d{4,20})(?![\w%]|[.,]\d)/g;
const PROJECTED =
  /(?<![\w.$£€#])(-?\d{4,8}(?:\.\d{1,12})?)( {0,3}[,;] {0,12}| {1,12})(-?\d{4,8}(?:\.\d{1,12})?)(?![\w%]|\.\d)/g;

/** The number and the gap that end at an offset. */
const NUMBER_BEFORE = /(?<=(?<![\w.:-])(-?\d*\.?\d+(?:e[-+]?\d+)?f?)(\s*[,;]\s*|\s+))/y;

/** Anywhere among the arguments of a CSS colour, filter or shape: `oklch(58.4% 0.2113 27.3251)`. */
const IN_CSS_FUNCTION =
  /(?<![\w.])(?:(?:ok)?l(?:ch|ab)|hs[lvb]a?|hwb|rgba?|color(?:-mix)?|device-cmyk|cubic-bezier|matrix(?:3d)?|drop-shadow)\((?:[^()]|\([^()]*\))*$/i;
/** A point of a TikZ or PSTricks path, after a command or an operator, or before one: `\draw (1.2345,2.3456) -- (`. Plain text has a line break for the `\n` of `\node`. */
const PATH_LEAD =
  /(?:\\(?:draw|path|fill|filldraw|shade|clip|node|coordinate|addplot|ps[a-z]+|pgf[a-z]+|put)\b[^;]*|\node\b[^;]*|\) ?(?:and(?<=controls ?\([^()]*\) and)|--|\.\.|-\||\|-|rectangle|\.\. ?controls)\s*\+{0,2})\((?:axis cs: ?)?$/;
const PATH_TAIL =
  /^\)\s*(?:(?:--|-\||\|-)\s*(?:\+{0,2}\(|cycle)|\.\. ?controls|(?:circle|ellipse|arc|rectangle) ?[[(])/;

/** Whether an offset is among the points of a plot, `\addplot coordinates {(1.2345,2.3456) …`, however many they are. */
function isInPlot(lead: string, tail: string): boolean {
  return (
    /(?:coordinates ?\{|\d\))\s*\($/.test(lead) &&
    /^\)\s*(?:\(-?\d[\d.]*,|\};)/.test(tail) &&
    !/, /.test(tail.slice(0, 24))
  );
}

function hasDecimals(first: string, second: string): boolean {
  const [fewest, most] = [first, second].map((text) => text.length - 1 - text.search(/[.,]/)).sort((p, q) => p - q);
  // A final zero is often dropped, as in 40.7128, -74.006.
  return fewest >= 3 && most >= 4;
}

/** Whether a neighbouring number makes the pair part of a run. `gap` is what parts it from the pair. */
function joinsRun(gap: string | undefined, neighbour: string, between: string): boolean {
  if (gap === undefined) return false;
  const [outer, inner] = [gap.trim(), between.trim()];
  if (outer) return outer === inner || (outer === ',' && !inner);
  if (gap.includes('\n')) return false;
  // A time or a count may stand beside a pair that has a comma.
  return !inner || neighbour.includes('.');
}

function standsAlone({ input, index, 0: text, 2: between }: RegExpExecArray): boolean {
  const lead = before(input, index, 80);
  const tail = input.slice(index + text.length, index + text.length + 80);
  const previous = matchFrom(NUMBER_BEFORE, lead, lead.length);
  const next = /^(\s*[,;]\s*|\s+)([-+]?\.?\d[\d.]*)(?![\d.]|[:/]\d|-\d\d-| ?(?:m|ft)\b)/.exec(tail);
  if (joinsRun(previous?.[2], previous?.[1] ?? '', between) || joinsRun(next?.[1], next?.[2] ?? '', between))
    return false;
  if (between.includes('\n') && !(/[[(]\s*$/.test(lead) && /^,?\s*[\])]/.test(tail))) return false;

  const isOperand =
    /[\d)\]] ?[-+*/^] ?$|\w(?:-| ?\* ?)$/.test(lead) || /^(?: ?[*^] ?[\w(]| [-+/] [\d(]|[-+/]\.?\d)/.test(tail);
  const isInPath = /(?:["'=] ?|\d )[MLCQSTml] $/.test(lead) && /^ ?(?:[MLCQSTAHVZmlcqstahvz](?![a-z])|["'])/.test(tail);
  const hasUnit = /^ ?(?:px|pt|em|[mµun]?s|sec|[kMG]i?B|[ck]?m|mm|kg|Hz|%)(?![\w/])/.test(tail);
  // Well-known text has its own order, and what is wrong in it is not to be read the other way round.
  const isInGeometry = !between.trim() && /(?:point|string|polygon)(?: ?[zm]{1,2})? ?\(+$/i.test(lead);
  const isDrawing =
    lead.includes('(') &&
    (IN_CSS_FUNCTION.test(lead) || PATH_LEAD.test(lead) || PATH_TAIL.test(tail) || isInPlot(lead, tail));
  // Accounts and right-to-left text put a minus sign after its number.
  const hasSignLast = /^-(?:[\s,;)\]"']|$)/.test(tail);
  return !hasSignLast && !isDrawing && !isOperand && !isInGeometry && !isInPath && !hasUnit;
}

/** The start of well-known text, and what follows it over the quotes of strings that are joined. */
const IN_JOINED_GEOMETRY = /(?:point|string|polygon)(?: ?[zm]{1,2})? ?(\([-+\d.,()\s\\]*["'`][-+\d.,()\s"'`\\]*)$/i;

/** A vertex has the order of its geometry, and must not be converted without the others. */
function checkNotVertex(document: string, start: number): void {
  const lead = before(document, start, 2000);
  const vertices = lead.includes('(') ? IN_JOINED_GEOMETRY.exec(plainText(lead).text)?.[1] : undefined;
  if (vertices && vertices.split('(').length > vertices.split(')').length)
    throw new GeodesyError('ambiguous', 'This geometry is spread over several strings. Join them into one to read it.');
}

function looksLikeAngles([, first, , second]: RegExpExecArray): boolean {
  const sizes = [first, second].map((text) => Math.abs(decimal(text)));
  return hasDecimals(first, second) && Math.max(...sizes) >= 1 && Math.max(...sizes) <= 180 && Math.min(...sizes) <= 90;
}

/** The names that put the longitude first in the pair at a range of the document. */
type NamesOf = (pair: TextRange) => string | undefined;

function matchOf(excerpt: Excerpt, match: RegExpExecArray, system: TextSystem, namesOf: NamesOf): PositionMatch {
  const { text } = excerpt;
  const { 0: pair, 1: first, 2: between, 3: second, index: start } = match;
  const end = start + pair.length;
  const [x, y] = [valueAt(start, first), valueAt(end - second.length, second)];
  function read(): MatchedPosition {
    checkStrays(text, x, y);
    if (!between.trim()) checkNotVertex(excerpt.document, excerpt.inDocument({ start, end }).start);
    const position = withinArea(readPair(first, second, system));
    const isAssumed = position.alternatives.some(({ axisOrder }) => axisOrder === 'lonLat');
    const names = isAssumed && !system.options.axisOrder ? namesOf(excerpt.inDocument({ start, end })) : undefined;
    // In a sentence the pair is no row under the names, but they still cast doubt on its order.
    if (names && between.trim() && /\p{L} $/u.test(before(text, start, 2)))
      return Object.assign(position, { syntax: { orderFrom: names } });
    if (names) {
      const reading = { name: quoted(names), order: 'lonLat', doubtful: true } as const;
      const named = pairMatch({ x, y }, { ...reading, syntax: { isRow: true, orderFrom: names } }, system).read();
      return Object.assign(named, { fields: { x: excerpt.inDocument(x), y: excerpt.inDocument(y) } });
    }
    const { evidence, otherQuantity } = evidenceFor(text, { start, end });
    // Numbers of a grid's size that fall in its area of use are evidence enough.
    if (position.notation === 'xy' && !otherQuantity) return Object.assign(position, { evidence: 'strong' as const });
    return Object.assign(position, { evidence }, otherQuantity && { syntax: { otherQuantity } });
  }
  return { start, end, read };
}

export function findBarePairs(excerpt: Excerpt, system: TextSystem, namesOf: NamesOf): PositionMatch[] {
  const { text } = excerpt;
  const candidates: PositionMatch[] = [];
  for (const pattern of [WITH_POINTS, WITH_COMMAS, ...(system.crs.kind === 'projected' ? [PROJECTED] : [])]) {
    for (let match = matchFrom(pattern, text, 0); match; match = pattern.exec(text)) {
      if ((pattern === PROJECTED || looksLikeAngles(match)) && standsAlone(match)) {
        candidates.push(matchOf(excerpt, match, system, namesOf));
      } else pattern.lastIndex -= match[3].length;
    }
  }
  return candidates;
}
