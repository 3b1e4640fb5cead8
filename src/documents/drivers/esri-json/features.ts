/** The features of a feature set: each object with `attributes` or a `geometry`. */
import type { Feature } from '../../model/feature';
import type { Omitter } from '../../contents/format';
import { attributesIn } from '../json/values';
import type { ObjectRange } from './objects';

export function* esriFeaturesOf(text: string, objects: readonly ObjectRange[], omit: Omitter): Iterable<Feature> {
  for (const { start, end, members, children } of objects) {
    const isTrue = (key: string): boolean => text[members.get(key)?.start ?? -1] === 't';
    if (isTrue('hasM') || members.has('m')) omit('M values');
    if (members.has('fields')) omit('the aliases and domains of fields');
    if (members.has('symbol') || members.has('drawingInfo')) omit('symbols');
    if (!members.has('attributes') && !members.has('geometry')) yield* esriFeaturesOf(text, children, omit);
    else {
      // Only for what its geometry leaves out.
      Array.from(esriFeaturesOf(text, children, omit));
      const isMulti = children.some((child) => child.members.has('points'));
      yield { start, end, attributes: attributesIn(text, members.get('attributes')), isMulti };
    }
  }
}
