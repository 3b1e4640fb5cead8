/** JavaScript, TypeScript and JSX, from the nodes of @lezer/javascript. */
import type * as JavaScript from '@lezer/javascript';
import { importsOf } from './imports';
import { bindingOf, loopOf, nodesAmong, NODE_RULES, split, type Grammar, type NodeRule } from './lezer';
import { stringNode } from './tokens';

declare const require: (name: '@lezer/javascript') => typeof JavaScript;

/** `{ a: 1 }`, and `{ a }`, whose value is the variable of that name. A method is a function. */
const property: NodeRule = (source) => {
  const { parts } = source;
  if (split(parts, ':').length > 1) return bindingOf('entry', parts, ':');
  const [target] = parts;
  if (parts.length > 1 || target?.kind !== 'name') return NODE_RULES.definition(source);
  return { kind: 'entry', start: target.start, end: target.end, target, value: { ...target } };
};

/** An element is a call of its component, with its attributes as keyword arguments. */
const tag: NodeRule = ({ start, end, parts }) => {
  const [callee, ...children] = nodesAmong(parts);
  return callee ? { kind: 'call', start, end, callee, children } : [];
};

/** A type assertion leaves its value as it is. */
const binary: NodeRule = (source) => {
  const { parts, text } = source;
  if (['as', 'satisfies'].every((word) => split(parts, word).length === 1)) return NODE_RULES.expression(source);
  const [value] = parts;
  const asserted = /\s(?:as|satisfies)\s+([\w.[\]]+)$/.exec(text.slice(-100))?.[1];
  return value.kind === 'list' ? { ...value, asserted } : value;
};

const rules: Grammar['rules'] = {
  Number: NODE_RULES.number,
  UnaryExpression: NODE_RULES.signed,
  String: NODE_RULES.string,
  TemplateString: NODE_RULES.string,
  TaggedTemplateExpression: (source) => {
    const template = source.parts.at(-1);
    const isRaw = template?.kind === 'string' && source.text.startsWith('String.raw');
    return isRaw ? { ...template, escape: 'none' } : NODE_RULES.expression(source);
  },
  VariableName: NODE_RULES.name,
  VariableDefinition: NODE_RULES.name,
  PropertyName: NODE_RULES.name,
  PropertyDefinition: NODE_RULES.name,
  PrivatePropertyName: NODE_RULES.name,
  PrivatePropertyDefinition: NODE_RULES.name,
  this: NODE_RULES.name,
  BooleanLiteral: NODE_RULES.expression,
  null: NODE_RULES.expression,
  MemberExpression: NODE_RULES.member,
  CallExpression: NODE_RULES.call,
  NewExpression: NODE_RULES.call,
  DynamicImport: ({ start, end, parts }) => {
    const callee = { kind: 'name', start, end: start + 'import'.length, text: 'import' } as const;
    return { kind: 'call', start, end, callee, children: nodesAmong(parts) };
  },
  ArgList: NODE_RULES.list,
  ArrayExpression: NODE_RULES.list,
  ArrayPattern: NODE_RULES.list,
  ObjectExpression: NODE_RULES.dict,
  ObjectPattern: NODE_RULES.dict,
  Property: property,
  PatternProperty: property,
  BinaryExpression: binary,
  ParenthesizedExpression: NODE_RULES.transparent,
  AwaitExpression: NODE_RULES.transparent,
  InstantiationExpression: NODE_RULES.transparent,
  ExpressionStatement: NODE_RULES.transparent,
  ExportDeclaration: NODE_RULES.transparent,
  AssignmentExpression: (source) =>
    split(source.parts, '=').length > 1 ? NODE_RULES.assignment(source) : NODE_RULES.expression(source),
  VariableDeclaration: NODE_RULES.declarations,
  PropertyDeclaration: NODE_RULES.assignment,
  TypeAnnotation: NODE_RULES.opaque,
  TypeArgList: NODE_RULES.opaque,
  ParamList: NODE_RULES.declarations,
  ForOfSpec: ({ parts }) => loopOf(parts, 'of'),
  Block: NODE_RULES.block,
  ClassBody: NODE_RULES.block,
  FunctionDeclaration: NODE_RULES.definition,
  FunctionExpression: NODE_RULES.definition,
  ArrowFunction: NODE_RULES.definition,
  MethodDeclaration: (source) => NODE_RULES.definition(source).slice(-1),
  ClassDeclaration: NODE_RULES.definition,
  ImportDeclaration: (source) => importsOf(source.text, source),
  JSXOpenTag: tag,
  JSXSelfClosingTag: tag,
  JSXIdentifier: NODE_RULES.name,
  JSXBuiltin: NODE_RULES.transparent,
  JSXMemberExpression: NODE_RULES.member,
  JSXAttribute: ({ parts }) => bindingOf('entry', parts),
  JSXAttributeValue: ({ start, text, dialect }) => ({ ...stringNode(text, start, dialect), escape: 'entity' }),
  JSXEscape: NODE_RULES.transparent,
};

const grammars = new Map<string, Grammar>();

/** `dialect` is Lezer's: `jsx`, `ts` or both. */
export function javascriptGrammar(dialect: string): Grammar {
  if (!grammars.has(dialect))
    grammars.set(dialect, { parser: require('@lezer/javascript').parser.configure({ dialect }), rules });
  return grammars.get(dialect)!;
}
