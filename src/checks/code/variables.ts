/** The values of a function's variables at one point of its code. */
import { bounded } from './bounded';
import { either, unknown, type Value } from './values';

export class Variables {
  private readonly values = new Map<string, Value>();
  /** The names with a dot, such as `self.roads`, by the variable that they belong to. */
  private readonly members = new Map<string, Set<string>>();
  /** For each branch that is being followed, what its variables held before it. */
  private readonly branches: Map<string, Value | undefined>[] = [];
  /** Names that were read before anything was assigned to them. */
  private readonly outside = new Set<string>();

  /** A function may run at any time, so of the variables around it, it knows only the constants. */
  constructor(
    private readonly isConstant: (name: string) => boolean,
    private readonly outer?: Variables,
  ) {}

  get(name: string): Value | undefined {
    const value = this.values.get(name) ?? (this.isConstant(name) ? this.outer?.get(name) : undefined);
    if (!value) this.outside.add(name);
    return value;
  }

  set(name: string, value: Value): void {
    const [owner] = name.split('.', 1);
    if (owner === name) for (const member of this.members.get(name) ?? []) this.store(member, unknown(value));
    else this.members.set(owner, (this.members.get(owner) ?? new Set<string>()).add(name));
    this.store(name, bounded(value));
    // What a constructor sets once, the other methods know.
    if ((owner === 'self' || owner === 'this') && this.isConstant(name)) this.outer?.set(name, value);
  }

  forget(name: string): void {
    const value = this.values.get(name);
    if (value) this.set(name, unknown(value));
  }

  /** Follows code that may not run. The variables that are named `own` exist only in it. */
  branch<T>(follow: () => T, own: readonly string[] = []): T {
    const before = new Map<string, Value | undefined>();
    this.branches.push(before);
    const result = follow();
    this.branches.pop();
    for (const [name, old] of before) {
      const value = this.values.get(name);
      if (old) this.values.set(name, old);
      else this.values.delete(name);
      if (!value || own.includes(name)) continue;
      // A variable that nothing else sets has this value wherever it has any.
      this.store(name, old ? either(old, value) : this.outside.has(name) ? unknown(value) : value);
    }
    return result;
  }

  private store(name: string, value: Value): void {
    const before = this.branches.at(-1);
    if (before && !before.has(name)) before.set(name, this.values.get(name));
    this.values.set(name, value);
  }
}
