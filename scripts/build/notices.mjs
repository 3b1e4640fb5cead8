import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../project.mjs';

const read = (...parts) =>
  readFileSync(fromRoot(...parts), 'utf8')
    .replaceAll('\r\n', '\n')
    .trim();

function noticeOf(name) {
  const { version, license } = JSON.parse(read('node_modules', name, 'package.json'));
  const files = readdirSync(fromRoot('node_modules', name)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (!files.length) throw new Error(`${name} is bundled, but has no licence file to quote.`);
  const texts = files.sort().map((file) => `\`\`\`\`text\n${read('node_modules', name, file)}\n\`\`\`\``);
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Writes the notices: those for our data, then the licence of each package that one of `inputs` comes from. */
export function writeNotices(inputs) {
  const names = inputs.flatMap((input) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? []);
  const notices = [read('scripts/build/data-notices.md'), ...[...new Set(names)].sort().map(noticeOf)];
  writeFileSync(fromRoot('THIRD-PARTY-NOTICES.md'), `${notices.join('\n\n')}\n`);
}
