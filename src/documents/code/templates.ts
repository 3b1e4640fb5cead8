/** The attributes of a page that hold code: event handlers, the bindings of Vue, Svelte and Angular, and components' numbers. */
import type { TextRange } from '../../core/types';
import { matchFrom } from '../structure/match';
import type { Scope } from './scope';
import type { Tree } from './syntax/parse';
import { inCamelCase } from './syntax/tokens';
import { ancestorsOf, isBinding, keyOf, nodesIn, type Node } from './syntax/tree';

const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1|$)|<([a-z][\w:.-]*)(?=\s)|\{#each ([\w.]+) as (\w+|\[[^\]]*\]|\{[^}]*\})/gi;
/** A value in braces is matched only up to its first brace. */
const ATTRIBUTE = /\s*(?:([^\s=<>"'{}/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\{|[^\s<>]+))?|(\{))/y;
const TAKES_CODE = /^(?:[:@[(*]|[vx]-|on[a-z]+$)/i;
const HANDLER = /^(?:[@(]|v-on:|on)/;
/** A name as an argument, an item or an option. Other handlers say nothing of a script's values. */
const PASSES_VARIABLE = /[([{,:]\s*(?!(?:this|\$?event|true|false)\b)[a-z_$][\w$.]*\s*[,)}[\]]/i;
/** The name of what an attribute sets, without the signs that bind it. */
const PROPERTY = /^(?:(?:v-bind|v-model|bind)?:|\[\(?)?([a-z][\w-]*)/i;
const LOOP = /^\(?\s*(\w+|\[[^\]]*\]|\{[^}]*\})[^]*?\s(?:in|of)\s([^]+)/;
const COMPONENT = /-|^[A-Z].*[a-z]/;
const ONLY_NUMBERS = /^["']?[-+\d.,\s[\]]+["']?$/;
/** Names, without members and the keys of objects. */
const VARIABLE = /(?<![\w$]|[^.]\.)[a-z_$][\w$]*(?![\w$]|:)/gi;

/** The offset after the brace that closes the one before `start`. */
function endOfBraces(text: string, start: number): number {
  let at = start;
  for (let depth = 1; depth > 0 && at < text.length; at++) depth += Number(text[at] === '{') - Number(text[at] === '}');
  return at;
}

/** A loop of the template, as a statement. */
const loopOver = (list: string, item: string): string => `for (const ${item} of ${list});`;

export class Template {
  /** The template as JavaScript, in which an element is a call and its attributes are options. */
  readonly statements: string[] = [];
  private readonly isCode: Uint8Array;
  private readonly variables = new Set<string>();

  constructor(private readonly text: string) {
    this.isCode = new Uint8Array(text.length);
    const tags = new RegExp(TAG);
    for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
      if (tag[2]) tags.lastIndex = this.readElement(tag[2], tags.lastIndex);
      else if (tag[3]) this.statements.push(loopOver(tag[3], tag[4]));
    }
  }

  /** Reads the attributes from an offset, and returns their end. */
  private readElement(element: string, at: number): number {
    const { text, statements } = this;
    const options: string[] = [];
    for (let match; (match = matchFrom(ATTRIBUTE, text, at));) {
      const [name, value] = [match.at(1) ?? '', match.at(2) ?? match.at(3) ?? ''];
      const start = ATTRIBUTE.lastIndex - value.length;
      at = value === '{' ? endOfBraces(text, ATTRIBUTE.lastIndex) : ATTRIBUTE.lastIndex;
      if (!/^"?\{/.test(value) && !TAKES_CODE.test(name) && !(COMPONENT.test(element) && ONLY_NUMBERS.test(value)))
        continue;
      this.isCode.fill(1, start, at);
      const written = text.slice(start, at).replace(/^["']([^]*).$/, '$1');
      const inner = TAKES_CODE.test(name) && value !== '{' ? written : written.replace(/^\{([^]*)\}$/, '$1');
      // `{center}` and a bare `:center` pass the variable of that name.
      const key = inCamelCase(PROPERTY.exec(name || inner)?.[1] ?? '');
      const code = inner || key;
      for (const variable of code.match(VARIABLE) ?? []) this.variables.add(variable);
      const loop = name === 'v-for' && LOOP.exec(code);
      if (loop) statements.push(loopOver(loop[2], loop[1]));
      else if (!HANDLER.test(name) && key) options.push(`${key}: ${code}`);
      else if (HANDLER.test(name) && PASSES_VARIABLE.test(code)) statements.push(`${code};`);
    }
    if (options.length > 0 && COMPONENT.test(element))
      statements.push(`${inCamelCase(`-${element}`)}({ ${options.join(', ')} });`);
    return at;
  }

  holds({ start }: TextRange): boolean {
    return this.isCode[start] === 1;
  }

  /** Whether an attribute names the variable that a script keeps a value in, directly or through `ref()` or the like. */
  uses(value: Node): boolean {
    for (const outer of ancestorsOf(value)) {
      const isWrapper =
        outer.kind === 'call' && /^(?:(?:shallowR|r)ef|reactive|\$state)$/.test(keyOf(outer.callee) ?? '');
      if (outer.kind === 'block' || (outer.kind === 'call' && !isWrapper)) break;
      if (isBinding(outer) && nodesIn(outer.target).some((name) => this.variables.has(keyOf(name) ?? ''))) return true;
    }
    return false;
  }
}

/** Gives the names in a template's tree that no variable has the members of a component's `data` or `setup`. */
export function bindMembers(template: Tree, scope: Scope): void {
  const members = new Map<string | undefined, Node | undefined>();
  for (const node of scope.nodes) {
    const outer = node.kind === 'entry' ? ancestorsOf(node).slice(1) : [];
    const owner = outer.find((one) => isBinding(one) || one.kind === 'dict' || (one.kind === 'block' && one.name));
    const name = isBinding(owner) ? keyOf(owner.target) : owner?.kind === 'block' && owner.name;
    if (isBinding(node) && (name === 'data' || name === 'setup')) members.set(keyOf(node.target), node.value);
  }
  for (const node of template.nodes) {
    const value = node.kind === 'name' && !node.receiver && scope.valueOf(node) === node && members.get(node.text);
    if (value) scope.parameters.set(node, value);
  }
}
