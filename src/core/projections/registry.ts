import { stere } from './azimuthal/stere';
import { ups } from './azimuthal/ups';
import { merc } from './cylindrical/merc';
import { etmerc, tmerc } from './cylindrical/tmerc';
import { utm } from './cylindrical/utm';
import { webmerc } from './cylindrical/webmerc';
import type { ProjectionDeclaration } from './types';
import { WORLD_PROJECTIONS } from './world';

export const PROJECTIONS: readonly ProjectionDeclaration[] = [
  merc,
  webmerc,
  tmerc,
  etmerc,
  utm,
  stere,
  ups,
  ...WORLD_PROJECTIONS,
];

/** The projection that PROJ calls `id`. */
export function findProjection(id: string): ProjectionDeclaration | undefined {
  return PROJECTIONS.find((declaration) => declaration.id === id);
}
