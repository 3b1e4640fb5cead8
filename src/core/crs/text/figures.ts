/** Recognises a named ellipsoid in the numbers that a text gives. */
import { ellipsoid, ellipsoidIds } from '../../ellipsoid/ellipsoid';
import type { Ellipsoid } from '../../ellipsoid/types';

/** Whether both radii agree within `metres`. The default tells GRS 1980 from WGS 84, which differ by 0.1 mm. */
export function sameFigure(p: Ellipsoid, q: Ellipsoid, metres = 1e-5): boolean {
  return Math.abs(p.a - q.a) <= metres && Math.abs(p.b - q.b) <= metres;
}

/** The named ellipsoid with the figure of `figure`, or else `figure` itself. */
export function knownEllipsoid(figure: Ellipsoid): Ellipsoid {
  const id = ellipsoidIds().find((each) => sameFigure(ellipsoid(each), figure, 1e-7));
  return id ? ellipsoid(id) : figure;
}
