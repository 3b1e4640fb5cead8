/** What every library does with geometries. Each operation records a fact and gives its result. */
import { WGS84_CRS } from '../../core/crs/common';
import type { TextRange } from '../../core/types';
import { axisValues, degreesBy, pairsIn } from './axes';
import type { Facts, MeasuringCall, CallSite } from './facts';
import { fitsOnlySwapped, placeOfPairs } from './places';
import { haveSameCoordinates, isNorthFirst } from './systems';
import { at, geometryIn, listOf, scalarIn, textIn, unknown } from './values';
import type { GeometryValue, List, ValuePair, Scalar, System, TransformerValue, Value } from './values';

type Kind = Pick<GeometryValue, 'library' | 'form'>;

/** A geometry of which only the coordinates may be known. Those that a transformer gave bring their system along. */
export function geometryOf(
  { start, end }: TextRange,
  { library, form }: Kind,
  pairs: readonly ValuePair[] = [],
): GeometryValue {
  const { crs, place } =
    pairs.length > 0 && pairs.every(({ x }) => x.crs === pairs[0].x.crs) ? pairs[0].x : unknown({ start, end });
  return { kind: 'geometry', start, end, library, form, crs, place, pairs: crs ? undefined : pairs };
}

/** The geometry that a value is, or that stands for those in a list. */
export function gathered(value: Value | undefined, range: TextRange, kind: Kind): GeometryValue {
  const items = value?.kind === 'list' ? value.items.map(geometryIn) : [geometryIn(value)];
  const [first] = items;
  if (!first || items.some((item) => item?.crs !== first.crs || !item)) return geometryOf(range, kind, pairsIn(value));
  const pairs = items.every((item) => item?.pairs?.length) ? items.flatMap((item) => item!.pairs!) : undefined;
  return { ...at(first, range), library: kind.library, form: kind.form, pairs };
}

/** A geometry that was computed from another, in the same system. */
export function derived(geometry: GeometryValue, range: TextRange, form = geometry.form): GeometryValue {
  return { ...at(geometry, range), form };
}

/** What a file holds, by its header. */
export function readFile(
  facts: Facts,
  site: CallSite,
  kind: Kind,
  pathValue?: Value,
  layerValue?: Value,
): GeometryValue {
  const [path, layer, geometry] = [textIn(pathValue), textIn(layerValue), geometryOf(site, kind)];
  // A file that the code itself writes may no longer be what is on the disk.
  const isWritten = (line: string): boolean =>
    /\.to_(?:file|parquet|feather)\(|st_write|write_sf/.test(line) && line.includes(path!);
  if (!path || (layerValue && !layer) || facts.text.split('\n').some(isWritten)) return geometry;
  const key = `${path}\n${layer ?? ''}`;
  facts.paths.set(key, { path, layer });
  const header = facts.headers.get(key);
  if (header) return { ...geometry, ...header, file: path };
  return /\.(?:geojson|kml|gpx)$/i.test(path) ? { ...geometry, crs: WGS84_CRS, isAssumed: true } : geometry;
}

/** Says which system the numbers are in, and leaves them as they are. */
export function label(facts: Facts, site: CallSite, geometry: GeometryValue, to: System): GeometryValue {
  const { crs } = to;
  const { library, form, pairs = [] } = geometry;
  if (!crs) return geometryOf(site, geometry);
  facts.labels.push({ site, geometry, to: { ...to, crs } });
  if (crs.kind === 'geographic' && pairs.length > 0)
    facts.positions.push({ site, taker: site.name, order: 'lonLat', pairs, isDegrees: true });
  const isWrong = crs.kind === 'projected' && degreesBy(pairs);
  const place = geometry.crs === crs ? geometry.place : isWrong ? undefined : placeOfPairs(pairs, crs);
  if (place && !geometry.crs && crs.kind === 'geographic')
    facts.transformations.push({ site, place, to: { ...to, crs } });
  return { ...geometryOf(site, { library, form }), crs, place };
}

export function transform(facts: Facts, site: CallSite, geometry: GeometryValue, to: System): GeometryValue {
  const { crs, digits } = to;
  const from = geometry.isAssumed ? undefined : geometry.crs;
  if (crs) facts.transformations.push({ site, crs: from, place: geometry.place, to: { ...to, crs } });
  return { ...geometryOf(site, geometry), crs, digits, place: geometry.place };
}

/** Passes two values through a transformer. */
export function transformValues(
  facts: Facts,
  site: CallSite,
  transformer: TransformerValue,
  first?: Value,
  second?: Value,
): List {
  const { from, to, isAlwaysXy } = transformer;
  const [p, q] = [scalarIn(first), scalarIn(second)];
  if (p && q) facts.transformerUses.push({ site, transformer, side: 'from', values: [p, q] });
  const isTurned = (system: System): boolean | undefined =>
    isAlwaysXy ? false : isAlwaysXy === undefined ? undefined : isNorthFirst(system);
  const pair = p && q && isTurned(from) !== undefined && (isTurned(from) ? { x: q, y: p } : { x: p, y: q });
  // Values in the wrong order are reported as such, and are at no place.
  const isInOrder =
    pair && pair.x.axis?.is !== 'y' && !(isTurned(from) && fitsOnlySwapped(pair.x.number, pair.y.number, to.crs));
  const place = isInOrder && from.crs ? (pair.x.place ?? placeOfPairs([pair], from.crs)) : undefined;
  if (to.crs && place) facts.transformations.push({ site, crs: from.crs, place, to: { ...to, crs: to.crs } });
  const items =
    to.crs?.kind === 'geographic' && isTurned(to) !== undefined
      ? axisValues(site, isTurned(to) ? 'latLon' : 'lonLat', 'degrees')
      : [unknown(site), unknown(site)];
  return {
    ...listOf(
      site,
      items.map((item) => ({ ...item, crs: to.crs, place })),
    ),
    madeBy: transformer,
  };
}

export function combine(facts: Facts, site: CallSite, first: Value | undefined, second: Value | undefined): void {
  const [left, right] = [geometryIn(first), geometryIn(second)];
  if (left?.crs && right?.crs) facts.combinations.push({ site, left, right });
}

export function measure(
  facts: Facts,
  site: CallSite,
  quantity: MeasuringCall['quantity'],
  values: readonly (Value | undefined)[],
  { distance, ...how }: { distance?: Value } & Pick<MeasuringCall, 'onEllipsoid' | 'database'> = {},
): Scalar {
  const operands = values.filter((value) => value !== undefined);
  const geometries = operands.flatMap((value) => geometryIn(value) ?? []);
  const geometry = geometries.find(({ crs }) => crs) ?? geometries.find(({ pairs }) => degreesBy(pairs));
  combine(facts, site, operands[0], operands[1]);
  // Two systems are a mistake of their own, and leave the measurement in neither.
  const isMixed = geometries.some(({ crs }) => crs && geometry?.crs && !haveSameCoordinates(crs, geometry.crs));
  if (!geometry || isMixed) return { ...unknown(site), measurements: [] };
  const place = geometries.find((one) => one.place)?.place;
  const measurement = {
    site,
    quantity,
    geometry: { ...geometry, place },
    operands,
    distance: scalarIn(distance),
    ...how,
  };
  facts.measurements.push(measurement);
  return { ...unknown(site), measurements: [measurement] };
}
