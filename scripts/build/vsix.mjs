import { fromRoot, run, VSIX } from '../project.mjs';
import { bundle } from './bundles.mjs';

/** Builds the extension and packs it into one .vsix at the root. */
export async function packageExtension({ quiet = false } = {}) {
  await bundle();
  // Without a public repository to point at, the README's links stay relative to the package.
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  run(process.execPath, [fromRoot('node_modules/@vscode/vsce/vsce'), 'package', ...flags, '--out', VSIX], {
    stdio: quiet ? 'pipe' : 'inherit',
  });
  return VSIX;
}
