import { ellipsoid } from '../../ellipsoid/ellipsoid';
import { DEGREE, HALF_PI, wrapLongitude } from '../../math/angles';
import { poleOfAzimuth, poleOfPoints, poleOnMeridian, type Pole } from '../oblique/pole';
import { rotated } from '../oblique/rotation';
import { onPlane } from '../plane';
import type { ParameterValues, ProjectionDeclaration } from '../types';
import { K_0, LAT_0, numberOf, radiansOf } from '../values';
import { cea } from './cea';

/** Snyder (10-4) and (10-5). As in PROJ, x runs from a quarter turn below zero to three quarters above. */
export const ocea: ProjectionDeclaration = {
  id: 'ocea',
  name: 'Oblique Cylindrical Equal-Area',
  family: 'cylindrical',
  summary: 'Keeps areas, with constant scale along any great circle, for long slanting regions.',
  figure: 'sphere',
  properties: ['equal-area'],
  parameters: [
    { name: 'alpha', label: 'Azimuth of the central line', kind: 'angle' },
    { name: 'lonc', label: 'Longitude of the centre', kind: 'longitude' },
    { ...LAT_0, label: 'Latitude of the centre' },
    { name: 'lon_1', label: 'Longitude of the first point', kind: 'longitude' },
    { name: 'lat_1', label: 'Latitude of the first point', kind: 'latitude' },
    { name: 'lon_2', label: 'Longitude of the second point', kind: 'longitude' },
    { name: 'lat_2', label: 'Latitude of the second point', kind: 'latitude' },
    K_0,
  ],
  examples: [
    { alpha: 60, lonc: -100, lat_0: 40 },
    { lon_1: -75, lat_1: 30, lon_2: -50, lat_2: 60, k_0: 0.98 },
  ],
  create(values) {
    const pole = poleOf(values);
    const cylinder = cea.create({ k_0: values.k_0 }, ellipsoid({ a: 1 }));
    const oblique = rotated(cylinder, { alpha: pole.phi, beta: 0 });
    return {
      ...onPlane(oblique, { xx: 1, xy: 0, yx: 0, yy: 1, x0: -HALF_PI * numberOf(values, 'k_0') }),
      origin: { lon_0: wrapLongitude(pole.lam / DEGREE + 180) },
    };
  },
};

function poleOf(values: ParameterValues): Pole {
  const angle = (name: string) => radiansOf(values, name);
  if (values.alpha !== undefined) return poleOfAzimuth(angle('lonc'), angle('lat_0'), Math.PI + angle('alpha'));
  const pole = poleOfPoints(angle('lon_1'), angle('lat_1'), angle('lon_2'), angle('lat_2'));
  // PROJ mirrors the pole for this one longitude, and coordinates made with such a definition depend on it.
  return values.lon_1 === -90 ? poleOnMeridian(-pole.lam, angle('lon_1'), angle('lat_1')) : pole;
}
