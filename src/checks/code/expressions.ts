/** Gives the value of an expression, and carries out assignments. */
import type { TextRange } from '../../core/types';
import { childrenOf, contentOf, isBinding, keyOf } from '../../documents/code/syntax/tree';
import type { Binding, Group, Name, Node, StringNode } from '../../documents/code/syntax/tree';
import { arithmetic, markByName, plainResult } from './arithmetic';
import { axisValues, named } from './axes';
import { Calls } from './calls';
import type { CallSite } from './facts';
import type { Flow } from './flow';
import type { LibraryModel } from './model';
import { recordKey } from './positions';
import { gapsOf, isIndexing, variableOf, wordOf } from './shapes';
import { systemOf } from './systems';
import { at, listOf, scalarIn, textIn, unknown, type Scalar, type Value } from './values';

/** Deeper expressions are not followed, so that the stack is safe. */
const DEEPEST = 150;
const BOOLEAN = /^(?:True|False|TRUE|FALSE|T|F|true|false)$/;
/** Keys and keywords whose value is a system, whichever library takes it. */
const NAMES_SYSTEM = /^(?:\w+_)?(?:crs|srs)$|^(?:data|feature)?[pP]rojection$/;
const NAMES_GEOMETRY = /geom|centroid|point$|^pt$/i;

/** What the tree has no node for: JavaScript's `true`, and a number such as `111_320`. */
function constantOf({ start, end }: TextRange, text: string): Scalar {
  const number = /^\d[\d_.]*$/.test(text) ? Number(text.replaceAll('_', '')) : undefined;
  return { kind: 'scalar', start, end, number, literal: BOOLEAN.test(text) ? { start, end, text } : undefined };
}

export class Expressions {
  /** The measurements that were put in a column of any table, by the column's name. */
  private readonly columns = new Map<string, Scalar>();
  private readonly calls: Calls;
  private depth = 0;

  constructor(
    readonly flow: Flow,
    private readonly models: readonly LibraryModel[],
  ) {
    this.calls = new Calls(this);
  }

  /** The first answer of any library. */
  ask(question: (model: LibraryModel) => Value | undefined): Value | undefined {
    for (const model of this.models) {
      const answer = question(model);
      if (answer) return answer;
    }
    return undefined;
  }

  evaluate(node: Node): Value {
    if (this.depth > DEEPEST) return unknown(node);
    this.depth++;
    const value = this.valueOf(node);
    this.depth--;
    return value;
  }

  itemOf(value: Value, method?: string): Value {
    const own = value.kind === 'list' && (value.isRepeated ? value.items.at(0) : undefined);
    const column = value.kind === 'scalar' && value.axis && { ...unknown(value), axis: value.axis };
    return own || column || (this.ask((model) => model.itemOf?.(value, method)) ?? unknown(value));
  }

  assign(target: Node, value: Value): void {
    const { facts, variables } = this.flow;
    if (target.kind === 'list' || target.kind === 'dict' || target.kind === 'spread') return this.unpack(target, value);
    const column = isIndexing(target, facts.text) ? childrenOf(target) : undefined;
    const owner =
      target.kind === 'name' ? target.receiver : target.kind === 'call' ? target.children.at(0) : column?.at(0);
    const key = target.kind === 'call' ? target.callee : (column?.at(-1) ?? target);
    const name = column && key.kind !== 'string' ? '' : (keyOf(key) ?? '');
    this.noteName(name, value, owner !== undefined);
    const [variable, ownerName] = [variableOf(target), variableOf(owner)];
    const object = ownerName === undefined ? undefined : variables.get(ownerName);
    if (owner && ownerName !== undefined) {
      const site = { start: target.start, end: value.end, name, word: key.kind === 'name' ? wordOf(key) : key };
      const changed = this.ask((model) =>
        model.setMember?.(at(object ?? unknown(owner), owner), site, value, this.calls),
      );
      if (changed) return variables.set(ownerName, changed);
      if (object?.kind === 'list' || object?.kind === 'dict') variables.forget(ownerName);
    }
    if (variable === undefined || object?.kind === 'geometry') return;
    variables.set(variable, value);
    this.noteVariable(at(value, target), true);
  }

  /** The value of a key of an object, or of a keyword argument. */
  entry(node: Binding): Value {
    const { facts, scope, language } = this.flow;
    const [key, value] = [keyOf(node.target) ?? '', node.value ? this.evaluate(node.value) : unknown(node)];
    this.noteName(key, value, true);
    if (NAMES_SYSTEM.test(key) && /^epsg:/i.test(textIn(value) ?? '')) systemOf(value, facts, language);
    recordKey(facts, node, key, value, scope);
    return value;
  }

  member(receiver: Value, site: CallSite): Value {
    const { name } = site;
    const known = this.ask((model) => model.member?.(receiver, site, this.calls));
    if (known) return known;
    const entry = receiver.kind === 'dict' ? receiver.entries.get(name) : undefined;
    if (entry) return entry.kind === 'scalar' ? named(name, site, entry) : at(entry, site);
    const owner = scalarIn(receiver)?.name ?? '';
    if (name === 'x' || name === 'y') {
      const isGeometry =
        receiver.kind === 'geometry' || (this.flow.language === 'python' && NAMES_GEOMETRY.test(owner));
      const { crs, place } = receiver.kind === 'geometry' && !receiver.isAssumed ? receiver : unknown(site);
      return isGeometry
        ? { ...unknown(site), name, axis: { is: name, by: 'geometry' }, crs, place }
        : named(name, site);
    }
    if (name === 'coordinates' && owner === 'geometry') return listOf(site, axisValues(site, 'lonLat', 'guess'));
    return plainResult(site, name, receiver) ?? named(name, site, this.columns.get(name));
  }

  private valueOf(node: Node): Value {
    const { start, end } = node;
    switch (node.kind) {
      case 'number':
        return { kind: 'scalar', start, end, number: Number(node.text), literal: { start, end, text: node.text } };
      case 'string':
        return this.string(node);
      case 'name':
        return this.name(node);
      case 'call':
        return this.calls.evaluate(node);
      case 'assignment': {
        const value = node.value ? this.evaluate(node.value) : unknown(node);
        this.assign(node.target, node.isLoop ? this.itemOf(value) : value);
        return unknown(node);
      }
      case 'entry':
        return this.entry(node);
      case 'dict': {
        const values = this.flow.all(node.children);
        const keys = node.children.map((child) => (isBinding(child) ? keyOf(child.target) : undefined));
        return { kind: 'dict', start, end, entries: new Map(values.map((value, i) => [keys[i] ?? '', value])) };
      }
      case 'list': {
        const items = this.flow.all(node.children);
        // R's brackets around one value make no list.
        const isBracket = this.flow.language === 'r' && items.length === 1 && this.flow.facts.text[start] === '(';
        return isBracket
          ? at(items[0], node)
          : listOf(node, node.children.some(({ kind }) => kind === 'spread') ? [] : items);
      }
      case 'block':
        return node.dialect ? unknown(node) : this.flow.block(node);
      case 'spread':
        return this.evaluate(node.children[0]);
      case 'expression':
        return this.expression(node);
      default:
        return unknown(node);
    }
  }

  private string(node: StringNode): Value {
    const parts = node.children.filter((child) => child.kind !== 'block');
    const values = this.flow.all(parts);
    // f"EPSG:{code}"
    if (parts.length === 1 && /^epsg:\$?\{[\w.]+\}$/i.test(node.text) && scalarIn(values[0])?.literal)
      return at(values[0], node);
    // geopy takes a position as f"{lat}, {lon}".
    if (parts.length === 2 && /^\{[^{}]+\}, ?\{[^{}]+\}$/.test(node.text)) return listOf(node, values);
    return parts.length > 0 ? unknown(node) : { ...unknown(node), literal: { ...contentOf(node), text: node.text } };
  }

  private name(node: Name): Value {
    const { text, receiver, start, end } = node;
    const variable = variableOf(node);
    const value = variable === undefined ? undefined : this.flow.variables.get(variable);
    if (value) {
      if (value.kind === 'scalar') return named(text, node, value);
      return this.noteVariable(at(value, node), false);
    }
    if (receiver) return this.member(this.evaluate(receiver), { start, end, name: text, word: wordOf(node) });
    if (BOOLEAN.test(text)) return { ...unknown(node), literal: { start, end, text } };
    return named(text, node, this.flow.language === 'r' ? this.columns.get(text) : undefined);
  }

  private expression(node: Group): Value {
    const { facts, variables } = this.flow;
    if (isIndexing(node, facts.text)) return this.subscript(node);
    const gaps = gapsOf(node, facts.text);
    const construct = this.flow.construct(node, gaps);
    if (construct) return construct;
    if (gaps[1] === ':=') {
      const value = this.evaluate(node.children[1]);
      this.assign(node.children[0], value);
      return at(value, node);
    }
    const values = this.flow.all(node.children);
    if (/^[-+*/|&]+=$/.test(gaps[1] ?? '') && values[0].kind !== 'geometry')
      variables.forget(variableOf(node.children[0]) ?? '');
    if (values.length === 1 && /^(?:[+~]|\$?\{)?$/.test(gaps[0])) return at(values[0], node);
    if (values.length === 0) return constantOf(node, facts.textOf(node));
    return arithmetic(node, values, gaps.join(''));
  }

  private subscript(node: Group): Value {
    const [receiver, ...index] = this.flow.all(node.children);
    const known = this.ask((model) => model.subscript?.(receiver, index, node, this.calls));
    if (known) return known;
    const last = index.at(-1);
    const key = node.children.at(-1)!.kind === 'string' ? textIn(last) : undefined;
    if (key !== undefined) return this.member(receiver, { start: node.start, end: node.end, name: key, word: last! });
    // A table of two columns: df[['lat', 'lon']]
    if (last?.kind === 'list' && last.items.length > 1 && last.items.every(textIn))
      return listOf(
        node,
        [
          listOf(
            last,
            last.items.map((item) => named(textIn(item)!, item)),
          ),
        ],
        true,
      );
    if (receiver.kind === 'scalar')
      return { ...unknown(node), axis: receiver.axis, measurements: receiver.measurements };
    const place = /^\[\d+\]$/.test(this.flow.facts.text.slice(receiver.end, node.end))
      ? scalarIn(last)?.number
      : undefined;
    if (receiver.kind !== 'list' || place === undefined) return unknown(node);
    const item = receiver.items.at(receiver.isRepeated ? 0 : place - Number(this.flow.language === 'r'));
    return item ? at(item, node) : unknown(node);
  }

  private unpack(target: Group, value: Value): void {
    const parts = target.children;
    const items = target.kind === 'list' && value.kind === 'list' && !value.isRepeated ? value.items : [];
    const [first, second] = parts.map((part) =>
      named(keyOf(isIndexing(part, this.flow.facts.text) ? childrenOf(part).at(-1)! : part) ?? '', part),
    );
    if (value.kind === 'list' && value.madeBy && first && second && items.length > 0)
      this.flow.facts.transformerUses.push({
        site: value,
        transformer: value.madeBy,
        side: 'to',
        values: [first, second],
      });
    parts.forEach((part, i) => {
      if (!isBinding(part)) return this.assign(part, (part.kind !== 'spread' && items.at(i)) || unknown(part));
      // { latitude: a }
      const own = part.value ?? part.target;
      this.assign(target.kind === 'dict' ? own : part.target, named(keyOf(part.target) ?? '', own));
    });
  }

  private noteName(name: string, value: Value, isColumn: boolean): void {
    if (value.kind !== 'scalar' || !value.measurements) return;
    markByName(value, name);
    if (isColumn) this.columns.set(name, value);
  }

  private noteVariable(value: Value, isAssignment: boolean): Value {
    if (value.kind === 'geometry' && value.crs && !value.isAssumed)
      this.flow.facts.variables.push({ geometry: value, isAssignment });
    return value;
  }
}
