/** The name that a feature has on the map. */
import { shortened } from '../../core/spelling';
import type { Geometry } from '../../documents/model/types';

const LONGEST_NAME = 48;

/** Given the geometries of one feature. */
export function labelOf(geometries: readonly Geometry[]): string | undefined {
  const text = geometries
    .find(({ name }) => name)
    ?.name?.replace(/\s+/g, ' ')
    .trim();
  return text ? shortened(text, LONGEST_NAME) : undefined;
}

/** How many features of a file have a name on the map. */
export const MOST_NAMES = 20_000;
