/** The cases in which we differ from PROJ on purpose. */
import type { Case } from './gie';

export interface Difference {
  /** Matches the operation's definition. */
  readonly operation: RegExp;
  /** The cases, by their direction and input: `forward 2 1`. */
  readonly cases: readonly string[];
  readonly reason: string;
}

export const DIFFERENCES: readonly Difference[] = [];

export function nameOf({ inverse, input }: Case): string {
  return input ? `${inverse ? 'inverse' : 'forward'} ${input[0]} ${input[1]}` : 'the definition';
}

export function differenceFor(definition: string, test: Case): Difference | undefined {
  return DIFFERENCES.find(({ operation, cases }) => operation.test(definition) && cases.includes(nameOf(test)));
}
