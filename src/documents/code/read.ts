/** Reads two numbers, or the four of a box, in the order that a convention or a label gives them. */
import { withStatedOrder } from '../../core/notation/angles/pair';
import { WGS84 } from '../../core/notation/links/convention';
import type { AxisOrder } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import { unitOfHeight } from '../model/position';
import type { MatchedPosition, PositionMatch, Syntax, Value } from '../structure/match';
import { readPair, systemOfCall, withinArea, type TextSystem } from '../structure/system';
import type { Edges } from './conventions/types';

/** What is known of some numbers from the place where they stand. */
export interface Reading {
  /** Who fixes the order, for the hover. */
  readonly name: string;
  /** Absent where the numbers are a position in an order that nothing tells. */
  readonly order?: AxisOrder;
  /** Set where the order is a guess. */
  readonly doubtful?: boolean;
  /** The system that the numbers are always in, or the one that an argument defines. */
  readonly crs?: string;
  /** The digits of the code that an argument gives their system, with offsets in the document. */
  readonly srid?: Value;
  readonly syntax?: Syntax;
}

export type WrittenBox<T extends Value = Value> = Readonly<Record<'west' | 'south' | 'east' | 'north', T>>;

const EDGE_NAMES = ['west', 'south', 'east', 'north'] as const;

export function inEdges<T extends Value>(values: readonly T[], edges: Edges): WrittenBox<T> {
  const [west, south, east, north] = [...'wsen'].map((edge) => values[edges.indexOf(edge)]);
  return { west, south, east, north };
}

const rangeOf = ({ start, end }: TextRange): TextRange => ({ start, end });
const spanOf = (x: Value, y: Value): TextRange => ({ start: Math.min(x.start, y.start), end: Math.max(x.end, y.end) });

/** Under a name that is used for all kinds of points, only numbers with some decimals count. */
export function looksLikePlace(...pair: readonly Value[]): boolean {
  const fractions = pair.map(({ text }) => /\.(\d*[1-9])/.exec(text)?.[1] ?? '');
  const sizes = pair.map(({ text }) => Math.abs(Number(text)));
  const digits = pair.map(({ text }) => text.replace(/\D/g, '')).join('').length;
  const isRound = fractions.every((fraction) => /^(?:5|25|75)?$/.test(fraction));
  return fractions.every(Boolean) && !isRound && Math.max(...sizes) > 1 && digits >= 6;
}

/** Pixels and fractions of a picture are boxes too, but they are whole or round, or under 1, or large. */
function looksLikeDegrees(box: WrittenBox): boolean {
  const values = Object.values(box);
  const largest = Math.max(...values.map(({ text }) => Math.abs(Number(text))));
  return largest > 1 && largest <= 180 && values.filter(({ text }) => /\.(?!(?:0|5|25|75)0*$)/.test(text)).length >= 2;
}

/** Where the order is not known, `x` is the first number and `y` the second. */
export function pairMatch(
  { x, y, z }: { x: Value; y: Value; z?: Value },
  reading: Reading,
  given: TextSystem,
): PositionMatch {
  const { name, order, doubtful, crs, srid } = reading;
  function read(): MatchedPosition {
    const system = systemOfCall(given, srid, crs);
    const hint = !srid && crs === WGS84 ? 'degrees' : 'either';
    const position = readPair(x.text, y.text, system, { order: order && 'lonLat', hint });
    if (!order) return position;
    const { source } = position;
    const swapped = (): MatchedPosition => readPair(y.text, x.text, system, { order: 'lonLat', hint });
    const isProjected = source.crs.kind === 'projected';
    return Object.assign(
      {},
      withStatedOrder(position, { name, order, doubtful, isProjected }, swapped),
      z && {
        height: Number(z.text) * unitOfHeight(source.crs).size,
        source: { ...source, z: Number(z.text), heightKind: {} },
      },
      { syntax: Object.assign({}, reading.syntax, srid && { metadata: { srid } }) },
    );
  }
  const { start, end } = spanOf(x, y);
  return { start, end, fields: order && { x: rangeOf(x), y: rangeOf(y), ...(z && { z: rangeOf(z) }) }, read };
}

/** A box as its two corners. Where it is doubtful, the numbers must look like a box on the map. */
export function boxMatches(values: WrittenBox, reading: Reading, given: TextSystem): PositionMatch[] {
  const { name, doubtful, crs, srid } = reading;
  if (doubtful && !looksLikeDegrees(values) && !(given.isNamed && given.crs.kind === 'projected')) return [];
  const [west, south, east, north] = EDGE_NAMES.map((edge) => Number(values[edge].text));
  // The third and fourth numbers of an object detector's box are a width and a height.
  if (south > north || (doubtful && west > east && !(west > 0 && east < 0))) return [];
  const order = EDGE_NAMES.toSorted((p, q) => values[p].start - values[q].start).join(', ');

  function cornerAt(x: Value, y: Value, corner: 'lower' | 'upper'): PositionMatch {
    function read(): MatchedPosition {
      const position = readPair(x.text, y.text, systemOfCall(given, srid, crs), { order: 'lonLat' });
      const message = `Read as a corner of ${order}, as ${name} has them.`;
      return {
        ...(doubtful ? withinArea(position) : position),
        assumptions: [{ kind: 'axis-order', message }, ...position.assumptions],
        syntax: { ...reading.syntax, box: { west, south, east, north, corner }, metadata: srid && { srid } },
      };
    }
    return { ...spanOf(x, y), fields: { x: rangeOf(x), y: rangeOf(y) }, read };
  }
  return [cornerAt(values.west, values.south, 'lower'), cornerAt(values.east, values.north, 'upper')];
}
