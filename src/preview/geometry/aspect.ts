/** How a drag changes a projection: by moving its centre, or by turning the graticule (Snyder, chapter 5). */
import { geoDistance, geoInterpolate } from 'd3-geo';
import { ellipsoid } from '../../core/ellipsoid/ellipsoid';
import { wrapLongitude } from '../../core/math/angles';
import { combine, degreesOf, dot, vectorAt } from '../../core/math/vector';
import { declarationOf, parametersOf } from '../../core/projections/parameters';
import { createProjection } from '../../core/projections/projection';
import type { Projection, ProjectionSpec } from '../../core/projections/types';
import { numberOf } from '../../core/projections/values';
import type { Position } from '../../core/types';

type Pair = [number, number];

const ZONE_WIDTH = 6;
const NO_TURN = { o_lat_p: 90, o_lon_p: 0 };

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The projection with its centre moved by some degrees east and north, as far as it has parameters for that. */
export function withCentreMoved(spec: ProjectionSpec, east: number, north: number, decimals: number): ProjectionSpec {
  const { parameters: values } = createProjection(spec, ellipsoid('WGS84'));
  const has = (name: string): boolean => parametersOf(spec).some((row) => row.name === name);
  const parameters = { ...spec.parameters };
  if (has('zone') && values.zone !== undefined) {
    const zone = numberOf(values, 'zone') + Math.round(east / ZONE_WIDTH);
    return { ...spec, parameters: { ...parameters, zone: ((((zone - 1) % 60) + 60) % 60) + 1 } };
  }
  const meridians = ['lonc', 'lon_1', 'lon_2'].filter((name) => values[name] !== undefined);
  for (const name of meridians.length > 0 && !declarationOf(spec.id).rotates ? meridians : ['lon_0']) {
    parameters[name] = rounded(wrapLongitude(numberOf(values, name) + east), decimals);
  }
  if (has('lat_0') && north !== 0) {
    parameters.lat_0 = rounded(Math.max(-90, Math.min(90, numberOf(values, 'lat_0') + north)), decimals);
  }
  return { ...spec, parameters };
}

/** The projection with its graticule rotated by the least rotation that brings `grabbed` to where `target` is now. */
export function withGraticuleTurned(
  spec: ProjectionSpec,
  grabbed: Position,
  target: Position,
  decimals: number,
): ProjectionSpec {
  const { rotation, inner } = splitRotation(spec);
  const from: Pair = [grabbed.lon, grabbed.lat];
  const to: Pair = [target.lon, target.lat];
  const pole = Float64Array.of(0, 90);
  rotation.fromFrame(pole);
  const [poleLon, poleLat] = turned([pole[0], pole[1]], to, from);
  const north = Float64Array.from(turned([0, 90], from, to));
  rotation.toFrame(north);
  // With the poles together, only the sum of the two longitudes counts, and they cannot be recovered separately.
  if (Math.abs(poleLat) > 90 - 1e-6) return withCentreMoved(spec, grabbed.lon - target.lon, 0, decimals);
  const angles = { o_lat_p: poleLat, o_lon_p: north[0], lon_0: wrapLongitude(poleLon + 180) };
  const written = Object.entries(angles).map(([name, value]) => [name, rounded(value, decimals)] as const);
  return { ...spec, id: 'ob_tran', parameters: { ...inner, ...Object.fromEntries(written) } };
}

/** The rotation that a spec begins with, and the parameters of what follows it. */
function splitRotation(spec: ProjectionSpec): { rotation: Projection; inner: ProjectionSpec['parameters'] } {
  const own = declarationOf('ob_tran').parameters.map(({ name }) => name);
  const isRotation = ([name]: [string, unknown]): boolean => name === 'lon_0' || own.includes(name);
  const entries = Object.entries(spec.parameters);
  const wrapped = declarationOf(spec.id).rotates;
  const angles = { ...(!wrapped && NO_TURN), ...Object.fromEntries(entries.filter(isRotation)) };
  return {
    rotation: createProjection({ id: 'ob_tran', parameters: { ...angles, o_proj: 'eqc' } }, ellipsoid('sphere')),
    inner: {
      o_proj: wrapped ? spec.parameters.o_proj : spec.id,
      ...Object.fromEntries(entries.filter((entry) => !isRotation(entry))),
    },
  };
}

/** Turns a point as `from` turns to `to`. Two half turns, about `from` and then the midpoint, make that rotation. */
function turned(point: Pair, from: Pair, to: Pair): Pair {
  if (geoDistance(from, to) < 1e-12) return point;
  return halfTurn(halfTurn(point, from), geoInterpolate(from, to)(0.5));
}

function halfTurn(point: Pair, axis: Pair): Pair {
  const [p, a] = [vectorAt(...point), vectorAt(...axis)];
  return degreesOf(combine(2 * dot(p, a), a, -1, p));
}
