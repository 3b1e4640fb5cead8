/** Parts 3.A to 3.D of Snyder's list: a continent, an ocean or a smaller region, by its shape. */
import {
  azimuthal,
  cone,
  cylinder,
  facing,
  obliqueEqualArea,
  obliqueMercator,
  transverse,
  type Designer,
} from '../designs';
import type { Region } from '../region/region';
import type { Branch } from './branch';

/** A conformal map, an equal-area one, and where there is one the equidistant map that lies between them. */
type Family = readonly Designer[];

/** Within this radius in degrees, the stereographic by way of a sphere fitted at its centre has less error. */
const LOCAL_RADIUS = 5;

/** A compromise is whichever of the family has least error. */
function branch(title: string, recommended: boolean, family: Family): Branch {
  return { title, recommended, designs: { conformal: [family[0]], 'equal-area': [family[1]], compromise: family } };
}

export function shapeBranches({ extent, place, azimuth, radius }: Region): Branch[] {
  const isWide = extent === 'east-west';
  const isRound = extent === 'equal';
  const stereographic = radius < LOCAL_RADIUS && place !== 'pole' ? 'sterea' : 'stere';
  const polar = ['stere', 'laea', 'aeqd'].map((id) => azimuthal(id, 'pole'));
  const equatorial = ['stere', 'laea'].map((id) => azimuthal(id, 'equator'));
  const tilted = [azimuthal(stereographic), azimuthal('laea'), facing('aeqd')];
  const cylinders = ['merc', 'cea', 'eqc'].map(cylinder);
  const cones = ['lcc', 'aea', 'eqdc'].map(cone);
  const offCentre = place === 'pole' ? 'centred beside the pole' : 'away from pole and Equator';

  const anywhere = [
    branch('3.B North-south extent', extent === 'north-south', ['tmerc', 'tcea', 'cass'].map(transverse)),
    branch('3.D.1 Equal extent, centred on a pole', place === 'pole', polar),
    branch(`3.D.3 Equal extent, ${offCentre}`, isRound && place === 'between', tilted),
  ];
  if (place === 'pole') return anywhere;
  // Along a meridian or a parallel, an oblique cylinder would only repeat another branch.
  const oblique =
    azimuth % 90 === 0 ? [] : [branch('3.C Oblique extent', extent === 'oblique', [obliqueMercator, obliqueEqualArea])];
  return [
    ...anywhere,
    ...oblique,
    branch('3.A.1 East-west extent, along the Equator', isWide && place === 'equator', cylinders),
    branch('3.A.2 East-west extent, away from the Equator', isWide && place === 'between', cones),
    branch('3.D.2 Equal extent, centred on the Equator', isRound && place === 'equator', equatorial),
  ];
}
