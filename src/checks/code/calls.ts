/** Gives the value of a call, by asking the models of the libraries. */
import type { TextRange } from '../../core/types';
import type { Language } from '../../documents/code/conventions/types';
import { blockAround } from '../../documents/code/scope';
import { type Call, isBinding, keyOf, type Node } from '../../documents/code/syntax/tree';
import { isInside } from '../../documents/model/ranges';
import { joinedPath, markUse, plainResult } from './arithmetic';
import { named } from './axes';
import type { Expressions } from './expressions';
import type { Facts, CallSite } from './facts';
import type { Context, Invocation } from './model';
import { recordCall } from './positions';
import { canAssign, headOf, variableOf, wordOf } from './shapes';
import { at, listOf, unknown, type Value } from './values';

/** In the later arguments of these calls of R, a dot or `geometry` stands for the first. */
const DATA_VERBS = /^(?:mutate|transmute|filter|summari[sz]e|arrange|slice_\w+|subset|with)$/;
const CHANGES_LIST = /^(?:reverse|sort|append|push|extend|insert|unshift|shift|pop|splice|update)$/;
const JOINS_PATH = /^(?:os\.path\.join|pathlib\.Path|file\.path|(?:here\.)?here)$/;
/** What ends a cell in a notebook that is kept as a script: a marker of Jupytext, Jupyter or Databricks. */
const ENDS_CELL = /^[ \t]*(?:#.*)?\n\s*# ?(?:%%|In ?\[|COMMAND -|[-+]\r?\n)/;
/** An example in a manual, whose result follows in a comment: `// => [1, 2]`. */
const SHOWS_RESULT = /^;?[ \t]*\r?\n?[ \t]*(?:\/\/|#)[ \t]*(?:[-=]?>|=|→|returns?:?)?[ \t]*(?:[[(]|\{\s*\w+:)\s*-?\d/;
const VARIABLE = /^[\p{L}_$][\p{L}\w$.]*$/u;

export class Calls implements Context {
  readonly facts: Facts;
  readonly language: Language;
  /** The call that the models are being asked about. */
  private current: Call | undefined;

  constructor(private readonly expressions: Expressions) {
    ({ facts: this.facts, language: this.language } = expressions.flow);
  }

  update(expression: TextRange, value: Value): void {
    const name = this.facts.textOf(expression);
    if (VARIABLE.test(name)) this.expressions.flow.variables.set(name, value);
  }

  returnsCopy(site: CallSite, original?: Value): void {
    if (!this.current || !this.isDiscarded(this.current)) return;
    const text = original && this.facts.textOf(original);
    const variable = text && VARIABLE.test(text) ? text : undefined;
    // R prints a value at the top of a script, so there the mistake shows only if the original is used again.
    const isUsed = (node: Node): boolean =>
      node.start > site.end && node.kind === 'name' && variableOf(node) === variable;
    if (this.language === 'r' && !(variable && this.expressions.flow.scope.nodes.some(isUsed))) return;
    const isOwn = variable !== undefined && canAssign(variable, this.current);
    this.facts.discarded.push({ site, variable, isOwn, assign: this.language === 'r' ? '<-' : '=' });
  }

  evaluate(node: Call): Value {
    const { expressions, facts } = this;
    const { flow } = expressions;
    const call = this.invocationOf(node);
    const { name, receiver, positional, keywords } = call;
    flow.noteTest(name, node);
    recordCall(facts, node, call, flow.scope);
    if (/^(?:min|max|sorted|sort|sort_values)$/.test(name)) markUse(keywords.get('key'), 'relative');
    if (receiver && (receiver.kind === 'list' || receiver.kind === 'dict') && CHANGES_LIST.test(name))
      this.update(receiver, unknown(receiver));
    this.current = node;
    const known = expressions.ask((model) => model.call?.(call, this));
    if (known) {
      if (this.isAssignmentPipe(node)) this.update(node.children[0], known);
      return known;
    }
    if (this.isAssignmentPipe(node)) this.update(node.children[0], unknown(node));
    if (name === 'zip' || name === 'cbind' || name === 'column_stack') {
      const columns =
        positional.length === 1 && positional[0].kind === 'list' && name !== 'zip' ? positional[0].items : positional;
      return listOf(
        node,
        [
          listOf(
            node,
            columns.map((column) => at(expressions.itemOf(column), column)),
          ),
        ],
        true,
      );
    }
    if (JOINS_PATH.test(call.path)) return joinedPath(node, positional) ?? unknown(node);
    if (name === 'enumerate' && positional[0])
      return listOf(node, [listOf(node, [unknown(node), expressions.itemOf(positional[0])])], true);
    if (name === 'map' && receiver && node.children[0]?.kind === 'block')
      return listOf(node, positional.slice(0, 1), true);
    const own = receiver && plainResult(node, name, receiver);
    // A getter is named after its result: `position.lat()`, `getLongitude()`, `row.get('lat')`.
    const key = name === 'get' && node.children[0]?.kind === 'string' ? keyOf(node.children[0]) : undefined;
    return (
      own ??
      plainResult(node, name, positional.at(0)) ??
      (key || node.children.length === 0 ? named(key ?? name, node) : unknown(node))
    );
  }

  private invocationOf(node: Call): Invocation {
    const { expressions } = this;
    const { flow } = expressions;
    const { callee: target, start, end } = node;
    const isMethod = target.kind === 'name' && target.receiver !== undefined;
    const variable = variableOf(target);
    const callee = isMethod
      ? variable === undefined
        ? undefined
        : flow.variables.get(variable)
      : expressions.evaluate(target);
    const receiver = isMethod ? expressions.evaluate(target.receiver) : undefined;
    const [name, word] = target.kind === 'name' ? [target.text, wordOf(target)] : ['', target];
    const origin = flow.scope.originOf(target);
    // An import may have given the function another name.
    const isRenamed = origin.kind === 'import' && !isMethod && this.language === 'python';
    return {
      start,
      end,
      name: isRenamed ? origin.name.slice(origin.name.lastIndexOf('.') + 1) : name,
      word,
      path: origin.name,
      libraries: origin.libraries.map((library) => library.name),
      isLocal: origin.kind === 'local',
      receiver,
      callee,
      ...this.argumentsOf(node, name, receiver),
    };
  }

  private argumentsOf(
    { children }: Call,
    name: string,
    receiver?: Value,
  ): Pick<Invocation, 'positional' | 'keywords' | 'hasSpread'> {
    const { expressions } = this;
    const { flow } = expressions;
    const [positional, keywords] = [[] as Value[], new Map<string, Value>()];
    let hasSpread = false;
    const read = (child: Node, index: number): void => {
      const body = isBinding(child) ? child.value : child;
      const value =
        body?.kind === 'block' && body.isFunction
          ? flow.callback(body, receiver && expressions.itemOf(receiver, name))
          : flow.step(children, index);
      if (isBinding(child)) keywords.set(keyOf(child.target) ?? '', value);
      else if (child.kind !== 'spread') positional.push(value);
      else if (value.kind === 'list' && !value.isRepeated && value.items.length > 0)
        positional.push(...value.items.slice(0, 10));
      else hasSpread = true;
    };
    if (this.language !== 'r' || children.length < 2) children.forEach(read);
    else {
      read(children[0], 0);
      const names =
        positional.length === 0
          ? []
          : DATA_VERBS.test(name) && positional[0].kind === 'geometry'
            ? ['.', 'geometry', 'geom']
            : ['.'];
      flow.variables.branch(() => {
        for (const own of names) flow.variables.set(own, positional[0]);
        children.forEach((child, i) => i > 0 && read(child, i));
      }, names);
    }
    return { positional, keywords, hasSpread };
  }

  private isAssignmentPipe({ children: [first] }: Call): boolean {
    return (
      this.language === 'r' &&
      first?.kind === 'name' &&
      /^\s*%<>%/.test(this.facts.text.slice(first.end, first.end + 12))
    );
  }

  /** Whether a call is a statement of its own, whose value is neither returned nor shown. */
  private isDiscarded(node: Call): boolean {
    const { parent, start } = node;
    if (parent?.kind !== 'block' || parent.isFunction) return false;
    const { text } = this.facts;
    if (/(?:return|yield|default)[\s(]*$/.test(text.slice(Math.max(0, start - 100), start))) return false;
    const statements = parent.children.filter(({ kind }) => kind !== 'comment');
    const [isLast, isTop] = [statements.at(-1) === node, parent === blockAround(node)];
    const isCell = this.facts.cells.some((cell) => isInside(node, cell));
    const [before, after] = [text.slice(Math.max(0, start - 100), start), text.slice(node.end, node.end + 200)];
    const isShown =
      ENDS_CELL.test(after) ||
      SHOWS_RESULT.test(after) ||
      (/^\s*return\b/.test(after) && text.includes('import marimo'));
    // A call that stands alone under `try` is made to see whether it fails.
    if (isShown || (isLast && /\btry:\s*$/.test(before))) return false;
    if (this.language !== 'r') return !(isLast && isTop && isCell);
    const isBody = headOf(statements[statements.indexOf(node) - 1], text) !== undefined;
    return !isLast && !isBody && !(isTop && isCell) && !text.slice(start, node.end).includes('%<>%');
  }
}
