/** Runs one of PROJ's test cases through the public library. */
import { attempt } from '../../src/core/errors';
import { DEGREE } from '../../src/core/math/angles';
import { geodesicBetween } from '../../src/core/measure/geodesic';
import { GeodesyError, parseCrs, transformer, type Crs } from '../../src/index';
import type { Case } from './gie';

type Point = readonly number[];

/** Why the case fails, or nothing if it passes. */
export function judge(definition: string, test: Case): string | undefined {
  const outcome = attempt(() => run(parseCrs(withFigure(definition)), test));
  if (test.kind === 'failure') return outcome instanceof GeodesyError ? undefined : 'accepted, where PROJ refuses';
  if (outcome instanceof GeodesyError) return `refused: ${outcome.message}`;
  return outcome <= test.tolerance ? undefined : `off by ${outcome.toPrecision(3)} m, with ${test.tolerance} m allowed`;
}

/** A bare operation is on GRS 80 in PROJ, while a system that names no figure is on WGS 84. */
function withFigure(definition: string): string {
  return /\+(ellps|datum|a|R)=/.test(definition) ? definition : `${definition} +ellps=GRS80`;
}

/** The distance in metres from the wanted result. */
function run(crs: Crs, test: Case): number {
  // A bare rotated-pole operation gives radians where the system has degrees.
  const unit = crs.unit.name === 'degree' ? DEGREE : 1;
  // Its longitudes are from Greenwich, where the system's are from its prime meridian.
  const meridian = crs.datum.primeMeridian.lon;
  const project = ([lon, lat]: Point): Point =>
    transformer(crs.base, crs)
      .point([lon - meridian, lat])
      .map((value) => value * unit);
  const unproject = ([x, y]: Point): Point => {
    const [lon, lat] = transformer(crs, crs.base).point([x / unit, y / unit]);
    return [lon + meridian, lat];
  };
  const [there, back] = test.inverse ? [unproject, project] : [project, unproject];
  const onMap = ([x1, y1]: Point, [x2, y2]: Point) => Math.hypot(x1 - x2, y1 - y2);
  const onGround = ([lon1, lat1]: Point, [lon2, lat2]: Point) =>
    geodesicBetween(crs.datum.ellipsoid, { lon: lon1, lat: lat1 }, { lon: lon2, lat: lat2 }).distance;

  if (!test.input) return NaN;
  if (test.kind === 'roundtrip') {
    let point = test.input;
    for (let trip = 0; trip < test.trips; trip++) point = back(there(point));
    return (test.inverse ? onMap : onGround)(point, test.input);
  }
  const result = there(test.input);
  return test.kind === 'expect' ? (test.inverse ? onGround : onMap)(result, test.output) : NaN;
}
