/** The spatial functions of PostGIS, DuckDB, MySQL and BigQuery. */
import { commonCrs, WGS84_CRS } from '../../../core/crs/common';
import type { AxisOrder } from '../../../core/notation/types';
import type { TextRange } from '../../../core/types';
import { applicable, conventionsNamed, LIBRARIES } from '../../../documents/code/conventions/lookup';
import type { Facts, MeasuringCall } from '../facts';
import { argument, endOfArguments, type Invocation, invocationAt, namesOf, systemIn } from '../model';
import { combine, derived, geometryOf, label, measure, readFile, transform, transformValues } from '../operations';
import { pairsOfArguments } from '../positions';
import { isNorthFirst, systemOf } from '../systems';
import {
  flagIn,
  type GeometryValue,
  geometryIn,
  type ValuePair,
  scalarIn,
  type System,
  systemValue,
  textIn,
  unknown,
  type Value,
} from '../values';
import { pairsInWkt, STARTS_WKT } from '../wkt';
import { pairOf } from '../axes';
import type { Database } from '../../../documents/code/database';

export interface SqlContext {
  readonly facts: Facts;
  readonly language: 'sql';
  readonly database: Database;
  /** The names of the calls that are being read, from the outermost in. */
  readonly enclosing: string[];
}

export const SHAPE = { library: 'SQL', form: 'shape' } as const;
export const GEOGRAPHY = { library: 'SQL', form: 'geography' } as const;

const keepsSystem = namesOf(`st_centroid st_pointonsurface st_boundary st_envelope st_convexhull st_simplify st_multi
  st_simplifypreservetopology st_makevalid st_force2d st_force3d st_collect st_makeline st_makepolygon st_linemerge st_snaptogrid
  st_startpoint st_endpoint st_exteriorring st_segmentize st_subdivide st_unaryunion st_union_agg st_collectionextract`);
const overlays = namesOf(
  'st_intersection st_union st_difference st_symdifference st_closestpoint st_shortestline st_split',
);
const compares =
  namesOf(`st_intersects st_within st_contains st_containsproperly st_covers st_coveredby st_crosses st_overlaps
  st_touches st_disjoint st_equals`);
const QUANTITIES: readonly (readonly [MeasuringCall['quantity'], RegExp])[] = [
  ['area', /^st_area$/],
  ['length', /^st_(?:length|perimeter)(?:2d)?$/],
  ['distance', /^st_(?:(?:max|hausdorff)?distance|d(?:fully)?within)$/],
  ['buffer', /^st_(?:buffer|expand)$/],
];
const NAMES_GEOMETRY = /geom|^(?:shape|way)$/i;
const TAKES_LATITUDE_FIRST = /_spher(?:e|oid)\s*\(|st_transform\([^,]+,\s*'[^']+',\s*'[^']+'\s*\)/i;
const ON_THE_SPHEROID = /^st_\w+_spher(?:e|oid)$/;

/** A value where a geometry is expected. Of a column that nothing declares, only the name tells a geography. */
function asGeometry(value: Value): GeometryValue {
  return geometryIn(value) ?? geometryOf(value, /geog/i.test(scalarIn(value)?.name ?? '') ? GEOGRAPHY : SHAPE);
}

/** Undefined where the database, which decides it, is not known. */
function orderOfPoint({ database, enclosing, facts }: SqlContext): AxisOrder | undefined {
  if (enclosing.includes('st_flipcoordinates') || enclosing.includes('st_swapxy')) return undefined;
  const isOnSpheroid = enclosing.some((name) => ON_THE_SPHEROID.test(name));
  if (database !== 'DuckDB') return isOnSpheroid && !database ? undefined : 'lonLat';
  // There a transformation follows the axes of its systems, and judges the values itself.
  if (enclosing.includes('st_transform') || facts.text.includes('geometry_always_xy')) return undefined;
  return isOnSpheroid ? 'latLon' : 'lonLat';
}

function takePositions(
  call: Invocation,
  pairs: readonly ValuePair[],
  order: AxisOrder | undefined,
  isDegrees: boolean,
  { facts, database, enclosing }: SqlContext,
): void {
  const turned = order === 'latLon' ? pairs.map(({ x, y }) => ({ x: y, y: x })) : pairs;
  const taker = order === 'latLon' ? `${facts.textOf(call.word)} here, in ${database},` : facts.textOf(call.word);
  // DuckDB's own manual keeps points latitude first, for the functions that take them so.
  const isUncertain =
    (database ?? 'DuckDB') === 'DuckDB' &&
    order === 'lonLat' &&
    enclosing.length === 0 &&
    TAKES_LATITUDE_FIRST.test(facts.text);
  if (order)
    facts.positions.push({
      site: call,
      taker,
      order,
      pairs: turned,
      isDegrees: isDegrees || order === 'latLon',
      isUncertain,
    });
}

function fromNumbers(call: Invocation, context: SqlContext): GeometryValue | undefined {
  const { name, positional } = call;
  const inUse = LIBRARIES.filter((library) => library.name === 'PostGIS');
  const named = conventionsNamed('call', name, 'sql').filter(({ parameters }) =>
    parameters.some(({ role }) => role === 'x' || role === 'west'),
  );
  const [convention] = applicable(named, inUse, []);
  const isMySqlPoint =
    name === 'point' && (context.database === 'MySQL' || context.enclosing.includes('st_distance_sphere'));
  if (isMySqlPoint)
    takePositions(
      call,
      pairOf(positional[0], positional[1]),
      context.database === 'DuckDB' ? undefined : 'lonLat',
      context.enclosing.length > 0,
      context,
    );
  if (!convention || convention.doubtful) return isMySqlPoint ? geometryOf(call, SHAPE) : undefined;
  const pairs = pairsOfArguments(call, convention);
  if (convention.crs) {
    context.facts.positions.push({
      site: call,
      taker: context.facts.textOf(call.word),
      order: convention.order,
      pairs,
      isDegrees: true,
    });
    return name.startsWith('st_') ? geometryOf(call, GEOGRAPHY) : undefined;
  }
  const order = orderOfPoint(context);
  takePositions(call, pairs, order, false, context);
  const geometry = geometryOf(call, SHAPE, order === 'lonLat' || context.database === 'DuckDB' ? pairs : []);
  const { keyword, index } = convention.parameters.find(({ role }) => role === 'crs') ?? {};
  const srid = argument(call, index, keyword ?? '');
  return srid ? label(context.facts, call, geometry, systemIn(srid, context)) : geometry;
}

/** Well-known text, as a literal or put together from columns. Its coordinates are in the order of the text. */
function fromText(call: Invocation, context: SqlContext, isGeography = false): GeometryValue {
  const [{ facts, database }, [text, srid, options]] = [context, call.positional];
  const literal = scalarIn(text)?.literal;
  const pairs = geometryIn(text)?.pairs ?? (literal ? pairsInWkt(literal.text, literal.start, 'lonLat') : []);
  const embedded = literal && STARTS_WKT.exec(literal.text)?.indices?.[1];
  const code = embedded && { start: literal.start + embedded[0], end: literal.start + embedded[1] };
  const system: System = code
    ? systemOf({ ...unknown(code), literal: { ...code, text: facts.textOf(code) } }, facts, 'sql')
    : isGeography
      ? systemValue(call, WGS84_CRS)
      : systemIn(srid, context);
  const followsAxes =
    Boolean(srid) &&
    !isGeography &&
    system.crs?.kind !== 'projected' &&
    isNorthFirst(system) !== false &&
    !/long-lat/i.test(textIn(options) ?? '');
  // MySQL takes such text latitude first, and PostGIS longitude first.
  const order = !followsAxes || database !== 'MySQL' ? orderOfPoint(context) : system.crs && 'latLon';
  takePositions(call, pairs, order, system.crs?.kind === 'geographic', context);
  const isXFirst = order === 'lonLat' || database === 'DuckDB';

  const geometry = geometryOf(call, isGeography ? GEOGRAPHY : SHAPE, isXFirst ? pairs : []);
  return system.crs ? label(facts, call, geometry, system) : geometry;
}

/** DuckDB's takes both systems and follows their axes. PostGIS has a form with both, too, and is always x first. */
function transformBetween(call: Invocation, geometry: GeometryValue, context: SqlContext): GeometryValue {
  const [{ facts, database }, [, source, target]] = [context, call.positional];
  const [from, to] = [systemIn(source, context), systemIn(target, context)];
  const flag = argument(call, 3, 'always_xy');
  const pair = geometry.pairs?.at(0);
  const isDuckDb = database === 'DuckDB' || flag !== undefined || (!database && textIn(target) !== undefined);
  if (!isDuckDb || !(pair || geometry.file)) return transform(facts, call, { ...geometry, crs: from.crs }, to);
  const isAlwaysXy = facts.text.includes('geometry_always_xy') && !flag ? undefined : flagIn(flag);
  const flagOffset = flag ? undefined : endOfArguments(call);
  const transformer = {
    ...unknown(call),
    kind: 'transformer',
    library: 'DuckDB',
    from,
    to,
    isAlwaysXy,
    flagOffset,
  } as const;
  // What is read from a file is x first.
  if (!pair) facts.transformerUses.push({ site: call.word, transformer, side: 'from' });
  const { place } = pair ? scalarIn(transformValues(facts, call, transformer, pair.x, pair.y).items[0])! : geometry;
  return { ...geometryOf(call, SHAPE), crs: to.crs, digits: to.digits, place };
}

function measureWith(call: Invocation, quantity: MeasuringCall['quantity'], { facts, database }: SqlContext): Value {
  const count = quantity === 'distance' ? 2 : 1;
  const [given, rest] = [call.positional.slice(0, count), call.positional.slice(count)];
  const operands = given.map(asGeometry);
  const takesDistance = quantity === 'buffer' || call.name.endsWith('within');
  // One more argument chooses a spheroid or a unit.
  const isGeography =
    operands.some(({ form }) => form === 'geography') || (quantity !== 'buffer' && rest.length > Number(takesDistance));
  // PostGIS casts a geometry to a geography if the other operand is one, and MySQL measures on the ellipsoid.
  const isOpen = given.some((value) => value.kind !== 'geometry' && !NAMES_GEOMETRY.test(scalarIn(value)?.name ?? ''));
  const onEllipsoid =
    isGeography || database === 'MySQL' || database === 'ellipsoidal' ? 'yes' : isOpen ? 'perhaps' : undefined;
  const result = measure(facts, call, quantity, operands, {
    distance: takesDistance ? rest[0] : undefined,
    onEllipsoid,
    database,
  });
  // ST_Expand makes a box for the index, which is meant to be in the units of the system.
  if (call.name === 'st_expand' && operands[0].crs?.kind === 'projected')
    result.measurements?.forEach((one) => (one.use = 'corrected'));
  return quantity === 'buffer' ? { ...derived(operands[0], call), digits: undefined } : result;
}

/** A value after `::geography` or `::geometry`. */
export function cast(value: Value, type: string, site: TextRange, context: SqlContext): GeometryValue {
  const kind = type === 'geography' ? GEOGRAPHY : SHAPE;
  if (STARTS_WKT.test(textIn(value) ?? '')) {
    const word = { start: site.end - type.length, end: site.end };
    return fromText(
      invocationAt({ start: site.start, end: site.end, name: type, word }, [value]),
      context,
      kind === GEOGRAPHY,
    );
  }
  const geometry = asGeometry(value);
  const { pairs, form, crs } = geometry;
  if (kind === GEOGRAPHY && pairs?.length)
    context.facts.positions.push({ site, taker: 'A geography', order: 'lonLat', pairs, isDegrees: true });
  return {
    ...derived(geometry, site, kind.form),
    digits: undefined,
    crs: crs ?? (form === 'geography' && kind === SHAPE ? WGS84_CRS : undefined),
  };
}

/** `call.name` is in lower case. Undefined for a function that is not spatial. */
export function spatialResult(call: Invocation, context: SqlContext): Value | undefined {
  const [{ name, positional }, { facts }] = [call, context];
  const [first, second] = positional;
  if (!first) return undefined;
  if (name === 'geography' || name === 'geometry') return cast(first, name, call, context);
  if (/^st_geog(?:raphy)?from(?:text|wkt)$|^st_geographyfrom/.test(name)) return fromText(call, context, true);
  if (/^st_(?:geom(?:etry)?|point|line|polygon)from(?:text|ewkt)$/.test(name)) return fromText(call, context);
  const made = fromNumbers(call, context);
  if (made || !name.startsWith('st_')) return made;
  if (name === 'st_read') return readFile(facts, call, SHAPE, first, call.keywords.get('layer'));
  if (name === 'st_tileenvelope')
    return positional.length === 3 ? { ...geometryOf(call, SHAPE), crs: commonCrs('EPSG:3857') } : undefined;
  const geometry = asGeometry(first);
  if ((name === 'st_setsrid' || name === 'st_srid') && second)
    return label(facts, call, geometry, systemIn(second, context));
  if (name === 'st_transform' && second)
    return positional.length > 2
      ? transformBetween(call, geometry, context)
      : transform(facts, call, { ...geometry, ...SHAPE }, systemIn(second, context));
  const [quantity] = QUANTITIES.find(([, names]) => names.test(name)) ?? [];
  if (quantity) return measureWith(call, quantity, context);
  if (overlays(name) || compares(name)) combine(facts, call, first, second);
  if (name === 'st_flipcoordinates')
    return { ...derived(geometry, call), place: undefined, pairs: geometry.pairs?.map(({ x, y }) => ({ x: y, y: x })) };
  const isKnown = first.kind === 'geometry' || geometry.form === 'geography';
  return isKnown && (keepsSystem(name) || overlays(name))
    ? { ...derived(geometry, call), digits: undefined }
    : undefined;
}
