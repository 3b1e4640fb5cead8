/** GeoPandas, and the Shapely geometries in it. Both measure on the plane. */
import { WGS84_CRS } from '../../../core/crs/common';
import { pairOf, pairsIn } from '../axes';
import type { CallSite } from '../facts';
import { argument, type Context, type Invocation, invocationAt, type LibraryModel, namesOf, systemIn } from '../model';
import { combine, derived, gathered, geometryOf, label, measure, readFile, transform } from '../operations';
import {
  at,
  flagIn,
  type GeometryValue,
  geometryIn,
  listOf,
  scalarIn,
  systemValue,
  textIn,
  unknown,
  type Value,
} from '../values';

const TABLE = { library: 'GeoPandas', form: 'table' } as const;
const COLUMN = { library: 'GeoPandas', form: 'column' } as const;
const SHAPE = { library: 'Shapely', form: 'shape' } as const;

const keepsRows = namesOf(`copy head tail sample query dropna fillna drop drop_duplicates reset_index set_index reindex
  sort_values sort_index rename rename_geometry dissolve explode merge join assign astype nlargest nsmallest loc iloc cx`);
const makesGeometry = namesOf(`geometry centroid boundary exterior convex_hull envelope simplify make_valid normalize
  representative_point concave_hull minimum_rotated_rectangle segmentize force_2d line_merge interpolate`);
const overlays = namesOf('intersection union difference symmetric_difference shortest_line');
const joins = namesOf('sjoin sjoin_nearest overlay clip');
const compares = namesOf(
  'intersects within contains contains_properly covers covered_by crosses overlaps touches disjoint',
);
const isShape = namesOf('Point MultiPoint LineString MultiLineString LinearRing Polygon MultiPolygon');
const isOurs = (value: Value | undefined): value is GeometryValue =>
  value?.kind === 'geometry' && (value.library === 'GeoPandas' || value.library === 'Shapely');

const geometriesOf = (geometry: GeometryValue, site: CallSite): GeometryValue =>
  derived(geometry, site, geometry.form === 'table' || geometry.form === 'column' ? 'column' : 'shape');

function withSystem(
  call: Invocation,
  geometry: GeometryValue,
  crs: Value | undefined,
  context: Context,
): GeometryValue {
  if (call.hasSpread) return geometryOf(call, geometry);
  return crs ? label(context.facts, call, geometry, systemIn(crs, context)) : at(geometry, call);
}

/** The functions and constructors of the module. */
function create(call: Invocation, context: Context): Value | undefined {
  const { name, positional } = call;
  const crs = argument(call, undefined, 'crs');
  if (/^(?:read_(?:file|parquet|feather)|from_file)$/.test(name))
    return readFile(
      context.facts,
      call,
      TABLE,
      argument(call, 0, 'filename', 'path'),
      argument(call, undefined, 'layer', 'sql'),
    );
  if (name === 'points_from_xy' || name === 'from_xy') {
    const pairs = pairOf(argument(call, 0, 'x'), argument(call, 1, 'y'));
    if (name === 'from_xy')
      context.facts.positions.push({ site: call, taker: 'from_xy in GeoPandas', order: 'lonLat', pairs });
    return withSystem(call, geometryOf(call, COLUMN, pairs), crs, context);
  }
  if (name === 'GeoSeries') return withSystem(call, gathered(argument(call, 0, 'data'), call, COLUMN), crs, context);
  if (name === 'GeoDataFrame') {
    const [data] = positional;
    const given = argument(call, undefined, 'geometry');
    const source =
      given && textIn(given) !== 'geometry' ? given : data?.kind === 'dict' ? data.entries.get('geometry') : data;
    return withSystem(call, gathered(source, call, TABLE), crs, context);
  }
  if (/^(?:from_(?:wkt|wkb|features|postgis|dict)|read_postgis)$/.test(name))
    return withSystem(call, geometryOf(call, name.startsWith('from_wk') ? COLUMN : TABLE), crs, context);
  return joins(name) ? join(call, argument(call, 0, 'left_df', 'df1', 'gdf'), 1, context) : undefined;
}

/** `index` is the place of the second table among the arguments. */
function join(call: Invocation, left: Value | undefined, index: number, { facts }: Context): Value {
  const right = argument(call, index, 'right_df', 'df2', 'mask', 'df', 'right');
  const distance = argument(call, undefined, 'max_distance', 'distance');
  if (distance || call.keywords.has('distance_col')) measure(facts, call, 'distance', [left, right], { distance });
  else combine(facts, call, left, right);
  return isOurs(left) ? derived(left, call) : geometryOf(call, TABLE);
}

function changeSystem(call: Invocation, receiver: Value, context: Context): Value {
  const geometry = isOurs(receiver) ? receiver : geometryOf(receiver, TABLE);
  const to = systemIn(argument(call, 0, 'crs', 'epsg'), context);
  const result = (call.name === 'to_crs' ? transform : label)(context.facts, call, geometry, to);
  const isInPlace = call.hasSpread ? undefined : flagIn(argument(call, 2, 'inplace'));
  if (isInPlace === false) context.returnsCopy(call, receiver);
  else context.update(receiver, isInPlace ? result : geometryOf(call, geometry));
  return result;
}

/** `rest` are the arguments after the geometry, which Shapely's functions take first. */
function operate(
  call: Invocation,
  geometry: GeometryValue,
  rest: readonly Value[],
  context: Context,
): Value | undefined {
  const [{ name, keywords }, { facts }] = [call, context];
  const other = keywords.get('other') ?? rest.at(0);
  if (name === 'buffer') {
    measure(facts, call, 'buffer', [geometry], { distance: keywords.get('distance') ?? rest.at(0) });
    return geometriesOf(geometry, call);
  }
  if (name === 'area' || name === 'length') return measure(facts, call, name, [geometry]);
  if (/^(?:hausdorff_|frechet_)?distance$/.test(name)) return measure(facts, call, 'distance', [geometry, other]);
  if (name === 'dwithin')
    measure(facts, call, 'distance', [geometry, other], { distance: keywords.get('distance') ?? rest.at(1) });
  if (overlays(name) || compares(name)) combine(facts, call, geometry, other);
  if (overlays(name) || makesGeometry(name)) return geometriesOf(geometry, call);
  return name === 'union_all' || name === 'unary_union' ? derived(geometry, call, 'shape') : undefined;
}

function method(call: Invocation, receiver: GeometryValue, context: Context): Value | undefined {
  const { name, keywords, positional } = call;
  if (name === 'set_geometry' || (name === 'assign' && keywords.has('geometry'))) {
    const given = argument(call, 0, 'geometry', 'col');
    const result = withSystem(
      call,
      gathered(textIn(given) === 'geometry' ? receiver : given, call, TABLE),
      keywords.get('crs'),
      context,
    );
    if (keywords.has('inplace')) context.update(receiver, result);
    return result;
  }
  if (joins(name)) return join(call, receiver, 0, context);
  if (keepsRows(name)) return derived(receiver, call);
  const row = derived(receiver, call, 'row');
  if (name === 'iterrows') return listOf(call, [listOf(call, [unknown(call), row])], true);
  if (name === 'itertuples') return listOf(call, [row], true);
  return receiver.form === 'row' ? undefined : operate(call, receiver, positional, context);
}

function shapely(call: Invocation, context: Context): Value | undefined {
  const { name, positional } = call;
  const [first, second] = positional;
  if (isShape(name))
    return scalarIn(first) ? geometryOf(call, SHAPE, pairOf(first, second)) : gathered(first, call, SHAPE);
  if (name === 'box')
    return geometryOf(call, SHAPE, [...pairOf(first, second), ...pairsIn(listOf(call, positional.slice(2, 4)))]);
  return isOurs(first) ? operate(call, first, positional.slice(1), context) : undefined;
}

export const GEOPANDAS: LibraryModel = {
  call(call, context) {
    const { name, receiver, libraries, path, positional } = call;
    if (receiver && (name === 'to_crs' || name === 'set_crs')) {
      // A class of the code's own may have such a method, and the `set_crs` of xarray's accessors works in place.
      const [owner, { text }] = [scalarIn(receiver)?.name ?? '', context.facts];
      const isOther =
        /^(?:rio|raster|vector|u?grid)$/.test(owner) ||
        text.includes(`def ${name}(`) ||
        (name === 'set_crs' && !/geopandas|gpd|gdf/.test(text));
      return isOurs(receiver) || !isOther ? changeSystem(call, receiver, context) : undefined;
    }
    if (isOurs(receiver)) return method(call, receiver, context);
    // GeoPandas gives a table of pandas this method too.
    if (receiver && name === 'set_geometry') return method(call, geometryOf(receiver, TABLE), context);
    if (receiver && name === 'apply' && geometryIn(positional[0])) return gathered(positional[0], call, COLUMN);
    if (/^(?:geopandas|gpd|dask_geopandas)\./.test(path)) return create(call, context);
    if (path.startsWith('shapely.')) return shapely(call, context);
    if (libraries.includes('OSMnx') && /^(?:geocode_to_gdf|(?:features|geometries)_from_\w+)$/.test(name))
      return { ...geometryOf(call, TABLE), crs: WGS84_CRS };
    const tables = name === 'concat' && positional[0]?.kind === 'list' ? positional[0].items : [];
    for (const table of call.keywords.has('axis') ? [] : tables.slice(1))
      combine(context.facts, call, tables[0], table);
    return tables.length > 0 && tables.every(isOurs)
      ? { ...gathered(positional[0], call, TABLE), place: undefined }
      : undefined;
  },

  member(receiver, site, context) {
    if (!isOurs(receiver)) return undefined;
    const { name } = site;
    if (name === 'crs') return systemValue(site, receiver.isAssumed ? undefined : receiver.crs);
    if (name === 'geometry') return geometriesOf(receiver, site);
    if (receiver.form === 'row') return undefined;
    if (keepsRows(name) || (name === 'values' && receiver.form === 'column')) return derived(receiver, site);
    // `table['area']` is a column, and `table.area` a measurement.
    const isProperty = site.word.end === site.end && name !== 'buffer' && !/distance|dwithin/.test(name);
    return isProperty ? operate(invocationAt(site, []), receiver, [], context) : undefined;
  },

  subscript(receiver, index, range) {
    if (!isOurs(receiver) || receiver.form === 'row' || textIn(index.at(-1)) !== undefined) return undefined;
    const [first] = index;
    if (first?.kind === 'list' && first.items.every(textIn) && !first.items.some((item) => textIn(item) === 'geometry'))
      return undefined;
    // A variable may hold the name of a column as well as a mask.
    if (receiver.form === 'table' && /col|field|key|name/i.test(scalarIn(first)?.name ?? '')) return undefined;
    const isOne =
      index.length === 1 &&
      (scalarIn(first)?.number !== undefined || /^(?:[ijkn]|idx|ix|index)$/.test(scalarIn(first)?.name ?? '')) &&
      first.start === receiver.end + 1 &&
      first.end === range.end - 1;
    return derived(receiver, range, !isOne ? receiver.form : receiver.form === 'table' ? 'row' : 'shape');
  },

  setMember(receiver, site, value, context) {
    const table = isOurs(receiver) ? receiver : undefined;
    if (site.name === 'crs' && (table || /geopandas/.test(context.facts.text))) {
      const to = systemIn(value, context);
      return table || to.crs ? label(context.facts, site, table ?? geometryOf(receiver, TABLE), to) : undefined;
    }
    if (site.name !== 'geometry') return undefined;
    return table || geometryIn(value.kind === 'list' ? value.items.at(0) : value)
      ? gathered(value, receiver, table ?? TABLE)
      : undefined;
  },

  itemOf(value, method) {
    if (!isOurs(value)) return undefined;
    if (method === 'assign' || method === 'pipe') return value;
    return value.form === 'column'
      ? derived(value, value, 'shape')
      : method === 'apply'
        ? derived(value, value, 'row')
        : undefined;
  },
};
