/** All that the hover tells about one position that is given as text. */
import { warningsIn } from '../../core/assumptions';
import { isInRadii } from '../../core/crs/unit-symbol';
import { GeodesyError } from '../../core/errors';
import { NOTATIONS } from '../../core/notation/registry';
import type { FoundPosition } from '../../documents/model/types';
import { activeProjection } from '../active-projection';
import { type LocalPosition, localPosition } from '../inspect/local';
import { type Magnetic, magneticAt } from '../inspect/magnetic';
import { reportOn, type PositionReport } from '../inspect/report';
import { readOrigin, withLocalFrame } from '../local-origin';
import { accuracyOf, type PositionOptions, readPosition } from './question';

export interface InspectQuestion extends PositionOptions {
  readonly position: string;
  /** The definition of the projection. By default, the position's own system if that is a grid, or else its UTM zone. */
  readonly crs?: string;
  /** The origin of the local frames, as a position. */
  readonly origin?: string;
}

export interface Inspection {
  readonly position: FoundPosition;
  readonly report: PositionReport;
  readonly magnetic?: Magnetic;
  readonly local?: LocalPosition;
}

/** With `allNotations` it gives every one that covers the position, and otherwise the usual five. */
export function inspectPosition(
  { position: text, crs, origin, ...options }: InspectQuestion,
  allNotations: boolean,
): Inspection {
  const active = activeProjection(crs);
  const placed = origin === undefined ? undefined : readOrigin(origin, options, options.from);
  const from = options.from && withLocalFrame(options.from, placed?.origin);
  const position = readPosition(text, { ...options, from }, active.crs);
  const report = reportOn(position, active, { notations: allNotations ? NOTATIONS.map(({ id }) => id) : undefined });
  if (!report.active.point) throw new GeodesyError('outside-domain', report.active.refusal!);
  const local = placed && localPosition(position, placed.origin, { epoch: options.epoch });
  return { position, report, magnetic: magneticAt(position, options.epoch), local };
}

export function answerInspect(question: InspectQuestion): object {
  const { position, report, magnetic, local } = inspectPosition(question, true);
  const { lon, lat, height, notation, resolution, alternatives } = position;
  const { forms, active, latitudes, assumptions, nearestCity, geoidHeight, heights } = report;
  const { crs, point = [], distortion, classification, toblerClass, refusal } = active;
  const [x, y, z] = point;
  return {
    ...{ lon, lat, height, notation, resolution, nearestCity, geoidHeight },
    heights: heights && { ...heights, assumptions: undefined },
    forms: Object.fromEntries(forms.map(({ notation, text }) => [notation, text])),
    crs: {
      name: crs.name,
      code: crs.code,
      unit: crs.unit.name,
      ...(isInRadii(crs) && { inRadii: true }),
      ellipsoid: latitudes.ellipsoid.name,
      classification,
      toblerClass,
    },
    ...{ x, y, z, distortion, refusal, latitudes: latitudes.values },
    magnetic,
    local: local && {
      ...Object.fromEntries(local.points.map(({ axes, point }) => [axes, point])),
      warnings: warningsIn(local.warnings),
    },
    ...{
      accuracy: accuracyOf(position, crs, assumptions),
      warnings: warningsIn(assumptions),
      assumptions,
      alternatives,
    },
  };
}
