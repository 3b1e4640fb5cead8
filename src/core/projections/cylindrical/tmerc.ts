import type { Parameter, ProjectionDeclaration } from '../types';
import { K_0, LAT_0, numberOf, radiansOf } from '../values';
import { kruger } from './kruger';

export const ALGORITHM_PARAMETERS: readonly Parameter[] = [
  { name: 'approx', label: 'Short series', kind: 'flag', default: false },
  { name: 'algo', label: 'Series', kind: 'choice', choices: ['auto', 'evenden_snyder', 'poder_engsager'] },
];

export const tmerc: ProjectionDeclaration = {
  id: 'tmerc',
  name: 'Transverse Mercator',
  aliases: ['Gauss-Krüger', 'Gauss-Kruger', 'Gauss-Boaga'],
  family: 'cylindrical',
  summary: 'Keeps shapes, with constant scale along one meridian, for regions that run north and south.',
  figure: 'ellipsoid',
  properties: ['conformal', 'orthogonal'],
  parameters: [LAT_0, K_0, ...ALGORITHM_PARAMETERS],
  examples: [{}, { lat_0: 49, lon_0: -2, k_0: 0.9996012717, x_0: 400000, y_0: -100000 }, { lat_0: -90, lon_0: -60 }],
  create: (values, ellipsoid) => kruger(ellipsoid, numberOf(values, 'k_0'), radiansOf(values, 'lat_0')),
};

export const etmerc: ProjectionDeclaration = {
  ...tmerc,
  id: 'etmerc',
  name: 'Extended Transverse Mercator',
  aliases: [],
  summary: "PROJ's older name for the transverse Mercator by Krüger's series.",
  parameters: [LAT_0, K_0],
};
