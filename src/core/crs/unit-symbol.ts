import type { Unit } from './model';

const SYMBOLS = new Map([
  ['metre', 'm'],
  ['foot', 'ft'],
  ['US survey foot', 'ftUS'],
]);

/** A unit's usual symbol, or else its name. */
export function symbolOf({ name }: Unit): string {
  return SYMBOLS.get(name) ?? name;
}
