/** Writes a position that was picked on the map into a document. */
import type { Crs } from '../../core/crs/model';
import type { FormatOptions } from '../../core/notation/types';
import type { Position, TextRange } from '../../core/types';
import type { Scan } from '../../documents/drivers/scan';
import { foundPosition } from '../../documents/model/position';
import type { Task } from '../../documents/model/types';
import { placePosition, type Placement } from '../pick/place-position';
import { sourcePointOnMap } from './map-datum';

export interface MapPick {
  /** The system of the map. `position` is on its datum. */
  readonly crs: Crs;
  readonly position: Position;
  /** The size of a pixel in degrees. */
  readonly resolution: number;
}

/** The edits for all the cursors, with the text, system and notes of the first. */
export function* insertPick(
  scan: Scan,
  ranges: readonly TextRange[],
  { crs, position, resolution }: MapPick,
  format: FormatOptions,
): Task<Placement> {
  const picked = foundPosition(sourcePointOnMap(crs, position), { start: 0, end: 0, resolution });
  const placements: Placement[] = [];
  for (const range of ranges) placements.push(yield* placePosition(scan, range, picked, format));
  // Two cursors in one position give the same edits.
  const edits = new Map(placements.flatMap((placement) => placement.edits).map((edit) => [edit.start, edit]));
  return { ...placements[0], edits: [...edits.values()], cursor: ranges.length > 1 ? undefined : placements[0].cursor };
}
