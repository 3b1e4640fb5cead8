/** The other fields of the JSON object or the YAML mapping that a position is in, for an export. */
import { quoted } from '../../core/spelling';
import type { TextRange } from '../../core/types';
import type { Batch, Contents, Omitter } from '../contents/format';
import { WHOLE_POSITION } from '../model/coordinate';
import type { Attribute, AttributeValue } from '../model/feature';
import { isInside } from '../model/ranges';
import { matchFrom, type TextPosition } from '../structure/match';
import { endOfJsonValue, membersIn, jsonValueAt } from './json/values';

/** How far a record is followed from its position. */
const REACH = 8000;

interface Subject extends TextRange {
  /** The values that the geometry stands for. */
  readonly used: readonly TextRange[];
  /** From the position before it to the one after it. A record that holds those too is that of a collection. */
  readonly room: TextRange;
  /** Set for the first position of the file. */
  readonly isFirst: boolean;
  /** The offset up to which positions have been searched for. */
  readonly scanned: number;
}

const WITHOUT_POSITION = 'records that have no position';
/** What lies between two objects of a list, a sequence or a map. */
const TO_NEXT_OBJECT = /\s*,?\s*(?:"[^"]*"\s*:\s*)?(?=\{)/y;

function hasBareNeighbour(text: string, { start, end }: TextRange, { room, isFirst, scanned }: Subject): boolean {
  if (isFirst && /\}\s*,?\s*(?:"[^"]*"\s*:\s*)?$/.test(text.slice(Math.max(0, start - 200), start))) return true;
  const next = matchFrom(TO_NEXT_OBJECT, text, end) ? TO_NEXT_OBJECT.lastIndex : -1;
  return next >= 0 && endOfJsonValue(text, next, Math.min(room.end, scanned)) >= 0;
}

function objectAround(text: string, { start, end }: TextRange): TextRange | undefined {
  for (let at = start - 1; at >= Math.max(0, start - REACH); at--) {
    const close =
      text[at] === '{' && /^\{\s*"/.test(text.slice(at, at + 200))
        ? endOfJsonValue(text, at, Math.min(text.length, end + REACH))
        : -1;
    if (close >= end) return { start: at, end: close };
  }
  return undefined;
}

function jsonMembers(text: string, object: TextRange, subject: Subject, path = ''): Attribute[] {
  return [...membersIn(text, object)].flatMap(([key, value]): Attribute[] => {
    const name = path + (jsonValueAt(text, key) as string);
    if (!subject.used.some((range) => isInside(range, value))) return [[name, jsonValueAt(text, value)]];
    return /^\s*\{/.test(text.slice(value.start, value.end)) ? jsonMembers(text, value, subject, `${name}.`) : [];
  });
}

function jsonAttributes(text: string, subject: Subject, omit: Omitter): Attribute[] | undefined {
  for (let object = objectAround(text, subject); object;) {
    const key = /"([^"\\]*)"\s*:\s*$/.exec(text.slice(Math.max(0, object.start - 200), object.start))?.[1];
    const outer = key === undefined ? undefined : objectAround(text, object);
    if (outer && isInside(outer, subject.room)) {
      object = outer;
      continue;
    }
    if (hasBareNeighbour(text, object, subject)) omit(WITHOUT_POSITION);
    return [...(key === undefined ? [] : [['key', key] as const]), ...jsonMembers(text, object, subject)];
  }
  return undefined;
}

/** The indentation of a line, its dashes, its key and its value. */
const YAML_LINE = /^( *)((?:- +)*)(?:(["']?)([^\s"'#{[][^:#\r\n]*?)\3:(?: +|$))?(.*)/gm;

function yamlValue(written: string): AttributeValue | undefined {
  const [, double, single] = /^(?:("(?:[^"\\]|\\.)*")|'((?:[^']|'')*)')/.exec(written) ?? [];
  if (double) return jsonValueAt(double, { start: 0, end: double.length });
  if (single !== undefined) return single.replaceAll("''", "'");
  const plain = written.replace(/(?:^| +)#.*| +$/, '');
  if (/^["'|>&*![{]/.test(plain)) return undefined;
  if (/^(?:null|~)?$/.test(plain)) return null;
  if (/^(?:true|false)$/.test(plain)) return plain === 'true';
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(plain) ? { json: plain } : plain;
}

interface YamlLine extends TextRange {
  readonly indent: number;
  /** The column of its key, which is after any dashes. */
  readonly column: number;
  readonly key: string | undefined;
  readonly value: string;
}

function yamlLines(text: string): YamlLine[] {
  return Array.from(text.matchAll(YAML_LINE), ({ 0: line, 1: spaces, 2: dashes, 4: key, 5: value, index }) => {
    const [indent, column] = [spaces.length, spaces.length + dashes.length];
    return { start: index, end: index + line.length, indent, column, key, value };
  }).filter(({ key, value, indent, column }) => key ?? (column > indent || /^[^#]/.test(value)));
}

/** The first line of the mapping that a line is in, and the one after its last. */
function mappingAround(lines: readonly YamlLine[], line: number, column: number): [number, number] {
  const isIn = ({ indent, value }: YamlLine): boolean => indent >= column && value !== '---';
  let [first, last] = [line, line + 1];
  while (first > 0 && isIn(lines[first]) && (isIn(lines[first - 1]) || lines[first - 1].column === column)) first--;
  while (last < lines.length && isIn(lines[last])) last++;
  return [first, last];
}

function yamlAttributes(
  lines: readonly YamlLine[],
  line: number,
  subject: Subject,
  omit: Omitter,
): Attribute[] | undefined {
  while (line > 0 && lines[line].key === undefined) line--;
  if (lines[line].key === undefined) return undefined;
  let [first, last] = mappingAround(lines, line, lines[line].column);
  const attributes: Attribute[] = [];
  while (first > 0 && lines[first].indent === lines[first].column && lines[first].indent > 0) {
    const outer = mappingAround(lines, first - 1, lines[first - 1].column);
    if (!isInside({ start: lines[outer[0]].start, end: lines[outer[1] - 1].end }, subject.room)) {
      attributes.push(['key', lines[first - 1].key ?? null]);
      break;
    }
    [first, last] = outer;
  }
  const { indent, column } = lines[first];
  const isOtherItem = (one?: YamlLine): boolean => indent < column && one?.indent === indent && one.column > indent;
  const next = isOtherItem(lines[last]) ? lines[mappingAround(lines, last, lines[last].column)[1] - 1] : undefined;
  const follows = subject.isFirst && lines.slice(0, first).some(isOtherItem);
  if (follows || (next && next.end <= Math.min(subject.room.end, subject.scanned))) omit(WITHOUT_POSITION);
  const path: YamlLine[] = [];
  for (let i = first; i < last; i++) {
    const { key, column, indent, value } = lines[i];
    const isItem = i > first && indent < column;
    while (path.length > 0 && path.at(-1)!.column >= (isItem ? indent + 1 : column)) path.pop();
    if (key !== undefined) path.push(lines[i]);
    const isParent = i + 1 < last && lines[i + 1].column > column;
    if (subject.used.some((range) => isInside(range, lines[i])) || (isParent && value === '')) continue;
    const [name, read] = [
      path.map((one) => one.key).join('.'),
      key === undefined || isParent ? undefined : yamlValue(value),
    ];
    if (read === undefined) omit(`the member ${quoted(name)}`);
    else attributes.push([name, read]);
  }
  return attributes;
}

/** Gives the attributes of each record of a batch of plain text, in order. Undefined for one that is in no object. */
export function recordAttributes(batch: Batch, fileName: string, isFirstBatch: boolean): Batch['attributesOf'] {
  const { text = '', coordinates } = batch;
  const lines = /\.ya?ml$/i.test(fileName) ? yamlLines(text) : undefined;
  const { end: scanned = text.length } = batch as Partial<Contents>;
  const hasBraces = text.includes('{');
  let line = 0;
  return (first, last, omit) => {
    const [own, { end }] = [coordinates.get(first), coordinates.get(last - 1)];
    const used = Array.from({ length: last - first }, (_, i): readonly TextRange[] => {
      const one = coordinates.get(first + i);
      const position: TextPosition | undefined = one.flags & WHOLE_POSITION ? batch.position!(one) : undefined;
      const { x, y, z } = position?.fields ?? { x: one, y: one };
      return position?.syntax?.used?.map(({ range }) => range) ?? [x, y, z ?? x];
    }).flat();
    const room = {
      start: first > 0 ? coordinates.get(first - 1).end : 0,
      end: last < coordinates.count ? coordinates.get(last).start : text.length,
    };
    const subject = { start: own.start, end, used, room, isFirst: isFirstBatch && first === 0, scanned };
    const json = hasBraces ? jsonAttributes(text, subject, omit) : undefined;
    if (json || !lines) return json;
    while (line + 1 < lines.length && lines[line + 1].start <= own.start) line++;
    return yamlAttributes(lines, line, subject, omit);
  };
}
