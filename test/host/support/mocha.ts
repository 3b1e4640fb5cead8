import { format } from 'node:util';
import * as mochaModule from 'mocha';
import { resetEditor, started } from './editor';

const Mocha = mochaModule.Mocha ?? mochaModule.default;

/** Runs the tests that `define` declares, each in a tidied editor. Rejects if any fails, or if there are none. */
export async function runMocha(define) {
  Mocha.reporters.Base.consoleLog = (...args) => console.log(format(...args));
  const mocha = new Mocha({
    timeout: 60_000,
    slow: 2000,
    color: false,
    failZero: true,
    rootHooks: { beforeAll: started, afterEach: resetEditor },
  });
  mocha.suite.emit('pre-require', globalThis, 'suite', mocha);
  define();
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error(`${failures} tests failed.`);
}
