/** The syntax tree that every language is parsed into. It has only what says where a number is used. */
import type { TextRange } from '../../../core/types';
import { isInside } from '../../model/ranges';
import type { Dialect } from './dialects';

interface Branch<Kind extends string> {
  readonly kind: Kind;
  start: number;
  end: number;
  /** Set once the tree is complete. */
  parent?: Node;
}

/** With its sign, and without a suffix such as the `f` of `47.5f`. */
export interface NumberNode extends Branch<'number'> {
  readonly text: string;
  readonly suffix: string;
}

export interface StringNode extends Branch<'string'> {
  /** What stands between the delimiters, with its escapes as they are written. */
  readonly text: string;
  /** The first delimiter with its prefix, such as `rb"`, and the last. */
  readonly opening: string;
  readonly closing: string;
  /** How the closing quote is written inside it. In an interpolation it may be `forbidden`. */
  readonly escape: 'backslash' | 'doubled' | 'entity' | 'none' | 'forbidden';
  /** What starts an interpolation, in an f-string or a template. */
  readonly interpolation?: '{' | '${';
  /** Its interpolations, and then its text as a block, if that may be code such as SQL. */
  readonly children: Node[];
}

/** A variable, or with a receiver a member: `a.b`, `a::b`, `a$b`. */
export interface Name extends Branch<'name'> {
  readonly text: string;
  readonly receiver?: Node;
}

/** Also a constructor and a JSX element. Keyword arguments are entries, and R's pipe supplies the first argument. */
export interface Call extends Branch<'call'> {
  readonly callee: Node;
  readonly children: Node[];
  readonly isNew?: boolean;
}

/**
 * An entry is a key with its value, or a keyword argument. An assignment may unpack into a list or a dict. One without
 * a value declares a name, and a loop assigns each item of its value in turn.
 */
export interface Binding extends Branch<'entry' | 'assignment'> {
  readonly target: Node;
  readonly value?: Node;
  /** The declared type, as it is written. */
  readonly type?: string;
  readonly isLoop?: boolean;
}

/** `path` is the module and any member of it, `shapely.geometry.Point`. `alias` is the name that it gets. */
export interface Import extends Branch<'import'> {
  readonly path: string;
  readonly alias?: string;
}

/** A list is also a tuple, an array and R's `c()`. An expression is anything that the tree does not tell apart. */
export interface Group extends Branch<'list' | 'dict' | 'spread' | 'expression' | 'comment'> {
  readonly children: Node[];
  /** The type in TypeScript's `[1, 2] as Position`. */
  readonly asserted?: string;
}

/** Statements. That of a function keeps its variables to itself, and so does one with a dialect that is in a string. */
export interface Block extends Branch<'block'> {
  readonly children: Node[];
  readonly isFunction?: boolean;
  /** A function's name, and whether it declares the type of its result. */
  readonly name?: string;
  readonly isTyped?: boolean;
  /** Set on the root of each parsed text. */
  readonly dialect?: Dialect;
}

export type Node = NumberNode | StringNode | Name | Call | Binding | Import | Group | Block;

/** Punctuation or a keyword. The parsers consume these, so no tree holds one. */
export interface Operator extends TextRange {
  readonly kind: 'operator';
  readonly text: string;
}

export interface Parsed {
  readonly statements: Node[];
  readonly comments: Group[];
  /** How many syntax errors the parser recovered from. */
  readonly errors: number;
}

export const isBinding = (node?: Node): node is Binding => node?.kind === 'entry' || node?.kind === 'assignment';

/** `a[0]` or `a["b"]`, by its shape and by the bracket that it ends with. */
export function isSubscript(node: Node): boolean {
  const key = node.kind === 'expression' && node.children.length === 2 ? node.children[1] : undefined;
  return (key?.kind === 'string' || key?.kind === 'number') && key.end < node.end;
}

/** Several nodes as one. There must be at least one. */
export function groupOf(kind: Group['kind'], children: Node[]): Group {
  return { kind, start: children[0].start, end: children.at(-1)!.end, children };
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'call') return [node.callee, ...node.children];
  if (node.kind === 'name') return node.receiver ? [node.receiver] : [];
  if (isBinding(node)) return node.value ? [node.target, node.value] : [node.target];
  return 'children' in node ? node.children : [];
}

/** A node and all below it, parents first. It does not recurse, because a chain of calls may be very deep. */
export function nodesIn(root: Node): Node[] {
  const nodes: Node[] = [];
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop()!;
    nodes.push(node);
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
  }
  return nodes;
}

/** The nodes around one, from the innermost out. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let at = node.parent; at; at = at.parent) ancestors.push(at);
  return ancestors;
}

/** Consecutive children, with the range that they span. */
interface Run extends TextRange {
  readonly children: readonly Node[];
}

const RUN = 64;
const runs = new WeakMap<Node, Run[]>();

/** In order, those of a node's children that may cover a range. A long list is not gone through for each of its items. */
function childrenNear(node: Node, range: TextRange): readonly Node[] {
  if (!runs.has(node)) {
    const all = childrenOf(node);
    if (all.length <= RUN) return all;
    const parts = Array.from({ length: Math.ceil(all.length / RUN) }, (_, i) => all.slice(i * RUN, (i + 1) * RUN));
    const runOf = (children: readonly Node[]): Run => ({
      start: Math.min(...children.map(({ start }) => start)),
      end: Math.max(...children.map(({ end }) => end)),
      children,
    });
    runs.set(node, parts.map(runOf));
  }
  const near = runs.get(node)!.filter((run) => isInside(range, run));
  return near.length === 1 ? near[0].children : near.flatMap(({ children }) => children);
}

/** The innermost node that covers a range. */
export function nodeAt(root: Node, range: TextRange): Node {
  for (let node = root; ;) {
    const children = childrenNear(node, range);
    // A comment comes after the statement that it interrupts, and the text of a string after its interpolations.
    const isAround = (child: Node): boolean => isInside(range, child);
    const child = node.kind === 'block' ? children.findLast(isAround) : children.find(isAround);
    if (!child) return node;
    node = child;
  }
}

/** The text of a name or a string that serves as a key. */
export const keyOf = (node: Node): string | undefined =>
  node.kind === 'name' || node.kind === 'string' ? node.text : undefined;

/** A name with its receivers, such as `self.map`, as far as those are names. */
export function dottedName(node: Node): string {
  let name = node.kind === 'name' ? node.text : '';
  for (let at = node, count = 1; at.kind === 'name' && at.receiver?.kind === 'name' && count < 8; count++) {
    name = `${at.receiver.text}.${name}`;
    at = at.receiver;
  }
  return name;
}

export function contentOf({ start, text, opening }: StringNode): TextRange {
  return { start: start + opening.length, end: start + opening.length + text.length };
}

/** The text of a string or a comment as code, where it was parsed. */
export function blockIn({ children }: StringNode | Group): Block | undefined {
  const last = children.at(-1);
  return last?.kind === 'block' && last.dialect ? last : undefined;
}
