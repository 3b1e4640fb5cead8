/** The objects of a JSON text, with the places of their members. */
import { GeodesyError } from '../../../core/errors';
import type { TextRange } from '../../../core/types';
import { parseJson } from '../../io/json';
import type { Task } from '../../model/types';
import { addFault, DEEPEST, JSON_TOO_DEEP, SLICE } from '../../contents/findings';
import type { Findings } from '../../contents/format';
import { Tokens } from '../json/tokens';
import { endOfJsonValue } from '../json/values';

export interface ObjectRange {
  readonly start: number;
  end: number;
  /** The key that it stands under, directly or in arrays. */
  readonly key: string;
  readonly members: Map<string, TextRange>;
  readonly children: ObjectRange[];
  /** Set on a feature set that spans windows: the texts of its members, wherever they stand. */
  shared?: ReadonlyMap<string, string>;
  /** Set where it goes on in the next window. */
  isOpen?: boolean;
}

interface JsonObjects {
  readonly roots: ObjectRange[];
  readonly end: number;
}

const newObject = (start: number, key = ''): ObjectRange => ({ start, end: 0, key, members: new Map(), children: [] });

/** The part of an open feature set that lies before an offset. */
function partOf(set: ObjectRange, end: number): ObjectRange {
  const members = new Map([...set.members].filter(([, range]) => range.end <= end));
  return { ...set, end, members, children: set.children.filter((child) => child.end <= end), isOpen: true };
}

/**
 * Returns the outermost objects that are whole, and does not look into what stands under a key in `opaque`. A window
 * with `more` may end among the `features` of its first object, if that `isFirst` in the stream. The next one `resumes`.
 */
export function* readJsonObjects(
  found: Findings,
  opaque: RegExp,
  { more = false, isFirst = true, resumes = false } = {},
): Task<JsonObjects> {
  const { text } = found;
  const tokens = new Tokens(text);
  const top = newObject(0);
  /** The open objects and arrays, each with the nearest object and the key that is being read in that. */
  const open = [{ start: 0, closer: '', holder: top, key: '' }];
  const set = newObject(0);
  if (resumes) open.push(...['}', ']'].map((closer) => ({ start: 0, closer, holder: set, key: 'features' })));
  let lastFeatureEnd = 0;
  let [previous, previousStart, previousEnd] = ['', 0, 0];
  for (let token = tokens.next(), pause = SLICE; token !== 'end'; token = tokens.next()) {
    const { start } = tokens;
    const frame = open[open.length - 1];
    const opens = token === '{' || token === '[';
    const skipped = opens && opaque.test(frame.key) ? endOfJsonValue(text, start, text.length) : -1;
    if (skipped >= 0) tokens.end = skipped;
    if (token === ':') frame.key = String(parseJson(text.slice(previousStart, previousEnd)));
    else if (opens && skipped < 0 && open.length <= DEEPEST) {
      const object = token === '{' ? newObject(start, frame.key) : undefined;
      open.push({ start, closer: object ? '}' : ']', holder: object ?? frame.holder, key: object ? '' : frame.key });
    } else if (token === frame.closer) {
      open.pop();
      const outer = open[open.length - 1];
      if (outer.closer === '}') outer.holder.members.set(outer.key, { start: frame.start, end: tokens.end });
      if (token === '}') frame.holder.end = tokens.end;
      if (token === '}' && !opaque.test(outer.key)) outer.holder.children.push(frame.holder);
      if (open.length === 3 && outer.closer === ']' && outer.key === 'features') lastFeatureEnd = tokens.end;
    } else if (token === '}' || token === ']' || (opens && skipped < 0)) break;
    else if (previous === ':') frame.holder.members.set(frame.key, { start, end: tokens.end });
    [previous, previousStart, previousEnd] = [token, start, tokens.end];
    if (tokens.end > pause) {
      pause = tokens.end + SLICE;
      yield tokens.end / text.length;
    }
  }
  const roots = top.children;
  if (more && roots.length === 0 && lastFeatureEnd > 0 && (isFirst || resumes))
    return { roots: [partOf(open[1].holder, lastFeatureEnd)], end: lastFeatureEnd };
  if (more) return { roots, end: roots.at(-1)?.end ?? 0 };
  if (resumes && roots.length === 0) {
    const message = 'The feature set is not closed properly, and is too long to be left as it was.';
    throw new GeodesyError('syntax', message, { range: { start: tokens.start, end: tokens.end } });
  }
  const start = open.at(1)?.start ?? tokens.start;
  const cause = open.length > DEEPEST ? JSON_TOO_DEEP : 'The JSON that starts here is not closed properly.';
  if (start < text.length) addFault(found, start, start + 1, cause);
  return { roots, end: text.length };
}
