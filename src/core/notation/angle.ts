import { GeodesyError } from '../errors';
import { lazy } from '../lazy';
import { quoted } from '../spelling';
import { DEGREE_MARK, HEMISPHERE, MINUTE_MARK, SECOND_MARK } from './angles/patterns';
import { readRationals } from './angles/rationals';
import { decimal, decimalsOf, fixed, lastDigit, padded } from './digits';
import { hemisphereLetter, hemisphereOf, hemisphereSign } from './hemispheres';
import { plainText } from './plain-text';
import { AXIS_NAMES, checkRange, type AngleAxis } from './checked-position';
import type { FormatOptions } from './types';

/** The notations of one angle, by their number of fields. */
export const ANGLE_STYLES = ['dd', 'ddm', 'dms'] as const;
export type AngleStyle = (typeof ANGLE_STYLES)[number];

export const isAngleStyle = (id: string): id is AngleStyle => ANGLE_STYLES.some((style) => style === id);

export interface Angle {
  /** In degrees. */
  readonly value: number;
  /** The size of the last digit written, in degrees. */
  readonly resolution: number;
  readonly notation: AngleStyle;
  /** Set where a hemisphere letter tells. */
  readonly axis?: AngleAxis;
  /** Set where it has both a minus sign and a letter. It is then read as south or west. */
  readonly signedTwice?: boolean;
}

const LONGEST_ANGLE = 100;
const DECIMAL = /^[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d{1,3})?$/i;
const NUMBER = String.raw`(\d+(?:[.,]\d+)?)(?!\d)`;
const anglePattern = lazy(
  () =>
    new RegExp(
      String.raw`^(?:(${HEMISPHERE})[.:]? *)?(?:([-+]) *)?${NUMBER}(?:${DEGREE_MARK}|([nsew])(?=\d))?` +
        String.raw`(?:[ :_-]*${NUMBER}(${MINUTE_MARK})?(?:[ :_-]*${NUMBER}${SECOND_MARK}?)?)?` +
        String.raw`(?:[ ,_]*(${HEMISPHERE})\.?)?$`,
      'i',
    ),
);
/** 40.26.46 and 40.26.46.5, where points part the fields. */
const DOTTED = /(\d)\.(\d\d)\.(\d\d)/;
/** 402646N and W07958.9: two digits a field, and three for degrees of longitude. */
const PACKED =
  /^(?:([NS] ?\d\d|[EW] ?\d{3})(\d\d)(\d\d)?(\.\d+)?|(\d\d(?=[\d.]+[ ,]?[NS])|\d{3}(?=[\d.]+[ ,]?[EW]))(\d\d)(\d\d)?(\.\d+)?[ ,]?([NSEW]))$/;

/** XMP's 34,54,4S and 34,54.066S, where commas part the fields. `34,54S` is left to be a decimal comma. */
const XMP = /^(\d{1,3}),(\d\d?)(?:,(\d\d?(?:\.\d+)?)|(\.\d+))( ?[NSEW])$/;
function withFieldsApart(text: string): string {
  const xmp = XMP.exec(text);
  if (xmp) return `${xmp[1]}:${xmp[2]}${xmp[4] ?? `:${xmp[3]}`}${xmp[5]}`;
  const packed = PACKED.exec(text);
  if (!packed) return text.replace(DOTTED, '$1:$2:$3');
  const [degrees, minutes, seconds, fraction = '', letter = ''] = packed.slice(packed[1] ? 1 : 5);
  return `${degrees}:${minutes}${seconds ? `:${seconds}` : ''}${fraction}${letter}`;
}

/** Adds up degrees, minutes and seconds as written, refusing those that break the sexagesimal rules. */
export function sexagesimal(fields: readonly string[], negative: boolean): Angle {
  let value = 0;
  for (const [i, field] of fields.entries()) {
    if (i > 0 && decimal(field) >= 60) {
      throw new GeodesyError('out-of-range', `${i === 1 ? 'Minutes' : 'Seconds'} must be under 60, not ${field}.`);
    }
    if (i < fields.length - 1 && /[.,]/.test(field)) {
      throw new GeodesyError('syntax', `Only the last field of an angle may have decimals, so ${field} may not.`);
    }
    value = value * 60 + decimal(field);
  }
  const last = fields.length - 1;
  const perDegree = 60 ** last;
  return {
    value: (negative ? -value : value) / perDegree,
    resolution: lastDigit(fields[last]) / perDegree,
    notation: ANGLE_STYLES[last],
  };
}

/** Reads one angle of plain text, of any size. Gives undefined for text that is not shaped like one. */
export function readAngle(text: string): Angle | undefined {
  if (text.length > LONGEST_ANGLE) return undefined;
  if (DECIMAL.test(text)) return { value: decimal(text), resolution: lastDigit(text), notation: 'dd' };
  const rationals = readRationals(text);
  if (rationals) return rationals;
  const match = anglePattern().exec(withFieldsApart(text));
  if (!match) return undefined;
  const [, before, sign, degrees, between, minutes, minuteMark, seconds, after] = match;
  const letters = [before, between, after].filter(Boolean);
  // A final s is the mark of seconds only beside other letter marks, as in 40d26m46s.
  if (!letters.length && /\ds$/i.test(text) && !/^(?:ms|MS)$/.test(minuteMark + text.slice(-1))) letters.push('s');
  if (letters.length > 1) return undefined;
  const letter = letters.at(0)?.[0].toUpperCase();
  const southOrWest = letter === 'S' || letter === 'W';
  if (sign === '+' && southOrWest) {
    throw new GeodesyError('ambiguous', `${quoted(text)} has a plus sign, but ${letter} is negative.`);
  }
  const angle = sexagesimal([degrees, minutes, seconds].filter(Boolean), sign === '-' || southOrWest);
  if (!letter) return angle;
  return { ...angle, axis: letter === 'N' || letter === 'S' ? 'lat' : 'lon', signedTwice: sign === '-' };
}

/** Refuses an angle whose letter or size does not suit `axis`. */
export function checkAxis(angle: Angle, axis: AngleAxis): void {
  if (angle.axis && angle.axis !== axis) {
    const message = `Expected a ${AXIS_NAMES[axis]}, but the hemisphere letter is that of a ${AXIS_NAMES[angle.axis]}.`;
    throw new GeodesyError('syntax', message);
  }
  checkRange(angle.value, axis);
}

/** Turns a hemisphere of another language, before or after a lone angle, into its English letter. */
function withEnglishLetter(text: string, axis: AngleAxis | undefined): string {
  // The word at either end: "Sur" in "34 Sur", "O" in "O 3°41'".
  return text.replace(/^\s*\p{L}{1,16}(?=[ \d])|(?<=[\d°'" ])(?!(?<=\d)o)\p{L}{1,16}\s*$/gu, (word) => {
    const known = hemisphereOf(word);
    if (known) return /^[nsew]$/i.test(word.trim()) ? word : known;
    const sign = axis && hemisphereSign(word, axis);
    return axis && sign ? hemisphereLetter(axis, sign < 0) : word;
  });
}

/** Reads one angle in any spelling. Its range is checked where `axis` or a letter says what it is. */
export function parseAngle(text: string, axis?: AngleAxis): Angle {
  const angle = readAngle((DECIMAL.test(text) ? text : withEnglishLetter(plainText(text).text, axis)).trim());
  if (!angle) {
    throw new GeodesyError('syntax', `${quoted(text)} is not an angle. Write it as 47.3769 or 47°22'37"N.`);
  }
  const known = axis ?? angle.axis;
  if (known) checkAxis(angle, known);
  return angle;
}

/** An angle rounded to its last field. */
interface AngleFields {
  readonly negative: boolean;
  readonly degrees: number;
  /** Two digits each, and the last one's decimals. */
  readonly rest: readonly string[];
}

/** Splits an angle into two or three fields, carrying where the last rounds up to 60. */
export function angleFields(value: number, fields: 2 | 3, decimals: number): AngleFields {
  const units = Math.abs(value) * (fields === 2 ? 60 : 3600);
  const fraction = (units % 1).toFixed(decimals);
  const whole = Math.floor(units) + (fraction[0] === '1' ? 1 : 0);
  const last = padded(whole % 60, 2) + fraction.slice(1);
  const above = Math.floor(whole / 60);
  const negative = value < 0 && (whole > 0 || Number(fraction) > 0);
  return fields === 2
    ? { negative, degrees: above, rest: [last] }
    : { negative, degrees: Math.floor(above / 60), rest: [padded(above % 60, 2), last] };
}

/** Writes one angle: signed in `dd`, and with its hemisphere's letter otherwise. */
export function formatAngle(value: number, axis: AngleAxis, style: AngleStyle, options: FormatOptions = {}): string {
  if (style === 'dd') {
    const text = fixed(value, decimalsOf({}, options, 1));
    // Zeros at the end say how well a value is known, which nobody has told us here.
    return (options.precision ?? options.resolution) === undefined ? text.replace(/0{1,3}$/, '') : text;
  }
  const inSeconds = style === 'dms';
  const decimals = decimalsOf({}, options, inSeconds ? 3600 : 60);
  const { negative, degrees, rest } = angleFields(value, inSeconds ? 3 : 2, decimals);
  return `${degrees}°${rest[0]}'${inSeconds ? `${rest[1]}"` : ''}${hemisphereLetter(axis, negative)}`;
}
