/** Decimal numbers read in place, without a string or a pattern for each. */
import { lastDigit } from '../../core/notation/digits';

export const POINT = 0x2e;
export const COMMA = 0x2c;

/** A number with no unit or mark of an angle: `-8.5`, `47,4` or `5.4e6`. */
export const PLAIN_NUMBER = /^[-+]?[\d.,]+(?:e[-+]?\d+)?$/i;
const MINUS = 0x2d;
const PLUS = 0x2b;
const ZERO = 0x30;

/** A double holds every whole number of this many digits, so one division by a power of ten rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,3})?$/i;
const LONGEST_NUMBER = 400;

/** A value as written. A loop reuses one of these. */
export class WrittenNumber {
  value = NaN;
  /** The size of its last digit. */
  step = NaN;
  notation = 'dd';
}

/** Reads the number that fills a range, with `mark` as its decimal mark. False if it is none. */
export function readNumber(text: string, start: number, end: number, mark: number, field: WrittenNumber): boolean {
  const sign = text.charCodeAt(start);
  let whole = 0;
  let digits = 0;
  let beforeMark = -1;
  for (let at = sign === MINUS || sign === PLUS ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = whole * 10 + (code - ZERO);
      digits++;
    } else if (code === mark && beforeMark < 0) beforeMark = digits;
    else return (code | 0x20) === 0x65 && readLong(text.slice(start, end), mark, field);
  }
  if (digits === 0) return false;
  if (digits > EXACT_DIGITS) return readLong(text.slice(start, end), mark, field);
  const scale = POWERS[beforeMark < 0 ? 0 : digits - beforeMark];
  field.value = (sign === MINUS ? -whole : whole) / scale;
  field.step = 1 / scale;
  field.notation = 'dd';
  return true;
}

function readLong(written: string, mark: number, field: WrittenNumber): boolean {
  const text = mark === COMMA ? written.replace(',', '.') : written;
  if (text.length > LONGEST_NUMBER || !NUMBER.test(text)) return false;
  field.value = Number(text);
  field.step = lastDigit(text);
  field.notation = 'dd';
  return Number.isFinite(field.value);
}

export function isSpace(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0xa0 || code === 0xfeff;
}

/** The offset of the first character from `start` on that is not a space, or `end`. */
export function skipSpaces(text: string, start: number, end = text.length): number {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  return start;
}

/** The offset after the last character before `end` that is not a space, or `start`. */
export function skipSpacesBack(text: string, start: number, end: number): number {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

/** The number that a value reads back as, once it is written with some decimals. */
export function rounded(value: number, decimals: number): number {
  const scale = POWERS[decimals] ?? 10 ** decimals;
  return Math.abs(value) * scale < 2 ** 52 ? Math.round(value * scale) / scale + 0 : value;
}
