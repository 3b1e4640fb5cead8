/**
 * The values of one column of a chunk, as they wait in a spool: doubles where they are all numbers, one text where they
 * are all texts, and else JSON.
 */
import type { ByteBuffer } from '../../io/byte-buffer';
import { utf8At } from '../../io/encoding/utf8';
import { viewOf } from '../../io/source';
import { type AttributeValue, textOfValue } from '../../model/feature';
import type { TypedColumn, TypedValue } from './column';

/** JSON has no place for bytes, nor for NaN and the infinities. */
type Stored = Exclude<AttributeValue, Uint8Array> | { readonly hex: string } | { readonly real: string };

const [DOUBLES, TEXTS, JSON_TEXT] = [0, 1, 2];

function stored(value: AttributeValue): Stored {
  if (typeof value === 'number') return Number.isFinite(value) ? value : { real: String(value) };
  return value instanceof Uint8Array ? { hex: textOfValue(value) } : value;
}

function restored(value: Stored): AttributeValue {
  if (typeof value !== 'object' || value === null || 'json' in value) return value;
  if ('real' in value) return Number(value.real);
  return Uint8Array.from({ length: value.hex.length / 2 }, (_, i) => parseInt(value.hex.slice(2 * i, 2 * i + 2), 16));
}

/** NaN stands for null. Returns false at a value of another kind. */
function storeDoubles(buffer: ByteBuffer, values: readonly AttributeValue[]): boolean {
  const at = buffer.extend(8 * values.length);
  const { view } = buffer;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'number' ? Number.isNaN(value) : value !== null) return false;
    view.setFloat64(at + 8 * i, (value as number | null) ?? NaN, true);
  }
  return true;
}

/** The length of each, which is -1 for null, and then all their characters. Returns false at a value of another kind. */
function storeTexts(buffer: ByteBuffer, values: readonly AttributeValue[]): boolean {
  const at = buffer.extend(4 * values.length);
  const { view } = buffer;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'string' && value !== null) return false;
    view.setInt32(at + 4 * i, value === null ? -1 : value.length, true);
  }
  buffer.addText((values as readonly (string | null)[]).join(''));
  return true;
}

function storeJson(buffer: ByteBuffer, values: readonly AttributeValue[]): boolean {
  buffer.addText(JSON.stringify(values.map(stored)));
  return true;
}

/** By the code of each form. */
const FORMS = [storeDoubles, storeTexts, storeJson];

export function storeValues(buffer: ByteBuffer, values: readonly AttributeValue[]): void {
  const start = buffer.length;
  for (let form = DOUBLES; form <= JSON_TEXT; form++) {
    buffer.length = start;
    buffer.addUint32(form);
    if (FORMS[form](buffer, values)) return;
  }
}

function restoreDoubles(view: DataView, count: number): (number | null)[] {
  const values = new Array<number | null>(count);
  for (let i = 0; i < count; i++) {
    const value = view.getFloat64(4 + 8 * i, true);
    values[i] = Number.isNaN(value) ? null : value;
  }
  return values;
}

function restoreTexts(bytes: Uint8Array, count: number): (string | null)[] {
  const [view, text] = [viewOf(bytes), utf8At(bytes, 4 + 4 * count, bytes.length)];
  const values = new Array<string | null>(count);
  for (let i = 0, at = 0; i < count; i++) {
    const length = view.getInt32(4 + 4 * i, true);
    values[i] = length < 0 ? null : text.slice(at, (at += length));
  }
  return values;
}

/** Gives the values in the type that their column has come to have. */
export function restoreValues(bytes: Uint8Array, count: number, { type, typed }: TypedColumn): TypedValue[] {
  const form = viewOf(bytes).getUint32(0, true);
  if (form === JSON_TEXT) return (JSON.parse(utf8At(bytes, 4, bytes.length)) as Stored[]).map(restored).map(typed);
  const values = form === TEXTS ? restoreTexts(bytes, count) : restoreDoubles(viewOf(bytes), count);
  const areTyped = form === TEXTS ? type !== 'json' : type === 'integer' || type === 'real';
  return areTyped ? values : values.map(typed);
}
