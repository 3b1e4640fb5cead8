/** Runs a Lezer grammar, and turns its tree into ours by a rule for each kind of node. */
import type * as Common from '@lezer/common';
import { lazy } from '../../../core/lazy';
import { partitionPoint } from '../../../core/math/binary-search';
import type { TextRange } from '../../../core/types';
import type { ParseCache, Task } from '../../model/types';
import type { Dialect } from './dialects';
import { stringNode } from './tokens';
import { groupOf, keyOf, type Binding, type Group, type Node, type Operator, type Parsed } from './tree';

declare const require: (name: '@lezer/common') => typeof Common;
const lezer = lazy(() => require('@lezer/common'));

export type NodePart = Node | Operator;

/** A node of Lezer's tree, whose children have been turned into ours. */
export interface LezerNode extends TextRange {
  readonly text: string;
  readonly parts: readonly NodePart[];
  readonly dialect: Dialect;
}

/** A node without a rule is an operator if it has no children, and otherwise an expression. */
export type NodeRule = (source: LezerNode) => NodePart | NodePart[];

export interface Grammar {
  readonly parser: Common.Parser;
  readonly rules: Readonly<Record<string, NodeRule | undefined>>;
}

export const nodesAmong = (parts: readonly NodePart[]): Node[] => parts.filter((part) => part.kind !== 'operator');
const isOperator = (part: NodePart | undefined, text: string): boolean =>
  part?.kind === 'operator' && part.text === text;

/** The runs of parts between an operator. */
export function split(parts: readonly NodePart[], operator: string): NodePart[][] {
  const runs: NodePart[][] = [[]];
  for (const part of parts) {
    if (isOperator(part, operator)) runs.push([]);
    else runs.at(-1)!.push(part);
  }
  return runs;
}

/** The one value that some parts make, if they hold any. */
function valueOf(parts: readonly NodePart[]): Node | undefined {
  const nodes = nodesAmong(parts);
  if (nodes.length !== 1) return nodes.length > 0 ? groupOf('expression', nodes) : undefined;
  const isSpread = ['*', '**', '...'].some((sign) => isOperator(parts[parts.indexOf(nodes[0]) - 1], sign));
  return isSpread ? groupOf('spread', nodes) : nodes[0];
}

/** The value of `a, b`, which is a tuple if it has a comma. */
export function tupleOf(parts: readonly NodePart[]): Node | undefined {
  const items = split(parts, ',').flatMap((run) => valueOf(run) ?? []);
  return items.length > 1 ? groupOf('list', items) : items.at(0);
}

/** `target = value`, perhaps with a type after the target, or a target alone. */
export function bindingOf(kind: Binding['kind'], parts: readonly NodePart[], operator = '='): Binding[] {
  const runs = split(parts, operator);
  const [target, value] = [tupleOf(runs[0]), runs.length > 1 ? tupleOf(runs.at(-1)!) : undefined];
  const type = runs[0].find((part): part is Operator => part.kind === 'operator' && /^:./.test(part.text));
  if (!target) return [];
  return [{ kind, start: target.start, end: (value ?? target).end, target, value, type: type?.text.slice(1).trim() }];
}

/** The items between commas. Those with `operator` in them are entries. */
function itemsOf(parts: readonly NodePart[], operator: string): Node[] {
  return split(parts, ',').flatMap((run): Node | Node[] =>
    run.some((part) => isOperator(part, operator)) ? bindingOf('entry', run, operator) : (valueOf(run) ?? []),
  );
}

const expression: NodeRule = ({ start, end, parts }) => ({
  kind: 'expression',
  start,
  end,
  children: nodesAmong(parts),
});

/** The rules that the grammars share. */
export const NODE_RULES = {
  expression,
  name: ({ start, end, text }) => ({ kind: 'name', start, end, text }),
  number: (source) => {
    const { start, end, text } = source;
    return /^[\d.]+(?:e[-+]?\d+)?$/i.test(text) ? { kind: 'number', start, end, text, suffix: '' } : expression(source);
  },
  string: ({ start, text, parts, dialect }) => ({ ...stringNode(text, start, dialect), children: nodesAmong(parts) }),

  signed: (source) => {
    const { start, text } = source;
    const operand = source.parts.at(1);
    const isSigned = operand?.kind === 'number' && /^[-+][\d.]/.test(text);
    return isSigned ? { ...operand, start, text } : expression(source);
  },
  /** Brackets, `await` and the like, which leave the value in them as it is. */
  transparent: ({ parts }) => nodesAmong(parts),
  /** A type, which is kept only as text. */
  opaque: ({ start, end, text }) => ({ kind: 'operator', start, end, text }),
  member: (source) => {
    const [receiver, name] = nodesAmong(source.parts);
    const isMember = name?.kind === 'name' && !source.parts.some((part) => isOperator(part, '['));
    return isMember ? { ...name, start: source.start, receiver } : expression(source);
  },
  call: (source) => {
    const [callee, list] = nodesAmong(source.parts);
    if (list?.kind !== 'list') return expression(source);
    const { start, end, parts } = source;
    return { kind: 'call', start, end, callee, children: list.children, isNew: isOperator(parts[0], 'new') };
  },
  list: ({ start, end, parts }) => ({ kind: 'list', start, end, children: itemsOf(parts, '=') }),
  dict: ({ start, end, parts }) => ({ kind: 'dict', start, end, children: itemsOf(parts, ':') }),
  block: ({ start, end, parts }) => ({ kind: 'block', start, end, children: nodesAmong(parts) }),
  assignment: ({ parts }) => bindingOf('assignment', parts),
  /** Parameters, or the variables of one declaration. */
  declarations: ({ parts }) => split(parts, ',').flatMap((run) => bindingOf('assignment', run)),
  /** A function or a class declares its name outside itself. */
  definition: ({ start, end, parts }) => {
    const nodes = nodesAmong(parts);
    const name = nodes.length > 1 && nodes[0].kind === 'name' ? nodes.splice(0, 1) : [];
    const isTyped = parts.some((part) => part.kind === 'operator' && /^(?::|->)\s*\S/.test(part.text));
    const facts = { isFunction: true, name: name.map(keyOf).at(0), isTyped };
    return [...bindingOf('assignment', name), { kind: 'block', start, end, children: nodes, ...facts }];
  },
} satisfies Record<string, NodeRule>;

/** `for target in value`, where `keyword` is the word before the value. */
export function loopOf(parts: readonly NodePart[], keyword: string): Node[] {
  const start = parts.findIndex((part) => isOperator(part, 'for')) + 1;
  const value = parts.findIndex((part) => isOperator(part, keyword)) + 1;
  if (value <= start) return nodesAmong(parts);
  const loop = bindingOf('assignment', parts.slice(start, value + 1), keyword).map((one) => ({ ...one, isLoop: true }));
  return [...nodesAmong(parts.slice(0, start)), ...loop, ...nodesAmong(parts.slice(value + 1))];
}

/** The parts of an earlier tree that lie before and after the one stretch in which two texts differ. */
function reusable(earlier: ParseCache[number], text: string): readonly Common.TreeFragment[] {
  const old = earlier.text;
  const shorter = Math.min(old.length, text.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && old[prefix] === text[prefix]) prefix++;
  while (suffix < shorter - prefix && old[old.length - 1 - suffix] === text[text.length - 1 - suffix]) suffix++;
  const { TreeFragment } = lezer();
  const change = { fromA: prefix, toA: old.length - suffix, fromB: prefix, toB: text.length - suffix };
  return TreeFragment.applyChanges(TreeFragment.addTree(earlier.tree as Common.Tree), [change]);
}

/** How many of the parser's steps take a few milliseconds. */
const STEPS = 1000;

/** Whole statements that the grammar is spared, with what stands for them in the tree. */
export interface SkippedStatements extends TextRange, Omit<Parsed, 'errors'> {}

/** A text with the statement `0` in the place of each shortcut. */
interface Abridged {
  readonly text: string;
  readonly placeholders: readonly TextRange[];
  /** Where an offset of `text` lies in the text as it was written. */
  readonly writtenOffset: (offset: number) => number;
}

function abridge(written: string, shortcuts: readonly SkippedStatements[], dialect: Dialect): Abridged {
  const placeholder = dialect.grammar === 'python' ? '0' : '0;';
  const parts: string[] = [];
  let length = 0;
  const placeholders = shortcuts.map(({ start }, i) => {
    const before = written.slice(i && shortcuts[i - 1].end, start);
    parts.push(before, placeholder);
    return { start: length + before.length, end: (length += before.length + placeholder.length) };
  });
  function writtenOffset(offset: number): number {
    const passed = partitionPoint(placeholders.length, (i) => placeholders[i].end <= offset);
    return passed > 0 ? offset - placeholders[passed - 1].end + shortcuts[passed - 1].end : offset;
  }
  return { text: [...parts, written.slice(shortcuts.at(-1)?.end)].join(''), placeholders, writtenOffset };
}

const HOLDS_STATEMENTS = /^(?:Script|Body|Block)$/;

/**
 * `slot` is the text's place in the cache. `shortcuts` are in order. They were found without a grammar, so each is used
 * only if the grammar finds a statement in its place.
 */
export function* parseWithLezer(
  written: string,
  grammar: Grammar,
  dialect: Dialect,
  cache: ParseCache,
  slot: number,
  shortcuts: readonly SkippedStatements[],
  isSecondTry = false,
): Task<Parsed> {
  const { parser, rules } = grammar;
  const { text, placeholders, writtenOffset } = abridge(written, shortcuts, dialect);
  const earlier = cache.at(slot)?.parser === parser ? cache[slot] : undefined;
  const parse = parser.startParse(text, earlier && reusable(earlier, text));
  let tree = earlier?.text === text ? (earlier.tree as Common.Tree) : null;
  for (let step = 1; !tree; step++, tree = parse.advance()) if (step % STEPS === 0) yield parse.parsedPos / text.length;
  // A selection is read with its document's options, and must not displace the document's tree.
  if (!earlier || written.length * 2 > earlier.text.length) cache[slot] = { text, parser, tree };

  const top = tree.topNode;
  const confirmed = shortcuts.filter((_, i) => {
    const { start, end } = placeholders[i];
    const { parent } = top.resolve(start, 1);
    const isStatement = parent?.name === 'ExpressionStatement' && parent.from === start && parent.to === end;
    return isStatement && HOLDS_STATEMENTS.test(parent.parent!.name);
  });
  if (confirmed.length < shortcuts.length)
    return yield* parseWithLezer(written, grammar, dialect, cache, slot, isSecondTry ? [] : confirmed, true);

  const [stack, comments] = [[[]] as NodePart[][], [] as Group[]];
  let [errors, next] = [0, 0];
  tree.iterate({
    enter: () => void stack.push([]),
    leave({ type, from, to }) {
      const [start, end] = [writtenOffset(from), writtenOffset(to)];
      const [parts, siblings] = [stack.pop()!, stack.at(-1)!];
      if (type.isError) errors++;
      if (type.name.endsWith('Comment')) return void comments.push({ kind: 'comment', start, end, children: [] });
      if (next < shortcuts.length && start === shortcuts[next].start && type.name === 'ExpressionStatement') {
        for (const statement of shortcuts[next].statements) siblings.push(statement);
        for (const comment of shortcuts[next++].comments) comments.push(comment);
        return;
      }
      const rule =
        rules[type.name] ??
        (type.isError || type.isTop ? NODE_RULES.transparent : parts.length > 0 ? expression : NODE_RULES.opaque);
      const made = rule({ start, end, text: written.slice(start, end), parts, dialect });
      if (!Array.isArray(made)) siblings.push(made);
      else for (const part of made) siblings.push(part);
    },
  });
  return { statements: nodesAmong(stack[0]), comments, errors };
}
