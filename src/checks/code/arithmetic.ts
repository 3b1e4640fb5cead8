/** What arithmetic and common functions make of values, and what they show of how a measurement is meant. */
import type { TextRange } from '../../core/types';
import type { MeasuringCall } from './facts';
import { at, scalarIn, textIn, unknown, type Scalar, type Value } from './values';

/** Kilometres, metres or miles in a degree, their squares, and the Earth's radius. */
const isDegreeFactor = (number = 0): boolean =>
  [111.2, 111_200, 69.1, 12_365, 1.2365e10, 6371, 6_371_000].some((factor) => Math.abs(number / factor - 1) < 0.015);
const CORRECTION = /^(?:cos|cosd)$|scale|factor|correct|deg/i;
const BEST_SO_FAR = /best|closest|nearest|shortest|smallest|largest|biggest|^min_?d(?:ist(?:ance)?)?$/i;

export function markUse(value: Value | undefined, use: MeasuringCall['use']): void {
  for (const measurement of scalarIn(value)?.measurements ?? []) measurement.use ??= use;
}

/** What a measurement is called may say that it is meant to be in degrees, or in the units of the map. */
export function markByName(value: Value, name: string): void {
  if (/deg/i.test(name)) markUse(value, 'degrees');
  if (/(?<!com)merc|pixel|map_?units|(?<!\d)(?:3857|3395|900913)$/i.test(name)) markUse(value, 'corrected');
}

function compute(operator: string, [p, q]: readonly Scalar[]): number | undefined {
  if (p.number === undefined || q?.number === undefined) return undefined;
  return { '*': p.number * q.number, '/': p.number / q.number, '+': p.number + q.number, '-': p.number - q.number }[
    operator
  ];
}

/** The path that some strings make, if all of them are known. */
export function joinedPath({ start, end }: TextRange, parts: readonly Value[]): Scalar | undefined {
  const texts = parts.map(textIn);
  const isKnown = texts.length > 0 && texts.every((text, i) => text && (i === 0 || !text.startsWith('/')));
  return isKnown ? { kind: 'scalar', start, end, literal: { start, end, text: texts.join('/') } } : undefined;
}

/** `operators` is the text between the operands, without brackets or spaces. */
export function arithmetic(range: TextRange, values: readonly Value[], operators: string): Scalar {
  const operands = values.flatMap((value) => scalarIn(value) ?? []);
  if (operands.length === 0 || operands.length < values.length) return unknown(range);
  const path = /^\/+$/.test(operators) && joinedPath(range, values);
  if (path) return path;
  const isComparison = /[<>=]/.test(operators);
  const measured = operands.filter(({ measurements }) => measurements);
  const others = operands.filter(({ measurements }) => !measurements);
  const correction = others.find(({ name = '', number }) => CORRECTION.test(name) || isDegreeFactor(number));
  if (measured.length > 0) {
    const isRanking = isComparison && others.some(({ name = '', number }) => !number && BEST_SO_FAR.test(name));
    const isRatio = isRanking || (measured.length > 1 && (isComparison || operators.includes('/')));
    const limit = isComparison ? others.at(0)?.number : undefined;
    const use =
      isRatio || limit === 0
        ? 'relative'
        : correction
          ? correction.number
            ? 'degrees'
            : 'corrected'
          : limit && limit < 1
            ? 'degrees'
            : undefined;
    for (const operand of measured) {
      markUse(operand, use);
      // In SQL, this sign also assigns.
      if (operators.startsWith('=')) markByName(operand, operands[0].name ?? '');
    }
    return isComparison || isRatio
      ? unknown(range)
      : { ...unknown(range), measurements: measured.flatMap((one) => one.measurements!).slice(0, 20) };
  }
  if (isComparison) return unknown(range);
  // A distance that the code converts is no longer in metres.
  if (correction && /[*/]/.test(operators)) return { ...unknown(range), name: correction.number ? 'degrees' : 'scale' };
  const number = operands.length === 2 ? compute(operators, operands) : undefined;
  const withAxis = operands.filter(({ axis }) => axis);
  // An offset or a mean keeps the axis: `lat + 0.01`, `(lat1 + lat2) / 2`.
  const keepsAxis =
    (/^\+*$/.test(operators) ||
      (operators === '-' && withAxis.length === 1 && operands.length === 2) ||
      (operators === '/' && operands[1]?.number === 2)) &&
    withAxis.length > 0 &&
    withAxis[0] === operands[0] &&
    withAxis.every(({ axis }) => axis!.is === withAxis[0].axis!.is);
  const name = operators === '*' ? operands.find((operand) => operand.name)?.name : undefined;
  return { ...unknown(range), number, name, axis: keepsAxis ? withAxis[0].axis : undefined };
}

/** Functions and methods whose result is their argument or their object, for our purposes. */
const KEEPS =
  /^(?:float|parsefloat|number|as\.numeric|as\.double|numeric|to_numeric|round|tofixed|abs|sum|mean|avg|median|min|max|coalesce|nullif|sqrt|astype|values|to_numpy|to_?list|item|array|asarray|list|tuple|unlist|set_units|drop_units|dropna|fillna|iloc|loc|str|ref|freeze)$/;
/** Those that use only the order of the values. */
const RANKS =
  /^(?:(?:idx|arg|which\.)(?:min|max)|argsort|sort_values|sorted|order|rank|arrange|desc|nlargest|nsmallest|slice_(?:min|max)|(?:all|is)close|(?:max|min)_by)$/;

/** The result of a function or a member that is no library's, given its first argument or its object. */
export function plainResult(range: TextRange, name: string, value: Value | undefined): Value | undefined {
  const word = name.toLowerCase();
  if (word === 'cos' || word === 'cosd') return { ...unknown(range), name: word };
  if (!value) return undefined;
  if (RANKS.test(word)) markUse(value, 'relative');
  if (value.kind === 'list' && (word === 'reversed' || word === 'toreversed' || word === 'reverse' || word === 'rev'))
    return { ...at(value, range), items: value.items.map((item) => at(item, range)).reverse(), madeBy: undefined };
  if (!KEEPS.test(word)) return undefined;
  if (value.kind === 'list') return /^(?:sum|min|max|i?loc)$/.test(word) ? undefined : at(value, range);
  return value.kind === 'scalar' && (value.axis || value.measurements || value.number !== undefined)
    ? at(value, range)
    : undefined;
}
