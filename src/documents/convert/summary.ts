/** Joins the summaries of the parts of one conversion: its layers, or the pieces of a selection. */
import { distinctNotes } from '../../core/assumptions';
import { sameCrs } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import type { Assumption } from '../../core/types';
import type { Summary } from '../model/types';

/** The one system that all the parts which name any agree on. */
function sharedSystem(systems: readonly (Crs | undefined)[]): Crs | undefined {
  const [first, ...others] = systems.filter((crs) => crs !== undefined);
  return others.every((crs) => sameCrs(crs, first)) ? first : undefined;
}

/** Whether there is a new file to keep. */
export const hasResult = ({ converted, copiedRows }: Pick<Summary, 'converted' | 'copiedRows'>): boolean =>
  converted > 0 || copiedRows !== undefined;

export function withNotes<T extends Summary>(summary: T, notes: readonly Assumption[]): T {
  return { ...summary, assumptions: distinctNotes([...summary.assumptions, ...notes]) };
}

export function mergeSummaries(parts: readonly Summary[]): Summary {
  const newCrs = sharedSystem(parts.map((part) => part.newCrs));
  return {
    converted: parts.reduce((sum, { converted }) => sum + converted, 0),
    failed: parts.reduce((sum, { failed }) => sum + failed, 0),
    assumptions: distinctNotes(parts.flatMap(({ assumptions }) => assumptions)),
    sourceCrs: parts.find(({ sourceCrs }) => sourceCrs)?.sourceCrs,
    newCrs,
    ...(parts.some(({ heightsStay }) => heightsStay) && { heightsStay: true }),
    unstatedCrs: parts.some(({ unstatedCrs }) => unstatedCrs) ? newCrs : undefined,
    isCrsLost: parts.find(({ isCrsLost }) => isCrsLost)?.isCrsLost,
  };
}
