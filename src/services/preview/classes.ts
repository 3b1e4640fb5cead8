/** Sorts features into classes by the values of a property, for colouring them. */
import { counted, shortened } from '../../core/spelling';
import { textOfValue, type AttributeValue } from '../../documents/model/feature';
import { lastAtOrBefore } from './shapes';
import type { ClassMethod, FeatureClasses } from './types';

/** More colours than this cannot be told apart. */
const MOST_CATEGORIES = 10;
const RANGES = 5;
const LONGEST_LABEL = 40;
/** A number with a leading zero is a code, as a ZIP code is. */
const NUMBER = /^[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** A column is numeric though a few of its cells say "n/a". */
const LEAST_NUMERIC = 0.9;

type Classes = FeatureClasses['classes'];

/** `auto` gives quantiles for numbers with many different values, and categories for the rest. */
export function classesOf(field: string, values: readonly AttributeValue[], method: ClassMethod): FeatureClasses {
  const texts = values.map((value) => textOfValue(value).trim());
  const counts = new Map<string, number>();
  for (const text of texts) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  const numbers = Float64Array.from(texts, (text) => (NUMBER.test(text) ? Number(text) : NaN));
  const sorted = numbers.filter(Number.isFinite).sort();
  const filled = texts.filter(Boolean).length;
  const isMeasure = counts.size > MOST_CATEGORIES && sorted.length >= LEAST_NUMERIC * filled;
  if (method === 'categories' || sorted.length === 0 || (method === 'auto' && !isMeasure)) {
    const frequent = [...counts.keys()].sort((p, q) => counts.get(q)! - counts.get(p)!).slice(0, MOST_CATEGORIES);
    if (sorted.length === filled) frequent.sort((p, q) => Number(p) - Number(q));
    const labels = frequent.map((text) => shortened(text.replace(/\s+/g, ' '), LONGEST_LABEL));
    const others = counts.size - frequent.length;
    const rest = counted(others, 'other value');
    return { field, kind: 'categories', ...tally(texts, labels, rest, (i) => frequent.indexOf(texts[i])) };
  }
  const limits = limitsOf(sorted, method === 'intervals');
  const labels = limits.map((limit, i) => rangeLabel(limit, limits.at(i + 1), sorted));
  const classAt = (i: number): number => (Number.isFinite(numbers[i]) ? lastAtOrBefore(limits, numbers[i]) : -1);
  return { field, kind: 'ranges', ...tally(texts, labels, 'Not a number', classAt) };
}

/** `classAt` gives -1 for a value that is in no class. */
function tally(
  texts: readonly string[],
  labels: readonly string[],
  otherLabel: string,
  classAt: (feature: number) => number,
): { classes: Classes; classOf: Uint8Array } {
  const [other, missing] = [labels.length, labels.length + 1];
  const counts = new Array<number>(missing + 1).fill(0);
  const classOf = Uint8Array.from(texts, (text, i) => {
    const own = text ? classAt(i) : missing;
    const index = own < 0 ? other : own;
    counts[index]++;
    return index;
  });
  const classes: Classes[number][] = labels.map((label, i) => ({ label, count: counts[i] }));
  if (counts[other] > 0) classes.push({ label: otherLabel, count: counts[other], isRest: 'other' });
  if (counts[missing] > 0) classes.push({ label: 'No value', count: counts[missing], isRest: 'missing' });
  return { classes, classOf: classOf.map((index) => Math.min(index, classes.length - 1)) };
}

/** The least value of each class. Limits are rounded before the features are sorted by them, so that labels are exact. */
function limitsOf(sorted: Float64Array, isEven: boolean): number[] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const exact = Array.from({ length: RANGES + 1 }, (_, i) =>
    isEven
      ? least + ((most - least) * i) / RANGES
      : sorted[Math.min(sorted.length - 1, Math.floor((sorted.length * i) / RANGES))],
  );
  const rounded = exact.slice(1, -1).map((limit, i) => {
    const slack = Math.min(limit - exact[i], exact[i + 2] - limit) / (isEven ? 50 : 10);
    for (let digits = 1; digits < 16; digits++) {
      const round = Number(limit.toPrecision(digits));
      if (Math.abs(round - limit) <= slack) return round;
    }
    return limit;
  });
  return [...new Set([least, ...rounded.filter((limit) => limit > least && limit <= most)])];
}

function rangeLabel(from: number, next: number | undefined, sorted: Float64Array): string {
  const text = (value: number): string =>
    value !== 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15)
      ? String(value)
      : value.toLocaleString('en', { maximumSignificantDigits: 17, useGrouping: Math.abs(value) >= 10_000 });
  if (next !== undefined) return from === sorted[0] ? `under ${text(next)}` : `${text(from)} to under ${text(next)}`;
  return from === sorted[sorted.length - 1] ? text(from) : `${text(from)} and over`;
}
