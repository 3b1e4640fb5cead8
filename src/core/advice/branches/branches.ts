/** Snyder's list by the size of the region, with its parts 2 and 3.E to 3.G. */
import { azimuthal, cone, cylinder, facing } from '../designs';
import type { Region } from '../region/region';
import type { Branch } from './branch';
import { shapeBranches } from './shapes';
import { worldBranches } from './world';

const only = (title: string, designs: Branch['designs']): Branch => ({ title, recommended: true, designs });

function meridianBranches({ place }: Region): Branch[] {
  const branches = [
    ['3.G.1 True meridians, centred on a pole', 'pole', azimuthal('aeqd', 'pole')],
    ['3.G.2 True meridians, centred on the Equator', 'equator', cylinder('eqc')],
    ['3.G.3 True meridians, away from pole and Equator', 'between', cone('eqdc')],
  ] as const;
  return branches
    .slice(0, place === 'pole' ? 1 : undefined)
    .map(([title, at, designer]) => ({ title, recommended: at === place, designs: { 'true-meridians': [designer] } }));
}

export function branchesFor(region: Region): Branch[] {
  const anySize = [only('2.D Global look', { globe: [facing('ortho')] }), ...meridianBranches(region)];
  if (region.size === 'world') return [...worldBranches(), ...anySize];

  const equidistant = [facing('aeqd')];
  const bySize =
    region.size === 'hemisphere'
      ? [
          only('2.A Hemisphere, conformal', { conformal: [azimuthal('stere')] }),
          only('2.B Hemisphere, equal-area', { 'equal-area': [azimuthal('laea')] }),
          only('2.C Hemisphere, equidistant', { equidistant, compromise: equidistant }),
        ]
      : [...shapeBranches(region), only('True distances from the centre', { equidistant })];
  return [
    ...bySize,
    only('3.E Straight rhumb lines', { 'rhumb-lines': [cylinder('merc')] }),
    only('3.F Straight great-circle routes', { 'great-circles': [facing('gnom')] }),
    ...anySize,
  ];
}
