/** What a command is asked to do to the edges of lines and polygons. */
import type { Change, EdgeOptions } from '../../documents/model/types';
import { flagField, textField } from '../../services/arguments';
import { canCutEdges } from '../../services/convert/document';
import type { CommandOutcome } from '../../services/convert/outcome';
import { readEdges } from '../../services/convert/request';
import type { FollowUps } from './outcome';

/** From `densify` and `cut`. */
export function edgesField(argument: unknown): EdgeOptions | undefined {
  return readEdges(textField(argument, 'densify'), flagField(argument, 'cut'));
}

type Conversion = Extract<Change, { kind: 'convert' }>;

/** The button for a result that a map would draw around the world, if this is one. */
export function cutAction(
  outcome: CommandOutcome,
  change: Change,
  redoWith: (change: Conversion) => () => PromiseLike<unknown>,
): FollowUps['actions'] {
  if (change.kind !== 'convert' || !canCutEdges(outcome, change)) return {};
  return { 'Cut at the Antimeridian': redoWith({ ...change, edges: { ...change.edges, cut: true } }) };
}
