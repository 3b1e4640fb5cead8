import { laea } from './azimuthal/laea';
import { stere } from './azimuthal/stere';
import { sterea } from './azimuthal/sterea';
import { ups } from './azimuthal/ups';
import { aea } from './conic/aea';
import { eqdc } from './conic/eqdc';
import { krovak } from './conic/krovak';
import { lcc } from './conic/lcc';
import { lcca } from './conic/lcca';
import { leac } from './conic/leac';
import { modKrovak } from './conic/mod-krovak';
import { cass } from './cylindrical/cass';
import { cea } from './cylindrical/cea';
import { eqc } from './cylindrical/eqc';
import { labrd } from './cylindrical/labrd';
import { merc } from './cylindrical/merc';
import { omerc } from './cylindrical/omerc';
import { somerc } from './cylindrical/somerc';
import { tmerc, etmerc } from './cylindrical/tmerc';
import { utm } from './cylindrical/utm';
import { webmerc } from './cylindrical/webmerc';
import { colUrban } from './other/col-urban';
import type { ProjectionDeclaration } from './types';
import { WORLD_PROJECTIONS } from './world';

export const PROJECTIONS: readonly ProjectionDeclaration[] = [
  merc,
  webmerc,
  tmerc,
  etmerc,
  utm,
  omerc,
  somerc,
  labrd,
  cass,
  cea,
  eqc,
  lcc,
  lcca,
  aea,
  leac,
  eqdc,
  krovak,
  modKrovak,
  stere,
  ups,
  sterea,
  laea,
  colUrban,
  ...WORLD_PROJECTIONS,
];

/** The projection that PROJ calls `id`. */
export function findProjection(id: string): ProjectionDeclaration | undefined {
  return PROJECTIONS.find((declaration) => declaration.id === id);
}
