import { rmSync, writeFileSync } from 'node:fs';
import { fromRoot, run } from '../project.mjs';

/** Writes the library's types to dist/types, for both `require` and `import`. */
export function writeDeclarations() {
  rmSync(fromRoot('dist/types'), { recursive: true, force: true });
  run(process.execPath, [fromRoot('node_modules/typescript/bin/tsc'), '-p', 'scripts/build/tsconfig.json']);
  writeFileSync(fromRoot('dist/types/index.d.mts'), `export * from './index.js';\n`);
}
