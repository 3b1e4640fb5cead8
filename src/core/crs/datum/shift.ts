import { GeodesyError } from '../../errors';
import type { Crs } from '../model';
import { sameDatum } from './compare';
import type { DatumShift } from './types';

/** Undefined when both systems are on one datum. */
export function datumShift(from: Crs, to: Crs, operation?: string): DatumShift | undefined {
  if (!operation && sameDatum(from.datum, to.datum)) return undefined;
  throw new GeodesyError('unsupported', `There is no shift yet from ${from.datum.name} to ${to.datum.name}.`);
}
