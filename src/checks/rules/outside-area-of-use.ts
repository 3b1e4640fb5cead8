import { centreOf } from '../../core/crs/bounds';
import { WGS84_CRS } from '../../core/crs/common';
import type { Crs } from '../../core/crs/model';
import { projectionOf } from '../../core/crs/projected';
import { findDistortion } from '../../core/distortion/distortion';
import type { Position } from '../../core/types';
import { replacement } from '../../documents/model/edits';
import { epsgOf } from '../code/fixes';
import { areaOf, describePlace, fitsOnlySwapped, liesNear, zoneFor } from '../code/places';
import { labelOf } from '../code/systems';
import type { Rule } from '../rule';

/** In degrees. Countries use one zone well beyond its edges, so only what lies further out than `FAR` is certainly wrong. */
const [NEAR, FAR] = [1, 4];

function scaleAt(crs: Crs, { lon, lat }: Position): number | undefined {
  const found =
    crs.kind === 'projected'
      ? findDistortion(projectionOf(crs), lon - crs.datum.primeMeridian.lon, lat, crs.datum.ellipsoid)
      : undefined;
  return typeof found === 'object' ? (found.a - 1 > 1 - found.b ? found.a : found.b) : undefined;
}

export const OUTSIDE_AREA_OF_USE: Rule = {
  id: 'outside-area-of-use',
  severity: 'warning',
  description: 'A zone or a grid that is for another place than the data.',
  code({ facts }, report) {
    for (const { site, crs: from, place, to } of facts.transformations) {
      // Data in a regional grid is in that region. A datum's own area says too little.
      const where = place ?? (from?.kind === 'projected' ? from.area : undefined);
      const area = areaOf(to.crs);
      if (!where || !area || (!place && to.crs.kind !== 'projected') || liesNear(area, where, place ? NEAR : 3 * FAR))
        continue;
      const centre = centreOf(where);
      const scale = place && scaleAt(to.crs, centre);
      const error = scale ? Math.abs(scale - 1) : undefined;
      const data = place
        ? `the data is ${describePlace(centre)}`
        : `the data comes from ${labelOf(from!)}, which is for ${from!.area!.name}`;
      const size =
        error && error > 0.001
          ? ` Lengths there are ${error < 1 ? `${(error * 100).toPrecision(2)}% too ${scale! > 1 ? 'large' : 'small'}` : `${scale!.toFixed(1)} times too large`}.`
          : '';
      const isSwapped = place && from?.kind === 'geographic' && fitsOnlySwapped(centre.lon, centre.lat, to.crs);
      const advice = isSwapped ? ' With its longitude and latitude swapped, it would be inside.' : size;
      const zone = isSwapped ? undefined : to.crs.kind === 'projected' ? zoneFor(place) : WGS84_CRS;
      report({
        ...site.word,
        message: `${labelOf(to.crs)} is for ${area.name.replace(/\.$/, '')}, but ${data.replace(/\.$/, '')}.${advice}`,
        isUncertain: liesNear(area, where, FAR),
        fixes:
          zone && to.digits ? [{ title: `Use ${labelOf(zone)}`, edits: [replacement(to.digits, epsgOf(zone)!)] }] : [],
      });
    }
  },
};
