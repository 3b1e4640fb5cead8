/** Decides which named latitude belongs with which longitude, from the structure of the text between them. */
import type { AngleAxis } from '../../core/notation/reading';
import type { NamedValue } from './named-values';
import { before, type Passage } from './passage';

export type NamedPair = readonly [first: NamedValue, second: NamedValue];

/** The most text between the two values of a position. */
const FARTHEST = 400;

/** How firmly the text between two values parts them. */
const [SAME_CLAUSE, SAME_LINE, SAME_PARAGRAPH, OTHER_PARAGRAPH, OTHER_RECORD] = [0, 1, 2, 3, 4];

/** Whether text closes a bracket or an element that it did not open, or leaves one open. */
function leavesRecord(gap: string): boolean {
  let depth = 0;
  for (const [token] of gap.matchAll(/[[{(]|[\]})]|<\/?[a-z]|\/>/gi)) {
    depth += /^(?:[\]})]|<\/|\/>)/.test(token) ? -1 : 1;
    if (depth < 0) return true;
  }
  return depth > 0;
}

/** The text between two values, without what closes the first and what opens the second. */
function gapBetween(text: string, first: NamedValue, second: NamedValue): string {
  const own = text.slice(first.start, first.end);
  let gap = text.slice(first.end, second.start);
  if (/\((?![^(]*\))/.test(own)) gap = gap.replace(/^\w?\)/, '');
  if (own.includes('{')) gap = gap.replace(/^\}/, '');
  if (/^["'].*["'], ?/.test(own)) gap = gap.replace(/^\w?[)\]](.*)[([]$/s, '$1');
  gap = gap.replace(/\[$/, '');
  if (!/>|content=|value=/.test(own)) return gap;
  // Each value has an element, or a row of a table, to itself.
  return gap.replace(/^(?:\s*<\/[\w:-]+>|\s*\/?>)(?:\s*<\/tr>)?/, '').replace(/(?:<tr>\s*)?<[^<>]*>?$/, '');
}

function lineOf(text: string, { start }: NamedValue): string {
  const lead = before(text, start, 120);
  return lead.slice(lead.lastIndexOf('\n') + 1);
}

/** Whether the lines between two values start a new item, section or block, as in YAML or TOML. */
function startsBlock(gap: string, firstLine: string, secondLine: string): boolean {
  const indentOf = (line: string): number => /^[ -]*/.exec(line)![0].length;
  const indent = indentOf(firstLine);
  // In a list of facts, each has a bullet.
  const isBulleted = [firstLine, secondLine].every((line) => /^ *- /.test(line)) && !/\n *[^-\s]/.test(gap);
  const lines = gap.split('\n').slice(1);
  return lines.some((line, i) => {
    if (/^ *(?:\[.*\] *$|---)/.test(line)) return true;
    if (/^ *-(?: |$)/.test(line) && indentOf(line) <= indent && !isBulleted) return true;
    const isKey = i < lines.length - 1 && /^ *["\w][^:]*:/.test(line);
    return isKey && indentOf(line) < indent;
  });
}

function partingOf(text: string, first: NamedValue, second: NamedValue): number {
  if (second.start - first.end > FARTHEST) return OTHER_RECORD;
  const gap = gapBetween(text, first, second);
  // Brackets in strings and comments are not structure.
  if (leavesRecord(gap.replace(/(?<=[:=] ?)"[^"\n]*"|(?:\/\/|# ).*/g, ''))) return OTHER_RECORD;
  if (!gap.includes('\n')) return /[;|]|\. /.test(gap) ? SAME_LINE : SAME_CLAUSE;
  if (startsBlock(gap, lineOf(text, first), lineOf(text, second))) return OTHER_RECORD;
  return /\n *\n/.test(gap) ? OTHER_PARAGRAPH : SAME_PARAGRAPH;
}

function inTwos(values: readonly NamedValue[]): NamedPair[] {
  return values.flatMap((value, i) => (i % 2 ? [[values[i - 1], value] as const] : []));
}

/** For a run that began before the passage: whether its first value is the end of a pair. */
function startsMidPair(passage: Passage, [a, b, c]: readonly NamedValue[]): boolean {
  const [gapAfter, nextGap] = [b.start - a.end, c.start - b.end];
  if (Math.abs(gapAfter - nextGap) > 2) return gapAfter > nextGap;
  const leading: AngleAxis = /lat|lon|lng/i
    .exec(passage.head())?.[0]
    .toLowerCase()
    .match(/lon|lng/)
    ? 'lon'
    : 'lat';
  return a.axis !== leading;
}

/** Pairs values that nothing but their order parts. Where that order leaves doubt, it pairs none. */
function pairInOrder(passage: Passage, run: readonly NamedValue[]): NamedPair[] {
  const isCut = passage.isCut && run[0].start < FARTHEST;
  const alternates = run.every((value, i) => i === 0 || value.axis !== run[i - 1].axis);
  if (alternates && isCut && run.length > 2) return inTwos(run.slice(startsMidPair(passage, run) ? 1 : 0));

  const qualified = groupBy(run, ({ qualifier }) => qualifier);
  const isPair = (values: readonly NamedValue[]): boolean => values.length === 2 && values[0].axis !== values[1].axis;
  if (qualified.every(isPair)) return qualified.flatMap(inTwos);
  const goesOn = passage.text.length - run.at(-1)!.end < FARTHEST && run.length > 8;
  return inTwos(run).every(isPair) && (run.length % 2 === 0 || goesOn) ? inTwos(run) : [];
}

/** Cuts a run where it is parted most firmly, until pairs are left. `partings[i]` lies after `run[i]`. */
function pairUp(passage: Passage, run: readonly NamedValue[], partings: readonly number[]): NamedPair[] {
  if (run.length < 2) return [];
  const firmest = Math.max(...partings);
  if (firmest < OTHER_RECORD && partings.every((parting) => parting === firmest)) return pairInOrder(passage, run);
  const pairs: NamedPair[] = [];
  let from = 0;
  for (let i = 0; i < run.length; i++) {
    if (i < partings.length && partings[i] < firmest) continue;
    pairs.push(...pairUp(passage, run.slice(from, i + 1), partings.slice(from, i)));
    from = i + 1;
  }
  return pairs;
}

function groupBy(values: readonly NamedValue[], keyOf: (value: NamedValue) => string): NamedValue[][] {
  const groups = new Map<string, NamedValue[]>();
  for (const value of values) groups.set(keyOf(value), [...(groups.get(keyOf(value)) ?? []), value]);
  return [...groups.values()];
}

/** Pairs values whose names differ only in their axis, as `stop_lat` and `stop_lon` do. */
export function pairValues(passage: Passage, values: readonly NamedValue[]): NamedPair[] {
  return groupBy(values, ({ stem }) => stem).flatMap((run) => {
    const partings = run.slice(1).map((value, i) => partingOf(passage.text, run[i], value));
    return pairUp(passage, run, partings);
  });
}
