// `npm run bench -- [NAME] [ARGUMENT...]`: builds, and runs one of scripts/bench/. The default is `projections`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { bundle } from './build/bundles.mjs';
import { fromRoot } from './project.mjs';

const [name = 'projections', ...rest] = process.argv.slice(2);
const names = readdirSync(fromRoot('scripts/bench')).flatMap((file) => /^(.+)\.mjs$/.exec(file)?.[1] ?? []);
if (!names.includes(name)) {
  console.error(`There is no benchmark "${name}". Use one of ${names.join(', ')}.`);
  process.exit(2);
}
await bundle();
process.exit(
  spawnSync(process.execPath, [fromRoot('scripts/bench', `${name}.mjs`), ...rest], { stdio: 'inherit' }).status ?? 1,
);
