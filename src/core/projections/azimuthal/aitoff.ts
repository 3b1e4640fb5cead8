import type { ProjectionDeclaration } from '../types';
import { EQUIDISTANT } from './aeqd';
import { widened } from './widened';

/** Aitoff (1889): the azimuthal equidistant map of half the longitude, twice as wide. */
export const aitoff: ProjectionDeclaration = {
  id: 'aitoff',
  name: 'Aitoff',
  family: 'azimuthal',
  summary: 'A compromise for world maps, in an ellipse with true scale along its axes.',
  figure: 'sphere',
  properties: [],
  parameters: [],
  examples: [{}],
  create: () => widened(EQUIDISTANT, 0.5),
};
