/** Part 1 of Snyder's list: maps of the world. */
import { asPublished, azimuthal, centred, facing, type Designer } from '../designs';
import type { Goal } from '../types';
import type { Branch } from './branch';

const SNYDERS_EQUAL_AREA = ['hammer', 'moll', 'eck4', 'eck6', 'mbtfps', 'mbtfpq', 'mbtfpp', 'boggs', 'sinu'];
/** His "miscellaneous pseudocylindricals". */
const OTHER_EQUAL_AREA = ['eqearth', 'crast'];
/** The lobes of the ocean maps follow the coasts only about this meridian. */
const OCEANS = { lon_0: -160 };
const CENTRED_ON_EUROPE = { o_proj: 'moll', o_lat_p: 45, o_lon_p: 0, lon_0: 10 };

function usual(title: string, goal: Goal, ...designers: Designer[]): Branch {
  return { title, recommended: true, designs: { [goal]: designers } };
}

/** For a purpose that the region alone does not tell. */
function special(title: string, goal: Goal, ...designers: Designer[]): Branch {
  return { ...usual(title, goal, ...designers), recommended: false };
}

export function worldBranches(): Branch[] {
  const obliqueMercator = asPublished('omerc', { lat_0: 0, lonc: 0, alpha: 45 });
  const uninterrupted = [...SNYDERS_EQUAL_AREA, ...OTHER_EQUAL_AREA].map(centred);
  const forLand = [asPublished('igh'), asPublished('imoll')];
  const forOceans = [asPublished('igh_o', OCEANS), asPublished('imoll_o', OCEANS)];
  const oblique = [asPublished('briesemeister'), asPublished('ob_tran', CENTRED_ON_EUROPE, 'Oblique Mollweide')];
  return [
    special('1.A.1 World, constant scale along the Equator', 'conformal', centred('merc')),
    special('1.A.2 World, constant scale along a meridian', 'conformal', centred('tmerc')),
    special('1.A.3 World, constant scale along an oblique great circle', 'conformal', obliqueMercator),
    usual('1.A.4 World, the entire Earth shown', 'conformal', ...['lagrng', 'august', 'eisenlohr'].map(centred)),
    usual('1.B.1 World, without interruption', 'equal-area', ...uninterrupted),
    special('1.B.2 World, interrupted for land or ocean', 'equal-area', ...forLand, ...forOceans),
    special('1.B.3 World, oblique to group the continents', 'equal-area', ...oblique),
    usual('1.C.1 World, centred on a pole', 'equidistant', azimuthal('aeqd', 'pole')),
    usual('1.C.2 World, centred on a place', 'equidistant', facing('aeqd')),
    usual('1.D World, straight rhumb lines', 'rhumb-lines', centred('merc')),
    usual('1.E World, compromise distortion', 'compromise', centred('mill'), centred('robin')),
    special('World, other compromises', 'compromise', centred('wintri'), centred('natearth')),
  ];
}
