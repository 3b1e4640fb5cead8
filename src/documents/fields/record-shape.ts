/**
 * A key that is the same for records which `interpret` treats alike. It holds their names, and of each value only what
 * `interpret` looks at: all of one that describes the position, and the sign, size and form of a number.
 */
import { rememberedFor } from '../../core/lazy';
import { isHemisphereWord } from '../../core/notation/hemispheres';
import { isValue, isVacant, sizeOf } from './column';
import { datumIn } from './datum-names';
import type { Field } from './field';
import { isHeight } from './height-values';
import { DIRECTION_NAME, ELLIPSOID, FACTOR_COLUMN, HEMISPHERE_NAME, MINUTES, SECONDS, WIDTH } from './lexicon';
import { isMavlinkName } from './mavlink';
import { has, namesPosition, type Role, roleOf } from './role';
import { GEOPOINT } from './whole-cells';

/** The sizes at which a number changes its meaning: as a zoom, as minutes, as degrees, as a year, as `ddmm`, as metres. */
const LIMITS = [15, 24, 60, 90, 180, 360, 1900, 2100, 9001, 20_000, 900_001, 1e7];
const PLAIN_NUMBER = /^[-+]?\d+(?:\.\d+)?$/;
const DESCRIBING_WORDS = [HEMISPHERE_NAME, DIRECTION_NAME, MINUTES, SECONDS, ELLIPSOID, WIDTH];

const isDescribing = rememberedFor(
  (role: Role) =>
    role.kind !== 'other' ||
    namesPosition(role) ||
    isMavlinkName(role) ||
    role.words.some(isHemisphereWord) ||
    FACTOR_COLUMN.test(role.words.join(' ')) ||
    DESCRIBING_WORDS.some((list) => has(role.words, list)),
);

/** Whether a field with this name may hold a position, or say something of one. */
export const describesPosition = (name: string): boolean => isDescribing(roleOf(name));

function sizeClass(number: number): string {
  const size = Math.abs(number);
  const limit = LIMITS.findIndex((one) => size <= one);
  return `${number < 0 ? '-' : ''}${limit}${size === LIMITS[limit] ? '=' : ''}`;
}

function numberShape(value: string, { pairKind }: Role): string {
  const [number, point] = [Number(value), value.indexOf('.')];
  const size = Math.abs(number);
  // Small whole numbers are signs and flags. Middling ones may be either degrees or the values of a small grid.
  if ((point < 0 && size <= 3) || (pairKind && pairKind !== 'degrees' && size > 180 && size <= 20_000)) return value;
  const decimals = point < 0 ? 0 : Math.min(3, value.length - point - 1);
  const mayBePacked = pairKind === 'degrees' && (size > 360 || /^-?0\d/.test(value));
  const digits = mayBePacked ? value.split('.')[0].replace(/[1-5]/g, '1').replace(/[6-9]/g, '9') : '';
  return `${sizeClass(number)} ${decimals}${Number.isInteger(number) ? 'w' : ''} ${digits}`;
}

/** Text under any name may be a hemisphere, a flag or a system. */
export function mayDescribe(value: string): boolean {
  if (value.length > 24) return false;
  if (/\d/.test(value)) return /^(?:epsg:|utm)/i.test(value) || datumIn(value) !== undefined;
  return value.length <= 2 || /^(?:true|yes)$/i.test(value) || value.split(/[ /,°º-]+/).some(isHemisphereWord);
}

function valueShape({ name, value, isGeometry }: Field): string {
  if (isGeometry) return 'geometry';
  const role = roleOf(name);
  const { kind } = role;
  if (isVacant(value) || (kind !== 'other' && kind !== 'epoch' && kind.length > 1)) return value;
  if (PLAIN_NUMBER.test(value)) return numberShape(value, role);
  if (!/\d/.test(value)) return describesPosition(name) || mayDescribe(value) ? value : 'text';
  const form = value.slice(0, 60).replace(/\d+/g, '0');
  if (GEOPOINT.test(value)) return 'geopoint';
  if (role.pairKind) return `${form} ${isValue(value) && sizeClass(sizeOf(value))}`;
  if (kind !== 'other') return `${form} ${kind === 'z' ? isHeight(value) : value.slice(0, 2)}`;
  return mayDescribe(value) ? value : `digits ${isValue(value) && sizeClass(sizeOf(value))}`;
}

export function shapeOf(fields: readonly Field[]): string {
  // Any other number can only be the minutes of whole degrees, or a flag.
  const hasWholeDegrees = fields.some(({ name, value }) => roleOf(name).pairKind && !/[.,]\d*[1-9]/.test(value));
  let shape = '';
  for (const field of fields) {
    const isIdle = !hasWholeDegrees && !describesPosition(field.name) && /^-?\d/.test(field.value);
    shape += `${field.name}\n${isIdle ? '0' : valueShape(field)}\n`;
  }
  return shape;
}
