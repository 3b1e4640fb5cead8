/** Coordinate columns by their headers, or by the user's word. */
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/notation/reading';
import { nearestNames } from '../../../core/spelling';
import type { Assumption } from '../../../core/types';
import type { Hint } from '../systems';
import { isPlain, type Role, roleOf } from './headers';
import { isValue } from './sample';
import { groupBy } from '../../../core/group-by';

/** Two columns that hold a position, or the same one twice where one holds it all. */
export interface Choice {
  readonly x: number;
  readonly y: number;
  readonly hint: Hint;
  readonly assumptions?: readonly Assumption[];
}

type Column = Role & { readonly column: number };

function asPair(columns: readonly Column[]): [x: Column, y: Column] | undefined {
  const [x, y] = ['x', 'y'].map((axis) => columns.find((column) => column.axis === axis));
  return x && y && columns.length === 2 ? [x, y] : undefined;
}

/** The one pair for a thing that may be given several ways, as in `lat` and `lat_dms`. */
function bestPair(columns: readonly Column[]): [x: Column, y: Column] | undefined {
  const candidates = [columns, columns.filter(isPlain), columns.filter(({ qualifiers }) => qualifiers.length === 0)];
  return candidates.map(asPair).find(Boolean);
}

function pairsAmong(columns: readonly Column[], headers: readonly string[]): Choice[] | string {
  const names = (group: readonly Column[]): string =>
    group
      .slice(0, 6)
      .map(({ column }) => quoted(headers[column]))
      .join(', ');
  if (columns.some(({ stem }) => /\*_min(?:ute)?s?$/.test(stem)) && !columns.some(({ stem }) => stem.includes('max'))) {
    return `Degrees and minutes are in columns of their own (${names(columns)}). Join each angle in one cell.`;
  }
  const groups = [...groupBy(columns, ({ stem }) => stem).values()].filter((group) =>
    group.some(({ axis }) => axis !== group[0].axis),
  );
  const choices: Choice[] = [];
  for (const group of groups.length === 0 && asPair(columns) ? [columns] : groups) {
    const pair = bestPair(group);
    if (!pair) return `More than one pair of columns may hold the coordinates: ${names(group)}.`;
    choices.push({ x: pair[0].column, y: pair[1].column, hint: pair[0].hint });
  }
  return choices;
}

/**
 * The pairs of columns that headers name, or why they cannot be told. A table that has both degrees and grid values
 * is read by the degrees, unless `projected` says that it is known to be in a projected system.
 */
export function namedPairs(headers: readonly string[], projected: boolean): Choice[] | string {
  const columns = headers.flatMap((header, column) => {
    const role = /\p{L}/u.test(header) ? roleOf(header) : undefined;
    return role && !isValue(header) ? [{ ...role, column }] : [];
  });
  const hints: Hint[] = projected ? ['grid', 'either', 'degrees'] : ['degrees', 'grid', 'either'];
  for (const hint of hints) {
    const pairs = pairsAmong(columns.filter((column) => column.hint === hint).slice(0, 200), headers);
    if (pairs.length > 0) return pairs;
  }
  return [];
}

/** The column with a header, or failing that a 1-based number. */
export function findColumn(name: string, headers: readonly string[]): number {
  const exact = headers.indexOf(name.trim());
  const column = exact >= 0 ? exact : headers.findIndex((header) => header.toLowerCase() === name.trim().toLowerCase());
  return column < 0 && /^\s*\d+\s*$/.test(name) && Number(name) <= headers.length ? Number(name) - 1 : column;
}

/** The columns that the user named, or why they cannot be used. */
export function chosenPair(names: readonly string[], headers: readonly string[]): Choice[] | string {
  if (names.length > 2)
    throw new GeodesyError('invalid-argument', `Name one coordinate column or two, not ${names.length}.`);
  const columns = names.map((name) => findColumn(name, headers));
  const unknown = names.find((_, i) => columns[i] < 0);
  if (unknown !== undefined) {
    const near = nearestNames(unknown, headers).at(0);
    return `The table has no column ${quoted(unknown)}.${near ? ` Did you mean ${quoted(near)}?` : ''}`;
  }
  const [x, y = x] = columns;
  const [first, second] = [roleOf(headers[x]), roleOf(headers[y])];
  const hint = first && first.hint === second?.hint ? first.hint : 'either';
  if (hint === 'either' || first?.axis !== 'y' || second?.axis !== 'x') return [{ x, y, hint }];
  const message = `As asked, ${quoted(headers[x])} is read as x and ${quoted(headers[y])} as y, against their headers.`;
  return [{ x, y, hint, assumptions: [{ kind: 'axis-order', message, warning: true }] }];
}
