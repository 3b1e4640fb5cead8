/** Bearings that say which north they are from: true, grid or magnetic. */
import { warningOf } from '../../core/assumptions';
import type { Crs, ProjectedCrs } from '../../core/crs/model';
import { distortion } from '../../core/crs/projected';
import { type Distortion, inAzimuth } from '../../core/distortion/distortion';
import { GeodesyError } from '../../core/errors';
import { DEGREE } from '../../core/math/angles';
import { wrapAzimuth } from '../../core/measure/course';
import { parseBearing } from '../../core/notation/bearing';
import type { Assumption } from '../../core/types';
import { locate } from '../../documents/model/position';
import type { FoundPosition } from '../../documents/model/types';
import { parseEpoch } from '../epoch';
import { fieldAt, writeDeclination } from '../inspect/magnetic';

type North = 'true' | 'grid' | 'magnetic';

export interface Bearing {
  /** In degrees clockwise. */
  readonly azimuth: number;
  /** Absent where the bearing does not say, and is from the north of the line that is followed. */
  readonly north?: North;
  /** The date of a magnetic bearing. Default: today. */
  readonly epoch?: number;
}

/** The end of `045°T`, `45 grid` or `45° magnetic 2026-03-01`. A lone `g` is the gon. */
const NORTH = /(?<![a-z])\(?(t|true|grid|m|mag|magnetic)\)?(?: +(?:in |on |at )?(\d{4}[-.\d]*))?$/i;
const NORTHS: Readonly<Record<string, North>> = { t: 'true', g: 'grid', m: 'magnetic' };

export function readBearing(text: string): Bearing {
  const plain = text.trim();
  const match = plain.length <= 100 ? NORTH.exec(plain) : null;
  if (!match) return { azimuth: parseBearing(text) };
  const [north, date] = [NORTHS[match[1][0].toLowerCase()], match.at(2)];
  if (date && north !== 'magnetic') throw new GeodesyError('syntax', 'Only a magnetic bearing takes a date.');
  return { azimuth: parseBearing(plain.slice(0, match.index)), north, epoch: date ? parseEpoch(date) : undefined };
}

function distortionAt({ source }: FoundPosition, grid: Crs): Distortion {
  requireGrid(grid);
  const { lon, lat } = locate(source, grid.base);
  return distortion(grid, lon, lat);
}

/** The reverse of `inAzimuth`. On a map that is not conformal, that is more than adding the convergence. */
function azimuthOfGridBearing(d: Distortion, bearing: number): number {
  const [north, east] = [inAzimuth(d, 0), inAzimuth(d, 90)];
  const sine = (from: number, to: number): number => Math.sin((to - from) * DEGREE);
  const side = Math.sign(sine(north.bearing, east.bearing));
  return (
    Math.atan2(side * north.scale * sine(north.bearing, bearing), side * east.scale * sine(bearing, east.bearing)) /
    DEGREE
  );
}

/** The same direction at `start`, from true north or from that of `grid`. */
export function azimuthFrom(
  wanted: Exclude<North, 'magnetic'>,
  { azimuth, north = wanted, epoch }: Bearing,
  start: FoundPosition,
  grid: Crs,
): { azimuth: number; assumptions: Assumption[] } {
  if (north === wanted) return { azimuth, assumptions: [] };
  if (north === 'grid') {
    const message = `The bearing is from the grid north of ${grid.name}.`;
    const fromTrue = wrapAzimuth(azimuthOfGridBearing(distortionAt(start, grid), azimuth));
    return { azimuth: fromTrue, assumptions: [{ kind: 'reading', message }] };
  }
  const field = north === 'magnetic' ? fieldAt(start, epoch) : undefined;
  const fromTrue = wrapAzimuth(azimuth + (field?.declination ?? 0));
  const text = field && writeDeclination(field);
  return {
    azimuth: wanted === 'true' ? fromTrue : inAzimuth(distortionAt(start, grid), fromTrue).bearing,
    assumptions: [
      ...(field?.warnings ?? []).map((message) => warningOf(message)),
      ...(text
        ? [
            {
              kind: 'reading',
              message: `The declination is ${text.value} ${text.uncertainty}, by ${text.date}.`,
            } as const,
          ]
        : []),
    ],
  };
}

export function requireGrid(grid: Crs): asserts grid is ProjectedCrs {
  if (grid.kind !== 'projected')
    throw new GeodesyError('invalid-argument', `A grid bearing needs a projection, and ${grid.name} is none.`);
}
