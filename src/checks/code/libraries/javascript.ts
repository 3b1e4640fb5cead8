/** OpenLayers, whose geometries measure on the plane, proj4js, and Turf's conversions to and from Web Mercator. */
import { commonCrs, WGS84_CRS } from '../../../core/crs/common';
import { pairsIn } from '../axes';
import { namesOf, systemIn, type Context, type Invocation, type LibraryModel } from '../model';
import { combine, derived, gathered, geometryOf, label, measure, transform, transformValues } from '../operations';
import {
  at,
  flagIn,
  type GeometryValue,
  geometryIn,
  listOf,
  scalarIn,
  type System,
  systemValue,
  type TransformerValue,
  unknown,
  type Value,
} from '../values';

const SHAPE = { library: 'OpenLayers', form: 'shape' } as const;
const isShape = namesOf('Point MultiPoint LineString MultiLineString LinearRing Polygon MultiPolygon');
const keepsSystem = namesOf('clone getGeometry simplify getInteriorPoint getLinearRing');
const turfCombines = namesOf(
  'intersect union difference booleanPointInPolygon booleanIntersects booleanContains booleanWithin pointsWithinPolygon',
);

const webMercator = (call: Invocation): System => systemValue(call, commonCrs('EPSG:3857'));

function transformerOf(
  call: Invocation,
  library: TransformerValue['library'],
  from: System,
  to: System,
): TransformerValue {
  return { ...unknown(call), kind: 'transformer', library, from, to, isAlwaysXy: true };
}

function convert(call: Invocation, transformer: TransformerValue, point: Value | undefined, context: Context): Value {
  const [pair] = pairsIn(point);
  context.returnsCopy(call);
  return transformValues(context.facts, call, transformer, pair?.x, pair?.y);
}

export const PROJ4: LibraryModel = {
  call(call, context) {
    const { name, receiver, positional, libraries } = call;
    if (receiver?.kind === 'transformer') {
      // A second argument makes it follow the systems' own axes.
      if (!/^(?:forward|inverse)$/.test(name) || flagIn(positional[1]) !== false) return unknown(call);
      return convert(
        call,
        name === 'forward' ? receiver : { ...receiver, from: receiver.to, to: receiver.from },
        positional[0],
        context,
      );
    }
    if (!libraries.includes('proj4') || (receiver && name !== 'default') || positional.length === 0) return undefined;
    const last = positional.at(-1)!;
    const hasPoint = positional.length === 3 || last.kind === 'list' || last.kind === 'dict';
    const systems = positional.slice(0, hasPoint ? -1 : undefined).map((value) => systemIn(value, context));
    if (systems.length === 0) return undefined;
    const transformer = transformerOf(call, 'proj4', systems.at(-2) ?? systemValue(call, WGS84_CRS), systems.at(-1)!);
    return hasPoint ? convert(call, transformer, last, context) : transformer;
  },
};

function method(call: Invocation, geometry: GeometryValue, { facts }: Context): Value | undefined {
  const { name } = call;
  if (name === 'getArea' || name === 'getLength')
    return measure(facts, call, name === 'getArea' ? 'area' : 'length', [geometry]);
  return keepsSystem(name) ? derived(geometry, call) : undefined;
}

export const OPENLAYERS: LibraryModel = {
  call(call, context) {
    const [{ receiver, positional, libraries, path }, { facts }] = [call, context];
    const [first, second, third] = positional;
    const geometry = geometryIn(receiver);
    const isOurs = libraries.includes('OpenLayers');
    // A default import has any name, and a named one may be renamed.
    const name = isOurs && !receiver ? (path.split('.').at(-1) ?? call.name) : call.name;
    if (name === 'transform' && receiver && positional.length === 2) {
      const [from, to] = [first, second].map((value) =>
        systemIn(scalarIn(value)?.number === undefined ? value : undefined, context),
      );
      if (!geometry && !to.crs) return undefined;
      const result = transform(facts, call, { ...(geometry ?? geometryOf(call, SHAPE)), crs: from.crs }, to);
      context.update(receiver, result);
      return result;
    }
    if (geometry?.library === 'OpenLayers') return method(call, geometry, context);
    const options = /^read(?:Features?|Geometry)$/.test(name) && second?.kind === 'dict' ? second.entries : undefined;
    if (options?.has('featureProjection')) {
      const read = { ...geometryOf(call, SHAPE), crs: systemIn(options.get('featureProjection'), context).crs };
      return name === 'readFeatures' ? listOf(call, [read], true) : read;
    }
    if (!isOurs) return undefined;
    const between = (from: System, to: System): Value =>
      convert(call, transformerOf(call, 'OpenLayers', from, to), first, context);
    const projected = (): System => (second ? systemIn(second, context) : webMercator(call));
    if (name === 'fromLonLat') return between(systemValue(call, WGS84_CRS), projected());
    if (name === 'toLonLat') return between(projected(), systemValue(call, WGS84_CRS));
    if (name === 'transform') return between(systemIn(second, context), systemIn(third, context));
    if (name === 'transformExtent')
      return (systemIn(second, context), systemIn(third, context), context.returnsCopy(call), unknown(call));
    if (/proj\.get$/.test(path)) return at(systemIn(first, context), call);
    const view =
      name === 'View' && first?.kind === 'dict' && !first.entries.has('projection') ? first.entries : undefined;
    // A view is in Web Mercator, unless `useGeographic` is called, which may be in another file.
    if (view && !facts.text.includes('useGeographic') && !facts.text.includes('setUserProjection'))
      label(facts, call, { ...gathered(view.get('center'), call, SHAPE), isAssumed: true }, webMercator(call));
    if (name === 'Feature')
      return gathered(first?.kind === 'dict' ? first.entries.get('geometry') : geometryIn(first), call, SHAPE);
    if (name === 'Circle' && first?.kind === 'list')
      measure(facts, call, 'buffer', [gathered(first, first, SHAPE)], { distance: second });
    return isShape(name) ? gathered(first, call, SHAPE) : undefined;
  },
};

export const TURF: LibraryModel = {
  call(call, context) {
    const [{ name, positional, libraries }, { facts }] = [call, context];
    if (!libraries.includes('Turf')) return undefined;
    const [first, second] = positional;
    const kind = { library: 'Turf', form: 'shape' } as const;
    if (name === 'toMercator' || name === 'toWgs84') {
      const result = {
        ...geometryOf(call, kind),
        crs: name === 'toMercator' ? webMercator(call).crs : WGS84_CRS,
        place: geometryIn(first)?.place,
      };
      if (!second) context.returnsCopy(call, first);
      else context.update(first, unknown(first));
      return result;
    }
    if (turfCombines(name)) combine(facts, call, first, second);
    const quantity = (['area', 'length', 'distance', 'buffer'] as const).find((own) => own === name);
    if (!quantity) return undefined;
    return measure(facts, call, quantity, [first, name === 'distance' ? second : undefined], { onEllipsoid: 'yes' });
  },
};
