import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../../scripts/project.mjs';

const names = readdirSync(fromRoot('docs')).filter((name) => name.endsWith('.md'));

export const PAGES = ['README.md', ...names.map((name) => `docs/${name}`)].map((name) => ({
  name,
  text: readFileSync(fromRoot(name), 'utf8'),
}));

/** The contents of the fenced blocks in one language. */
export function blocksOf(text, language) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm'))].map((match) => match[1]);
}
