import type { ProjectionDeclaration } from '../types';
import { twoCusped } from './two-cusped';

/** Eisenlohr (1870). This ρ makes the scale constant along the outline, at 3 + 2√2 times the centre's. */
export const eisenlohr: ProjectionDeclaration = {
  id: 'eisenlohr',
  name: 'Eisenlohr',
  family: 'other',
  summary: 'Keeps shapes everywhere, with the least range of scale that such a world map can have.',
  figure: 'sphere',
  properties: ['conformal', 'orthogonal'],
  parameters: [],
  examples: [{}],
  create: () => twoCusped(3 - 2 * Math.SQRT2),
};
