/** Snyder's list of suggested projections (chapter 6), under his numbers. Unnumbered branches fill its gaps. */
import {
  asPublished,
  azimuthal,
  centred,
  cone,
  cylinder,
  facing,
  obliqueEqualArea,
  obliqueMercator,
  transverse,
  type Designer,
} from './designs';
import type { Region, Size } from './region/region';
import type { Goal } from './types';

export interface Branch {
  readonly title: string;
  readonly sizes: readonly Size[];
  /** Whether a region's shape leads here. Without it, every region of these sizes does. */
  readonly fits?: (region: Region) => boolean;
  readonly designs: Partial<Record<Goal, readonly Designer[]>>;
}

function world(title: string, goal: Goal, designers: readonly Designer[], isUsual = true): Branch {
  return { title, sizes: ['world'], fits: () => isUsual, designs: { [goal]: designers } };
}

function worldBranches(): Branch[] {
  const uninterrupted = [
    'hammer',
    'moll',
    'eck4',
    'eck6',
    'mbtfps',
    'mbtfpq',
    'mbtfpp',
    'boggs',
    'sinu',
    'eqearth',
    'crast',
  ];
  const interrupted = ['igh', 'imoll'].map((id) => asPublished(id));
  const forOceans = ['igh_o', 'imoll_o'].map((id) => asPublished(id, { lon_0: -160 }));
  const obliqueMollweide = asPublished(
    'ob_tran',
    { o_proj: 'moll', o_lat_p: 45, o_lon_p: 0, lon_0: 10 },
    'Oblique Mollweide',
  );
  return [
    world('1.A.1 World, constant scale along the Equator', 'conformal', [centred('merc')], false),
    world('1.A.2 World, constant scale along a meridian', 'conformal', [centred('tmerc')], false),
    world(
      '1.A.3 World, constant scale along an oblique great circle',
      'conformal',
      [asPublished('omerc', { lat_0: 0, lonc: 0, alpha: 45 })],
      false,
    ),
    world('1.A.4 World, the entire Earth shown', 'conformal', ['lagrng', 'august', 'eisenlohr'].map(centred)),
    world('1.B.1 World, without interruption', 'equal-area', uninterrupted.map(centred)),
    world('1.B.2 World, interrupted for land or ocean', 'equal-area', [...interrupted, ...forOceans], false),
    world(
      '1.B.3 World, oblique to group the continents',
      'equal-area',
      [asPublished('briesemeister'), obliqueMollweide],
      false,
    ),
    world('1.C.1 World, centred on a pole', 'equidistant', [azimuthal('aeqd', 'pole')]),
    world('1.C.2 World, centred on a place', 'equidistant', [facing('aeqd')]),
    world('1.D World, straight rhumb lines', 'rhumb-lines', [centred('merc')]),
    world('1.E World, compromise distortion', 'compromise', ['mill', 'robin'].map(centred)),
    world('World, later compromises', 'compromise', ['wintri', 'natearth'].map(centred), false),
  ];
}

function hemisphereBranches(): Branch[] {
  const sizes: Size[] = ['hemisphere'];
  const equidistant = [azimuthal('aeqd')];
  return [
    { title: '2.A Hemisphere, conformal', sizes, designs: { conformal: [azimuthal('stere')] } },
    { title: '2.B Hemisphere, equal-area', sizes, designs: { 'equal-area': [azimuthal('laea')] } },
    { title: '2.C Hemisphere, equidistant', sizes, designs: { equidistant, compromise: equidistant } },
    { title: '2.D Global look', sizes: ['world', 'hemisphere', 'smaller'], designs: { globe: [facing('ortho')] } },
  ];
}

/** A compromise is whichever of the three has least error; the equidistant one lies between the other two. */
function byShape(
  title: string,
  fits: Branch['fits'],
  conformal: Designer,
  equalArea: Designer,
  ...equidistant: Designer[]
): Branch {
  const compromise = [...equidistant, conformal, equalArea];
  return {
    title,
    sizes: ['smaller'],
    fits,
    designs: { conformal: [conformal], 'equal-area': [equalArea], compromise },
  };
}

function smallerBranches(): Branch[] {
  const is = (extent: Region['extent'], place?: Region['place']) => (region: Region) =>
    region.extent === extent && region.place === (place ?? region.place);
  const round = (title: string, place: Region['place']): Branch => {
    const aspect = place === 'between' ? undefined : place;
    return byShape(
      title,
      is('equal', place),
      azimuthal('stere', aspect),
      azimuthal('laea', aspect),
      azimuthal('aeqd', aspect),
    );
  };
  const meridians = (title: string, place: Region['place'], designer: Designer): Branch => ({
    title,
    sizes: ['world', 'hemisphere', 'smaller'],
    fits: (region) => region.place === place,
    designs: { 'true-meridians': [designer] },
  });
  return [
    byShape(
      '3.A.1 East-west extent, along the Equator',
      is('east-west', 'equator'),
      cylinder('merc'),
      cylinder('cea'),
      cylinder('eqc'),
    ),
    byShape(
      '3.A.2 East-west extent, away from the Equator',
      is('east-west', 'between'),
      cone('lcc'),
      cone('aea'),
      cone('eqdc'),
    ),
    byShape('3.B North-south extent', is('north-south'), transverse('tmerc'), transverse('tcea'), transverse('cass')),
    byShape('3.C Oblique extent', is('oblique'), obliqueMercator, obliqueEqualArea),
    round('3.D.1 Equal extent, centred on a pole', 'pole'),
    round('3.D.2 Equal extent, centred on the Equator', 'equator'),
    round('3.D.3 Equal extent, away from pole and Equator', 'between'),
    {
      title: '3.E Straight rhumb lines',
      sizes: ['hemisphere', 'smaller'],
      designs: { 'rhumb-lines': [cylinder('merc')] },
    },
    {
      title: '3.F Straight great-circle routes',
      sizes: ['smaller'],
      designs: { 'great-circles': [azimuthal('gnom')] },
    },
    meridians('3.G.1 True meridians, centred on a pole', 'pole', azimuthal('aeqd', 'pole')),
    meridians('3.G.2 True meridians, centred on the Equator', 'equator', cylinder('eqc')),
    meridians('3.G.3 True meridians, away from pole and Equator', 'between', cone('eqdc')),
    { title: 'True distances from the centre', sizes: ['smaller'], designs: { equidistant: [azimuthal('aeqd')] } },
  ];
}

/** Every branch for regions of a size. */
export function branchesFor(size: Size): Branch[] {
  return [...worldBranches(), ...hemisphereBranches(), ...smallerBranches()].filter(({ sizes }) =>
    sizes.includes(size),
  );
}
