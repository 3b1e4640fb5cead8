/** Parses a stretch of code into a complete tree, with the code in its strings and comments. */
import type { TextRange } from '../../../core/types';
import { startsWithGeometry } from '../../geometry/wkt/reader';
import { inOrder } from '../../model/edits';
import type { ParseCache, Task } from '../../model/types';
import { UNKNOWN_DIALECT, type Dialect } from './dialects';
import { javascriptGrammar } from './javascript';
import { parseWithLezer, type SkippedStatements } from './lezer';
import { plainRuns } from './plain';
import { pythonGrammar } from './python';
import { parseTokens } from './token-parser';
import { withNamedPlaceholders } from './tokens';
import { ancestorsOf, childrenOf, contentOf } from './tree';
import type { Block, Group, Node, Parsed, StringNode } from './tree';

/** A text in one language: a file, a fence, a script element, a notebook's cell or an excerpt. */
export interface Fragment extends TextRange {
  readonly text: string;
  readonly dialect: Dialect;
  /** Where each character stands in the document, if the text is not one piece of it. */
  readonly offsetOf?: (index: number) => number;
  /** Set where the document holds the text as JSON strings. */
  readonly isJson?: boolean;
  /** Set for a part of a text that is not parsed whole. */
  readonly isExcerpt?: boolean;
  /** Set for a document's first lines before an excerpt. They say what its names mean, and their own calls are not read. */
  readonly isOnlyForNames?: boolean;
  /** Set for the statements that stand for a page's template. They get offsets after the document. */
  readonly isTemplate?: boolean;
}

export interface Tree {
  readonly fragment: Fragment;
  readonly root: Block;
  /** All of them, parents first. */
  readonly nodes: readonly Node[];
  readonly errors: number;
}

/** Text with a list of numbers, a call, an import or JSON in it. */
const MAY_BE_CODE =
  /\d["']?\s*,\s*["']?[-+.\d]|\d["']?\s*[)\]}]|\d (?:as|AS) \S+,|\(\s*\\?["']|^import |^from |\{\s*\\?"/m;
/** Such as SQL in a Python string in a comment. */
const DEEPEST_STRING = 3;

/** Joins the comments of consecutive lines, so that code which was commented out is read whole. */
function paragraphsOf(text: string, comments: readonly Group[]): Group[] {
  const paragraphs: Group[] = [];
  for (const comment of comments) {
    const last = paragraphs.at(-1);
    if (last && /^\r?\n[ \t]*$/.test(text.slice(last.end, comment.start))) last.end = comment.end;
    else paragraphs.push(comment);
  }
  return paragraphs;
}

function blockOf(text: string, range: TextRange, parsed: Parsed, dialect: Dialect, isFunction: boolean): Block {
  const children = [...parsed.statements, ...paragraphsOf(text, parsed.comments)];
  return { kind: 'block', ...range, children, dialect, isFunction };
}

/** Gives a string or a comment the block of the code in it, if it may have any. */
function parseInside(text: string, node: StringNode | Group): void {
  const { start, end } = node.kind === 'string' ? contentOf(node) : node;
  const written = text.slice(start, end);
  const inner = node.kind === 'string' ? withNamedPlaceholders(written) : written;
  if ((inner === written && !MAY_BE_CODE.test(inner)) || startsWithGeometry(inner)) return;
  if (ancestorsOf(node).filter((outer) => outer.kind === 'block' && outer.dialect).length > DEEPEST_STRING) return;
  const code = parseTokens(
    node.kind === 'comment' ? inner.replace(/^\/\*/, '  ') : inner,
    start,
    UNKNOWN_DIALECT,
    true,
  );
  node.children.push(blockOf(text, { start, end }, code, UNKNOWN_DIALECT, true));
}

/** Gives each node its parent, the code in it and its place in the document. Returns them all, parents first. */
function complete(root: Block, { text, start: shift, offsetOf }: Fragment): Node[] {
  const nodes: Node[] = [];
  const stack: Node[] = [root];
  const adopt = (parent: Node, child: Node): void => void ((child.parent = parent), stack.push(child));
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    const { kind } = node;
    if (kind === 'string' || kind === 'comment') parseInside(text, node);
    if (offsetOf) {
      const { start, end } = node;
      node.end = end > start ? offsetOf(end - 1) + 1 : offsetOf(end);
      node.start = offsetOf(start);
    } else if (shift !== 0) {
      node.start += shift;
      node.end += shift;
    }
    if (kind === 'number' || kind === 'import') continue;
    if (kind === 'name') {
      if (node.receiver) adopt(node, node.receiver);
      continue;
    }
    const children = kind === 'call' ? node.children : childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) adopt(node, children[i]);
    if (kind === 'call') adopt(node, node.callee);
  }
  return nodes;
}

/** `slot` is the fragment's place in the cache. The `skipped` parts of its text are left out of the tree. */
export function* parseFragment(
  fragment: Fragment,
  cache: ParseCache = [],
  slot = 0,
  skipped: readonly SkippedStatements[] = [],
): Task<Tree> {
  const { text, dialect } = fragment;
  const grammar =
    dialect.grammar && (dialect.grammar === 'python' ? pythonGrammar() : javascriptGrammar(dialect.grammar));
  const shortcuts = grammar ? inOrder([...skipped, ...plainRuns(text, dialect, skipped)]) : [];
  const parsed = grammar
    ? yield* parseWithLezer(text, grammar, dialect, cache, slot, shortcuts)
    : parseTokens(text, 0, dialect);
  const root = blockOf(text, { start: 0, end: text.length }, parsed, dialect, false);
  return { fragment, root, nodes: complete(root, fragment), errors: parsed.errors };
}
