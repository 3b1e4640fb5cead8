/** A position in the three local frames of an origin. */
import { onEarth } from '../../core/crs/compare/same';
import { describeOrigin, FRAME_IDS, type FrameAxes } from '../../core/crs/frames';
import type { Crs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { unlessRefused } from '../../core/errors';
import { fixed } from '../../core/notation/digits';
import type { Assumption } from '../../core/types';
import type { ConverterOptions } from '../../documents/convert/converter';
import { convertPosition } from '../../documents/convert/position';
import type { FoundPosition } from '../../documents/model/types';
import { frameDefinition, type LocalOrigin } from '../local-origin';

export interface LocalPoint {
  readonly axes: FrameAxes;
  readonly crs: Crs;
  readonly point: readonly number[];
  /** As a conversion writes it, and with units and only the digits that the range supports. */
  readonly text: string;
  readonly shown: string;
}

export interface LocalPosition {
  /** Such as "47.37306°N 8.54083°E, 455 m". */
  readonly origin: string;
  readonly points: readonly LocalPoint[];
  /** What was assumed of the position's height, if that is in doubt. */
  readonly warnings: readonly Assumption[];
}

/** The angle that the last digit of a range stands for, seen from the origin, sets the decimals of the look angles. */
function writeLookAngles([azimuth, elevation, range]: readonly number[], decimals: number): string {
  const digits = Math.max(1, Math.min(8, Math.ceil(decimals + Math.log10(range / 57.3))));
  return `${fixed(azimuth, digits)}°, ${fixed(elevation, digits)}°, ${fixed(range, decimals)} m`;
}

/** Undefined off the Earth, and where the position has no place in space. */
export function localPosition(
  position: FoundPosition,
  origin: LocalOrigin,
  options: ConverterOptions = {},
): LocalPosition | undefined {
  const convert = (axes: FrameAxes) =>
    convertPosition(position, { kind: 'crs', crs: toCrs(frameDefinition(axes, origin)) }, options);
  const results = onEarth(position.source.crs) ? unlessRefused(() => FRAME_IDS.map(convert)) : undefined;
  if (!results) return undefined;
  return {
    origin: describeOrigin(origin),
    points: results.map((result, i) => {
      const [axes, point] = [FRAME_IDS[i], [result.x, result.y, result.z]];
      const lengths = `${point.map((value) => fixed(value, result.decimals)).join(', ')} m`;
      const shown = axes === 'aer' ? writeLookAngles(point, results[0].decimals) : lengths;
      return { axes, crs: result.crs, point, text: result.text(), shown };
    }),
    warnings: results[0].assumptions.filter(({ kind, warning }) => warning && kind === 'height'),
  };
}
