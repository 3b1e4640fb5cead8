/** A value that is made of itself, as by `x = [x, x]`, doubles with each line. No name keeps one beyond a size. */
import { unknown, type Value } from './values';

/** In items, positions and characters, of which a part counts as often as it occurs. */
const [LARGEST, DEEPEST] = [50_000, 12];

/** What is left of `room` after a value. It stops counting once that is negative. */
function roomAfter(value: Value, room: number, depth: number): number {
  if (depth > DEEPEST) return -1;
  if (value.kind === 'scalar') return room - 1 - (value.number === undefined ? (value.literal?.text.length ?? 0) : 0);
  if (value.kind === 'geometry') return room - 1 - (value.pairs?.length ?? 0);
  room--;
  for (const part of value.kind === 'list' ? value.items : value.kind === 'dict' ? value.entries.values() : [])
    if ((room = roomAfter(part, room, depth + 1)) < 0) break;
  return room;
}

export function bounded(value: Value): Value {
  if (roomAfter(value, LARGEST, 0) >= 0) return value;
  return value.kind === 'geometry' ? { ...value, pairs: undefined } : unknown(value);
}
