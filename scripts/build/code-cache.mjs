// Compiling the command's bundle takes longer than most runs do, so a launcher keeps V8's compiled code beside it.
// The build fills that cache for its own Node. Any other Node fills one at its first run, if it may write there.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';

/** Runs that between them call the code which most others do. Each is its arguments and its input. */
const TYPICAL_RUNS = [
  [['inspect', '47.3769', '8.5417'], ''],
  [['convert', '--to', 'EPSG:27700'], 'id,lat,lon\n1,51.5007,-0.1246\n'],
];

/** Runs as the command. V8 checks only the length of the source that a cache is for, so its name has a hash. */
function launch(require, bundle, hash) {
  const fs = require('node:fs');
  const file = require.resolve(bundle);
  const cache = `${file}.${hash}-${process.versions.v8}-${process.arch}.cache`;
  const ignoringFailure = (action) => {
    try {
      return action();
    } catch {
      return undefined;
    }
  };
  // V8 trusts the content, and crashes or runs other code if that is damaged. So the file ends in a digest of the rest.
  const digestOf = (bytes) => require('node:crypto').createHash('sha1').update(bytes).digest();
  const cachedData = ignoringFailure(() => {
    const bytes = fs.readFileSync(cache);
    const [data, digest] = [bytes.subarray(0, -20), bytes.subarray(-20)];
    return digestOf(data).equals(digest) ? data : undefined;
  });
  const script = new (require('node:vm').Script)(fs.readFileSync(file, 'utf8'), { filename: file, cachedData });
  const isWanted = !cachedData || script.cachedDataRejected || process.env.GEODESY_EXTEND_CODE_CACHE;
  // V8 takes a cache only under the flags that it was made with.
  const hasFlags = process.execArgv.length > 0 || process.env.NODE_OPTIONS;
  if (isWanted && !hasFlags && require('node:worker_threads').isMainThread) {
    const part = `${cache}.${process.pid}`;
    function save() {
      const descriptor = fs.openSync(part, 'wx');
      const data = script.createCachedData();
      fs.writeFileSync(descriptor, Buffer.concat([data, digestOf(data)]));
      fs.closeSync(descriptor);
      fs.renameSync(part, cache);
    }
    process.once('exit', () => {
      ignoringFailure(save);
      ignoringFailure(() => fs.unlinkSync(part));
    });
  }
  script.runInThisContext()(require, { exports: {} }, file, require('node:path').dirname(file));
}

/** Writes the program that runs a CommonJS bundle in its folder. The bundle becomes one function, as `vm` needs it. */
export function writeLauncher(program, bundle) {
  // The source is read and decoded at each start, even with a cache. Names stay, for the sake of stack traces.
  const body = transformSync(fs.readFileSync(bundle, 'utf8'), { minifyWhitespace: true, lineLimit: 200 }).code;
  const code = `(function (require, module, __filename, __dirname) {${body}\n})`;
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 12);
  fs.writeFileSync(bundle, code);
  const call = `(${launch})(require, './${path.basename(bundle)}', '${hash}');`;
  fs.writeFileSync(program, `#!/usr/bin/env node\n${call}\n`, { mode: 0o755 });
  const env = { ...process.env, GEODESY_EXTEND_CODE_CACHE: '1', NODE_OPTIONS: '' };
  for (const [args, input] of TYPICAL_RUNS)
    execFileSync(process.execPath, [program, ...args], { input, env, stdio: 'pipe' });
}
