/** The radii of curvature and the auxiliary latitudes, and the functions of latitude that the projections share. */
import { authalicQ } from '../../core/ellipsoid/authalic';
import { meridianRadius, primeVerticalRadius } from '../../core/ellipsoid/curvature';
import { meridianArc } from '../../core/ellipsoid/meridian';
import type { Ellipsoid, LatitudeKind } from '../../core/ellipsoid/types';
import { DEGREE } from '../../core/math/angles';
import { capitalised } from '../../core/spelling';
import type { QuantityName, WorkingSheet } from './sheet';

const tex = String.raw;

export const LATITUDE: QuantityName = ['phi', tex`\phi`, 'Latitude', '°'];
export const LONGITUDE: QuantityName = ['lam', tex`\lambda`, 'Longitude', '°'];
const NORMAL_RADIUS: QuantityName = ['N', 'N', 'Radius of curvature at right angles to the meridian', 'm'];
export const RADIANS = tex`\frac{\pi}{180^\circ}`;

/** The formulas below take the key of a latitude. */
export const rootOf = (phi: string): string => tex`\sqrt{1 - <e2>*\sin^2<${phi}>}`;
export const ratioOf = (phi: string): string => tex`\frac{1 - <e>*\sin<${phi}>}{1 + <e>*\sin<${phi}>}`;
export const conformalTangentOf = (phi: string): string =>
  tex`\tan\left(45^\circ + \frac{<${phi}>}{2}\right)*\left(${ratioOf(phi)}\right)^{<e>/2}`;
export const conformalLatitudeOf = (phi: string): string =>
  tex`2*\arctan\left[${conformalTangentOf(phi)}\right] - 90^\circ`;

export function stateEllipsoid(sheet: WorkingSheet, { a, e, e2 }: Ellipsoid): void {
  sheet.given(['a', 'a', 'Equatorial radius', 'm'], a);
  sheet.given(['e2', 'e^2', 'Eccentricity squared'], e2);
  sheet.given(['e', 'e', 'Eccentricity'], e);
}

export function normalRadiusStep(sheet: WorkingSheet, e: Ellipsoid, lat: number): number {
  return sheet.step(NORMAL_RADIUS, primeVerticalRadius(e, lat), tex`\frac{<a>}{${rootOf('phi')}}`, '4-20');
}

/** Adds nothing where the sheet has them already. */
export function workRadii(sheet: WorkingSheet, e: Ellipsoid, lat: number): void {
  if (sheet.has('R', meridianRadius(e, lat)) && sheet.has('N', primeVerticalRadius(e, lat)) && sheet.has('phi', lat))
    return;
  stateEllipsoid(sheet, e);
  sheet.given(LATITUDE, lat);
  const formula = tex`\frac{<a>*(1 - <e2>)}{(1 - <e2>*\sin^2<phi>)^{3/2}}`;
  sheet.step(['R', "R'", 'Radius of curvature of the meridian', 'm'], meridianRadius(e, lat), formula, '4-18');
  normalRadiusStep(sheet, e, lat);
}

export function authalicStep(
  sheet: WorkingSheet,
  name: QuantityName,
  { e2 }: Ellipsoid,
  phi: string,
  lat: number,
): number {
  const formula = tex`(1 - <e2>)*\left[\frac{\sin<${phi}>}{1 - <e2>*\sin^2<${phi}>} - \frac{1}{2*<e>}*\ln\left(${ratioOf(phi)}\right)\right]`;
  return sheet.step(name, authalicQ(e2, Math.sin(lat * DEGREE)), e2 === 0 ? tex`2*\sin<${phi}>` : formula, '3-12');
}

export function meridianArcStep(
  sheet: WorkingSheet,
  name: QuantityName,
  e: Ellipsoid,
  phi: string,
  lat: number,
): number {
  const terms = [0, 2, 4, 6].map((k) => (k === 0 ? `<c0>*<${phi}>*${RADIANS}` : tex`<c${k}>*\sin(${k}*<${phi}>)`));
  const { e2 } = e;
  const [e4, e6] = [e2 ** 2, e2 ** 3];
  sheet.define(['e4', 'e^4', ''], e4);
  sheet.define(['e6', 'e^6', ''], e6);
  const coefficients: [number, number, string][] = [
    [0, 1 - e2 / 4 - (3 * e4) / 64 - (5 * e6) / 256, tex`1 - \frac{<e2>}{4} - \frac{3*<e4>}{64} - \frac{5*<e6>}{256}`],
    [
      2,
      (3 * e2) / 8 + (3 * e4) / 32 + (45 * e6) / 1024,
      tex`\frac{3*<e2>}{8} + \frac{3*<e4>}{32} + \frac{45*<e6>}{1024}`,
    ],
    [4, (15 * e4) / 256 + (45 * e6) / 1024, tex`\frac{15*<e4>}{256} + \frac{45*<e6>}{1024}`],
    [6, (35 * e6) / 3072, tex`\frac{35*<e6>}{3072}`],
  ];
  for (const [k, value, formula] of coefficients)
    if (!sheet.has(`c${k}`, value))
      sheet.step([`c${k}`, `c_${k}`, "Coefficient of the meridian's series"], value, formula, '3-21');
  const series = tex`<a>*\left[${terms[0]} - ${terms[1]} + ${terms[2]} - ${terms[3]} + \dots\right]`;
  return sheet.step(name, meridianArc(e, lat), series, '3-21');
}

/** Follows `workRadii`. `values` are in degrees, as the hover has them. */
export function workLatitudes(
  sheet: WorkingSheet,
  e: Ellipsoid,
  lat: number,
  values: Readonly<Record<LatitudeKind, number>>,
): void {
  function latitude(kind: LatitudeKind, symbol: string, formula: string, equation: string): void {
    const label = `${capitalised(kind)} latitude`;
    sheet.step([kind, symbol, label, '°'], values[kind], formula, equation);
  }
  sheet.given(['pole', tex`\phi_p`, 'Latitude of the pole', '°'], 90);
  latitude('conformal', tex`\chi`, conformalLatitudeOf('phi'), '3-1');
  latitude('isometric', tex`\psi`, tex`\frac{180^\circ}{\pi}*\ln\left[${conformalTangentOf('phi')}\right]`, '3-7');
  authalicStep(sheet, ['q', 'q', 'Authalic function'], e, 'phi', lat);
  authalicStep(sheet, ['qp', 'q_p', 'The same at the pole'], e, 'pole', 90);
  latitude('authalic', tex`\beta`, tex`\arcsin\left(\frac{<q>}{<qp>}\right)`, '3-11');
  meridianArcStep(sheet, ['M', 'M', 'Distance along the meridian from the equator', 'm'], e, 'phi', lat);
  meridianArcStep(sheet, ['Mp', 'M_p', 'The same to the pole', 'm'], e, 'pole', 90);
  latitude('rectifying', tex`\mu`, tex`90^\circ*\frac{<M>}{<Mp>}`, '3-20');
  latitude('geocentric', tex`\phi_g`, tex`\arctan\left[(1 - <e2>)*\tan<phi>\right]`, '3-28');
  latitude('parametric', tex`\eta`, tex`\arctan\left[\sqrt{1 - <e2>}*\tan<phi>\right]`, '3-31');
}
