/** Measures the line through positions that are given as text. */
import { warningsIn } from '../../core/assumptions';
import { sameCrs } from '../../core/crs/compare/same';
import type { Crs, ProjectedCrs } from '../../core/crs/model';
import { attempt, GeodesyError, prefixed } from '../../core/errors';
import { finish } from '../../documents/model/task';
import type { FoundPosition, Task } from '../../documents/model/types';
import { activeProjection, projectionAt, type ActiveProjection } from '../active-projection';
import { measure, type Measurement } from '../measure/measurement';
import { sectionsAsText, sectionsOf } from '../measure/sections';
import type { MeasuredShape } from '../measure/subject';
import { type PositionOptions, readPosition } from './question';

export interface MeasureQuestion extends PositionOptions {
  readonly positions: readonly string[];
  /** The definition of a projection to compare with. By default, the positions' own grid or the first one's UTM zone. */
  readonly crs?: string;
}

/** The system that the positions are written in, if it is a map, and then the active projection. */
export function mapsFor([{ parts }]: readonly MeasuredShape[], active: ActiveProjection): ProjectedCrs[] {
  const first = parts[0]?.[0];
  if (!first) return [];
  const compared = projectionAt(active, first);
  const systems: Crs[] = sameCrs(first.source.crs, compared) ? [compared] : [first.source.crs, compared];
  return systems.filter((crs) => crs.kind === 'projected');
}

/** A figure that left out a position would look right and be wrong, so one that cannot be read refuses them all. */
export function measurePositions({ positions, crs, ...options }: MeasureQuestion): Task<Measurement> {
  const active = activeProjection(crs);
  const read = (text: string, i: number): FoundPosition => {
    const position = attempt(() => readPosition(text, options, active.crs));
    if (position instanceof GeodesyError) throw prefixed(`Position ${i + 1}`, position);
    return position;
  };
  const shapes: MeasuredShape[] = [{ kind: 'line', parts: [positions.map(read)] }];
  return measure(shapes, mapsFor(shapes, active), options.epoch);
}

export function answerMeasure(question: MeasureQuestion): object {
  const measurement = finish(measurePositions(question));
  const hasRadii = [measurement, ...measurement.grids].some(({ inRadii }) => inRadii);
  return {
    ...measurement,
    units: 'Metres, square metres and degrees, on the grids too. The summary has each grid in its own unit.',
    ...(hasRadii && {
      unitSphere: 'Where inRadii is set, lengths are in radii and areas in square radii, not metres.',
    }),
    accuracy: { metres: 0, basis: `Exact geodesics on ${measurement.ellipsoid}, so as good as the positions` },
    warnings: warningsIn(measurement.assumptions),
    summary: sectionsAsText(sectionsOf(measurement)),
  };
}

export function measureAsText(question: MeasureQuestion): string {
  return sectionsAsText(sectionsOf(finish(measurePositions(question))));
}
