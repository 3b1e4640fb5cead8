/** Drives long work in slices, so that the extension host stays free for typing and for other extensions. */
import { ProgressLocation, window, type CancellationToken } from 'vscode';
import type { Task } from '../documents/model/types';
import { inert } from './messages';

const SLICE_MS = 10;
/** Work that ends sooner than this shows no notification. */
const QUIET_MS = 200;

export type Cancellation = Pick<CancellationToken, 'isCancellationRequested'>;

/** Work of which only the latest run counts. */
export class LatestRun {
  private token = { isCancellationRequested: false };

  cancel(): void {
    this.token.isCancellationRequested = true;
  }

  /** Cancels the run before, and gives the token of a new one. */
  start(): Cancellation {
    this.cancel();
    return (this.token = { isCancellationRequested: false });
  }
}

let underWay = 0;

export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Waits for a turn of the event loop, and then until no task is under way. */
export async function whenIdle(): Promise<void> {
  await pause();
  while (underWay > 0) await pause(QUIET_MS);
}

/** Runs a task to its end, or resolves to undefined once it is cancelled. A cancelled task can be resumed. */
export async function runTask<T>(
  task: Task<T>,
  token?: Cancellation,
  onProgress?: (fraction: number) => void,
): Promise<T | undefined> {
  underWay++;
  try {
    while (!token?.isCancellationRequested) {
      const deadline = performance.now() + SLICE_MS;
      let step = task.next();
      while (!step.done && typeof step.value === 'number' && performance.now() < deadline) step = task.next();
      if (step.done) return step.value;
      if (typeof step.value === 'number') onProgress?.(step.value);
      else await step.value;
      await pause();
    }
    return undefined;
  } finally {
    underWay--;
  }
}

/** Runs a task under a notification with progress and Cancel. Resolves to undefined if the user cancels. */
export async function runWithProgress<T>(title: string, task: Task<T>): Promise<T | undefined> {
  const quietUntil = performance.now() + QUIET_MS;
  const patience = { isCancellationRequested: false };
  const early = await runTask(
    task,
    patience,
    () => (patience.isCancellationRequested = performance.now() > quietUntil),
  );
  if (!patience.isCancellationRequested) return early;

  const options = { title: inert(title), location: ProgressLocation.Notification, cancellable: true };
  return window.withProgress(options, (progress, token) => {
    let shown = 0;
    return runTask(task, token, (fraction) => {
      if (fraction < shown + 0.01) return;
      progress.report({ increment: 100 * (fraction - shown) });
      shown = fraction;
    });
  });
}
