import type { Assumption } from '../../core/types';

const MOST = 30;
/** Stands for the notes on squares of several sizes. */
const SQUARES: Assumption = { kind: 'square-centre', message: 'Each was read as the centre of its square.' };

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
    const all = [...this.known.values()];
    const others = all.filter(({ kind }) => kind !== 'square-centre');
    return (all.length > others.length + 1 ? [...others, SQUARES] : all).sort(
      (p, q) => Number(q.warning ?? false) - Number(p.warning ?? false),
    );
  }
}
