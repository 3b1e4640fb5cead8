/** Great circles on a sphere, from Snyder's chapter 5. */
import geographiclib from 'geographiclib-geodesic';
import type { Ellipsoid } from '../ellipsoid/types';
import { DEGREE, wrapLongitude } from '../math/angles';
import type { Position } from '../types';
import { checkDeparture, checkPosition, wrapAzimuth, type Arrival, type Course } from './course';

const sin = (degrees: number): number => geographiclib.Math.sincosd(degrees).s;
const cos = (degrees: number): number => geographiclib.Math.sincosd(degrees).c;

/** The mean of the three semi-axes: the sphere that great-circle distances are customarily given on. */
export function meanRadius({ a, b }: Ellipsoid): number {
  return (2 * a + b) / 3;
}

/** (5-4b), with its denominator arranged not to cancel at either the start or its antipode. */
function azimuthOf(lat1: number, lat2: number, turn: number): number {
  const lean = 2 * sin(lat1) * cos(lat2);
  const north =
    cos(turn) >= 0 ? sin(lat2 - lat1) + lean * sin(turn / 2) ** 2 : sin(lat2 + lat1) - lean * cos(turn / 2) ** 2;
  return Math.atan2(cos(lat2) * sin(turn), north) / DEGREE;
}

export function greatCircleBetween(radius: number, start: Position, end: Position): Course {
  checkPosition(start);
  checkPosition(end);
  const turn = wrapLongitude(end.lon - start.lon);
  const cosines = cos(start.lat) * cos(end.lat);
  // (5-3a) gives sin²(c/2). Applied to the antipode it gives cos²(c/2), which keeps c accurate near 180°.
  const near = sin((end.lat - start.lat) / 2) ** 2 + cosines * sin(turn / 2) ** 2;
  const far = sin((end.lat + start.lat) / 2) ** 2 + cosines * cos(turn / 2) ** 2;
  return {
    distance: 2 * radius * Math.atan2(Math.sqrt(near), Math.sqrt(far)),
    startAzimuth: wrapAzimuth(azimuthOf(start.lat, end.lat, turn)),
    endAzimuth: wrapAzimuth(azimuthOf(end.lat, start.lat, -turn) + 180),
  };
}

/** (5-5) and (5-6), with an arc tangent for the latitude because the arc sine loses half its digits near a pole. */
export function greatCircleDestination(radius: number, start: Position, azimuth: number, distance: number): Arrival {
  checkDeparture(start, azimuth, distance);
  const [sinC, cosC] = [Math.sin(distance / radius), Math.cos(distance / radius)];
  const [sinLat, cosLat] = [sin(start.lat), cos(start.lat)];
  const x = cosLat * cosC - sinLat * sinC * cos(azimuth);
  const y = sinC * sin(azimuth);
  const z = sinLat * cosC + cosLat * sinC * cos(azimuth);
  return {
    lon: wrapLongitude(start.lon + Math.atan2(y, x) / DEGREE),
    lat: Math.atan2(z, Math.hypot(x, y)) / DEGREE,
    azimuth: wrapAzimuth(Math.atan2(cosLat * sin(azimuth), cosLat * cosC * cos(azimuth) - sinLat * sinC) / DEGREE),
  };
}
