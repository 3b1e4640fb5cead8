import { centreOf } from '../../core/crs/bounds';
import { WGS84_CRS } from '../../core/crs/common';
import { insertion, replacement } from '../../documents/model/edits';
import { degreesBy } from '../code/axes';
import type { SystemChange, Facts } from '../code/facts';
import { epsgOf, wrapping } from '../code/fixes';
import { boundsOf, describePlace, placeOfPairs } from '../code/places';
import { differsSlightly, haveSameCoordinates, labelOf } from '../code/systems';
import type { Fix, Report, Rule } from '../rule';

const TRANSFORMS = new Map([
  ['set_crs', 'to_crs'],
  ['st_set_crs', 'st_transform'],
  ['st_setsrid', 'ST_Transform'],
]);

function transformInstead(facts: Facts, { site, to }: SystemChange): Fix[] {
  const name = TRANSFORMS.get(site.name);
  if (!name) return [];
  const override = /,\s*allow_override\s*=\s*\w+/.exec(facts.text.slice(to.end, site.end));
  const removal = override
    ? [{ start: to.end + override.index, end: to.end + override.index + override[0].length, text: '' }]
    : [];
  return [{ title: `Transform with ${name}`, edits: [replacement(site.word, name), ...removal] }];
}

/** Labels the numbers as the degrees that they are, and then transforms them. */
function labelAsDegrees({ site, geometry: { library }, to }: SystemChange): Fix[] {
  const code = epsgOf(to.crs);
  if (
    !code ||
    !to.digits ||
    to.digits.start < site.start ||
    to.digits.end > site.end ||
    /^(?:crs|st_crs|points_from_xy)$/.test(site.name)
  )
    return [];
  const transform =
    library === 'GeoPandas'
      ? [insertion(site.end, `.to_crs(${code})`)]
      : wrapping(site, library === 'sf' ? 'st_transform(' : 'ST_Transform(', `, ${code})`);
  return [
    {
      title: `Label as EPSG:4326, and transform to EPSG:${code}`,
      edits: [replacement(to.digits, '4326'), ...transform],
    },
  ];
}

function judge(facts: Facts, change: SystemChange): Omit<Report, 'start' | 'end'> | undefined {
  const {
    geometry: { crs, pairs = [], isAssumed, file },
    to,
  } = change;
  const labels = `This labels the coordinates as ${labelOf(to.crs)} without transforming them`;
  if (crs) {
    if (haveSameCoordinates(crs, to.crs) || isAssumed) return undefined;
    const message = `${labels}, but ${file ? `${file} says that ` : ''}they are in ${labelOf(crs)}.`;
    // Code that overrides a file whose numbers do not fit its own label is mending it.
    const isMending = file !== undefined && !change.geometry.place;
    return { message, isUncertain: isMending || differsSlightly(crs, to.crs), fixes: transformInstead(facts, change) };
  }
  if (to.crs.kind === 'geographic') {
    const large = pairs.find(({ x, y }) => Math.min(Math.abs(x.number ?? 0), Math.abs(y.number ?? 0)) > 1000);
    const isGrid = pairs.length > 0 && pairs.every(({ x, y }) => x.axis?.by === 'grid' && y.axis?.by === 'grid');
    const fault = large
      ? `${large.x.number} and ${large.y.number} are not degrees`
      : 'eastings and northings are not degrees';
    return large || isGrid ? { message: `${labels}, but ${fault}.` } : undefined;
  }
  if (to.crs.kind !== 'projected' || !degreesBy(pairs)) return undefined;
  const [meant, { x, y }] = [placeOfPairs(pairs, WGS84_CRS), pairs[0]];
  const lands = boundsOf([[x.number ?? 0, y.number ?? 0]], to.crs);
  const size = lands
    ? ` They end up ${describePlace(centreOf(lands))}${meant ? `, and not ${describePlace(centreOf(meant))}` : ''}.`
    : '';
  return {
    message: `${labels}, but they are longitudes and latitudes.${size}`,
    isUncertain: isAssumed,
    fixes: labelAsDegrees(change),
  };
}

export const RELABEL_NOT_TRANSFORM: Rule = {
  id: 'relabel-not-transform',
  severity: 'warning',
  description: 'Coordinates that are given the label of another system than they are known to be in.',
  code({ facts }, report) {
    for (const change of facts.labels) {
      const found = judge(facts, change);
      if (found) report({ ...change.site.word, ...found });
    }
  },
};
