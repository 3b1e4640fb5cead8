/** R's sf. It measures a geographic system on the sphere or the ellipsoid, but buffers in degrees if s2 is off. */
import { named, pairOf, pairsIn } from '../axes';
import { argument, namesOf, systemIn, type Context, type Invocation, type LibraryModel } from '../model';
import { combine, derived, gathered, geometryOf, label, measure, readFile, transform } from '../operations';
import { at, geometryIn, type GeometryValue, listOf, systemValue, textIn, type Value } from '../values';

const SF = { library: 'sf', form: 'table' } as const;

const keepsSystem =
  namesOf(`st_geometry st_centroid st_point_on_surface st_boundary st_convex_hull st_simplify st_make_valid
  st_cast st_combine st_zm st_segmentize st_line_merge st_collection_extract st_make_grid st_bbox st_as_sfc filter select mutate
  transmute rename arrange slice group_by ungroup summarise summarize distinct left_join inner_join merge subset head na.omit`);
const overlays = namesOf(
  'st_join st_filter st_intersection st_union st_difference st_sym_difference st_crop st_snap rbind',
);
const compares = namesOf(`st_intersects st_within st_contains st_covers st_covered_by st_crosses st_overlaps st_touches
  st_disjoint st_equals st_nearest_feature st_nearest_points`);
const isShape = namesOf('st_point st_multipoint st_linestring st_polygon');
const QUANTITIES = new Map([
  ['st_area', 'area'],
  ['st_length', 'length'],
  ['st_perimeter', 'length'],
  ['st_distance', 'distance'],
] as const);

function create(call: Invocation, context: Context): GeometryValue {
  const { name, keywords, positional } = call;
  const coords = keywords.get('coords');
  const columns = coords?.kind === 'list' ? coords.items.map((item) => named(textIn(item) ?? '', item)) : [];
  const pairs = pairOf(columns[0], columns[1]);
  if (pairs.length > 0)
    context.facts.positions.push({ site: call, taker: `coords of ${name}`, order: 'lonLat', pairs });
  const source =
    keywords.get('geometry') ??
    (name === 'st_sfc' && positional.length > 1 ? listOf(call, positional) : positional.at(0));
  const geometry = coords ? geometryOf(call, SF, pairs) : gathered(source, call, SF);
  const crs = keywords.get('crs');
  // `st_as_sf` ignores `crs` for what is already an sf object.
  return crs && !(name === 'st_as_sf' && geometry.crs)
    ? label(context.facts, call, geometry, systemIn(crs, context))
    : geometry;
}

/** Whether the last call of `sf_use_s2` before an offset turns it off. */
function isS2Off(text: string, offset: number): boolean {
  const last = [...text.slice(0, offset).matchAll(/^[^#\n]*sf_use_s2\((?:use_s2 *= *)?(\w+)/gm)].at(-1);
  return /^F(?:ALSE)?$/.test(last?.[1] ?? '');
}

function operate(
  call: Invocation,
  first: Value | undefined,
  second: Value | undefined,
  context: Context,
): Value | undefined {
  const [{ name, keywords }, { facts }] = [call, context];
  const quantity = QUANTITIES.get(name as never);
  if (quantity) return measure(facts, call, quantity, [first, second], { onEllipsoid: 'yes' });
  const within =
    name === 'st_is_within_distance'
      ? argument(call, 2, 'dist')
      : name === 'st_join'
        ? keywords.get('dist')
        : undefined;
  if (within) measure(facts, call, 'distance', [first, second], { distance: within, onEllipsoid: 'yes' });
  else if (overlays(name) || compares(name)) combine(facts, call, first, second);
  const geometry = geometryIn(first);
  if (!geometry) return undefined;
  if (name === 'st_buffer') {
    const isPlanar = geometry.crs?.kind === 'geographic' && isS2Off(facts.text, call.start);
    measure(facts, call, 'buffer', [geometry], {
      distance: argument(call, 1, 'dist'),
      onEllipsoid: isPlanar ? undefined : 'yes',
    });
  } else if (!keepsSystem(name) && !overlays(name)) return undefined;
  const replaced = keywords.get('geometry') ?? keywords.get('geom');
  return replaced ? gathered(replaced, call, SF) : derived(geometry, call);
}

export const R_SF: LibraryModel = {
  call(call, context) {
    const [{ name, isLocal, keywords, positional }, { facts }] = [call, context];
    if (isLocal) return undefined;
    const first = argument(call, 0, 'x');
    const second = keywords.has('x') ? positional.at(0) : positional.at(1);
    if (name === 'st_read' || name === 'read_sf') {
      const geometry = readFile(facts, call, SF, argument(call, 0, 'dsn'), argument(call, 1, 'layer', 'query'));
      return keywords.has('crs') ? label(facts, call, geometry, systemIn(keywords.get('crs'), context)) : geometry;
    }
    if (/^st_(?:as_sfc?|sfc?)$/.test(name)) return create(call, context);
    if (isShape(name)) return geometryOf(call, SF, pairsIn(first));
    if (name === 'st_crs') {
      const geometry = geometryIn(first);
      return geometry
        ? systemValue(call, geometry.isAssumed ? undefined : geometry.crs)
        : at(systemIn(first, context), call);
    }
    if (name === 'st_transform' || name === 'st_set_crs') {
      const to = systemIn(keywords.get('crs') ?? keywords.get('value') ?? second, context);
      context.returnsCopy(call, first);
      return (name === 'st_transform' ? transform : label)(
        facts,
        call,
        geometryIn(first) ?? geometryOf(first ?? call, SF),
        to,
      );
    }
    return operate(call, first, keywords.get('y') ?? second, context);
  },

  member: (receiver, site) =>
    receiver.kind === 'geometry' && /^geom(?:etry)?$/.test(site.name) ? derived(receiver, site) : undefined,

  subscript(receiver, index, range, { facts }) {
    // `x[y, ]` keeps the rows of x that meet y.
    combine(facts, { start: range.start, end: range.end, name: 'The subset', word: range }, receiver, index.at(0));
    return receiver.kind === 'geometry' && index.every((item) => item.kind !== 'list')
      ? derived(receiver, range)
      : undefined;
  },

  setMember(receiver, site, value, context) {
    if (site.name === 'st_crs')
      return label(context.facts, site, geometryIn(receiver) ?? geometryOf(receiver, SF), systemIn(value, context));
    return receiver.kind === 'geometry' && /^(?:st_)?geom(?:etry)?$/.test(site.name)
      ? gathered(value, receiver, SF)
      : undefined;
  },
};
