/** Lines of constant azimuth on the ellipsoid: straight lines in longitude λ and isometric latitude ψ. */
import geographiclib from 'geographiclib-geodesic';
import { meridianRadius, primeVerticalRadius } from '../ellipsoid/curvature';
import { geodeticLatitude } from '../ellipsoid/latitudes';
import { meridianArc } from '../ellipsoid/meridian';
import type { Ellipsoid } from '../ellipsoid/types';
import { GeodesyError } from '../errors';
import { cosLatitude, DEGREE, wrapLongitude } from '../math/angles';
import type { Position } from '../types';
import { checkDeparture, checkPosition, wrapAzimuth, type Arrival, type Course } from './course';

/** Below this many degrees, the difference of two meridian arcs keeps fewer digits than a quadrature does. */
const SHORT_ARC = 1;
const GAUSS_NODE = Math.sqrt(3 / 5);
/** How far past a pole a course may end, in metres, and still be taken to end there. */
const POLE_TOLERANCE = 1e-6;

function arcBetween(e: Ellipsoid, lat1: number, lat2: number): number {
  if (Math.abs(lat2 - lat1) > SHORT_ARC) return meridianArc(e, lat2) - meridianArc(e, lat1);
  const half = (lat2 - lat1) / 2;
  const radius = (node: number): number => meridianRadius(e, lat1 + half * (1 + node));
  return (half * DEGREE * (5 * radius(-GAUSS_NODE) + 8 * radius(0) + 5 * radius(GAUSS_NODE))) / 9;
}

/** ψ₂ − ψ₁ from Snyder (3-7) by the subtraction formulas of asinh and atanh, so that nothing cancels. */
function isometricBetween({ e, e2 }: Ellipsoid, lat1: number, lat2: number): number {
  if (lat1 === lat2) return 0;
  const rise = 2 * cosLatitude((lat1 + lat2) / 2) * Math.sin(((lat2 - lat1) / 2) * DEGREE);
  const sines = Math.sin(lat1 * DEGREE) * Math.sin(lat2 * DEGREE);
  return Math.asinh(rise / (cosLatitude(lat1) * cosLatitude(lat2))) - e * Math.atanh((e * rise) / (1 - e2 * sines));
}

/** Metres east per radian of longitude, on average between two parallels. */
function meanParallelRadius(e: Ellipsoid, lat1: number, lat2: number): number {
  const rise = isometricBetween(e, lat1, lat2);
  return rise === 0 ? primeVerticalRadius(e, lat1) * cosLatitude(lat1) : arcBetween(e, lat1, lat2) / rise;
}

/** The rhumb line that goes the shorter way round. To or from a pole it is a meridian. */
export function rhumbBetween(e: Ellipsoid, start: Position, end: Position): Course {
  checkPosition(start);
  checkPosition(end);
  const north = arcBetween(e, start.lat, end.lat);
  const east = wrapLongitude(end.lon - start.lon) * DEGREE * meanParallelRadius(e, start.lat, end.lat);
  const azimuth = wrapAzimuth(Math.atan2(east, north) / DEGREE);
  return { distance: Math.hypot(east, north), startAzimuth: azimuth, endAzimuth: azimuth };
}

export function rhumbDestination(e: Ellipsoid, start: Position, azimuth: number, distance: number): Arrival {
  checkDeparture(start, azimuth, distance);
  const { s: sin, c: cos } = geographiclib.Math.sincosd(azimuth);
  const [east, north] = [distance * sin, distance * cos];
  if (Math.abs(start.lat) === 90 && east !== 0) {
    throw new GeodesyError('outside-domain', 'A rhumb line can leave a pole only along a meridian.');
  }
  const quadrant = meridianArc(e, 90);
  const arc = meridianArc(e, start.lat) + north;
  if (Math.abs(arc) > quadrant + POLE_TOLERANCE) {
    const reach = Math.abs(distance) - (Math.abs(arc) - quadrant) / Math.abs(cos);
    throw new GeodesyError('outside-domain', `This rhumb line ends at the pole, after ${reach.toFixed(3)} m.`);
  }
  const rectifying = 90 * Math.max(-1, Math.min(1, arc / quadrant));
  const lat = north === 0 ? start.lat : geodeticLatitude(e, 'rectifying', rectifying);
  const turn = east === 0 || Math.abs(lat) === 90 ? 0 : east / meanParallelRadius(e, start.lat, lat) / DEGREE;
  return { lon: wrapLongitude(start.lon + turn), lat, azimuth: wrapAzimuth(azimuth) };
}
