/**
 * The forward equations as Snyder gives them. The projections themselves use forms that do not cancel, so the
 * quantities on the way are found here from the core's functions of latitude, and x and y are the projection's own.
 */
import { generalSpec } from '../../core/crs/methods/explicit';
import type { ProjectedCrs } from '../../core/crs/model';
import { projectionOf } from '../../core/crs/projected';
import { ellipsoid as ellipsoidOf } from '../../core/ellipsoid/ellipsoid';
import { wrapLongitude } from '../../core/math/angles';
import { numberOf } from '../../core/projections/values';
import type { Position } from '../../core/types';
import { LATITUDE, LONGITUDE, stateEllipsoid } from './ellipsoid';
import { stereographic } from './forward/azimuthal';
import { albers, lambertConic } from './forward/conic';
import { mercator, transverseMercator } from './forward/cylindrical';
import { type Ending, tex, type Work } from './forward/work';
import type { QuantityName, WorkingSheet } from './sheet';

const FORWARD = new Map<string, (work: Work) => Ending>([
  ['merc', mercator],
  ['webmerc', mercator],
  ['tmerc', transverseMercator],
  ['lcc', lambertConic],
  ['aea', albers],
  ['stere', stereographic],
]);

/** The position is geodetic, on the system's base. Returns x and y in metres. */
export function workProjection(sheet: WorkingSheet, crs: ProjectedCrs, { lon, lat }: Position): [number, number] {
  const { projection: spec, datum } = crs;
  const projection = projectionOf(crs);
  const xy = Float64Array.of(lon, lat);
  projection.forward(xy);
  sheet.given(LATITUDE, lat);
  sheet.given(LONGITUDE, lon);
  // Mercator's general form has no parallel of true scale where its scale is over 1.
  const { id, parameters: values } =
    spec.id === 'merc' ? { ...spec, parameters: projection.parameters } : generalSpec(spec, datum.ellipsoid);
  const forward = FORWARD.get(id);
  const names = (['x', 'y'] as const).map((axis): QuantityName => [
    axis,
    axis,
    axis === 'x' ? 'Easting' : 'Northing',
    'm',
  ]);
  if (!forward) {
    sheet.note(`The equations of the ${projection.declaration.name} are not written out.`);
    return [sheet.step(names[0], xy[0]), sheet.step(names[1], xy[1])];
  }
  const radius = spec.radius ?? (projection.declaration.figure === 'sphere' ? datum.ellipsoid.a : undefined);
  const e = radius === undefined ? datum.ellipsoid : ellipsoidOf({ a: radius });
  if (e.e2 === 0) sheet.note('The projection is of a sphere, so its eccentricity is 0.');
  stateEllipsoid(sheet, e);
  const lon0 = sheet.step(['lam0', tex`\lambda_0`, 'Central meridian', '°'], numberOf(values, 'lon_0', 0));
  const origin = (['x', 'y'] as const).map((axis) =>
    sheet.step(
      [`${axis}0`, `${axis}_0`, axis === 'x' ? 'False easting' : 'False northing', 'm'],
      numberOf(values, `${axis}_0`, 0),
    ),
  );
  const lam = values.over ? lon - lon0 : wrapLongitude(lon - lon0);
  const turns = Math.round((lam - lon + lon0) / 360);
  const wrap = turns === 0 ? '' : tex` ${turns > 0 ? '+' : '-'} ${360 * Math.abs(turns)}^\circ`;
  sheet.step(['dlam', tex`\Delta\lambda`, 'Longitude from the central meridian', '°'], lam, `<lam> - <lam0>${wrap}`);
  const ending = forward({ sheet, e, values, lat, lam, exact: [xy[0] - origin[0], xy[1] - origin[1]] });
  ending.forEach(([formula, equation], i) => {
    const sum = `<${names[i][0]}0> ${formula.startsWith('-') ? '' : '+ '}${formula}`;
    sheet.step(names[i], xy[i], sum, equation);
  });
  return [xy[0], xy[1]];
}
