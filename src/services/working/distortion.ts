/** From the derivatives of any projection to its scale factors, Tissot's indicatrix and its convergence. */
import type { Distortion } from '../../core/distortion/distortion';
import { DEGREE } from '../../core/math/angles';
import type { Jacobian } from '../../core/projections/types';
import type { WorkingSheet } from './sheet';

const tex = String.raw;

/** Relative to its neighbours, a smaller value is the rounding of a zero. */
const NOISE = 1e-14;

/** The sheet has the latitude and the radii of curvature. */
export function workDistortion(sheet: WorkingSheet, jacobian: Jacobian, found: Distortion): void {
  const { h, k, a, b, area, omega, theta, convergence, E, F, G } = found;
  const denoised = (value: number, size: number): number => (Math.abs(value) < NOISE * size ? 0 : value);
  for (const axis of ['x', 'y'] as const) {
    for (const [by, symbol, name, size] of [
      ['Phi', tex`\phi`, 'latitude', E],
      ['Lam', tex`\lambda`, 'longitude', G],
    ] as const) {
      const value = denoised(jacobian[`${axis}${by}`], Math.sqrt(size));
      sheet.step([axis + by, `{${axis}_${symbol}}`, `Derivative of ${axis} by ${name}`, 'm/rad'], value);
    }
  }
  const form = 'First fundamental form';
  sheet.step(['E', 'E', form, 'm²'], E, '<xPhi>^2 + <yPhi>^2');
  sheet.step(['F', 'F', form, 'm²'], denoised(F, Math.sqrt(E * G)), '<xPhi>*<xLam> + <yPhi>*<yLam>');
  sheet.step(['G', 'G', form, 'm²'], G, '<xLam>^2 + <yLam>^2');
  sheet.step(['h', 'h', 'Scale along the meridian'], h, tex`\frac{\sqrt{<E>}}{<R>}`, '4-27');
  sheet.step(['k', 'k', 'Scale along the parallel'], k, tex`\frac{\sqrt{<G>}}{<N>*\cos<phi>}`, '4-28');
  const cross = found.mirrored ? '<xPhi>*<yLam> - <yPhi>*<xLam>' : '<yPhi>*<xLam> - <xPhi>*<yLam>';
  sheet.step(
    ['sinTheta', tex`\sin\theta'`, 'Sine of the angle between the meridian and the parallel'],
    Math.sin(theta * DEGREE),
    tex`\frac{${cross}}{<R>*<N>*<h>*<k>*\cos<phi>}`,
    '4-14',
  );
  const root = (sign: string): string => tex`\sqrt{<h>^2 + <k>^2 ${sign} 2*<h>*<k>*<sinTheta>}`;
  sheet.step(['sum', "a'", "Sum of the semi-axes of Tissot's indicatrix"], a + b, root('+'), '4-12');
  sheet.step(['difference', "b'", 'Their difference'], a - b, root('-'), '4-13');
  sheet.step(['major', 'a', 'Greatest scale, the semi-major axis'], a, tex`\frac{<sum> + <difference>}{2}`, '4-12a');
  sheet.step(['minor', 'b', 'Least scale, the semi-minor axis'], b, tex`\frac{<sum> - <difference>}{2}`, '4-13a');
  sheet.step(['area', 's', 'Scale of areas'], area, '<h>*<k>*<sinTheta>', '4-15');
  sheet.step(
    ['omega', tex`\omega`, 'Greatest change of an angle', '°'],
    omega,
    tex`2*\arcsin\left(\frac{<difference>}{<sum>}\right)`,
    '4-1a',
  );
  sheet.step(
    ['convergence', tex`\gamma`, 'Convergence, the bearing of grid north from true north', '°'],
    denoised(convergence, 1),
    tex`-\operatorname{atan2}(<xPhi>, <yPhi>)`,
  );
}
