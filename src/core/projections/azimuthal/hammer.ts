import { within } from '../domain';
import { onePlusCos } from '../turned-sphere';
import type { ProjectionDeclaration } from '../types';
import { numberOf } from '../values';
import type { RadialLaw } from './radial';
import { widened } from './widened';

/** cos c/2 within a millimetre of the antipode. */
const NEAR_ANTIPODE = 1e-10;

/** Snyder (24-1) and (24-2), for a sphere. */
export const EQUAL_AREA: RadialLaw = {
  across(sinC, cosC) {
    const cosHalf = cosHalfOf(sinC, cosC);
    return cosHalf > NEAR_ANTIPODE ? 1 / cosHalf : NaN;
  },
  along: cosHalfOf,
  distance: (rho) => 2 * Math.asin(within(rho / 2, 1)),
  reach: 180,
};

function cosHalfOf(sinC: number, cosC: number): number {
  return Math.sqrt(onePlusCos(cosC, sinC, 0) / 2);
}

/** Hammer (1892): Aitoff's device on Lambert's azimuthal map. */
export const hammer: ProjectionDeclaration = {
  id: 'hammer',
  name: 'Hammer',
  aliases: ['Hammer-Aitoff', 'Eckert-Greifendorff'],
  family: 'azimuthal',
  summary: 'Keeps areas, with the whole world in an ellipse and curved parallels.',
  figure: 'sphere',
  properties: ['equal-area'],
  parameters: [
    { name: 'W', label: 'Longitude factor', kind: 'scale', default: 0.5 },
    { name: 'M', label: 'Aspect factor', kind: 'scale', default: 1 },
  ],
  examples: [{}, { W: 0.25 }, { W: 0.8, M: 0.9, lon_0: 100 }],
  create: (values) => widened(EQUAL_AREA, numberOf(values, 'W'), numberOf(values, 'M')),
};
