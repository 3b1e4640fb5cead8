import type { Assumption } from '../../core/types';

const MOST = 30;

/** The assumptions of many positions, each said once. */
export class Notes {
  private readonly known = new Map<string, Assumption>();

  add(assumptions: readonly Assumption[]): void {
    for (const assumption of assumptions) {
      const room = assumption.warning ? 2 * MOST : MOST;
      if (this.known.size < room && !this.known.has(assumption.message)) this.known.set(assumption.message, assumption);
    }
  }

  /** Warnings first. */
  list(): Assumption[] {
    return [...this.known.values()].sort((p, q) => Number(q.warning ?? false) - Number(p.warning ?? false));
  }
}
