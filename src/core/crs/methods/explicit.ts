/** A projection's parameters with nothing left to a default, since the readers of other programs have other defaults. */
import type { Ellipsoid } from '../../ellipsoid/types';
import { DEGREE, wrapLongitude } from '../../math/angles';
import { checkParameters } from '../../projections/parameters';
import type { ParameterValues, ProjectionSpec } from '../../projections/types';
import { numberOf } from '../../projections/values';

/** For a projection whose zone settles these. */
const NO_ORIGIN = { lon_0: undefined, x_0: undefined, y_0: undefined };

/** The same projection, with the values that it would derive written out. */
export function explicitSpec(spec: ProjectionSpec, ellipsoid: Ellipsoid): ProjectionSpec {
  const values = checkParameters(spec);
  return { ...spec, parameters: { ...values, ...derivedValues(spec.id, values, spec.radius ? 0 : ellipsoid.e2) } };
}

function derivedValues(id: string, values: ParameterValues, e2: number): ParameterValues {
  const { lat_0, lat_1, lat_2, lat_ts, alpha, gamma, zone } = values;
  if (id === 'lcc') return { lat_2: lat_2 ?? lat_1, lat_0: lat_0 ?? (lat_2 === undefined ? lat_1 : 0) };
  if (id === 'utm')
    return { ...NO_ORIGIN, zone: zone ?? Math.min(60, Math.floor(wrapLongitude(numberOf(values, 'lon_0')) / 6) + 31) };
  if (id === 'wintri') return { lat_1: lat_1 ?? Math.acos(2 / Math.PI) / DEGREE };
  if (id === 'nzmg') return { lat_0: -41, lon_0: 173, x_0: 2_510_000, y_0: 6_023_150 };
  if (id === 'ups') return NO_ORIGIN;
  if (id === 'stere' && typeof lat_ts === 'number') {
    const applies = Math.abs(Number(lat_0)) === 90 && Math.abs(lat_ts) !== 90;
    return applies ? { lat_ts: Math.sign(Number(lat_0)) * Math.abs(lat_ts), k_0: undefined } : { lat_ts: undefined };
  }
  if ((id === 'merc' || id === 'cea') && lat_ts !== undefined) return { k_0: undefined };
  if (id !== 'omerc' || (alpha ?? gamma) === undefined) return {};
  return {
    lon_0: undefined,
    alpha: alpha ?? azimuthAtCentre(Number(gamma), numberOf(values, 'lat_0'), e2),
    gamma: gamma ?? alpha,
  };
}

/** From the azimuth of Hotine's central line at the equator of the aposphere. Snyder (9-11), (9-14) and (9-37). */
function azimuthAtCentre(gamma: number, lat: number, e2: number): number {
  const [sin, cos] = [Math.sin(lat * DEGREE), Math.cos(lat * DEGREE)];
  const B = Math.sqrt(1 + (e2 * cos ** 4) / (1 - e2));
  const D = (B * Math.sqrt(1 - e2)) / (cos * Math.sqrt(1 - e2 * sin * sin));
  return Math.asin(D * Math.sin(gamma * DEGREE)) / DEGREE;
}

/** The explicit spec, as the projection that it is a special case of, if there is one. */
export function generalSpec(spec: ProjectionSpec, ellipsoid: Ellipsoid): ProjectionSpec {
  const explicit = explicitSpec(spec, ellipsoid);
  const values = explicit.parameters;
  const as = (id: string, parameters: ParameterValues) => ({ ...explicit, id, parameters });
  const pole = values.south ? -90 : 90;
  switch (spec.id) {
    case 'etmerc':
      return as('tmerc', values);
    case 'utm': {
      const lon_0 = 6 * Number(values.zone) - 183;
      return as('tmerc', { lat_0: 0, lon_0, k_0: 0.9996, x_0: 500_000, y_0: values.south ? 10_000_000 : 0 });
    }
    case 'ups':
      return as('stere', { lat_0: pole, lon_0: 0, k_0: 0.994, x_0: 2_000_000, y_0: 2_000_000 });
    case 'somerc':
      return as('omerc', { ...values, lonc: values.lon_0, alpha: 90, gamma: 90 });
    case 'leac':
      return as('aea', { ...values, lat_1: pole, lat_2: values.lat_1 });
    case 'merc':
    case 'cea':
      return as(spec.id, {
        ...values,
        lat_ts: values.lat_ts ?? parallelOfScale(values, spec.radius ? 0 : ellipsoid.e2),
      });
    default:
      return explicit;
  }
}

/** Where a cylinder with the scale k₀ on the equator is true to scale: the inverse of Snyder (10-13). NaN if nowhere. */
function parallelOfScale(values: ParameterValues, e2: number): number {
  const k2 = numberOf(values, 'k_0', 1) ** 2;
  return Math.asin(Math.sqrt((1 - k2) / (1 - k2 * e2))) / DEGREE;
}
