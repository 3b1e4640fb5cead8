/** pyproj, whose transformers follow the axes of their systems unless `always_xy` is set. */
import { utmCrs } from '../../../core/crs/common';
import { pairsIn } from '../axes';
import { argument, endOfArguments, systemIn, type Context, type Invocation, type LibraryModel } from '../model';
import { geometryOf, transform, transformValues } from '../operations';
import {
  at,
  flagIn,
  geometryIn,
  listOf,
  scalarIn,
  type System,
  systemValue,
  textIn,
  type TransformerValue,
  unknown,
  type Value,
} from '../values';

/** `from_epsg` of a datum or an ellipsoid takes another kind of code. */
const MAKES_SYSTEM =
  /^(?:pyproj|rasterio|fiona)\.(?:.*\.)?(?:Proj|CRS|(?:CRS|crs)\.from_(?:epsg|string|user_input|proj4|wkt))$/;

function transformerOf(
  call: Invocation,
  from: Value | undefined,
  to: Value | undefined,
  flag: Value | undefined,
  context: Context,
): TransformerValue {
  return {
    ...unknown(call),
    kind: 'transformer',
    library: 'pyproj',
    from: systemIn(from, context),
    to: systemIn(to, context),
    isAlwaysXy: call.hasSpread && !flag ? undefined : flagIn(flag),
    flagOffset: flag || !to ? undefined : endOfArguments(call),
  };
}

function systemMadeBy(call: Invocation, context: Context): System {
  const init = call.keywords.get('init');
  const zone = textIn(call.keywords.get('proj')) === 'utm' ? scalarIn(call.keywords.get('zone'))?.number : undefined;
  const isSouth = flagIn(call.keywords.get('south'));
  const isInMetresOnWgs84 = [...call.keywords].every(
    ([key, value]) => /^(?:proj|zone|south)$/.test(key) || /^(?:WGS84|m)$/.test(textIn(value) ?? ''),
  );
  if (zone && Number.isInteger(zone) && zone >= 1 && zone <= 60 && isSouth !== undefined && isInMetresOnWgs84)
    return systemValue(call, utmCrs(zone, isSouth));
  const system = systemIn(init ?? argument(call, 0, 'projparams', 'code'), context);
  return { ...at(system, call), isAlwaysXy: system.isAlwaysXy || init !== undefined };
}

function apply(call: Invocation, given: TransformerValue, context: Context): Value | undefined {
  const { name, keywords } = call;
  const direction = keywords.get('direction');
  const word = direction ? context.facts.textOf(direction) : 'forward';
  if (!/forward|inverse/i.test(word)) return unknown(call);
  const transformer = /inverse/i.test(word) ? { ...given, from: given.to, to: given.from } : given;
  const run = (first?: Value, second?: Value) => transformValues(context.facts, call, transformer, first, second);
  if (name === 'itransform') {
    const [pair] = pairsIn(argument(call, 0, 'points'));
    return listOf(call, [run(pair?.x, pair?.y)], true);
  }
  if (name !== 'transform' && name !== 'transform_bounds') return undefined;
  if (!keywords.has('inplace')) context.returnsCopy(call);
  const result = run(argument(call, 0, 'xx', 'left'), argument(call, 1, 'yy', 'bottom'));
  return name === 'transform' ? result : unknown(call);
}

/** Calling a `Proj` projects longitude and latitude, in that order. */
function project(call: Invocation, { crs }: System, context: Context): Value {
  if (!crs || flagIn(call.keywords.get('inverse')) !== false) return unknown(call);
  const [from, to] = [crs.base, crs].map((own): System => systemValue(call, own));
  const transformer: TransformerValue = {
    ...unknown(call),
    kind: 'transformer',
    library: 'pyproj',
    from,
    to,
    isAlwaysXy: true,
  };
  return transformValues(
    context.facts,
    call,
    transformer,
    argument(call, 0, 'longitude'),
    argument(call, 1, 'latitude'),
  );
}

/** `shapely.ops.transform(transformer.transform, geometry)` passes x first. */
function transformShape(
  call: Invocation,
  transformer: TransformerValue,
  shape: Value | undefined,
  context: Context,
): Value {
  const geometry = geometryIn(shape) ?? geometryOf(call, { library: 'Shapely', form: 'shape' });
  const [pair] = geometry.pairs ?? [];
  const { place } = pair
    ? (transformValues(context.facts, call, transformer, pair.x, pair.y).items[0] as typeof pair.x)
    : geometry;
  if (!pair?.x.axis) context.facts.transformerUses.push({ site: call.word, transformer, side: 'from' });
  context.returnsCopy(call, shape);
  return { ...transform(context.facts, call, { ...geometry, place }, transformer.to), digits: undefined };
}

export const PYPROJ: LibraryModel = {
  call(call, context) {
    const { name, path, receiver, callee, positional } = call;
    if (callee?.kind === 'transformer') return apply({ ...call, name: 'transform' }, callee, context);
    if (receiver?.kind === 'transformer') return apply(call, receiver, context);
    if (callee?.kind === 'system') return project(call, callee, context);
    if (path.startsWith('shapely.') && name === 'transform') {
      const index = positional.findIndex(({ kind }) => kind === 'transformer');
      return index < 0
        ? undefined
        : transformShape(call, positional[index] as TransformerValue, positional[1 - index], context);
    }
    if (name === 'partial' && positional.length === 3 && positional[1].kind === 'system')
      return transformerOf(call, positional[1], positional[2], call.keywords.get('always_xy'), context);
    if (MAKES_SYSTEM.test(path)) return systemMadeBy(call, context);
    if (!path.startsWith('pyproj.')) return undefined;
    if (name === 'from_crs' || name === 'from_proj') {
      const [from, to] = [argument(call, 0, 'crs_from', 'proj_from'), argument(call, 1, 'crs_to', 'proj_to')];
      return transformerOf(call, from, to, argument(call, 2, 'always_xy'), context);
    }
    if (name !== 'transform' || positional.length < 4) return undefined;
    const transformer = transformerOf(call, positional[0], positional[1], call.keywords.get('always_xy'), context);
    return transformValues(context.facts, call, transformer, positional[2], positional[3]);
  },

  member: (receiver, site) =>
    receiver.kind === 'transformer' && site.name === 'transform' ? at(receiver, site) : undefined,
};
