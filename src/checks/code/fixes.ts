/** The edits that put a geometry in another system, in each library's own words. */
import type { TextRange } from '../../core/types';
import { insertion, replacement } from '../../documents/model/edits';
import { isInside } from '../../documents/model/ranges';
import type { Edit } from '../../documents/model/types';
import type { Crs } from '../../core/crs/model';
import type { CodeUse, Facts } from './facts';
import type { GeometryValue } from './values';

export const wrapping = ({ start, end }: TextRange, before: string, after: string): Edit[] => [
  insertion(start, before),
  insertion(end, after),
];

/** The digits of a system's EPSG code. */
export const epsgOf = (crs: Crs | undefined): string | undefined => /^EPSG:(\d+)$/.exec(crs?.code ?? '')?.[1];

/** The code that an expression is transformed to, if it is written in the expression itself. */
const ownDigits = (geometry: GeometryValue): TextRange | undefined =>
  geometry.digits && isInside(geometry.digits, geometry) ? geometry.digits : undefined;

/** The name of a variable, if the expression is one. */
export const variableName = (facts: Facts, range: TextRange): string | undefined =>
  /^[\w.]+$/.exec(facts.textOf(range))?.[0];

/** Transforms the value of an expression to an EPSG code, or to what `code` computes. Undefined where the library cannot. */
export function reprojection(facts: Facts, geometry: GeometryValue, code: string): Edit[] | undefined {
  const { library, form } = geometry;
  const digits = ownDigits(geometry);
  if (digits && /^\d+$/.test(code) && library !== 'OpenLayers') return [replacement(digits, code)];
  if (library === 'GeoPandas' && (form === 'table' || form === 'column'))
    return [insertion(geometry.end, `.to_crs(${code})`)];
  if (library === 'sf')
    return wrapping(geometry, `${facts.text.includes('sf::') ? 'sf::' : ''}st_transform(`, `, ${code})`);
  return library === 'SQL' && form === 'shape' ? wrapping(geometry, 'ST_Transform(', `, ${code})`) : undefined;
}

/** A cast after a placeholder such as `:point` would be taken for part of it. */
export function castToGeography(facts: Facts, operand: TextRange): Edit[] {
  const isPlain = /^[\w."]+$|^\w*\([^]*\)$/.test(facts.textOf(operand));
  return isPlain ? [insertion(operand.end, '::geography')] : wrapping(operand, 'CAST(', ' AS geography)');
}

/** Puts another code, such as `ESRI:102003`, in the place of one. Undefined where a bare number cannot say its authority. */
export function codeEdits(use: CodeUse, other: string): Edit[] | undefined {
  const [authority, code] = other.split(':');
  if (authority === use.authority || (use.language === 'sql' && !use.prefix)) return [replacement(use, code)];
  return use.prefix && [replacement(use.prefix, authority), replacement(use, code)];
}
