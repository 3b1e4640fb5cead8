/** The inlay hints that follow a coordinate in the text, and which coordinates get them. */
import { sameCrs } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { LATITUDE_KINDS } from '../../core/ellipsoid/types';
import { attempt, GeodesyError, unlessRefused } from '../../core/errors';
import { findNotation } from '../../core/notation/registry';
import { shortened } from '../../core/spelling';
import { assumptionsOf } from '../../documents/model/position';
import type { FoundPosition } from '../../documents/model/types';
import { projectionAt, type ActiveProjection } from '../active-projection';
import { catalogued } from '../definition';
import { heightsOf } from './heights';
import { FACTORS, LATITUDE_SYMBOLS, writeFactor, writeLatitude, type Factor } from './readouts';
import { distortionOf, latitudesOf } from './report';

export interface Hint {
  /** The offset that it stands at. */
  readonly offset: number;
  readonly label: string;
  /** What its symbols mean, one a line. */
  readonly meaning: string;
}

export interface HintStyle {
  /** The names of the factors and latitudes to show. */
  readonly values: readonly string[];
  /** How many characters of hints a line can take. */
  readonly room: number;
  /** Whether the editor wraps long lines. */
  readonly wraps?: boolean;
}

interface HintPart {
  readonly text: string;
  /** For a hint that lacks room. */
  readonly short?: string;
  readonly meaning: string;
  /** A part is kept where the figures would mislead without it. */
  readonly rank?: 'kept' | 'first to go';
}

const PART_GAP = '  ';
const LONGEST_NAME = 14;
/** As surveyors write them. */
const SHORT_SYMBOLS: Partial<Record<Factor, string>> = { elevationFactor: 'EF', combinedFactor: 'CF' };

function factorParts(position: FoundPosition, crs: Crs, chosen: readonly string[]): HintPart[] {
  const factors = chosen.filter((name): name is Factor => Object.hasOwn(FACTORS, name));
  if (!factors.length || crs.kind !== 'projected') return [];
  const distortion = attempt(() => distortionOf(position, crs));
  if (distortion instanceof GeodesyError) {
    return [{ text: distortion.code === 'singular' ? 'singular' : 'off the map', meaning: distortion.message }];
  }
  const warnings = assumptionsOf(position.source, crs).filter(({ warning }) => warning);
  const shown = factors.filter((factor) => distortion[factor] !== undefined);
  const write = (factor: Factor, brief = false): string =>
    writeFactor(distortion[factor]!, factor, position.resolution, brief);
  const explain = (factor: Factor): string =>
    `${FACTORS[factor].symbol} ${write(factor)}: ${FACTORS[factor].meaning}, in ${catalogued(crs).name}.`;
  const ground = (): string[] => [
    ...(shown.includes('elevationFactor') ? [] : [explain('elevationFactor')]),
    ...(heightsOf(position)?.assumptions.map(({ message }) => message) ?? []),
  ];
  return [
    ...shown.map((factor) => ({
      text: `${FACTORS[factor].symbol} ${write(factor, shown.length > 2)}`,
      rank: factor === 'convergence' ? ('first to go' as const) : undefined,
      short: `${SHORT_SYMBOLS[factor] ?? FACTORS[factor].symbol} ${write(factor, true)}`,
      meaning: [explain(factor), ...(factor === 'combinedFactor' ? ground() : [])].join('\n'),
    })),
    ...(warnings.length
      ? [{ text: '⚠', rank: 'kept' as const, meaning: warnings.map(({ message }) => message).join(' ') }]
      : []),
  ];
}

function latitudeParts(position: FoundPosition, crs: Crs | undefined, chosen: readonly string[]): HintPart[] {
  const kinds = LATITUDE_KINDS.filter((kind) => chosen.includes(kind));
  const latitudes = kinds.length ? unlessRefused(() => latitudesOf(position, crs?.base)) : undefined;
  if (!latitudes) return [];
  return kinds.map((kind) => ({
    text: `${LATITUDE_SYMBOLS[kind]} ${writeLatitude(latitudes.values[kind], position.resolution)}`,
    meaning: `${LATITUDE_SYMBOLS[kind]}: The ${kind} latitude on ${latitudes.ellipsoid.name}.`,
  }));
}

/** `UTM 32N`, a code, or the start of a name. None where the numbers in the text are in that projection. */
function projectionPart({ source, notation = '' }: FoundPosition, crs: Crs): HintPart[] {
  const { name, code } = catalogued(crs);
  if (sameCrs(source.crs, crs) || (code !== undefined && code === findNotation(notation)?.gridCrs)) return [];
  const zone = /^WGS 84 \/ (?:(UTM) zone (\w+)|(UPS) (\w))/.exec(name);
  const text = zone ? zone.slice(1).filter(Boolean).join(' ') : (code ?? shortened(name, LONGEST_NAME));
  return [{ text, meaning: '', rank: 'kept' }];
}

/**
 * The editor would cut a long hint inside a number. So it first gets tighter, and then loses whole figures, which
 * stay in its tooltip.
 */
function labelOf(parts: readonly HintPart[], room: number): string {
  const spacious = parts.map(({ text }) => text).join(PART_GAP);
  if (spacious.length <= room) return spacious;
  const tight = parts.map(({ text, short = text }) => short).join(' ');
  if (tight.length <= room) return tight;
  const rest = parts.slice(1);
  const spare = rest.find(({ rank }) => rank === 'first to go') ?? rest.findLast(({ rank }) => rank !== 'kept');
  return spare
    ? labelOf(
        parts.filter((part) => part !== spare),
        room,
      )
    : parts[0].text;
}

/**
 * An editor that wraps its lines never breaks a hint at a space, but does after a full stop. A one-dot leader looks
 * the same and does not break. The brackets give it places to break instead, before the hint and after it.
 */
function wrappable(parts: readonly HintPart[], room: number): string {
  return `(${labelOf(parts, room - 2).replaceAll('.', '\u2024')})`;
}

/** Numbers that may well be no position get no hint. */
export function hintFor(position: FoundPosition, active: ActiveProjection, style: HintStyle): Hint | undefined {
  if (position.evidence === 'weak') return undefined;
  const crs = projectionAt(active, position);
  const factors = factorParts(position, crs, style.values);
  const parts = [
    ...factors,
    ...(factors.length > 0 ? projectionPart(position, crs) : []),
    ...latitudeParts(position, active.crs, style.values),
  ];
  if (!parts.length) return undefined;
  return {
    offset: position.end,
    label: style.wraps ? wrappable(parts, style.room) : labelOf(parts, style.room),
    meaning: parts.flatMap(({ meaning }) => meaning || []).join('\n'),
  };
}

/**
 * The hints of one line that fit in `room` characters, taking those nearest to a cursor first. There is room for one.
 */
export function hintsThatFit(
  positions: readonly FoundPosition[],
  cursors: readonly number[],
  room: number,
  hintOf: (position: FoundPosition) => Hint | undefined,
): Hint[] {
  const distance = ({ start, end }: FoundPosition): number =>
    cursors.length > 0 ? Math.min(...cursors.map((cursor) => Math.max(0, start - cursor, cursor - end))) : start;
  const hints: Hint[] = [];
  let used = 0;
  for (const position of [...positions].sort((p, q) => distance(p) - distance(q))) {
    const hint = hintOf(position);
    if (!hint) continue;
    used += hint.label.length;
    if (used > room && hints.length > 0) break;
    hints.push(hint);
  }
  return hints.sort((p, q) => p.offset - q.offset);
}

/** The row under a Markdown table's header: `| --- | :-: |` or `--- | ---`. */
const DELIMITER_ROW = /^(?=.*\|)[\s>|:]*-[\s|:-]*$/;
const MOST_TABLE_ROWS = 2000;

/** Whether an offset in Markdown is in a table: its line has a bar, as has each one up to a delimiter row. */
export function isTableRow(markdown: string, offset: number): boolean {
  const lineEnd = markdown.indexOf('\n', offset);
  let end = lineEnd < 0 ? markdown.length : lineEnd;
  for (let rows = 0; rows < MOST_TABLE_ROWS && end > 0; rows++) {
    const start = markdown.lastIndexOf('\n', end - 1) + 1;
    const line = markdown.slice(start, end).trim();
    if (!line.includes('|')) return false;
    if (line.startsWith('|') || DELIMITER_ROW.test(line)) return true;
    end = start - 1;
  }
  return false;
}
