import type { ProjectionDeclaration } from '../types';
import { twoCusped } from './two-cusped';

/** August (1874): x + iy = 4w + 4w³/3. */
export const august: ProjectionDeclaration = {
  id: 'august',
  name: 'August Epicycloidal',
  family: 'other',
  summary: 'Keeps shapes everywhere, the poles included, with the whole world inside an epicycloid.',
  figure: 'sphere',
  properties: ['conformal', 'orthogonal'],
  parameters: [],
  examples: [{}],
  create: () => twoCusped(0),
};
