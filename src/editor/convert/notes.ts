import type { Assumption } from '../../core/types';
import type { Request } from './request';

/** Nearly every conversion rests on one of these, so they go to the status bar and raise no notification. */
const ROUTINE: readonly Assumption['kind'][] = ['axis-order', 'square-centre', 'reading'];

/** Sorts what a conversion assumed into what deserves a notification, and the rest as a phrase in brackets. */
export function sortNotes(
  { assumedCrs }: Request,
  all: readonly Assumption[],
): { notable: Assumption[]; aside: string } {
  const distinct = [...new Map(all.map((each) => [each.message, each])).values()];
  const routine = distinct.filter(({ kind, warning }) => !warning && ROUTINE.includes(kind));
  const notable = distinct.filter((each) => !routine.includes(each));
  if (assumedCrs) {
    notable.unshift({ kind: 'source-crs', message: `Read as x and y in the active projection, ${assumedCrs.name}.` });
  }
  const phrase = routine.map(({ message }) => message).join(' ');
  return { notable, aside: phrase && ` (${phrase.replace(/\.$/, '')})` };
}
