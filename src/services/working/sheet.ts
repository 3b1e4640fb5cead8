/**
 * A worksheet as it is being written. A formula is LaTeX in which `<key>` stands for an earlier quantity and `*` for a
 * product. It is shown once with symbols and once with numbers, and is never evaluated: each result is given to it.
 */

export type Unit = '' | '°' | '″' | 'm' | 'm²' | 'm/rad';

export interface Quantity {
  /** In LaTeX. */
  readonly symbol: string;
  readonly value: number;
  readonly unit: Unit;
}

export interface WorkedLine extends Quantity {
  readonly key: string;
  readonly label: string;
  /** Its number in Snyder's manual, such as `4-18`. */
  readonly equation?: string;
  /** The right-hand sides in LaTeX: the formula, the same with numbers, and the result. A given value has only the last. */
  readonly sides: readonly string[];
}

export interface WorkedSection {
  readonly title: string;
  readonly notes: string[];
  readonly lines: WorkedLine[];
}

/** A quantity's key, its symbol, its name and its unit. */
export type QuantityName = readonly [key: string, symbol: string, label: string, unit?: Unit];

/** A tenth of a millimetre in the Earth's radius. */
const DIGITS = 11;
const UNITS: Readonly<Record<Unit, string>> = {
  '': '',
  '°': '^\\circ',
  '″': "''",
  m: '\\ \\mathrm{m}',
  'm²': '\\ \\mathrm{m}^2',
  'm/rad': '\\ \\mathrm{m/rad}',
};

function numberOf(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '\\text{undefined}' : value > 0 ? '\\infty' : '-\\infty';
  const rounded = Number(value.toPrecision(DIGITS));
  if (rounded === 0 || (Math.abs(rounded) >= 1e-6 && Math.abs(rounded) < 10 ** DIGITS)) return String(rounded);
  const [digits, power] = rounded.toExponential().split('e');
  return `${digits} \\times 10^{${Number(power)}}`;
}

function written({ value, unit }: Quantity, withLength: boolean): string {
  const [number, isAngle] = [numberOf(value), unit === '°' || unit === '″'];
  if (isAngle) return (number.includes('^') ? `(${number})` : number) + UNITS[unit];
  return number + (withLength ? UNITS[unit] : '');
}

function operand(quantity: Quantity): string {
  const text = written(quantity, false);
  return /^-|\\times/.test(text) ? `(${text})` : text;
}

export class WorkingSheet {
  readonly sections: WorkedSection[] = [];
  /** Set for a unit sphere, whose lengths are then written without a unit. */
  isInRadii = false;
  private readonly known = new Map<string, Quantity>();

  section(title: string, ...notes: string[]): void {
    this.sections.push({ title, notes, lines: [] });
  }

  note(text: string): void {
    this.sections[this.sections.length - 1].notes.push(text);
  }

  /** Whether a quantity is on the sheet with this value, as far as its digits show. */
  has(key: string, value: number): boolean {
    const known = this.known.get(key);
    return known !== undefined && numberOf(known.value) === numberOf(value);
  }

  /** States a value, unless it has been stated. */
  given(name: QuantityName, value: number): void {
    if (!this.has(name[0], value)) this.step(name, value);
  }

  /** Lets later formulas use a value under another key, or one that is only about to be found. */
  define([key, symbol, , unit = '']: QuantityName, value: number): void {
    this.known.set(key, { symbol, value, unit });
  }

  /** Returns `value`. */
  step(name: QuantityName, value: number, formula?: string, equation?: string): number {
    const [key, symbol, label, stated = ''] = name;
    const unit = this.isInRadii && stated.startsWith('m') ? '' : stated;
    const fill = (write: (quantity: Quantity) => string, product: string): string =>
      formula!
        .replaceAll('*', product)
        .replace(/<(\w+)>/g, (_, used: string) => ` ${write(this.known.get(used)!)} `)
        .replace(/ +/g, ' ')
        .trim();
    const result = written({ symbol, value, unit }, true);
    const sides = formula ? [fill((used) => used.symbol, '\\,'), fill(operand, ' \\times '), result] : [result];
    this.sections[this.sections.length - 1].lines.push({ key, symbol, label, value, unit, equation, sides });
    this.define(name, value);
    return value;
  }
}
