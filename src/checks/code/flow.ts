/** Follows the statements of Python, JavaScript or R in order, through their branches, loops and functions. */
import type { TextRange } from '../../core/types';
import type { Language } from '../../documents/code/conventions/types';
import type { Scope } from '../../documents/code/scope';
import { isBinding, keyOf, nodesIn, type Block, type Group, type Node } from '../../documents/code/syntax/tree';
import { Expressions } from './expressions';
import type { Facts } from './facts';
import type { LibraryModel } from './model';
import { gapsOf, headOf, namesIn, namesSetBy, namesSetIn, partsOf, variableOf } from './shapes';
import { listOf, unknown, type Value } from './values';
import { Variables } from './variables';

const CONSTRUCT = /^(?:async\s+)?(if|while|for|do|try|with|match|switch|case|assert)\b/;
/** A test of a system shows that the author is not sure of it. */
const TESTS_SYSTEM = /crs|srid|longlat|projection/i;
const EXPECTS_FAILURE = /raises|warns|throws|expect_(?:error|warning)/i;
const IS_TEST = /^(?:async\s+)?(?:def\s+(?:test|time_|bench)|class\s+Test)/;

export class Flow {
  variables: Variables;
  private readonly expressions: Expressions;
  private readonly text: string;
  /** How often each name is set. */
  private readonly writes = new Map<string, number>();
  /** The functions that are followed once the code around them has been. */
  private pending: (() => void)[] = [];

  constructor(
    readonly facts: Facts,
    readonly language: Language,
    readonly scope: Scope,
    models: readonly LibraryModel[],
  ) {
    this.text = facts.text;
    for (const name of namesSetBy(scope.nodes)) this.writes.set(name, (this.writes.get(name) ?? 0) + 1);
    this.variables = new Variables(this.isConstant);
    this.expressions = new Expressions(this, models);
  }

  private readonly isConstant = (name: string): boolean => (this.writes.get(name) ?? 0) <= 1;

  /** Yields after each statement and each function at the top of the roots. */
  *run(roots: readonly Block[]): Generator<void> {
    for (const { children } of roots) {
      for (let i = 0; i < children.length; i++) yield void this.step(children, i);
    }
    for (const follow of this.pending) yield follow();
  }

  /** The value of one of a row of nodes. In R, the node before it may make it the body of a function or a branch. */
  step(nodes: readonly Node[], index: number): Value {
    const node = nodes[index];
    const head = this.language === 'r' ? headOf(nodes[index - 1], this.text) : undefined;
    if (!head) return this.expressions.evaluate(node);
    const own = head.arguments.flatMap((part) =>
      isBinding(part) ? part.target : part.kind === 'expression' ? part.children.slice(0, 1) : part,
    );
    if (head.keyword === 'function') this.defer(own, [node]);
    else {
      if (head.keyword === 'if') this.doubt(head.arguments);
      else if (head.keyword !== 'else') this.forgetSetIn(node);
      if (head.keyword === 'for') for (const target of own) this.expressions.assign(target, unknown(target));
      this.variables.branch(() => this.expressions.evaluate(node));
    }
    return unknown(node);
  }

  all(nodes: readonly Node[]): Value[] {
    return nodes.map((_, i) => this.step(nodes, i));
  }

  block(node: Block): Value {
    const [first] = node.children;
    if (node.isFunction) {
      const { parameters, body } = partsOf(node);
      if (IS_TEST.test(this.startOf(node))) this.facts.tests.push(node);
      this.defer(parameters, body);
    } else if (first?.kind === 'assignment' && first.isLoop) {
      this.expressions.evaluate(first);
      for (const body of node.children.slice(1)) {
        this.forgetSetIn(body, namesIn(first.target));
        this.variables.branch(() => this.expressions.evaluate(body));
      }
    } else this.all(node.children);
    return unknown(node);
  }

  /** Follows a function that is an argument where it stands, and gives its result if its body is an expression. */
  callback(node: Block, given: Value | undefined): Value {
    const { parameters, body } = partsOf(node);
    const declared = body
      .flatMap((part) => (part.kind === 'block' ? part.children : []))
      .filter((part) => this.isDeclaration(part));
    return this.variables.branch(
      () => {
        parameters.forEach((part, i) => this.bind(part, i === 0 ? given : undefined));
        return this.all(body).at(-1) ?? unknown(node);
      },
      [...parameters, ...declared].flatMap(namesIn),
    );
  }

  /** The value of a statement with a keyword, a conditional or a comprehension. Undefined for any other expression. */
  construct(node: Group, gaps: readonly string[]): Value | undefined {
    const { children } = node;
    const keyword = node.start < (children[0]?.start ?? 0) ? CONSTRUCT.exec(this.startOf(node))?.[1] : undefined;
    const loops = children.filter(isBinding).filter(({ isLoop }) => isLoop);
    if (!keyword && loops.length > 0) {
      const rest = children.filter((child) => !isBinding(child));
      const follow = (): Value[] => (this.all(loops), this.all(rest));
      return listOf(node, this.variables.branch(follow, loops.flatMap(namesIn)).slice(0, 1), true);
    }
    if (keyword === 'with') return this.withStatement(node);
    if (!keyword && !gaps.includes('if') && !gaps.includes('?') && !children.some(isStatement)) return undefined;
    if (keyword === 'assert') this.facts.tests.push(node);
    else if (keyword === 'while' || keyword === 'for' || keyword === 'do') this.forgetSetIn(node);
    else this.doubt(children.filter((child, i) => !isStatement(child) && (/if$/.test(gaps[i]) || gaps[i + 1] === '?')));
    for (let i = 0; i < children.length; i++) {
      // A loop's own variable is set for certain where its body runs.
      if (loops.includes(children[i] as never)) this.step(children, i);
      else this.variables.branch(() => this.step(children, i));
    }
    return unknown(node);
  }

  /** Notes a call whose arguments are a test, or are meant to fail. */
  noteTest(name: string, call: TextRange): void {
    if (EXPECTS_FAILURE.test(name)) this.facts.failing.push(call);
    else if (/^(?:test_that|it|test|describe|expect\w*|assert\w+)$/.test(name)) this.facts.tests.push(call);
  }

  private withStatement(node: Group): Value {
    const [{ children }, gaps] = [node, gapsOf(node, this.text)];
    let last: Value = unknown(node);
    children.forEach((child, i) => {
      if (child.kind === 'call' && EXPECTS_FAILURE.test(keyOf(child.callee) ?? '')) this.facts.failing.push(node);
      if (gaps[i] === 'as') this.expressions.assign(child, last);
      else last = this.expressions.evaluate(child);
    });
    return unknown(node);
  }

  private startOf({ start }: Node): string {
    return this.text.slice(start, start + 30);
  }

  private isDeclaration({ kind, start }: Node): boolean {
    return kind === 'assignment' && /\b(?:const|let|var)\s+$/.test(this.text.slice(Math.max(0, start - 12), start));
  }

  /** A parameter's default is only one of the values that it may have. */
  private bind(parameter: Node, given?: Value): void {
    if (isBinding(parameter) && parameter.value) this.expressions.evaluate(parameter.value);
    this.expressions.assign(isBinding(parameter) ? parameter.target : parameter, given ?? unknown(parameter));
  }

  private defer(parameters: readonly Node[], body: readonly Node[]): void {
    const outer = this.variables;
    this.pending.push(() => {
      const [variables, pending] = [this.variables, this.pending];
      [this.variables, this.pending] = [new Variables(this.isConstant, outer), []];
      for (const parameter of parameters) this.bind(parameter);
      this.all(body);
      for (const follow of this.pending) follow();
      [this.variables, this.pending] = [variables, pending];
    });
  }

  /** What a loop's body sets has another value the second time round. */
  private forgetSetIn(body: Node, kept: readonly string[] = []): void {
    for (const name of namesSetIn(body)) if (!kept.includes(name)) this.variables.forget(name);
  }

  private doubt(conditions: readonly Node[]): void {
    for (const condition of conditions.filter((node) => TESTS_SYSTEM.test(this.facts.textOf(node)))) {
      for (const name of nodesIn(condition).flatMap((node) => variableOf(node) ?? [])) {
        const value = this.variables.get(name);
        if (value?.kind === 'geometry') this.variables.set(name, { ...value, crs: undefined, pairs: undefined });
      }
    }
  }
}

const isStatement = (node: Node): boolean => node.kind === 'assignment' || (node.kind === 'block' && !node.isFunction);
