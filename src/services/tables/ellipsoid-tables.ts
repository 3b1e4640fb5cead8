/** Snyder's Tables 3, 4 and 5 for any ellipsoid, with his rows and digits. */
import { degreeLengths } from '../../core/ellipsoid/curvature';
import { auxiliaryLatitude } from '../../core/ellipsoid/latitudes';
import { authalicRadius, sphereCorrections } from '../../core/ellipsoid/spheres';
import { LATITUDE_KINDS, type Ellipsoid, type LatitudeKind } from '../../core/ellipsoid/types';
import { fixed } from '../../core/notation/digits';
import { capitalised } from '../../core/spelling';
import { multiples } from './steps';
import type { Table } from './table';

const LATITUDE = ['lat', 'Latitude (°)'] as const;

/** From the pole down to the Equator. The other hemisphere mirrors it. */
function rowsOf(step: number, cellsAt: (lat: number) => string[]): string[][] {
  return multiples(step, 0, 90)
    .reverse()
    .map((lat) => [String(lat), ...cellsAt(lat)]);
}

function latitudeColumns(kinds: readonly LatitudeKind[], unit: string): Table['columns'] {
  return [LATITUDE, ...kinds.map((kind) => [kind, `${capitalised(kind)} (${unit})`] as const)];
}

export function latitudeDifferenceTable(e: Ellipsoid, step = 5): Table {
  const kinds = LATITUDE_KINDS.filter((kind) => kind !== 'isometric');
  return {
    title: `Corrections for auxiliary latitudes on ${e.name}`,
    note: 'Each auxiliary latitude minus the geodetic one, in seconds of arc.',
    columns: latitudeColumns(kinds, '″'),
    rows: rowsOf(step, (lat) => kinds.map((kind) => fixed(3600 * (auxiliaryLatitude(e, kind, lat) - lat), 1))),
  };
}

export function latitudeTable(e: Ellipsoid, step = 5): Table {
  const cell = (value: number): string => (Number.isFinite(value) ? fixed(value, 9) : '');
  return {
    title: `Auxiliary latitudes on ${e.name}`,
    note: 'The isometric latitude of the pole is infinite.',
    columns: latitudeColumns(LATITUDE_KINDS, '°'),
    rows: rowsOf(step, (lat) => LATITUDE_KINDS.map((kind) => cell(auxiliaryLatitude(e, kind, lat)))),
  };
}

export function degreeLengthTable(e: Ellipsoid, step = 15): Table {
  return {
    title: `Lengths of a degree on ${e.name}`,
    note: 'Each is the radius of curvature at that latitude, times π/180.',
    columns: [LATITUDE, ['lat_metres', '1° of latitude (m)'], ['lon_metres', '1° of longitude (m)']],
    rows: rowsOf(step, (latitude) => {
      const { lat, lon } = degreeLengths(e, latitude);
      return [fixed(lat, 1), fixed(lon, 1)];
    }),
  };
}

export function sphereCorrectionTable(e: Ellipsoid, step = 15): Table {
  const names = ['Cm', 'Cp', 'Cs', 'Ca'] as const;
  return {
    title: `Corrections from the sphere to ${e.name}`,
    note:
      `For a projection of the sphere of equal area (R = ${fixed(authalicRadius(e), 1)} m), multiply ` +
      'h by Cm, k by Cp, h/k by Cs and the areal scale by Ca.',
    columns: [LATITUDE, ...names.map((name) => [name, name] as const)],
    rows: rowsOf(step, (lat) => names.map((name) => fixed(sphereCorrections(e, lat)[name], 5))),
  };
}
