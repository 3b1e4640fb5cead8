/** Reads the coordinate systems that settings define. */
import type { Crs } from '../core/crs/model';
import { toCrs } from '../core/crs/parse';
import { attempt, GeodesyError, prefixed } from '../core/errors';
import { activeProjection, type ActiveProjection } from './active-projection';

/** Adds the name of the setting to an error. */
function fromSetting<T>(key: string, read: () => T): T {
  const value = attempt(read);
  if (value instanceof GeodesyError) throw prefixed(`The setting geodesy.${key}`, value);
  return value;
}

/** The system that `geodesy.sourceCrs` gives to positions whose file names none. */
export function readSourceCrsSetting(definition: string | undefined): Crs | undefined {
  return definition === undefined ? undefined : fromSetting('sourceCrs', () => toCrs(definition));
}

/** The active projection, from the value of `geodesy.crs` if the user has set it, and the file's own projection. */
export function readProjectionSetting(definition: string | undefined, own?: Crs): ActiveProjection {
  return fromSetting('crs', () => activeProjection(definition, own));
}
