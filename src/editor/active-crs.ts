import { utmCrsAt, WGS84_CRS } from '../core/crs/common';
import type { Crs } from '../core/crs/model';
import { toCrs } from '../core/crs/parse';
import { attempt, GeodesyError } from '../core/errors';
import type { Position } from '../core/types';
import { definitionSetting, updateSetting } from './settings';

/** The definition that puts each point in its own zone. */
export const OWN_ZONE = 'UTM';

/** The text of the `geodesy.crs` setting. */
export function activeDefinition(): string {
  const definition = definitionSetting('crs') ?? OWN_ZONE;
  return definition.toUpperCase() === OWN_ZONE ? OWN_ZONE : definition;
}

/** The system that a setting defines. A refusal names the setting. */
export function crsOfSetting(key: string, definition: string): Crs {
  const crs = attempt(() => toCrs(definition));
  if (crs instanceof GeodesyError) throw new GeodesyError(crs.code, `The setting geodesy.${key}: ${crs.message}`);
  return crs;
}

/** The active projection. `UTM` is the zone of `at`, and plain WGS 84 with no position to go by. */
export function activeCrs(at?: Position): Crs {
  const definition = activeDefinition();
  if (definition !== OWN_ZONE) return crsOfSetting('crs', definition);
  return at ? utmCrsAt(at) : WGS84_CRS;
}

/** Makes a definition the active projection, after checking that it can be read. */
export async function setActiveCrs(definition: string): Promise<void> {
  const ownZone = definition.trim().toUpperCase() === OWN_ZONE;
  if (!ownZone) toCrs(definition);
  await updateSetting('crs', ownZone ? OWN_ZONE : definition.trim());
}

/** The active projection, or nothing where each point takes its own zone. */
export function fixedCrs(): Crs | undefined {
  return activeDefinition() === OWN_ZONE ? undefined : activeCrs();
}
