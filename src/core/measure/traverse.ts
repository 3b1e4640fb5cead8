/** A traverse in the plane: its corners, its closure and its area. Lengths are in any one unit. */
import { DEGREE } from '../math/angles';
import { wrapAzimuth } from './course';

export interface TraverseCourse {
  /** In degrees clockwise from north. That of a curve is its chord's, and so is its distance. */
  readonly azimuth: number;
  readonly distance: number;
  /** The central angle of a circular curve in degrees, positive for one that turns right. 0 for a straight line. */
  readonly delta: number;
}

export type PlanePoint = readonly [east: number, north: number];

export interface Closure {
  /** The sums of the departures and of the latitudes: where the last course ends, seen from the start. */
  readonly departure: number;
  readonly latitude: number;
  readonly misclosure: number;
  /** Along the curves. */
  readonly length: number;
}

/** In degrees. A drawn curve strays from the circle by 0.004% of its radius. */
const ARC_STEP = 1;

const halfAngle = ({ delta }: TraverseCourse): number => (Math.abs(delta) * DEGREE) / 2;

/** Infinite for a straight line. */
export const radiusOf = (course: TraverseCourse): number => course.distance / (2 * Math.sin(halfAngle(course)));

export const lengthOf = (course: TraverseCourse): number =>
  course.delta === 0 ? course.distance : 2 * radiusOf(course) * halfAngle(course);

function step([east, north]: PlanePoint, azimuth: number, distance: number): PlanePoint {
  return [east + distance * Math.sin(azimuth * DEGREE), north + distance * Math.cos(azimuth * DEGREE)];
}

/** The start, and the end of each course. */
export function cornersOf(courses: readonly TraverseCourse[], start: PlanePoint = [0, 0]): PlanePoint[] {
  const corners = [start];
  for (const { azimuth, distance } of courses) corners.push(step(corners[corners.length - 1], azimuth, distance));
  return corners;
}

/** The corners, with points along each curve between them. */
export function outlineOf(courses: readonly TraverseCourse[], start: PlanePoint): PlanePoint[] {
  const corners = cornersOf(courses, start);
  const along = courses.flatMap((course, i) => {
    const { azimuth, delta } = course;
    const count = Math.max(1, Math.ceil(Math.abs(delta) / ARC_STEP));
    const inner = Array.from({ length: count - 1 }, (_, k) => {
      const part = (delta * (k + 1)) / count;
      const chord = 2 * radiusOf(course) * Math.sin((Math.abs(part) * DEGREE) / 2);
      return step(corners[i], azimuth - delta / 2 + part / 2, chord);
    });
    return [...inner, corners[i + 1]];
  });
  return [start, ...along];
}

export function closureOf(courses: readonly TraverseCourse[]): Closure {
  const [departure, latitude] = cornersOf(courses)[courses.length];
  const length = courses.reduce((sum, course) => sum + lengthOf(course), 0);
  return { departure, latitude, misclosure: Math.hypot(departure, latitude), length };
}

/** Bowditch's rule: each course takes a share of the misclosure in proportion to its length. Curves keep their angles. */
export function compassRule(courses: readonly TraverseCourse[]): TraverseCourse[] {
  const { departure, latitude, length } = closureOf(courses);
  return courses.map((course) => {
    const share = lengthOf(course) / length;
    const [east, north] = step([-share * departure, -share * latitude], course.azimuth, course.distance);
    const azimuth = wrapAzimuth(Math.atan2(east, north) / DEGREE);
    return { azimuth, distance: Math.hypot(east, north), delta: course.delta };
  });
}

/** A straight line closes any gap. A curve adds or takes away the segment between it and its chord. */
export function areaOf(courses: readonly TraverseCourse[]): number {
  const corners = cornersOf(courses);
  const clockwise = courses.reduce((sum, course, i) => {
    const [[x1, y1], [x2, y2], angle] = [corners[i], corners[i + 1], course.delta * DEGREE];
    const segment = angle === 0 ? 0 : radiusOf(course) ** 2 * (angle - Math.sin(angle));
    return sum + (x2 * y1 - x1 * y2 + segment) / 2;
  }, 0);
  return Math.abs(clockwise);
}
