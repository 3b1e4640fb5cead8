/** Quick questions about the positions of a scanned document. */
import { onEarth } from '../core/crs/compare/same';
import { GeodesyError } from '../core/errors';
import type { TextRange } from '../core/types';
import { type BatchScan, isTextScan, type Scan } from '../documents/drivers/scan';
import type { FoundPosition } from '../documents/model/types';

/** In characters: about as much as a screen holds. */
const LONGEST_VIEW = 20_000;
/** In characters: how much of a document is searched for its rough place. */
const HEAD = 10_000;

/** The first position of a document, or of some ranges in it. */
export function firstPosition(scan: BatchScan, ranges?: readonly TextRange[]): FoundPosition | undefined {
  const [first] = ranges && isTextScan(scan) ? ranges.flatMap((range) => scan.positionsIn(range)) : scan.positions();
  return first;
}

export function firstPositions(scan: BatchScan, most: number): FoundPosition[] {
  const positions: FoundPosition[] = [];
  for (const position of scan.positions()) if (positions.push(position) === most) break;
  return positions;
}

/** Whether the visible ranges hold a position. Of one very long line, only the part around the cursor is searched. */
export function hasPositionIn(scan: Scan, visible: readonly TextRange[], cursor: number): boolean {
  return visible.some(({ start, end }) => {
    const from = Math.max(start, Math.min(cursor - LONGEST_VIEW / 2, end - LONGEST_VIEW));
    return scan.positionsIn({ start: from, end: Math.min(end, from + LONGEST_VIEW) }).length > 0;
  });
}

/** The position at the cursor, or else the first near the start of the document, if it is on the Earth. */
export function placeOfDocument(scan: Scan | undefined, atCursor?: FoundPosition): FoundPosition | undefined {
  const position = atCursor ?? scan?.positionsIn({ start: 0, end: HEAD }).at(0);
  return position && onEarth(position.source.crs) ? position : undefined;
}

/** Refuses a document whose numbers are in no known system. */
export function requireSystem({ systemUnclear }: Scan): void {
  if (systemUnclear)
    throw new GeodesyError('ambiguous', `${systemUnclear} Name it with Select Coordinate System of This File.`);
}
