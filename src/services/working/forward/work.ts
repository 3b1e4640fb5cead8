/** What the forward equations of several projections share. */
import { isometricLatitude } from '../../../core/ellipsoid/conformal';
import { unitParallelRadius } from '../../../core/ellipsoid/curvature';
import type { Ellipsoid } from '../../../core/ellipsoid/types';
import { cosLatitude, DEGREE } from '../../../core/math/angles';
import type { ParameterValues } from '../../../core/projections/types';
import { numberOf } from '../../../core/projections/values';
import { ratioOf, rootOf } from '../ellipsoid';
import type { QuantityName, WorkingSheet } from '../sheet';

export const tex = String.raw;

export interface Work {
  readonly sheet: WorkingSheet;
  readonly e: Ellipsoid;
  readonly values: ParameterValues;
  readonly lat: number;
  /** In degrees east of the central meridian. */
  readonly lam: number;
  /** The projection's own x and y, without the false origin. */
  readonly exact: readonly [number, number];
}

/** The formulas of x and y without the false origin, each with its number. */
export type Ending = readonly [x: readonly [string, string?], y: readonly [string, string?]];

/** A latitude on the sheet. Its suffix marks the quantities that belong to it. */
export type Parallel = readonly [suffix: string, lat: number];

export const sub = (symbol: string, suffix: string): string => (suffix ? `{${symbol}_${suffix}}` : symbol);
const PARALLELS: Readonly<Record<string, string>> = {
  0: 'Latitude of the origin',
  1: 'First standard parallel',
  2: 'Second standard parallel',
  c: 'Parallel of true scale',
};
export const [sin, cos] = [Math.sin, Math.cos].map((f) => (degrees: number) => f(degrees * DEGREE));

export function parallel(
  { sheet, values }: Work,
  suffix: string,
  parameter: string,
  label = PARALLELS[suffix],
): Parallel {
  return [suffix, sheet.step([`phi${suffix}`, sub(tex`\phi`, suffix), label, '°'], numberOf(values, parameter, 0))];
}

export function scale({ sheet, values }: Work): number {
  return sheet.step(['k0', 'k_0', 'Scale factor at the origin'], numberOf(values, 'k_0', 1));
}

export function mStep({ sheet, e }: Work, [at, lat]: Parallel): number {
  const name: QuantityName = [`m${at}`, sub('m', at), 'Radius of the parallel, in equatorial radii'];
  return sheet.step(
    name,
    unitParallelRadius(e.e2, lat * DEGREE),
    tex`\frac{\cos<phi${at}>}{${rootOf(`phi${at}`)}}`,
    '14-15',
  );
}

/** With `sign` -1 it is that of the latitude's opposite, as the south polar aspect takes it. */
export function tStep({ sheet, e }: Work, [at, lat]: Parallel, sign = 1): number {
  const value = Math.exp(-sign * isometricLatitude(e.e2, sin(lat), cosLatitude(lat)));
  const [turn, power] = sign > 0 ? ['-', ''] : ['+', '-'];
  const formula = tex`\frac{\tan\left(45^\circ ${turn} <phi${at}>/2\right)}{\left(${ratioOf(`phi${at}`)}\right)^{${power}<e>/2}}`;
  return sheet.step([`t${at}`, sub('t', at), 'Conformal function'], value, formula, '15-9');
}

export const radiusName = (at: string): QuantityName => [
  `rho${at}`,
  sub(tex`\rho`, at),
  `Radius of the ${at ? "origin's " : ''}parallel on the map`,
  'm',
];
