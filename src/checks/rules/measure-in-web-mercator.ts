import { centreOf } from '../../core/crs/bounds';
import type { ProjectedCrs } from '../../core/crs/model';
import { projectionOf } from '../../core/crs/projected';
import { findDistortion } from '../../core/distortion/distortion';
import type { Position } from '../../core/types';
import { replacement } from '../../documents/model/edits';
import type { Facts, MeasuringCall } from '../code/facts';
import { castToGeography, epsgOf, reprojection, variableName, wrapping } from '../code/fixes';
import { describeLength, describePlace, zoneFor } from '../code/places';
import { labelOf } from '../code/systems';
import { geometryIn } from '../code/values';
import type { Fix, Rule } from '../rule';

/** A Mercator that stretches its own area of use by less than this is a local grid, which is made to measure in. */
const LOCAL_GRID = 1.1;
/** An error of less than this part is as small as that of many grids. */
const NEGLIGIBLE = 0.01;
/** In metres. A distance this short only says that two things touch. */
const TOLERANCE = 2;

function scaleAt(crs: ProjectedCrs, { lon, lat }: Position, isArea: boolean): number {
  const found = findDistortion(projectionOf(crs), lon, Math.max(-89, Math.min(89, lat)), crs.datum.ellipsoid);
  return typeof found === 'string' ? NaN : isArea ? found.area : found.k;
}

const errorOf = (scale: number): string =>
  scale >= 1.5
    ? `${scale.toFixed(1)} times too large`
    : `${(Math.abs(scale - 1) * 100).toPrecision(2)}% too ${scale > 1 ? 'large' : 'small'}`;

function sizeOf({ quantity, geometry: { place }, distance }: MeasuringCall, crs: ProjectedCrs): string {
  const isArea = quantity === 'area';
  const subject = isArea ? 'Areas' : 'Lengths';
  if (!place || place.north - place.south > 30) {
    const [middle, north] = [45, 60].map((lat) => errorOf(scaleAt(crs, { lon: 0, lat }, isArea)));
    return `${subject} are ${middle} at 45° of latitude, and ${north} at 60°.`;
  }
  const centre = centreOf(place);
  const [scale, where] = [scaleAt(crs, centre, isArea), describePlace(centre)];
  if (!distance?.number) return `${subject} are ${errorOf(scale)} ${where}.`;
  const metres = Math.abs(distance.number) * crs.unit.size;
  return `${describeLength(metres)} on the map is ${describeLength(metres / scale)} on the ground ${where}.`;
}

function inPostgis(facts: Facts, { operands, quantity, site, geometry }: MeasuringCall): Fix[] {
  const edits = operands.flatMap((value) => {
    const operand = geometryIn(value)!;
    const transformed = reprojection(facts, { ...operand, form: 'shape' }, '4326')!;
    return [
      ...transformed,
      ...castToGeography(facts, operand)
        .slice(-1)
        .map((edit) => ({ ...edit, text: '::geography' })),
    ];
  });
  const back =
    quantity === 'buffer' ? wrapping(site, 'ST_Transform(', `::geometry, ${epsgOf(geometry.crs) ?? 3857})`) : [];
  return [
    {
      title: 'Measure on the ellipsoid, as geography',
      edits: [...back.slice(0, 1), ...edits, ...back.slice(1)],
      isSafe: quantity !== 'buffer' && /^st_(?:area|length|perimeter|distance)$/.test(site.name),
    },
  ];
}

function fixesOf(facts: Facts, measurement: MeasuringCall): Fix[] {
  const { geometry, operands, quantity, database } = measurement;
  const { library, place } = geometry;
  if (library === 'SQL' && database !== 'DuckDB' && database !== 'MySQL') return inPostgis(facts, measurement);
  const inSystem = (title: string, code: string, isSafe = false): Fix[] => {
    const edits = operands.map((operand) =>
      operand.kind === 'geometry' ? reprojection(facts, operand, code) : undefined,
    );
    return edits.every((one) => one !== undefined)
      ? [{ title, edits: edits.flat(), isSafe: isSafe && quantity !== 'buffer' }]
      : [];
  };
  const isOwnResult = !/join/.test(measurement.site.name);
  if (library === 'sf')
    return inSystem('Measure on the sphere, in EPSG:4326', '4326', isOwnResult && !measurement.distance);
  if (library === 'SQL' && database === 'MySQL')
    return inSystem('Measure on the ellipsoid, in EPSG:4326', '4326', true);
  if (library !== 'GeoPandas') return [];
  if (quantity === 'area') return inSystem('Measure in an equal-area projection, EPSG:6933', '6933', true);
  const zone = zoneFor(place);
  if (zone) return inSystem(`Measure in ${zone.name}`, epsgOf(zone)!, isOwnResult);
  // Without a place, GeoPandas can choose the zone when the code runs.
  const written = /^([\w.]+)\.to_crs\(([^()]*)\)$/.exec(facts.textOf(geometry));
  const [title, name] = ['Measure in the UTM zone of the data', variableName(facts, geometry)];
  if (name) return inSystem(title, `${name}.estimate_utm_crs()`);
  return written && operands.length === 1
    ? [{ title, edits: [replacement(geometry, `${written[1]}.to_crs(${written[1]}.estimate_utm_crs())`)] }]
    : [];
}

export const MEASURE_IN_WEB_MERCATOR: Rule = {
  id: 'measure-in-web-mercator',
  severity: 'warning',
  description: 'An area, a length, a distance or a buffer in EPSG:3857 or another Mercator.',
  code({ facts }, report) {
    for (const measurement of facts.measurements) {
      const { site, quantity, geometry, distance, use } = measurement;
      const { crs, place, form, library } = geometry;
      if (crs?.kind !== 'projected' || !/^(?:web)?merc$/.test(crs.projection.id) || form === 'geography') continue;
      if (
        use === 'relative' ||
        use === 'corrected' ||
        distance?.number === 0 ||
        /scale|pixel|resolution/i.test(distance?.name ?? '')
      )
        continue;
      const errorIn = ({ west, south, north }: NonNullable<typeof place>): number =>
        Math.max(...[south, north].map((lat) => Math.abs(scaleAt(crs, { lon: west, lat }, quantity === 'area') - 1)));
      if (crs.area && errorIn(crs.area) < LOCAL_GRID - 1) continue;
      const isCustom = !crs.area && !place && Boolean(crs.projection.parameters.lat_ts);
      const message =
        library === 'Turf'
          ? `Turf measures longitudes and latitudes, but this is in ${labelOf(crs)}, so the result means nothing.`
          : `This ${quantity} is measured in ${labelOf(crs)}, which stretches the map. ${sizeOf(measurement, crs)}`;
      // A margin around a tile or a view is meant to be in the units of the map.
      const isMargin = quantity === 'buffer' && /tileenvelope|bbox|bounds/i.test(facts.textOf(site));
      const isTolerance = Math.abs(distance?.number ?? Infinity) <= TOLERANCE;
      const isUncertain = isCustom || isMargin || isTolerance || (place !== undefined && errorIn(place) < NEGLIGIBLE);
      report({ ...site.word, message, isUncertain, fixes: fixesOf(facts, measurement) });
    }
  },
};
