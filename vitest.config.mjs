import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { boundImports } from './scripts/build/bound-imports.mjs';
import { wasmForTests } from './scripts/build/wasm-file.mjs';

/** Starting a program and opening a database both cost more the larger the heap is, and a worker's heap grows with each file. */
const FIRST = /test\/unit\/(?:(?:cli|docs|released)\/|.*(?:binary-damage|dataset|sqlite|whole-arrays|text\/files))/;

class Sequencer extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    return sorted.sort((p, q) => FIRST.test(q.moduleId) - FIRST.test(p.moduleId));
  }
}

export default defineConfig({
  cacheDir: '.cache/vite',
  plugins: [boundImports, wasmForTests],
  json: { stringify: true },
  test: {
    experimental: { fsModuleCache: true, fsModuleCachePath: '.cache/vitest' },
    sequence: { sequencer: Sequencer },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          globalSetup: ['test/unit/global-setup.ts'],
          setupFiles: ['test/unit/setup.ts'],
          isolate: false,
          // With Node's defaults, a sixth of the time goes on collecting short-lived objects.
          execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', '--single-threaded-gc'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          // The files take turns in one editor.
          environment: './test/browser/support/environment.ts',
          setupFiles: ['test/browser/support/setup.ts'],
          isolate: false,
          fileParallelism: false,
          testTimeout: 90_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
