/** Follows systems through the tables, subqueries, aliases and variables of some SQL. */
import { WGS84_CRS } from '../../../core/crs/common';
import { markByName, markUse } from '../arithmetic';
import { bounded } from '../bounded';
import { systemIn } from '../model';
import { geometryOf } from '../operations';
import { unknown, type Value } from '../values';
import { SqlExpressions, type Names } from './expressions';
import { GEOGRAPHY, SHAPE, type SqlContext } from './functions';
import { isRound, pathAt, splitAt, splitAtCommas, wordOf, type Item } from './syntax';

type Columns = Map<string, Value>;
/** By name. These last from one statement, or one string of a program, to the next. */
export type Tables = Map<string, Columns>;

interface Level {
  /** By alias. A table of which nothing is known has no columns. */
  readonly relations: Tables;
  readonly common: Tables;
  readonly outer?: Level;
}

const CLAUSE =
  /^(?:select|from|join|update|where|on|using|set|group|having|order|limit|returning|into|values|window|qualify)$/;
const NO_ALIAS = /^(?:left|right|inner|outer|full|cross|natural|end|null|asc|desc)$/;

function clausesOf(items: readonly Item[]): { keyword: string; items: Item[] }[] {
  const clauses = [{ keyword: '', items: [] as Item[] }];
  items.forEach((item, i) => {
    const keyword = item.kind === 'name' && wordOf(items[i - 1]) !== '.' ? wordOf(item) : '';
    if (CLAUSE.test(keyword) && wordOf(items[i - 1]) !== 'distinct') clauses.push({ keyword, items: [] });
    else clauses.at(-1)!.items.push(item);
  });
  return clauses;
}

export class Queries {
  private readonly variables: Columns = new Map();
  private readonly expressions: SqlExpressions;
  private level: Level = { relations: new Map(), common: new Map() };

  constructor(
    private readonly context: SqlContext,
    private readonly tables: Tables,
    parameter: Names['parameter'] = () => undefined,
  ) {
    const subquery = (items: readonly Item[]): Value | undefined => [...this.query(items).values()].at(0);
    this.expressions = new SqlExpressions(context, { resolve: (parts) => this.resolve(parts), subquery, parameter });
  }

  statement(items: readonly Item[]): void {
    const words = items.map(wordOf);
    const assign = words.findIndex(
      (word, i) => word === ':=' || (word === '=' && words[i - 2] === '@' && words[i - 3] === 'set'),
    );
    if (assign > 0) {
      const name = (words[assign - 2] === '@' ? '@' : '') + words[assign - 1];
      const value = this.expressions.evaluate(items.slice(assign + 1));
      markByName(value, name);
      // A second assignment may be in a branch, so it leaves nothing certain. Neither does a declared type, which casts.
      const isCertain = !this.variables.has(name) && !words.includes('geography');
      return void this.variables.set(name, isCertain ? bounded(value) : unknown(value));
    }
    if (words.includes('function') || words.includes('procedure')) this.variables.clear();
    const geography = words.indexOf('geography');
    if (geography > 0 && geography === words.length - 1)
      this.variables.set(words[geography - 1], unknown(items[geography]));
    const at = words.findIndex(
      (word, i) => (word === 'table' || word === 'view') && /^(?:create|alter)$/.test(words[0]) && i < 6,
    );
    const columns = this.query(items);
    this.callOfAdministration(items);
    if (at < 0) return;
    const { parts, next } = pathAt(
      items,
      words.findIndex((word, i) => i > at && !/^(?:if|not|exists|only)$/.test(word)),
    );
    const [name, list] = [parts.join('.'), items.at(next)];
    const table = words[0] === 'create' ? columns : (this.tables.get(name) ?? new Map<string, Value>());
    this.tables.set(name, table);
    for (const run of splitAtCommas(words[0] === 'create' ? (isRound(list) ? list.items : []) : items.slice(next)))
      this.declare(table, run);
  }

  /** `geom geometry(Point, 4326)`, and the same after ADD COLUMN or ALTER COLUMN. */
  private declare(table: Columns, run: readonly Item[]): void {
    const items = run.filter((item) => !/^(?:add|alter|column|if|not|exists|set|data|type)$/.test(wordOf(item)));
    const { parts, next } = pathAt(items, 1);
    const [name, type, list] = [wordOf(items[0]), parts.at(-1), items.at(next)];
    if (type !== 'geometry' && type !== 'geography')
      return void (name === 'rename' || name === 'drop' ? table.clear() : undefined);
    const srid = isRound(list) ? splitAtCommas(list.items).at(1) : undefined;
    const { crs = type === 'geography' ? WGS84_CRS : undefined } = systemIn(
      srid && this.expressions.evaluate(srid),
      this.context,
    );
    table.set(name, { ...geometryOf(items[0], type === 'geometry' ? SHAPE : GEOGRAPHY), crs });
  }

  /** AddGeometryColumn gives a table a column, and UpdateGeometrySRID changes one. */
  private callOfAdministration(items: readonly Item[]): void {
    const at = items.findIndex((item) => /^(?:addgeometrycolumn|updategeometrysrid)$/.test(wordOf(item)));
    const list = items.at(at + 1);
    if (at < 0 || !isRound(list)) return;
    const given = splitAtCommas(list.items);
    const index = given.findIndex(([item]) => item.kind === 'number');
    if (index < 2) return this.tables.clear();
    const [table, column] = given.slice(index - 2, index).map(([item]) => item.text.toLowerCase());
    const { crs } = systemIn(this.expressions.evaluate(given[index]), this.context);
    for (const name of this.tables.keys()) if (name.endsWith(`.${table}`)) this.tables.get(name)!.delete(column);
    this.tables.set(
      table,
      (this.tables.get(table) ?? new Map<string, Value>()).set(column, { ...geometryOf(list, SHAPE), crs }),
    );
  }

  private resolve(parts: readonly string[]): Value | undefined {
    const [column, table] = [parts.at(-1)!, parts.at(-2)];
    for (let level: Level | undefined = this.level; level; level = level.outer) {
      if (table && level.relations.has(table)) return level.relations.get(table)!.get(column);
      // A table of which not all is known may have the column, so an outer one counts only where there is no table.
      if (!table && level.relations.size > 0)
        return (
          [...level.relations.values()].find((columns) => columns.has(column))?.get(column) ??
          this.variables.get(column)
        );
    }
    return table ? undefined : this.variables.get(column);
  }

  /** Reads a query, and gives its columns. */
  private query(items: readonly Item[]): Columns {
    const outer = this.level;
    const common = new Map(outer.common);
    const results = splitAt(items, /^(?:union|intersect|except)$/).map((part) => {
      this.level = { relations: new Map(), common, outer };
      return this.select(part);
    });
    this.level = outer;
    return results.length === 1 ? results[0] : new Map<string, Value>();
  }

  private select(items: readonly Item[]): Columns {
    const columns: Columns = new Map();
    const clauses = clausesOf(items);
    const isSource = (keyword: string): boolean => /^(?:from|join|update)$/.test(keyword);
    this.readHead(clauses[0].items, columns);
    for (const clause of clauses)
      if (isSource(clause.keyword)) splitAtCommas(clause.items).forEach((run) => this.addRelation(run));
    for (const { keyword, items: own } of clauses.slice(1)) {
      for (const run of isSource(keyword) ? [] : splitAtCommas(own)) {
        if (keyword === 'select') this.addColumn(columns, run);
        else if (keyword === 'order')
          markUse(this.expressions.evaluate(run.filter((item) => !/^(?:by|asc|desc)$/.test(wordOf(item)))), 'relative');
        else this.expressions.evaluate(run);
        if (keyword === 'into') this.variables.set(wordOf(run[0]), unknown(run[0]));
      }
    }
    return columns;
  }

  /** What stands before the first clause: `WITH name AS (…)`, or `CREATE VIEW name AS (…)`. */
  private readHead(items: readonly Item[], columns: Columns): void {
    const isBody = (item: Item, i: number): boolean =>
      isRound(item) && /^(?:as|materialized)$/.test(wordOf(items[i - 1]));
    items.forEach((item, i) => {
      if (!isRound(item) || !isBody(item, i)) return;
      const [found, name] = [
        this.query(item.items),
        wordOf(items[items.findLastIndex((own, j) => j < i && wordOf(own) === 'as') - 1]),
      ];
      this.level.common.set(name, found);
      if (i === items.length - 1 && !items.some((own) => wordOf(own) === 'with'))
        found.forEach((value, key) => columns.set(key, value));
    });
    this.expressions.evaluate(items.filter((item, i) => !isBody(item, i)));
  }

  private addRelation(run: readonly Item[]): void {
    const items = run.filter((item) => !/^(?:lateral|only|as)$/.test(wordOf(item)) && !NO_ALIAS.test(wordOf(item)));
    if (items.length === 0) return;
    const { parts, next } = pathAt(items, 0);
    const [[first], name, isCall] = [items, parts.join('.'), isRound(items[next])];
    const result = isCall ? this.expressions.evaluate(items.slice(0, next + 1)) : undefined;
    const file = name === 'st_read' && result ? new Map([['geom', result]]) : undefined;
    const columns = isRound(first)
      ? this.query(first.items)
      : (file ?? this.level.common.get(name) ?? this.tables.get(name));
    // A list after the alias renames the columns.
    const isRenamed = isRound(items[next + 1]);
    this.level.relations.set(
      wordOf(items[next + Number(isCall)]) || parts.at(-1)!,
      (!isRenamed && columns) || new Map<string, Value>(),
    );
  }

  private addColumn(columns: Columns, run: readonly Item[]): void {
    const words = run.map(wordOf);
    if (words.at(-1) === '*' && run.length <= 3) {
      const sources = run.length === 1 ? [...this.level.relations.values()] : [this.level.relations.get(words[0])];
      return sources.forEach((source) => source?.forEach((value, name) => columns.set(name, value)));
    }
    const [last, before] = [run.at(-1)!, run.at(-2)];
    const hasAlias =
      last.kind !== 'operator' &&
      Boolean(words.at(-1)) &&
      !NO_ALIAS.test(words.at(-1)!) &&
      before !== undefined &&
      before.kind !== 'operator';
    const value = this.expressions.evaluate(
      run.slice(Number(words[0] === 'distinct'), !hasAlias ? undefined : words.at(-2) === 'as' ? -2 : -1),
    );
    const name = words.at(-1)!;
    if (hasAlias) markByName(value, name);
    columns.set(name || `${last.start}`, bounded(value));
  }
}
