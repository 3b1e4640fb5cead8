/** The programming languages, by the editor's language id, a file name's extension or the word on a Markdown fence. */
import type { Language } from '../conventions/types';

export interface Dialect {
  /** Whose conventions apply. Absent for text of no known language, where those of every language may. */
  readonly language?: Language;
  /** The Lezer grammar. A language without one goes through the tokenizer. */
  readonly grammar?: 'python' | 'jsx' | 'ts' | 'jsx ts';
  /** Which strings and comments the tokenizer knows. */
  readonly tokens: 'prose' | 'c' | 'hash' | 'r' | 'sql';
  /** Set where a compiler would refuse a string in the place of a number. */
  readonly isTyped?: boolean;
}

/** Prose, logs, data, and the text of strings and comments. */
export const UNKNOWN_DIALECT: Dialect = { tokens: 'prose' };

const DIALECTS: readonly (readonly [names: string, dialect: Dialect])[] = [
  ['python py pyi pyw python3 ipython ipython3', { language: 'python', grammar: 'python', tokens: 'hash' }],
  ['javascript javascriptreact js jsx mjs cjs', { language: 'javascript', grammar: 'jsx', tokens: 'c' }],
  ['typescript ts mts cts', { language: 'javascript', grammar: 'ts', tokens: 'c' }],
  ['typescriptreact tsx', { language: 'javascript', grammar: 'jsx ts', tokens: 'c' }],
  // The Lezer grammar for R has no unary minus and no pipes, so it would lose the sign of a western longitude.
  ['r', { language: 'r', tokens: 'r' }],
  ['sql pgsql psql plsql postgres postgresql mysql sqlite tsql', { language: 'sql', tokens: 'sql', isTyped: true }],
  [
    'c h cc cpp cxx hpp c++ java kotlin kt kts scala csharp cs c# go rust rs swift dart objective-c objective-cpp mm',
    { language: 'other', tokens: 'c', isTyped: true },
  ],
  ['groovy qml', { language: 'other', tokens: 'c' }],
  ['ruby rb perl pl php julia jl elixir ex exs', { language: 'other', tokens: 'hash' }],
];

const BY_NAME = new Map(DIALECTS.flatMap(([names, dialect]) => names.split(' ').map((name) => [name, dialect])));

export function dialectNamed(name: string): Dialect | undefined {
  return BY_NAME.get(name.toLowerCase());
}
