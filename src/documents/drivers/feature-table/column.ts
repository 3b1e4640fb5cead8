/** Finds the one type that holds all the values of an attribute, and gives each value in that type. */
import { quoted } from '../../../core/spelling';
import type { Omitter } from '../../contents/format';
import { type AttributeValue, jsonOfValue, textOfValue } from '../../model/feature';
import type { FieldType, LayerField } from '../../model/layer';

/** A date, a time and JSON are text. An integer is a bigint only where a number would lose digits. */
export type TypedValue = string | number | bigint | boolean | Uint8Array | null;

export interface TypedColumn extends LayerField {
  /** For a date and time: whether some values name no zone, whether some are in UTC, and whether some have an offset. */
  readonly zones: { readonly none: boolean; readonly utc: boolean; readonly offset: boolean };
  readonly typed: (value: AttributeValue) => TypedValue;
}

const [INTEGER, REAL, BOOLEAN, TEXT, BINARY, JSON_VALUE] = [1, 2, 4, 8, 16, 32];
const TYPES: Partial<Record<number, FieldType>> = {
  [INTEGER]: 'integer',
  [REAL]: 'real',
  [INTEGER | REAL]: 'real',
  [BOOLEAN]: 'boolean',
  [TEXT]: 'text',
  [BINARY]: 'binary',
};

const DATE = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?`;
const TEMPORAL: Partial<Record<FieldType, RegExp>> = {
  date: new RegExp(`^${DATE}$`),
  time: new RegExp(`^${TIME}$`),
  datetime: new RegExp(String.raw`^${DATE}T${TIME}(Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)?$`),
};
const TEMPORAL_TYPES = Object.keys(TEMPORAL) as FieldType[];
const WHOLE = /^-?\d+$/;
/** A double keeps this many digits of any integer, and is itself written with at most the second. */
const [SAFE_DIGITS, DOUBLE_DIGITS] = [15, 17];

/** February 30th fits the pattern, and would be read as a day in March. */
const isCalendarDay = (text: string): boolean =>
  Number(text.slice(8, 10)) <= 28 || new Date(text.slice(0, 10)).getUTCDate() === Number(text.slice(8, 10));

const numberOf = (value: AttributeValue): number => (typeof value === 'number' ? value : Number(textOfValue(value)));

function integerOf(value: AttributeValue): number | bigint {
  const number = numberOf(value);
  return Number.isSafeInteger(number) ? number : BigInt(textOfValue(value));
}

const CONVERTERS: Partial<Record<FieldType, TypedColumn['typed']>> = {
  integer: integerOf,
  real: numberOf,
  json: jsonOfValue,
  boolean: (value) => value as boolean,
  binary: (value) => value as Uint8Array,
};

export class ColumnTypeFinder {
  private kinds = 0;
  /** The greatest size of an integer, with -128 counted as 127. */
  private magnitude = 0;
  private exceeds64Bits = false;
  private exceedsDouble = false;
  private exceedsFloat: boolean;
  /** The kind of date or time that its texts must be, for as long as they all are. `any` until the first has told it. */
  private temporal: FieldType | 'any' | undefined;
  private readonly zones = { none: false, utc: false, offset: false };

  /** `declared` is what the source says of the field, if it has types. With `findsDates`, its texts may be dates. */
  constructor(
    readonly name: string,
    private readonly declared?: LayerField,
    findsDates = false,
  ) {
    this.temporal = findsDates ? 'any' : declared && TEMPORAL[declared.type] && declared.type;
    this.exceedsFloat = declared?.type !== 'real' || declared.bits !== 32;
  }

  add(value: AttributeValue): void {
    if (value === null) return;
    if (typeof value === 'string') this.addText(value);
    else if (typeof value === 'number') this.addNumber(value, Number.isSafeInteger(value));
    else if (typeof value === 'boolean') this.kinds |= BOOLEAN;
    else if (value instanceof Uint8Array) this.kinds |= BINARY;
    else this.addJson(value.json);
  }

  addAll(values: readonly AttributeValue[]): void {
    for (let i = 0; i < values.length; i++) this.add(values[i]);
  }

  /** Call it after the last value. `omit` is told what the type does not hold. */
  column(omit: Omitter): TypedColumn {
    const { name, declared, zones } = this;
    const type = this.type(omit);
    const convert = CONVERTERS[type] ?? textOfValue;
    const least = declared?.type === 'integer' ? (declared.bits ?? 32) : 32;
    const fitting = ([8, 16, 32] as const).find((bits) => bits >= least && this.magnitude < 2 ** (bits - 1));
    const bits = type === 'integer' ? (fitting ?? 64) : type === 'real' ? (this.exceedsFloat ? 64 : 32) : undefined;
    if (type === 'real' && this.exceedsDouble) omit(`the digits of ${quoted(name)} that a double does not hold`);
    const { itemType, itemBits } = (type === 'json' && declared) || {};
    return { name, type, bits, itemType, itemBits, zones, typed: (value) => (value === null ? null : convert(value)) };
  }

  private type(omit: Omitter): FieldType {
    const { kinds, declared } = this;
    if (kinds === 0) return declared?.type ?? 'text';
    if (kinds & JSON_VALUE || declared?.type === 'json') return 'json';
    if (kinds === INTEGER && declared?.type === 'real') return 'real';
    if (kinds === TEXT && this.temporal) return this.temporal as FieldType;
    const type = kinds === INTEGER && this.exceeds64Bits ? undefined : TYPES[kinds];
    if (type && !(type === 'text' && declared && TEMPORAL[declared.type])) return type;
    omit(`the type of ${quoted(this.name)}, which becomes text so that all its values fit`);
    return 'text';
  }

  private addText(text: string): void {
    this.kinds |= TEXT;
    if (this.temporal === 'any') this.temporal = TEMPORAL_TYPES.find((type) => TEMPORAL[type]!.test(text));
    if (!this.temporal) return;
    const match = TEMPORAL[this.temporal]!.exec(text);
    if (!match || (this.temporal !== 'time' && !isCalendarDay(text))) this.temporal = undefined;
    else this.zones[!match[1] ? 'none' : /^(?:Z|.00:00)$/.test(match[1]) ? 'utc' : 'offset'] = true;
  }

  private addNumber(value: number, isInteger: boolean): void {
    this.kinds |= isInteger ? INTEGER : REAL;
    if (isInteger) this.magnitude = Math.max(this.magnitude, value < 0 ? -value - 1 : value);
    // A float has been read as the shortest decimal that gives it back, which has at most nine digits.
    this.exceedsFloat ||= Math.abs(Math.fround(value) - value) > 2 ** -23 * Math.abs(value);
  }

  private addJson(json: string): void {
    const value = Number(json);
    if (Number.isNaN(value)) return void (this.kinds |= JSON_VALUE);
    const isInteger = WHOLE.test(json);
    this.addNumber(value, isInteger);
    if (json.length <= SAFE_DIGITS) return;
    if (isInteger) this.exceeds64Bits ||= BigInt.asIntN(64, BigInt(json)) !== BigInt(json);
    const digits = json.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length;
    this.exceedsDouble ||= isInteger ? !Number.isSafeInteger(value) : digits > DOUBLE_DIGITS;
  }
}
