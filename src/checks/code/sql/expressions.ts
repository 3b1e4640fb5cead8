/** Gives the value of an expression in SQL. */
import type { TextRange } from '../../../core/types';
import { contentOf } from '../../../documents/code/syntax/tree';
import { arithmetic, markUse, plainResult } from '../arithmetic';
import { named, pairOf } from '../axes';
import { type Invocation, invocationAt, namesOf } from '../model';
import { combine, geometryOf } from '../operations';
import { at, scalarIn, textIn, unknown, type Value } from '../values';
import { nameInPlaceholder, STARTS_WKT } from '../wkt';
import { cast, SHAPE, spatialResult, type SqlContext } from './functions';
import { isRound, pathAt, rangeOf, splitAt, splitAtCommas, wordOf, type Bracket, type Item } from './syntax';

export interface Names {
  /** The value of a column or a variable, if anything is known of it. */
  resolve(parts: readonly string[]): Value | undefined;
  /** Reads a query in brackets, and gives its first column. */
  subquery(items: readonly Item[]): Value | undefined;
  /** What the program passes for a placeholder such as `?`, `%s` or `$2`. */
  parameter(placeholder: TextRange): Value | undefined;
}

const isKeyword =
  namesOf(`and or not on in is as case when then else end between like using distinct all any exists by asc desc
  values set into return returning filter over within if elsif loop begin perform with where default check lateral`);
const isPlaceholderSign = namesOf(': @ % #');

export class SqlExpressions {
  constructor(
    private readonly context: SqlContext,
    private readonly names: Names,
  ) {}

  /** Items with keywords among them are read for what they do, and have no value. */
  evaluate(items: readonly Item[]): Value {
    const runs: Item[][] = [[]];
    for (const item of items) {
      const isBreak = item.kind === 'name' ? isKeyword(wordOf(item)) : wordOf(item) === ',';
      if (isBreak) runs.push([]);
      else runs.at(-1)!.push(item);
    }
    const values = runs.filter((run) => run.length > 0).map((run) => this.operation(run));
    // What orders a window or an aggregate only ranks.
    const order = items.find((item, i) => wordOf(item) === 'order' && wordOf(items[i + 1]) === 'by');
    for (const value of values) if (order && value.start > order.start) markUse(value, 'relative');
    if (runs.length === 1 && values.length === 1) return values[0];
    return unknown(items.length > 0 ? rangeOf(items) : { start: 0, end: 0 });
  }

  private operation(items: readonly Item[]): Value {
    const values: Value[] = [];
    let operators = '';
    for (let i = 0; i < items.length;) {
      const operand = this.operand(items, i);
      if (operand) values.push(operand.value);
      else operators += items[i].text;
      i = operand?.next ?? i + 1;
    }
    const range = rangeOf(items);
    if (values.length === 1 && !operators) return values[0];
    if (operators === '&&') combine(this.context.facts, { ...range, name: '&&', word: range }, values[0], values[1]);
    if (/^<-><=?$/.test(operators) && values.length === 3) {
      spatialResult(invocationAt({ ...range, name: 'st_dwithin', word: range }, values), this.context);
    }
    return this.joined(range, values) ?? arithmetic(range, values, operators);
  }

  /** Well-known text that is put together: `'POINT(' || lon || ' ' || lat || ')'`, or the same with CONCAT or format. */
  private joined(range: TextRange, values: readonly Value[]): Value | undefined {
    if (!STARTS_WKT.test(textIn(values[0]) ?? '')) return undefined;
    const numbers = values.filter((value) => textIn(value) === undefined);
    return geometryOf(range, SHAPE, numbers.length === 2 ? pairOf(numbers[0], numbers[1]) : []);
  }

  /** A value with its casts. */
  private operand(items: readonly Item[], index: number): { value: Value; next: number } | undefined {
    const primary = this.placeholder(items, index) ?? this.primary(items, index);
    if (!primary) return undefined;
    let { value, next } = primary;
    while (wordOf(items[next]) === '::' && items[next + 1]) {
      const type = pathAt(items, next + 1);
      next = type.next + Number(isRound(items[type.next]) || wordOf(items[type.next]) === 'precision');
      value = this.cast(value, type.parts.at(-1)!, { start: value.start, end: items[next - 1].end });
    }
    return { value, next };
  }

  private cast(value: Value, type: string, range: TextRange): Value {
    return type === 'geography' || type === 'geometry' ? cast(value, type, range, this.context) : at(value, range);
  }

  /** `{lat}`, `${lat}`, `:lat`, `@lat`, `%(lat)s`, `%s`, `$1` or `?`. */
  private placeholder(items: readonly Item[], index: number): { value: Value; next: number } | undefined {
    const [item, after] = [items[index], items.at(index + 1)];
    const word = wordOf(item);
    const hasSign = (isPlaceholderSign(word) || word === '$') && after?.start === item.end && after.kind !== 'operator';
    const isSingle = word === '?' || /^\$\d+$/.test(word) || (item.kind === 'bracket' && item.text === '{');
    if (!hasSign && !isSingle) return undefined;
    const next = index + (!hasSign ? 1 : word === '%' && isRound(after) ? 3 : 2);
    const range = rangeOf(items.slice(index, next));
    const text = this.context.facts.textOf(range);
    const variable = word === '@' ? this.names.resolve([text.toLowerCase()]) : undefined;
    return {
      value: (variable && at(variable, range)) ?? this.names.parameter(range) ?? named(nameInPlaceholder(text), range),
      next,
    };
  }

  private primary(items: readonly Item[], index: number): { value: Value; next: number } | undefined {
    const item = items[index];
    const { start, end, text } = item;
    if (item.kind === 'operator') return undefined;
    if (item.kind === 'number')
      return { value: { ...unknown(item), number: Number(text), literal: { start, end, text } }, next: index + 1 };
    if (item.kind === 'bracket') return { value: at(this.bracket(item), item), next: index + 1 };
    if (item.kind === 'string' && !wordOf(item))
      return { value: { ...unknown(item), literal: { ...contentOf(item), text } }, next: index + 1 };
    const { parts, next } = pathAt(items, index);
    const [last, list] = [items[next - 1], items.at(next)];
    if (isRound(list)) return { value: this.call({ start, end: list.end }, last, list), next: next + 1 };
    const [range, known] = [{ start, end: last.end }, this.names.resolve(parts)];
    if (/^(?:true|false)$/i.test(text)) return { value: { ...unknown(range), literal: { start, end, text } }, next };
    if (known?.kind === 'geometry' && known.crs)
      this.context.facts.variables.push({ geometry: at(known, range), isAssignment: false });
    return { value: known && known.kind !== 'scalar' ? at(known, range) : named(last.text, range, known), next };
  }

  private bracket(bracket: Bracket): Value {
    const isQuery = /^(?:select|with|from)$/.test(wordOf(bracket.items[0]));
    return (isQuery ? this.names.subquery(bracket.items) : this.evaluate(bracket.items)) ?? unknown(bracket);
  }

  private call(range: TextRange, word: Item, list: Bracket): Value {
    const name = wordOf(word);
    if (/^(?:select|with)$/.test(wordOf(list.items[0]))) return (this.bracket(list), unknown(range));
    if (name === 'cast') {
      const [operand = [], type = []] = splitAt(list.items, /^as$/);
      return this.cast(this.evaluate(operand), wordOf(type[0]), range);
    }
    // The type of a column, as in geometry(Point, 4326).
    if ((name === 'geometry' || name === 'geography') && splitAtCommas(list.items).length > 1) return unknown(range);
    const [positional, keywords] = [[] as Value[], new Map<string, Value>()];
    this.context.enclosing.push(name);
    for (const run of splitAtCommas(list.items)) {
      if (/^(?::=|=>)$/.test(wordOf(run[1]))) keywords.set(wordOf(run[0]), this.evaluate(run.slice(2)));
      else positional.push(this.evaluate(run));
    }
    this.context.enclosing.pop();
    const call: Invocation = invocationAt(
      { ...range, name: this.context.facts.textOf(word), word },
      positional,
      keywords,
    );
    if (name === 'concat' || name === 'format') return this.joined(range, positional) ?? unknown(range);
    return (
      spatialResult({ ...call, name }, this.context) ??
      plainResult(range, name, scalarIn(positional[0])) ??
      unknown(range)
    );
  }
}
