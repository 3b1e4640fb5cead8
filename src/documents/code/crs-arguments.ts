/** The arguments that name the system of a call's coordinates, and those that decide their order. */
import type { Crs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { succeeds, unlessRefused } from '../../core/errors';
import { WGS84 } from '../../core/notation/links/convention';
import type { AxisOrder } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import { namesPosition, roleOf } from '../fields/role';
import { startsWithGeometry } from '../geometry/wkt/reader';
import { isInside } from '../model/ranges';
import { valueAt, type Value } from '../structure/match';
import { crsNameOfSrid } from '../source-crs/srid';
import { databaseOf } from './database';
import type { Scope } from './scope';
import { type Binding, type Call, contentOf, isBinding, keyOf, type Node, nodesIn } from './syntax/tree';
import { argumentsOf, nameOfCall } from './values';

/** An argument that names a system. With neither `srid` nor `definition`, the code does not show which. */
export interface CrsArgument extends TextRange {
  readonly srid?: Value;
  readonly definition?: string;
  /** Whether the code is written in the argument itself, so that changing it changes nothing else. */
  readonly isEditable: boolean;
  /** Set where the coordinates under it are in the order of the system's own axes, or where they may be. */
  readonly followsAxes?: 'yes' | 'perhaps';
}

/** Calls that make a system of a code or a definition. */
const MAKES_CRS = /^(?:CRS|crs|st_crs|epsg|from_epsg|from_string|from_user_input|Proj)$/;
/** The systems of cartopy that, without arguments, take plain longitudes and latitudes. */
const IN_DEGREES = /^(?:PlateCarree|Geodetic)$/;

const EPSG_CODE = /(?<=^(?:urn:ogc:def:crs:)?epsg:(?:[\d.]*:)?)\d{4,6}$/i;

export function crsArgumentOf(argument: Node, scope: Scope): CrsArgument {
  let value = scope.valueOf(argument);
  if (value.kind === 'call' && MAKES_CRS.test(nameOfCall(value))) value = scope.valueOf(value.children.at(0) ?? value);
  const { start, end } = argument;
  if (value.kind === 'call' && value.children.length === 0 && IN_DEGREES.test(nameOfCall(value)))
    return { start, end, definition: WGS84, isEditable: false };
  const digits = value.kind === 'number' ? /^\d{4,6}$/.exec(value.text) : EPSG_CODE.exec(keyOf(value) ?? '');
  if (digits) {
    const srid = valueAt((value.kind === 'string' ? contentOf(value) : value).start + digits.index, digits[0]);
    return { start, end, srid, isEditable: isInside(value, argument) };
  }
  const text = value.kind === 'string' ? value.text : undefined;
  const isKnown = text !== undefined && succeeds(() => toCrs(text));
  return { start, end, definition: isKnown ? text : undefined, isEditable: false };
}

/** The call that made a method's transformer: pyproj's `Transformer.from_crs(from, to)`, or `proj4(from, to)`. */
export function transformerOf({ callee }: Call, scope: Scope): { from: Node; isAlwaysXy: boolean } | undefined {
  const maker = callee.kind === 'name' && callee.receiver ? scope.valueOf(callee.receiver) : undefined;
  if (maker?.kind !== 'call' || !/^(?:from_crs|from_proj|proj4)$/.test(nameOfCall(maker))) return undefined;
  const { positional, keywords } = argumentsOf(maker, scope);
  const isInverse = callee.kind === 'name' && callee.text === 'inverse';
  const from = isInverse
    ? positional.at(-1)
    : (keywords.get('crs_from') ?? (positional.length > 1 || keywords.has('crs_to') ? positional.at(0) : undefined));
  const flag = keywords.get('always_xy');
  return from && { from, isAlwaysXy: flag !== undefined && keyOf(scope.valueOf(flag)) === 'True' };
}

/**
 * Whether a call is DuckDB's `ST_Transform` without `always_xy`. PostGIS has a form with both systems too, which is x
 * first. `text` is the code around the call, which may tell the two apart.
 */
export function axisRuleOf(call: Node, scope: Scope, text: string): CrsArgument['followsAxes'] {
  if (call.kind !== 'call' || !/^st_transform$/i.test(nameOfCall(call))) return undefined;
  const { positional, keywords } = argumentsOf(call, scope);
  const flag = keywords.get('always_xy') ?? positional.at(3);
  if (flag) return /^false$/i.test(keyOf(flag) ?? '') ? 'yes' : undefined;
  if (positional.at(2)?.kind !== 'string' || text.includes('geometry_always_xy')) return undefined;
  const database = databaseOf(text);
  return database === 'DuckDB' ? 'yes' : database ? undefined : 'perhaps';
}

function systemOf({ srid, definition }: CrsArgument): Crs | undefined {
  const name = srid ? crsNameOfSrid(Number(srid.text)) : definition;
  return name === undefined ? undefined : unlessRefused(() => toCrs(name));
}

/** The order of a system's own axes, if the system is known. */
export function orderOfAxes(argument: CrsArgument): AxisOrder | undefined {
  const crs = systemOf(argument);
  return crs && (crs.axes[0].direction === 'north' ? 'latLon' : 'lonLat');
}

/** The name in `{"type": "name", "properties": {"name": …}}`, or the digits of YAML's `EPSG:4326`. */
function nameIn(value: Node): Node {
  const entries = value.kind === 'dict' ? value.children.filter(isBinding) : isBinding(value) ? [value] : [];
  const inner = entries.find(({ target }) => /^(?:properties|name|code|epsg)$/i.test(keyOf(target) ?? ''))?.value;
  return inner ? nameIn(inner) : value;
}

/** Whether an entry may be a position or a geometry of a record. The record then changes its system, which only one may. */
function isFieldOfRecord({ target, value }: Binding): boolean {
  const key = keyOf(target) ?? '';
  if (value?.kind === 'dict' || (/^(?:coordinates|bbox)$/.test(key) && value?.kind === 'list')) return false;
  const text = value?.kind === 'string' ? value.text : '';
  const role = roleOf(key);
  return (
    role.pairKind !== undefined ||
    namesPosition(role) ||
    startsWithGeometry(text) ||
    /\.\d{3,20}\W{1,4}\d+\.\d|\d°/.test(text)
  );
}

/** What a member such as GeoJSON's `crs` calls the system of the geometries and boxes in its dict. */
export function crsInMember({ target, value, parent }: Binding, scope: Scope): Node | undefined {
  if (parent?.kind !== 'dict' || !value || !/^(?:crs|srid|epsg)$/i.test(keyOf(target) ?? '')) return undefined;
  const entries = nodesIn(parent).filter(isBinding);
  const list = entries.find((entry) => /^(?:coordinates|bbox)$/.test(keyOf(entry.target) ?? ''))?.value;
  const numbers = list?.kind === 'list' ? nodesIn(list).filter((node) => node.kind === 'number') : [];
  if (numbers.length === 0 || entries.some(isFieldOfRecord)) return undefined;
  const argument = nameIn(value);
  const crs = systemOf(crsArgumentOf(argument, scope));
  // Beside degrees, a projected system is that of something else, such as the image that they outline.
  return crs?.kind === 'geographic' || (crs && numbers.some(({ text }) => Math.abs(Number(text)) > 360))
    ? argument
    : undefined;
}
