/** Which axis a value is, by its name, and the positions in a list. */
import { remembered } from '../../core/lazy';
import { axisOfLabel, axisOfWord } from '../../core/notation/axis-names';
import type { AxisOrder } from '../../core/notation/types';
import { splitWords } from '../../core/notation/words';
import type { TextRange } from '../../core/types';
import { EASTING, NORTHING } from '../../documents/fields/lexicon';
import { scalarIn, unknown, type ValueAxis, type ValuePair, type Scalar, type Value } from './values';

const MAY_NAME_AXIS = /la|lo|ln|ing/i;
/** In a program, these are too often something else: `east` is an edge of a box, and `lat_to_y` a pixel. */
const OTHER_MEANING = /^(?:to|per|px|pixels?|dim|axis|name|key|label|str|width|height|dist|distance)$/;
const MOST_REMEMBERED = 5000;

function findAxis(name: string): ValueAxis | undefined {
  // A list has a plural name: `lats`, `longitudes`.
  const words = splitWords(name).map((word) =>
    /^(?:lats|lons|lngs|longs|\w+(?:tude|ing)s)$/.test(word) ? word.slice(0, -1) : word,
  );
  if (words.some((word) => OTHER_MEANING.test(word) || (axisOfWord(word) && !/^l[ano]/.test(word)))) return undefined;
  const angle = axisOfLabel(words.join(' '));
  if (angle) return { is: angle === 'lon' ? 'x' : 'y', by: 'degrees' };
  const [isX, isY] = [EASTING, NORTHING].map((axis) => words.some((word) => word.endsWith('ing') && axis.test(word)));
  return isX === isY ? undefined : { is: isX ? 'x' : 'y', by: 'grid' };
}

const knownAxis = remembered(findAxis, MOST_REMEMBERED);

function axisOfName(name: string): ValueAxis | undefined {
  return name.length > 60 || !MAY_NAME_AXIS.test(name) ? undefined : knownAxis(name);
}

/** A value as it is read under a name. Where the name and the value disagree, neither is believed. */
export function named(name: string, range: TextRange, value: Scalar = unknown(range)): Scalar {
  const own = axisOfName(name);
  const isDisputed = own && value.axis && own.is !== value.axis.is;
  return { ...value, start: range.start, end: range.end, name, axis: isDisputed ? undefined : (own ?? value.axis) };
}

export function pairOf(first: Value | undefined, second: Value | undefined, order: AxisOrder = 'lonLat'): ValuePair[] {
  if (first?.kind === 'list' && second?.kind === 'list')
    return first.items.flatMap((item, i) => pairOf(item, second.items.at(i), order));
  if (first?.kind !== 'scalar' || second?.kind !== 'scalar') return [];
  return [order === 'lonLat' ? { x: first, y: second } : { x: second, y: first }];
}

/** A MultiPolygon has four levels of lists. */
const DEEPEST = 5;

/** The positions in a list of any depth, in an object with `lat` and `lng`, or in the geometries of a list. */
export function pairsIn(value: Value | undefined, order: AxisOrder = 'lonLat', depth = 0): ValuePair[] {
  if (value?.kind === 'dict') {
    const keys = [...value.entries.keys()];
    const [x, y] = ['lon', 'lat'].map((axis) => keys.find((key) => axisOfWord(key.toLowerCase()) === axis));
    return x && y ? pairOf(value.entries.get(x), value.entries.get(y)) : [];
  }
  if (value?.kind !== 'list' || depth > DEEPEST) return [];
  const { items } = value;
  if (scalarIn(items[0])) return items.length <= 3 ? pairOf(items[0], items[1], order) : [];
  return items.flatMap((item) => pairsIn(item, order, depth + 1));
}

/** The two values of a pair, with what they are. */
export function axisValues(range: TextRange, order: AxisOrder, by: ValueAxis['by']): Scalar[] {
  return (order === 'lonLat' ? (['x', 'y'] as const) : (['y', 'x'] as const)).map((is) => ({
    ...unknown(range),
    axis: { is, by },
  }));
}

const decimalsOf = ({ literal }: Scalar): number => /\.(\d*[1-9])/.exec(literal?.text ?? '')?.[1].length ?? 0;

/** The fewest decimals that the better written value of a pair has. Examples and tests use round numbers. */
export const precisionOf = ({ x, y }: ValuePair): number => Math.min(decimalsOf(x), decimalsOf(y));

export const fitsDegrees = (lon = NaN, lat = NaN): boolean => Math.abs(lon) <= 180 && Math.abs(lat) <= 90;

/** What shows that coordinates without a system are degrees: their names, or numbers such as 8.54 and 47.37. */
export function degreesBy(pairs: readonly ValuePair[] = []): 'names' | 'numbers' | undefined {
  if (pairs.length === 0 || pairs.some(({ x, y }) => Math.abs(x.number ?? 0) > 360 || Math.abs(y.number ?? 0) > 360))
    return undefined;
  if (pairs.every(({ x, y }) => x.axis?.by === 'degrees' && y.axis?.by === 'degrees')) return 'names';
  const areAngles = pairs.every(({ x, y }) => fitsDegrees(x.number, y.number) || fitsDegrees(y.number, x.number));
  const isPlace = (pair: ValuePair): boolean =>
    precisionOf(pair) >= 1 &&
    Math.max(decimalsOf(pair.x), decimalsOf(pair.y)) >= 2 &&
    Math.hypot(pair.x.number!, pair.y.number!) > 5;
  return areAngles && pairs.some(isPlace) ? 'numbers' : undefined;
}
