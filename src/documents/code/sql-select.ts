/** The literals that a query selects under names. */
import { keyOf, type Node } from './syntax/tree';

export const isWord = (node: Node | undefined, word: RegExp): boolean => node?.kind === 'name' && word.test(node.text);

const SELECT = /^select$/i;
const ENDS_SELECTION = /^(?:select|from|where|union|intersect|except|order|limit|into)$/i;

/** A text that may be SQL, or brackets that start a query. */
export function maySelect(node: Node): boolean {
  const first = 'children' in node ? node.children.at(0) : undefined;
  if (node.kind !== 'block') return first?.kind === 'expression' && isWord(first.children[0], SELECT);
  return (
    node.dialect !== undefined &&
    (node.dialect.language ?? 'sql') === 'sql' &&
    node.children.some((child) => isWord(child, SELECT))
  );
}

/** `SELECT 8.5 AS lon, 47.3 AS lat`. The rows that `UNION` adds have the names of the first. */
export function selectedRows(text: string, children: readonly Node[]): { name: string; node: Node }[][] {
  // In brackets, the words between two commas are one expression.
  const partsOf = (node: Node): Node[] =>
    node.kind === 'expression' && node.children.some((part) => isWord(part, /^(?:select|as)$/i))
      ? node.children
      : [node];
  const words = children.flatMap(partsOf).filter(({ kind }) => kind !== 'comment');
  if (!words.some((word, i) => /^(?:number|string)$/.test(word.kind) && isWord(words[i + 1], /^as$/i))) return [];
  let names: (string | undefined)[] = [];
  return words.flatMap((select, at) => {
    if (!isWord(select, SELECT)) return [];
    const items: Node[][] = [[]];
    for (let i = at + 1; i < words.length && !isWord(words[i], ENDS_SELECTION); i++) {
      const gap = text.slice(words[i - 1].end, words[i].start).replace(/--.*|\/\*[^]*?\*\//g, '');
      if (gap.includes(';')) break;
      if (gap.includes(',')) items.push([]);
      if (!isWord(words[i], /^as$/i)) items.at(-1)!.push(words[i]);
    }
    const isAdded = at > 0 && isWord(words[at - 1], /^(?:union|all)$/i);
    if (!isAdded) names = items.map((item) => (item.length === 2 ? keyOf(item[1]) : undefined));
    const row = items.flatMap(([node, ...rest], i) =>
      node && names[i] && rest.length < 2 ? { name: names[i], node } : [],
    );
    return [row];
  });
}
