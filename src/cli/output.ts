/** Where the result goes. A file is written under another name and then renamed, so it is never seen half done. */
import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { GeodesyError } from '../core/errors';
import { causeOf, isClosedPipe } from './messages';

export interface Output {
  readonly write: (bytes: Uint8Array) => Promise<void>;
  /** Makes the result final. */
  commit(): void;
  /** Takes back what was not committed, where that can be done. */
  close(): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function standardOutput(): Output {
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => process.stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
    commit: () => undefined,
    close: () => undefined,
  };
}

/** Runs a step of writing, and names the file if it fails. */
function writing<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw isClosedPipe(error)
      ? error
      : new GeodesyError('invalid-argument', `Cannot write ${path}: ${causeOf(error)}.`);
  }
}

function fileOutput(path: string): Output {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced. A link keeps pointing at the new file.
  const isDirect = existing !== undefined && !existing.isFile();
  const target = existing && !isDirect ? realpathSync(path) : path;
  const temporary = isDirect ? undefined : join(dirname(target), `.geodesy-${randomUUID()}.part`);
  let file: number | undefined;

  function close(): void {
    if (file !== undefined) closeSync(file);
    file = undefined;
    if (temporary) rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }

  function interrupt(signal: NodeJS.Signals): void {
    close();
    process.kill(process.pid, signal);
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  const opened = (file = temporary ? openSync(temporary, 'wx') : openSync(path, 'w'));
  if (existing && temporary) fchmodSync(opened, existing.mode);
  return {
    write: (bytes) => Promise.resolve(writing(path, () => writeFileSync(opened, bytes))),
    commit: () =>
      writing(path, () => {
        if (!temporary) return;
        fsyncSync(opened);
        closeSync(opened);
        file = undefined;
        renameSync(temporary, target);
      }),
    close,
  };
}

/** Standard output, if there is no path. */
export function outputTo(path: string | undefined): Output {
  return path === undefined ? standardOutput() : writing(path, () => fileOutput(path));
}
