import { widthOf } from '../../crs/bounds';
import { cosLatitude, DEGREE, wrapLongitude } from '../../math/angles';
import type { Bounds, Position } from '../../types';
import { quadrature, type Patch } from './patch';

const OUTLINE_STEPS = 8;
/** The outline stays this fraction inside the box, so that a cut along the box's own edge does not count. */
const OUTLINE_INSET = 0.01;

/** Whether a box surrounds one pole. */
export function isCap(bounds: Bounds): boolean {
  return widthOf(bounds) === 360 && (bounds.north === 90) !== (bounds.south === -90);
}

/** The patch between two meridians and two parallels. */
export function boxPatch(bounds: Bounds): Patch {
  const { west, south, north } = bounds;
  const [width, height] = [widthOf(bounds), north - south];
  const at = (u: number, v: number): Position => ({
    lon: wrapLongitude(west + u * width),
    lat: Math.min(north, south + v * height),
  });
  const middle = at(0.5, 0.5);
  const aspect = (width * cosLatitude(middle.lat)) / height;
  const cap = isCap(bounds);
  return {
    at,
    samples(order) {
      const rule = quadrature(order);
      return rule.flatMap(({ node: v, weight: rise }) =>
        rule.map(({ node: u, weight: run }) => {
          const { lon, lat } = at(u, v);
          return { lon, lat, u, v, weight: run * width * rise * height * DEGREE ** 2 * cosLatitude(lat) };
        }),
      );
    },
    middle: cap ? { lon: middle.lon, lat: north === 90 ? 90 : -90 } : middle,
    outline: cap ? steps().map((u) => at(u, 0.5)) : width === 360 ? [] : ringInside(at),
    azimuth: aspect < 1 ? 0 : 90,
    elongation: cap ? 1 : Math.max(aspect, 1 / aspect),
  };
}

function steps(): number[] {
  return Array.from({ length: OUTLINE_STEPS }, (_, i) => i / OUTLINE_STEPS);
}

function ringInside(at: Patch['at']): Position[] {
  const inset = (t: number): number => OUTLINE_INSET + t * (1 - 2 * OUTLINE_INSET);
  const sides = [(t: number) => [t, 0], (t: number) => [1, t], (t: number) => [1 - t, 1], (t: number) => [0, 1 - t]];
  return sides.flatMap((side) => steps().map(side)).map(([u, v]) => at(inset(u), inset(v)));
}
