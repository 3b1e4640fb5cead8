import type { Task } from '../../documents/model/types';
import { LatestRun, runTask } from '../tasks';

/** Runs a task in slices. It never resolves with a result once its job is cancelled. */
export type Runner = <T>(task: Task<T>, onProgress?: (fraction: number) => void) => Promise<T>;

const CANCELLED = new Error('Cancelled');

/** The work on an open file. A job ends the last one of its name, and the file stays open until all have ended. */
export class Jobs {
  private readonly latest = new Map<string, LatestRun>();
  private readonly running = new Set<Promise<void>>();

  /** A file that is written while it is read can fail in any way, so `onFault` is told of every error. */
  start(name: string, work: (run: Runner) => Promise<void>, onFault: (message: string) => void): void {
    if (!this.latest.has(name)) this.latest.set(name, new LatestRun());
    const token = this.latest.get(name)!.start();
    const run: Runner = async <T>(task: Task<T>, onProgress?: (fraction: number) => void) => {
      const result = await runTask(task, token, onProgress);
      if (!token.isCancellationRequested) return result as T;
      task.return(undefined as T);
      throw CANCELLED;
    };
    const job = work(run)
      .catch((error: Error) => void (token.isCancellationRequested || onFault(error.message)))
      .finally(() => this.running.delete(job));
    this.running.add(job);
  }

  /** Resolves when none of them reads any more. */
  async cancel(): Promise<void> {
    for (const run of this.latest.values()) run.cancel();
    await Promise.all(this.running);
  }
}
