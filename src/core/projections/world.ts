import { aeqd } from './azimuthal/aeqd';
import { aitoff } from './azimuthal/aitoff';
import { briesemeister } from './azimuthal/briesemeister';
import { geos } from './azimuthal/geos';
import { gnom } from './azimuthal/gnom';
import { gs50 } from './azimuthal/gs50';
import { hammer } from './azimuthal/hammer';
import { nsper } from './azimuthal/nsper';
import { ortho } from './azimuthal/ortho';
import { wintri } from './azimuthal/wintri';
import { bonne } from './conic/bonne';
import { poly } from './conic/poly';
import { cc } from './cylindrical/cc';
import { mill } from './cylindrical/mill';
import { ocea } from './cylindrical/ocea';
import { tcea } from './cylindrical/tcea';
import { igh } from './interrupted/igh';
import { ighOcean } from './interrupted/igh-o';
import { imoll } from './interrupted/imoll';
import { imollOcean } from './interrupted/imoll-o';
import { obTran } from './oblique/ob-tran';
import { august } from './other/august';
import { eisenlohr } from './other/eisenlohr';
import { lagrng } from './other/lagrng';
import { nzmg } from './other/nzmg';
import { vandg } from './other/vandg';
import { boggs } from './pseudocylindrical/boggs';
import { crast } from './pseudocylindrical/crast';
import { eck4 } from './pseudocylindrical/eck4';
import { eck6 } from './pseudocylindrical/eck6';
import { eqearth } from './pseudocylindrical/eqearth';
import { goode } from './pseudocylindrical/goode';
import { mbtfpp } from './pseudocylindrical/mbtfpp';
import { mbtfpq } from './pseudocylindrical/mbtfpq';
import { mbtfps } from './pseudocylindrical/mbtfps';
import { moll } from './pseudocylindrical/moll';
import { natearth } from './pseudocylindrical/natearth';
import { robin } from './pseudocylindrical/robin';
import { sinu } from './pseudocylindrical/sinu';
import type { ProjectionDeclaration } from './types';

export const WORLD_PROJECTIONS: readonly ProjectionDeclaration[] = [
  tcea,
  ocea,
  mill,
  cc,
  bonne,
  poly,
  aeqd,
  ortho,
  gnom,
  nsper,
  geos,
  gs50,
  hammer,
  aitoff,
  wintri,
  briesemeister,
  sinu,
  moll,
  eck4,
  eck6,
  mbtfpq,
  mbtfpp,
  mbtfps,
  boggs,
  crast,
  goode,
  robin,
  eqearth,
  natearth,
  igh,
  ighOcean,
  imoll,
  imollOcean,
  lagrng,
  august,
  eisenlohr,
  vandg,
  nzmg,
  obTran,
];
