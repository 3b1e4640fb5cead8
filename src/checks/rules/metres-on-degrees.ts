import { centreOf } from '../../core/crs/bounds';
import { WGS84_CRS } from '../../core/crs/common';
import { DEGREE } from '../../core/math/angles';
import { insertion } from '../../documents/model/edits';
import { degreesBy } from '../code/axes';
import type { Facts, MeasuringCall } from '../code/facts';
import { castToGeography, epsgOf, reprojection, variableName, wrapping } from '../code/fixes';
import { describeLength, describePlace, placeOfPairs, zoneFor } from '../code/places';
import { labelOf } from '../code/systems';
import type { Scalar } from '../code/values';
import type { Fix, Rule } from '../rule';

/** Along a meridian, to three digits. */
const METRES_IN_A_DEGREE = 111_000;
const NAMES_METRES = /met(?:er|re)s?(?![a-z])|(?:_|\b)(?:k?m|ft|feet|miles?)$|[a-z](?:Km|M)$/i;

/** Whether a radius is meant in metres. Undefined where it may be in either unit. */
function isInMetres({ number, name = '' }: Scalar): boolean | undefined {
  if (/deg/i.test(name) || (number !== undefined && Math.abs(number) < 1)) return false;
  const isNamed = NAMES_METRES.test(name) && !/[a-z]m$/.test(name.replace(/km$/, ''));
  return isNamed || Math.abs(number ?? 0) >= 10 ? true : undefined;
}

function messageOf({ quantity, geometry, distance }: MeasuringCall): string {
  const cause = geometry.crs
    ? `the geometry is in ${labelOf(geometry.crs)}`
    : 'the coordinates are longitudes and latitudes';
  if (distance?.number !== undefined)
    return `The distance ${distance.number} is in degrees, not metres, because ${cause}. That is about ${describeLength(Math.abs(distance.number) * METRES_IN_A_DEGREE)}.`;
  if (distance) return `The distance is in degrees, not metres, because ${cause}. A degree is up to 111 km.`;
  const place = geometry.place ?? placeOfPairs(geometry.pairs, WGS84_CRS);
  const centre = place && place.north - place.south < 30 ? centreOf(place) : undefined;
  const size = centre
    ? `A degree is 111 km to the north and ${describeLength(111_400 * Math.cos(centre.lat * DEGREE))} to the east ${describePlace(centre)}.`
    : 'No one factor turns that into metres, since a degree of longitude shrinks towards the poles.';
  return `This ${quantity} is in ${quantity === 'area' ? 'square ' : ''}degrees, because ${cause}. ${size}`;
}

function fixesOf(facts: Facts, { geometry, operands, quantity, site, database }: MeasuringCall): Fix[] {
  const { library, crs, place } = geometry;
  if (!crs) return [];
  if (library === 'SQL') {
    if (database === 'DuckDB' || !/^st_(?:area|length|perimeter|distance|dwithin|buffer)$/.test(site.name)) return [];
    const edits = operands.flatMap((operand) => castToGeography(facts, operand));
    const back = quantity === 'buffer' ? [insertion(site.end, '::geometry')] : [];
    return [
      {
        title: 'Measure in metres, as geography',
        edits: [...edits, ...back],
        isSafe: database === 'PostGIS' && (site.name === 'st_dwithin' || quantity === 'buffer'),
      },
    ];
  }
  const [zone, name] = [zoneFor(place), variableName(facts, geometry)];
  const own =
    quantity === 'area'
      ? '6933'
      : (epsgOf(zone) ?? (name && library === 'GeoPandas' ? `${name}.estimate_utm_crs()` : undefined));
  const edits = operands.map((operand) =>
    own && operand.kind === 'geometry' ? reprojection(facts, operand, own) : undefined,
  );
  if (!edits.every((one) => one !== undefined)) return [];
  // A buffer goes back to the system that the rest of the code expects.
  const code = epsgOf(crs) ?? '4326';
  const back =
    quantity !== 'buffer'
      ? []
      : library === 'sf'
        ? wrapping(site, 'st_transform(', `, ${code})`)
        : [insertion(site.end, `.to_crs(${code})`)];
  const system =
    quantity === 'area' ? 'an equal-area projection, EPSG:6933' : (zone?.name ?? 'the UTM zone of the data');
  return [
    {
      title: `Measure in ${system}`,
      edits: [...back, ...edits.flat()],
      isSafe: quantity === 'buffer' && zone !== undefined,
    },
  ];
}

export const METRES_ON_DEGREES: Rule = {
  id: 'metres-on-degrees',
  severity: 'warning',
  description: 'An area, a length, a distance or a buffer in degrees, where the library measures on the plane.',
  code({ facts }, report) {
    for (const measurement of facts.measurements) {
      const { site, quantity, geometry, distance, onEllipsoid, use } = measurement;
      const evidence = geometry.crs ? geometry.crs.kind === 'geographic' && 'system' : degreesBy(geometry.pairs);
      // Snowflake and others make a geography of a point without a system.
      const isPlanar =
        onEllipsoid !== 'yes' &&
        (geometry.crs ||
          geometry.library !== 'SQL' ||
          measurement.database === 'DuckDB' ||
          measurement.database === 'PostGIS');
      if (!evidence || !isPlanar || use) continue;
      const isMetres = distance ? isInMetres(distance) : quantity === 'buffer' ? undefined : true;
      if (isMetres === false || (isMetres === undefined && evidence !== 'system')) continue;
      const isClearRadius = Math.abs(distance?.number ?? 0) >= 100;
      const isKnown = evidence === 'numbers' || geometry.isAssumed ? isClearRadius && !geometry.isAssumed : true;
      const isUncertain = !isMetres || !isKnown || onEllipsoid === 'perhaps';
      report({ ...site.word, message: messageOf(measurement), isUncertain, fixes: fixesOf(facts, measurement) });
    }
  },
};
